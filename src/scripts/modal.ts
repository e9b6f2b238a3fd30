import '../modal/define.js';
import * as modal from '../modal/index.js';
import { publish } from './publish.js';

publish(modal);
