import * as questions from '../confirm/index.js';
import '../define.js';
import * as dialog from '../index.js';
import { publish } from './publish.js';

publish({ ...questions, ...dialog });
