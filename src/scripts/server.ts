import * as server from '../server/index.js';
import './dialog.js';
import { publish } from './publish.js';

publish(server);
