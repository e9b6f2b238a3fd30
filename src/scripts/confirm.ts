import * as questions from '../confirm/index.js';
import * as ids from '../core/ids.js';
import { ModalDialogHook, setLabels, toId } from '../core/index.js';
import { publish } from './publish.js';

publish({ ...questions, ...ids, ModalDialogHook, setLabels, toId });
