// What happens to the opening page after a save.
import { ID_CLOSE } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import { expect, isVisible, oneEvent, part, press, record, type, warnings } from '../helpers.js';
import {
  changing,
  clickIn,
  describeWays,
  find,
  formPage,
  LIBRARY,
  newFolder,
  redirect,
  SAVED,
  serve,
  serveAt,
  tab,
  textOf,
  topPage,
  until,
} from './server.js';

/**
 * Shows a list in a tab, and opens its link `#edit`. `render` makes the list's body from each of
 * `states`: the first before the save, and the others in turn after it.
 */
async function listWith({ render, states, attributes = '', reply, opens = 'data-wx-open' }) {
  const folder = newFolder();
  const link = `<a id="edit" href="${folder}/edit" ${opens} ${attributes}>Edit</a>`;
  const [before, ...after] = states.map((state) =>
    state?.status ? state : `<!doctype html>${LIBRARY}${render(state, link)}`,
  );
  const list = await serveAt(`${folder}/list`, before);
  const edit = await serveAt(
    `${folder}/edit`,
    formPage(),
    changing(reply ?? redirect(list), after, list),
  );
  const site = await tab(list.path);
  const page = site.frame.contentDocument;
  const fresh = [];
  page.addEventListener(
    'wx-load',
    ({ target, content }) => target === content && fresh.push(content),
    true,
  );
  async function save() {
    await clickIn(site.$('#edit'));
    await site.topPage();
    await press('Enter');
  }
  const texts = (selector) =>
    [...site.frame.contentDocument.querySelectorAll(selector)].map((each) => each.textContent);
  return { ...site, list, edit, page, fresh, save, texts };
}

const question = async (page) => {
  await until(() => page.querySelector('[data-wx-kind=message]')?.isShown());
  return page.querySelector('[data-wx-kind=message]');
};

describeWays('the opening page', ({ opens }) => {
  const SAID = '<div class="x7"><i>Saved <b>it</b>.</i></div>';
  const render = ([name, said = ''], link) =>
    `<nav>Menu</nav>${said}<main><div id="rows" style="height:100px;overflow:auto"><p style="height:300px">${name}</p>${link}</div></main>`;
  const states = [['Ann'], ['Bob', SAID], ['Bob']];

  it('is loaded again after ID_CLOSE, and shows the one-time message once, in its place', async () => {
    const { $, frame, page, save } = await listWith({ render, states, opens });
    const ended = oneEvent($('#edit'), 'wx-end');
    await save();
    await until(() => $('.x7'));
    expect([(await ended).id, frame.contentDocument === page]).to.eql([ID_CLOSE, false]);
    expect([$('#rows p').textContent, $('nav+.x7:has(+main)').innerHTML]).to.eql([
      'Bob',
      '<i>Saved <b>it</b>.</i>',
    ]);
    await Promise.all([oneEvent(frame, 'load'), frame.contentWindow.location.reload()]);
    expect($('.x7')).to.equal(null);
  });

  for (const [ending, reply] of [['a redirect'], ['a 204', SAVED]])
    it(`gets fresh parts and the message with update after ${ending}, and keeps its focus and scroll`, async () => {
      const { $, frame, page, save } = await listWith({
        render,
        states,
        opens,
        reply,
        attributes: 'data-wx-update="#rows"',
      });
      $('#rows').scrollTop = 999;
      const { scrollTop } = $('#rows');
      const events = ['wx-response', 'wx-load', 'wx-end'].map((name) => record($('#edit'), name));
      await save();
      await until(() => $('.x7'));
      expect({
        same: frame.contentDocument === page,
        rows: $('#rows p').textContent,
        focus: page.activeElement.id,
        scrollTop: $('#rows').scrollTop,
        counts: events.map(({ length }) => length),
      }).to.eql({ same: true, rows: 'Bob', focus: 'edit', scrollTop, counts: [2, 1, 1] });
      expect(scrollTop).to.be.above(0);
    });

  it('follows a save after which the dialog has stayed', async () => {
    const { $, fresh, save, topPage } = await listWith({
      render,
      states,
      opens,
      reply: '<p>Thanks',
      attributes: 'data-wx-update="#rows"',
    });
    await save();
    await until(async () => textOf(await topPage()) === 'Thanks');
    await press('Escape');
    await until(() => $('.x7'));
    expect([fresh, $('#rows p').textContent]).to.eql([[$('#rows')], 'Bob']);
  });
});

