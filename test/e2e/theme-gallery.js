// One page with every kind of dialog on it, for checking a theme's contrast.
import axe from 'axe-core';

export const GALLERY_VIEWPORT = { width: 2200, height: 1500 };

/** Runs in the page. The dialogs are modeless and side by side, so that axe can see them all at once. */
async function showGallery() {
  const fromMarkup = (markup) => {
    document.body.insertAdjacentHTML('beforeend', markup);
    return document.body.lastElementChild;
  };
  const form = fromMarkup(`<wx-dialog caption="Form" buttons="ok cancel apply">
    <p slot="description">A description.</p>
    <p><label>Name <input name="name" value="Ann"></label></p>
    <p><label>Plan <select><option>Free</select></label> <label><input type="checkbox"> Active</label></p>
    <p><label>Notes <textarea>Some notes</textarea></label></p></wx-dialog>`);
  const pages = '<wx-page caption="First">One</wx-page><wx-page caption="Second">Two</wx-page>';
  const xrc = `<resource version="2.5.3.0"><object class="wxDialog" name="d"><title>XRC</title>
    <object class="wxBoxSizer"><orient>wxVERTICAL</orient>
    <object class="wxTextCtrl" name="text"><value>Text</value></object>
    <object class="wxHyperlinkCtrl"><label>A link</label><url>/</url></object>
    <object class="wxButton" name="wxID_OK"/><object class="wxButton" name="wxID_CANCEL"/></object></object></resource>`;
  const dialogs = [
    form,
    fromMarkup(`<wx-wizard caption="Wizard">${pages}</wx-wizard>`),
    fromMarkup(`<wx-dialog caption="Tabs"><wx-notebook>${pages}</wx-notebook></wx-dialog>`),
    new wxd.MessageDialog({
      message: 'Delete it?',
      extendedMessage: 'This cannot be undone.',
      details: 'Details',
      checkbox: 'Do not ask again',
      footer: 'A footer',
      style: wxd.YES_NO | wxd.NO_DEFAULT | wxd.ICON_WARNING,
      destructive: true,
    }),
    new wxd.TextEntryDialog({ message: 'Name', value: 'notes.txt' }),
    new wxd.SingleChoiceDialog({ message: 'Unit', choices: ['Millimetres', 'Inches'] }),
    new wxd.RearrangeDialog({ message: 'Order', items: ['Name', 'Size'] }),
    Object.assign(new wxd.FileDialog({ wildcard: 'Text|*.txt' }), { autoPick: false }),
    new wxd.AboutDialog({
      name: 'Notes',
      version: '2.0',
      website: location.origin,
      copyright: '© Us',
    }),
    new wxd.ProgressDialog({ message: 'Copying' }),
    new wxd.FindReplaceDialog({ find: 'tea' }),
    wxd.loadDialog(xrc),
  ];
  for (const [index, dialog] of dialogs.entries()) {
    dialog.show();
    // Each frame lies in an unseen layer that fills the screen, and axe skips text that another layer covers.
    const [left, top] = [(index % 4) * 550, Math.floor(index / 4) * 500];
    dialog.shadowRoot.querySelector('.layer').style.cssText =
      `inset: ${top}px auto auto ${left}px; width: 550px; height: 500px`;
  }
  form.setErrors({ name: 'This name is taken.', '': 'The server is down.' });
  await form.updateComplete;
}

/** Shows the gallery, and gives each text whose contrast is too low, or that axe has failed to check. */
export async function lowContrastIn(page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(showGallery);
  await page.evaluate(axe.source);
  const { violations, passes, incomplete } = await page.evaluate(() =>
    window.axe.run('[data-wx-kind]', { runOnly: ['color-contrast'] }),
  );
  if (!passes.length) throw new Error('axe has found no text to check');
  // axe cannot judge text on a gradient, and has no need to where there is no text.
  const unchecked = incomplete
    .flatMap(({ nodes }) => nodes)
    .filter(({ any }) => !['bgGradient', 'emptyValue'].includes(any[0].data.messageKey));
  return [...violations.flatMap(({ nodes }) => nodes), ...unchecked].map(({ target, any }) => {
    const { fgColor, bgColor, contrastRatio, messageKey } = any[0].data;
    return `${target.flat().at(-1)}: ${messageKey ?? `${fgColor} on ${bgColor} is ${contrastRatio}`}`;
  });
}
