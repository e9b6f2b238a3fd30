import 'wx-dialog/dist/wx-confirm.min.js';
import {
  click,
  expect,
  focused,
  makeDialog,
  page,
  part,
  press,
  record,
  shown,
  topDialog,
  waitUntil,
} from '../helpers.js';

const question = () => (topDialog()?.kind === 'message' ? topDialog() : undefined);

/** The live list of the buttons by which `form` has been sent. */
function postsOf(form) {
  const posts = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    posts.push(event.submitter?.textContent);
  });
  return posts;
}

describe('data-wx-confirm, from the lightest script', () => {
  const FORM = '<form data-wx-confirm="Delete it?"><input><button>Delete</button></form>';

  for (const [where, formIn] of Object.entries({
    'the page': () => page(FORM).firstChild,
    'a shadow root'() {
      const root = page('').attachShadow({ mode: 'open' });
      root.innerHTML = FORM;
      return root.firstChild;
    },
  })) {
    it(`asks before a form in ${where} is sent, by key or by button`, async () => {
      const form = formIn();
      const posts = postsOf(form);
      form[0].focus();
      await press('Enter');
      expect(question().message).to.equal('Delete it?');
      await click(part(question(), 'button-no'));
      await click(form[1]);
      expect(posts).to.eql([]);
      await click(part(question(), 'button-yes'));
      await waitUntil(() => posts.length);
      expect({ posts, asksAgain: !!question() }).to.eql({ posts: ['Delete'], asksAgain: false });
    });
  }

  it('starts on No if the button destroys something', async () => {
    await click(page('<button data-wx-confirm="Sure?" data-wx-destructive>Go</button>').firstChild);
    expect(focused().textContent).to.equal('No');
  });

  it('asks once for a button whose form waits for a validator', async () => {
    const dialog = makeDialog(
      '<form method="post"><input name="name"><button data-wx-id="ok" data-wx-confirm="Send?">Send</button></form>',
      'caption="Post" form',
    );
    const form = dialog.firstChild;
    const posts = postsOf(form);
    let pass;
    dialog.setValidator('name', () => new Promise((resolve) => (pass = resolve)));
    shown(dialog);
    await click(form[1]);
    await click(part(question(), 'button-yes'));
    await waitUntil(() => pass);
    pass(true);
    await waitUntil(() => posts.length || question());
    expect({ posts, asksAgain: !!question() }).to.eql({ posts: ['Send'], asksAgain: false });
  });
});

