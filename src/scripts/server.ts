import * as ask from '../ask/index.js';
import * as server from '../server/index.js';
import './dialog.js';
import { publish } from './publish.js';

publish({ ...ask, ask, ...server });
