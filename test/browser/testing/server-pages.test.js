import { ID_OK } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { expect } from '../helpers.js';
import { describeWays, formPage, SAVED, serve } from '../server/server.js';

describeWays("a reply to a server's page", ({ iframe }) => {
  it('chooses an option by its text, and presses a button by its label', async () => {
    const fields = `<select name="plan"><option value="1">Basic<option value="2">Team</select>
      <input type="submit" name="_again" value="Save and add another">`;
    const server = await serve(formPage(fields), SAVED);
    const reply = { press: { label: 'Save and add another' }, values: { plan: 'Team' } };
    const { id } = await testDialogs(
      () => openUrl(server.path, { iframe }),
      expectModal({ src: server.path }, reply),
    );
    expect(id).to.equal(ID_OK);
    expect((await server.posts()).map(({ body }) => body)).to.eql([
      'plan=2&_again=Save+and+add+another',
    ]);
  });
});