describe('what the server says only once', () => {
  const render = (body, link) => `<main>${body}${link}</main>`;

  async function afterSave(...states) {
    const site = await listWith({
      render: (body, link) => render(body, `<p id="rows">${link}</p>`),
      states,
      attributes: 'data-wx-update="#rows"',
    });
    await site.save();
    await until(() => site.fresh.length);
    await site.list.requests();
    return site;
  }

  for (const [what, landing, second, expected] of [
    [
      'a paragraph among others',
      '<p>Unable to delete</p><p>Now 10:01</p>',
      '<p>Now 10:02</p>',
      ['Unable to delete'],
    ],
    ['no changed time', '<p>just now</p>', '<p>a second ago</p>', []],
    ['no row that is marked as new', '<p class="new">Bob</p>', '<p>Bob</p>', []],
    [
      'a key in place of its stars',
      '<code>k3y5ecretk3y5ecret</code>',
      '<code>****</code>',
      ['k3y5ecretk3y5ecret'],
    ],
    [
      'no warning that is always there',
      '<div class="alert">Mind</div>',
      '<div class="alert">Mind</div>',
      [],
    ],
    [
      'no warning in a closed modal',
      '<dialog><h2>Note</h2><p role="alert">Mind</p></dialog>',
      '<dialog><h2>Note</h2></dialog>',
      [],
    ],
    ['a marked text', '<p data-wx-flash>Done</p>', '<p data-wx-flash>Done</p>', ['Done']],
  ])
    it(`is ${what}`, async () => {
      expect((await afterSave('', landing, second)).texts('[data-wx-carried]')).to.eql(expected);
    });

  /** Saves with a link that goes on to a page which shows a key once. */
  async function landOn(layout) {
    const landing = await serve(
      ['<input readonly value="s3cret">', ''].map(
        (key) => `${layout}<main><h1>Keys</h1>${key}</main>`,
      ),
    );
    const site = await listWith({
      render,
      states: ['', ''],
      reply: redirect(landing),
      attributes: `data-wx-accept="${landing.path}"`,
    });
    await site.save();
    return site;
  }

  it('is seen in the page that the link goes on to', async () => {
    const { $ } = await landOn(LIBRARY);
    await until(() => $('h1') && $('input'));
    expect([$('input').value, isVisible($('input')), sessionStorage.length]).to.eql([
      's3cret',
      true,
      0,
    ]);
  });

  it('is seen first if that page lacks the library, and is not stored', async () => {
    const { $, page } = await landOn('');
    expect((await question(page)).message).to.equal('s3cret');
    await press('Enter');
    await until(() => $('h1'));
    expect(sessionStorage.length).to.equal(0);
  });

  it('is shown at once by openUrl, and does not linger in storage', async () => {
    const landing = await serve([`${LIBRARY}<p>Key 42`, `${LIBRARY}<h1>Keys`]);
    const result = openUrl((await serve(formPage(), redirect(landing))).path, {
      accept: landing.path,
    });
    await topPage();
    await press('Enter');
    await result;
    const carried = document.querySelector('[data-wx-carried]');
    carried.remove();
    expect([carried.textContent, sessionStorage.length]).to.eql(['Key 42', 1]);
    await press('ArrowDown');
    expect(sessionStorage.length).to.equal(0);
  });
});

