import { getSelectedChoices, rearrange } from '../../dist/stock/index.js';

const opening = (ask) => (count) =>
  void ask(
    'Items',
    Array.from({ length: count }, (_, index) => `Item ${index}`),
  );

window.library = { openChoices: opening(getSelectedChoices), openRearrange: opening(rearrange) };
