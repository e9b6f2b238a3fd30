import '../define.js';
import * as core from '../index.js';
import { publish } from './publish.js';

publish(core);