describe('update', () => {
  const rows = (names) =>
    [...names].map((name) => `<li class="row" id="row-${name}">${name}</li>`).join('');
  const plainRows = (names) => rows(names).replace(/ id="\S+"/g, '');
  const two = (state) =>
    state
      .split('|')
      .map((names) => `<ul>${plainRows(names)}</ul>`)
      .join('<hr>');

  for (const [what, selector, markup, before, after] of [
    ['removes a deleted row', '#row-b', (names) => `<ul>${rows(names)}</ul>`, 'abc', 'ac'],
    ['removes one of many rows', '.row', (names) => `<ul>${plainRows(names)}</ul>`, 'abc', 'ac'],
    ['adds and sorts rows', '.row', (names) => `<ul id="list">${rows(names)}</ul>`, 'bd', 'dcba'],
    [
      'adds the first row',
      '.row',
      (names) => (names ? `<ul>${rows(names)}</ul>` : '<p>None</p>'),
      '',
      'a',
    ],
    ['moves a row to another list', '.row', two, 'ab|c', 'a|bc'],
    ['empties one of two lists', '.row', two, 'a|b', '|ab'],
    [
      'takes parts that lie in each other',
      'ul, .row',
      (names) => `<ul>${rows(names)}</ul>`,
      'ab',
      'b',
    ],
  ])
    it(`${what}, as a reload would`, async () => {
      const render = (state, link) => `${link}<main>${markup(state)}</main>`;
      const site = await listWith({
        render,
        states: [before, after],
        attributes: `data-wx-update="${selector}"`,
      });
      await site.save();
      await until(() => site.$('main').innerHTML === markup(after));
      expect(site.frame.contentDocument === site.page).to.equal(true);
    });

  it('keeps what was typed in its own row, though the rows have moved', async () => {
    const row = (name) =>
      `<div><a href="/${name}">${name}</a><input name="note"><input type="checkbox" name="pick"></div>`;
    const render = (names, link) =>
      `${link}<form id="list"><input name="filter">${[...names].map(row).join('')}</form>`;
    const { $, page, fresh, save } = await listWith({
      render,
      states: ['abc', 'bc'],
      attributes: 'data-wx-update="#list"',
    });
    for (const [selector, text] of [
      ['[name=filter]', 'f'],
      ['[href="/b"]+input', 'Ring'],
    ]) {
      await clickIn($(selector));
      await type(text);
    }
    await clickIn($('[href="/c"]~[name=pick]'));
    await save();
    await until(() => fresh.length);
    const shown = [...page.forms[0].elements].map(({ type, checked, value }) =>
      type === 'checkbox' ? checked : value,
    );
    expect(shown).to.eql(['f', 'Ring', false, '', true]);
  });

  it('drops the tick of a row that reads differently, or that a script has ticked', async () => {
    const row = (name, id) => `<li><input type="checkbox" name="row" value="${id}">${name}</li>`;
    const render = (names, link) => `${link}<ul id="list">${[...names].map(row).join('')}</ul>`;
    const { $, page, fresh, save } = await listWith({
      render,
      states: ['abc', 'xbc'],
      attributes: 'data-wx-update="#list"',
    });
    await clickIn($('[value="0"]'));
    await clickIn($('[value="1"]'));
    $('[value="2"]').click();
    for (const count of [1, 2]) {
      await save();
      await until(() => fresh.length === count);
      expect([...page.querySelectorAll('li > :checked')].map(({ value }) => value)).to.eql(['1']);
    }
  });

  it('keeps what was typed in a contenteditable, and renews one that was left alone', async () => {
    const render = (text, link) =>
      `${link}<div id="list"><p id="a" contenteditable><br></p><p id="b" contenteditable>${text}</p></div>`;
    const { $, page, fresh, save, texts } = await listWith({
      render,
      states: ['Old', 'New'],
      attributes: 'data-wx-update="#list"',
      reply: SAVED,
    });
    $('#a').className = 'started';
    await clickIn($('#a'));
    await type('Ring');
    const announced = [];
    page.addEventListener('input', ({ target }) => announced.push(target.id));
    for (const count of [1, 2]) {
      await save();
      await until(() => fresh.length === count && !$('wx-dialog'));
      expect(texts('#list p')).to.eql(['Ring', 'New']);
    }
    expect(announced).to.eql(['a', 'a']);
  });

  for (const [kind, markup] of Object.entries({
    'a contenteditable': '<div class="editor" contenteditable><br></div>',
    'a text area of its own': '<textarea class="editor"></textarea>',
    'an iframe': '<iframe class="editor" srcdoc="<body contenteditable>"></iframe>',
  }))
    it(`leaves a part with text in an editor that a script has made of ${kind}, and says so`, async () => {
      const { $, page, save } = await listWith({
        render: (name, link) => `${link}<div id="list"><p>${name}</p></div>`,
        states: ['Ann', 'Bob'],
        attributes: 'data-wx-update="#list"',
        reply: SAVED,
      });
      $('#list').insertAdjacentHTML('beforeend', markup);
      if ($('iframe')) await oneEvent($('iframe'), 'load');
      const editor = $('.editor').contentDocument?.body ?? $('.editor');
      const key = 'value' in editor ? 'value' : 'textContent';
      await clickIn(editor);
      await type('Ring');
      await save();
      await until(() => $('wx-question') || $('#list p').textContent === 'Bob');
      expect([$('#list p').textContent, editor[key]]).to.eql(['Ann', 'Ring']);
      expect((await question(page)).message).to.contain('could not be updated');
      editor[key] = '';
      await until(() => !$('wx-dialog'));
      await press('Enter');
      await until(() => $('#list p').textContent === 'Bob');
    });

  const simple = {
    render: (name, link) => `<p id="rows">${name}</p>${link}`,
    attributes: 'data-wx-update="#rows"',
    reply: SAVED,
  };

  for (const [what, failure] of [
    ['fails', { status: 503 }],
    ['is a sign-in page', { status: 200, body: formPage('<input type="password" name="p">') }],
  ])
    it(`tells the user if the list ${what}, and tries again`, async () => {
      const { $, page, save } = await listWith({ ...simple, states: ['Ann', failure, 'Bob'] });
      await save();
      expect((await question(page)).message).to.contain('could not be updated');
      expect($('#rows').textContent).to.equal('Ann');
      await until(() => !$('wx-dialog'));
      expect(page.activeElement.localName).to.equal('wx-question');
      await press('Enter');
      await until(() => $('#rows').textContent === 'Bob');
    });

  it('lets the link open again meanwhile, and the newer list win', async () => {
    const { $, list, fresh, save } = await listWith({
      ...simple,
      states: ['Ann', { status: 200, held: true, body: '<p id="rows">Bob' }],
    });
    await save();
    await until(async () => (await list.requests()).length === 2);
    await serveAt(
      list.path.replace('list', 'edit'),
      formPage(),
      changing(SAVED, '<p id="rows">Cy', list),
    );
    await save();
    // A browser may hold a second request for an address until the first is answered.
    await list.release();
    await until(() => fresh.length === 2);
    expect($('#rows').textContent).to.equal('Cy');
  });

  it('renews the browser’s cache, from which Back takes the list', async () => {
    const cached = (name) => ({
      status: 200,
      headers: { 'Cache-Control': 'max-age=600' },
      body: name,
    });
    const { list, fresh, save } = await listWith({
      ...simple,
      states: ['Ann', cached('<p id="rows">Bob')],
    });
    await list.gives(cached('Ann'));
    await (await fetch(list.path)).text();
    await save();
    await until(() => fresh.length);
    expect(await (await fetch(list.path, { cache: 'force-cache' })).text()).to.contain('Bob');
  });

  it('follows a save that is answered only after the dialog has ended', async () => {
    const { $, edit, fresh, save, page } = await listWith({
      ...simple,
      reply: { ...SAVED, held: true },
      states: ['Ann', 'Bob'],
    });
    await save();
    await until(async () => (await edit.posts()).length);
    await page.querySelector('wx-dialog').close(true);
    await until(() => fresh.length);
    await edit.release();
    await until(() => $('#rows').textContent === 'Bob');
  });

  it('follows a save by the script of an iframe’s page, but not its search', async () => {
    const { $, edit, list, topPage } = await listWith({
      ...simple,
      opens: 'data-wx-open="iframe"',
      states: ['Ann', 'Bob'],
    });
    const ends = record($('#edit'), 'wx-end', ({ id }) => id === ID_CLOSE);
    for (const method of ['GET', 'POST']) {
      await clickIn($('#edit'));
      await find(await topPage(), 'form').ownerDocument.defaultView.fetch(edit.path, { method });
      await press('Escape');
      await until(() => !$('wx-dialog'));
    }
    await until(() => $('#rows').textContent === 'Bob');
    expect([ends, (await list.requests()).length]).to.eql([[false, true], 2]);
  });

  it('warns of a selector that finds nothing', async () => {
    const seen = warnings();
    const result = openUrl((await serve(formPage(), SAVED)).path, { update: '#none' });
    await topPage();
    await press('Enter');
    await result;
    expect(seen.join()).to.contain('update "#none"');
  });
});