describe('Yes to data-wx-confirm, after the page has changed', () => {
  const ASKS = 'data-wx-confirm="Delete?"';
  /** Each draws the control that deletes a person. */
  const CONTROLS = {
    'a form’s address': (name) => `<form ${ASKS} action="/${name}"><button>X</button></form>`,
    'a hidden field': (name) =>
      `<form ${ASKS}><input type="hidden" name="id" value="${name}"><button>X</button></form>`,
    'a submit button': (name) =>
      `<form><button ${ASKS} name="id" value="${name}">X</button></form>`,
    'a link': (name) => `<a ${ASKS} href="/${name}">X</a>`,
    'another library’s attribute': (name) => `<button ${ASKS} hx-delete="/${name}">X</button>`,
    'the row around a button': (name) => `${name} <button ${ASKS}>X</button>`,
  };

  /** Changes nodes in place, as a morph or a list without keys does. */
  function morph(node, model) {
    if (node.nodeType === Node.TEXT_NODE) node.data = model.data;
    for (const { name, value } of model.attributes ?? []) node.setAttribute(name, value);
    node.childNodes.forEach((child, index) => morph(child, model.childNodes[index]));
  }

  /** Asks about Ann, changes the list, says Yes, and returns whose row has acted and what was said. */
  async function deleteAnn(control, names, change) {
    const rows = (...all) =>
      all.map((name) => `<li title="${name}">${control(name)}</li>`).join('');
    const list = page(`<ul>${rows(...names)}</ul>`).firstChild;
    const deleted = [];
    for (const type of ['click', 'submit']) {
      list.addEventListener(type, (event) => {
        if (type === 'click' && event.target.form) return;
        event.preventDefault();
        deleted.push(event.target.closest('li').title);
      });
    }
    await click(list.querySelector('a,button'));
    const asking = question();
    change(list, rows);
    await click(part(asking, 'button-yes'));
    await waitUntil(() => deleted.length || question());
    const said = question()?.message;
    question()?.destroy();
    list.remove();
    return { deleted, said };
  }
  const TOLD = {
    deleted: [],
    said: 'The page has changed, so nothing was done. Please try again.',
  };

  for (const [name, control] of Object.entries(CONTROLS)) {
    it(`never acts on another person, who is known by ${name}`, async () => {
      const toZoe = (list, rows) => {
        const model = Object.assign(document.createElement('ul'), { innerHTML: rows('Zoe') });
        morph(list, model);
      };
      expect(await deleteAnn(control, ['Ann'], toZoe)).to.eql(TOLD);
      const remove = (list) => list.firstChild.remove();
      expect(await deleteAnn(control, ['Ann', 'Zoe'], remove)).to.eql(TOLD);
    });

    it(`finds a row that was drawn anew by ${name}`, async () => {
      const redraw = (list, rows) => (list.innerHTML = rows('Zoe', 'Ann'));
      expect((await deleteAnn(control, ['Ann', 'Zoe'], redraw)).deleted).to.eql(['Ann']);
    });
  }

  it('minds neither a new CSRF token nor the state of focus', async () => {
    const control = (name) =>
      `<form action="/${name}"><input type="hidden" name="authenticity_token"><button ${ASKS} data-focused="true" data-state="open">X</button></form>`;
    const renew = (list) => {
      const [token, button] = list.querySelector('form');
      token.value = 'new';
      Object.assign(button, { className: 'blurred' }).dataset.state = 'closed';
      delete button.dataset.focused;
    };
    expect((await deleteAnn(control, ['Ann'], renew)).deleted).to.eql(['Ann']);
  });

  it('tells alike buttons apart by the text beside them, in any markup', async () => {
    const card = (name) => `<div><b>${name}</b><p><button ${ASKS}>X</button></p></div>`;
    const cards = page(card('Ann') + card('Zoe'));
    const clicks = record(cards, 'click');
    await click(cards.querySelector('button'));
    cards.querySelector('b').textContent = 'Bob';
    await click(part(question(), 'button-yes'));
    await waitUntil(() => clicks.length || question());
    expect(clicks).to.eql([]);
  });
});

describe('Yes to data-wx-confirm, among rows that read alike', () => {
  const row = (name, id) =>
    `<li ${id ? `data-id="${id}"` : ''}>${name} <button data-wx-confirm="Delete?">X</button></li>`;

  /** Asks about the second of three rows, and returns the places of those that have acted. */
  async function deleteSecond(hasIds, change) {
    const rows = ['Bolt', 'Nut', 'Nut'].map((name, index) => row(name, hasIds && index + 1));
    const list = page(`<ul>${rows.join('')}</ul>`).firstChild;
    const acted = record(list, 'click', ({ target }) =>
      [...list.children].indexOf(target.parentNode),
    );
    await click(list.children[1].lastChild);
    const asking = question();
    change(list.children);
    await click(part(asking, 'button-yes'));
    await waitUntil(() => acted.length || question());
    question()?.destroy();
    list.remove();
    return acted;
  }

  it('never acts on the twin of a row that has gone', async () => {
    for (const hasIds of [true, false])
      expect(await deleteSecond(hasIds, (rows) => rows[1].remove())).to.eql([]);
  });

  it('does nothing once a list without keys has moved up', async () => {
    const dropFirst = (rows) => {
      rows[0].firstChild.data = 'Nut ';
      rows[2].remove();
    };
    expect(await deleteSecond(false, dropFirst)).to.eql([]);
  });

  it('acts if nothing has changed, or if an id tells the rows apart', async () => {
    expect(await deleteSecond(false, () => {})).to.eql([1]);
    expect(await deleteSecond(true, (rows) => rows[0].remove())).to.eql([0]);
  });
});
