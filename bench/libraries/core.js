import { DialogCore } from '../../dist/core/index.js';
import { buttons, FIELD, make } from './content.js';
import { libraryFor } from './ours.js';

customElements.define(DialogCore.tag, DialogCore);
const library = libraryFor(DialogCore.tag);
window.library = {
  ...library,
  create: () => make(DialogCore.tag, { caption: 'Title' }, FIELD + buttons(''), library.close),
};