describeWays('into', ({ open, opens }) => {
  const CITIES = ['<option value="1">Graz', '<option value="1">Graz<option value="2">Porto'];

  /** Creates a city from a customer's form, whose address then gives `replies`. */
  async function addCity(...replies) {
    const city = await serve(formPage(), SAVED);
    const forms = CITIES.map((options) =>
      formPage(
        `<select id="city" name="city">${options}</select><a href="${city.path}" ${opens} data-wx-into="#city">New</a>`,
      ),
    );
    const outer = await open(await serve(forms[0], SAVED));
    await outer.gives(...replies.map((each) => ({ body: forms[1], ...each })));
    await clickIn(find(outer.dialog, 'a'));
    const inner = await topPage(2);
    await Promise.all([oneEvent(inner, 'wx-after-hide'), press('Enter')]);
    return outer;
  }

  it('makes the outer Save wait for the new record', async () => {
    const { dialog, release, posts, result } = await addCity({ held: true });
    await clickIn(find(dialog, 'button'));
    await release();
    await result;
    expect((await posts()).map(({ body }) => body)).to.eql(['city=2']);
  });

  it('says that it has failed, and offers Retry', async () => {
    const { dialog } = await addCity({ status: 500 }, {});
    await clickIn(part(await question(document), 'button-ok'));
    await until(() => find(dialog, 'select').value === '2');
  });
});

describe('into a form of the opening page itself', () => {
  it('makes its submit wait for the new record', async () => {
    const render = (options, link) =>
      `<form><select id="city" name="city">${options}</select>${link}<button>Go</button></form>`;
    const fresh = { status: 200, held: true, body: render('<option>Graz<option>Porto', '') };
    const { $, list, frame, save } = await listWith({
      render,
      states: ['<option>Graz', fresh],
      reply: SAVED,
      attributes: 'data-wx-into="#city"',
    });
    await save();
    await until(() => !$('wx-dialog'));
    await clickIn($('button'));
    await list.release();
    await until(() => frame.contentWindow.location.search);
    expect(frame.contentWindow.location.search).to.equal('?city=Porto');
  });
});
