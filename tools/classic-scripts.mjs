/** The file in `dist/` for each module of `src/scripts/`. */
export const CLASSIC_SCRIPTS = {
  confirm: 'wx-confirm.min.js',
  modal: 'wx-modal.min.js',
  dialog: 'wx-dialog.min.js',
  server: 'wx-server.min.js',
  all: 'wx-dialog.all.min.js',
};
