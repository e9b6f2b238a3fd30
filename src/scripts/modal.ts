import * as questions from '../confirm/index.js';
import '../modal/define.js';
import * as modal from '../modal/index.js';
import { publish } from './publish.js';

publish({ ...questions, ...modal });
