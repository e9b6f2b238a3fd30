import { afterTest, drag, expect, makeDialog, part, press, record } from '../../helpers.js';

describe('a drawer with resize-border', () => {
  for (const [edge, dir, key, delta, length] of [
    ['end', 'ltr', 'ArrowLeft', [-50, 0], 'width'],
    ['end', 'rtl', 'ArrowRight', [50, 0], 'width'],
    ['top', 'ltr', 'ArrowDown', [0, 50], 'height'],
  ])
    it(`at the ${edge}, ${dir}, resizes by pointer and keys, and remembers`, async () => {
      afterTest(() => localStorage.removeItem('wx-dialog:drawer'));
      const make = () =>
        makeDialog(
          '<p style="height:50px">',
          `caption="T" placement="${edge}" dir="${dir}" resize-border persist="drawer"`,
        );
      const dialog = make();
      const ends = record(dialog, 'wx-end');
      dialog.showModal();
      const before = dialog.size[length];
      await drag(part(dialog, 'resize-handle'), delta);
      part(dialog, 'resize-handle').focus();
      await press(key);
      expect({ grown: dialog.size[length] - before, ends }).to.eql({ grown: 60, ends: [] });
      dialog.destroy();
      const again = make();
      again.showModal();
      expect(again.size[length]).to.equal(before + 60);
      again.placement = 'center';
      await again.updateComplete;
      expect(again.size[length]).to.be.below(before + 60);
    });
});
