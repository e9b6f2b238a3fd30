import './bare.js';

// The least that holds the page still and shifts nothing, to tell the lock's cost from ours.
const { create, open, close } = window.library;
const { style } = document.documentElement;
window.library = {
  create,
  open(dialog) {
    style.cssText = 'overflow:hidden;scrollbar-gutter:stable';
    open(dialog);
  },
  close(dialog) {
    close(dialog);
    style.cssText = '';
  },
};
