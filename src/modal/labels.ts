import type { Labels } from '../shared/label-keys.js';

export const MODAL_LABELS: Labels = {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  apply: 'Apply',
  close: 'Close',
  help: 'Help',
  failed: 'Something went wrong.',
};
