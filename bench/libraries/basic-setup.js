import { DialogCore } from '../../dist/core/index.js';
import { basicSetup } from '../../dist/extensions/index.js';
import { libraryFor } from './ours.js';

customElements.define(
  'basic-setup',
  class extends DialogCore {
    static tag = 'basic-setup';
    static extensions = basicSetup;
  },
);
window.library = libraryFor('basic-setup');
