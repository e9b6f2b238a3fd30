import 'wx-dialog/dist/wx-confirm.min.js';
import {
  click,
  expect,
  focused,
  makeDialog,
  page,
  part,
  press,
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
