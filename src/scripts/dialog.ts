import '../define.js';
import * as dialog from '../index.js';
import { publish } from './publish.js';

publish(dialog);
