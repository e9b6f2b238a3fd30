import '../../dist/wx-modal.min.js';
import { libraryFor } from './ours.js';

window.library = libraryFor('wx-modal');
