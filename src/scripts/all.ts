import * as native from '../native/index.js';
import * as pages from '../pages/index.js';
import * as resource from '../resource/index.js';
import * as server from '../server/index.js';
import * as stock from '../stock/index.js';
import * as testing from '../testing/index.js';
import './dialog.js';
import '../pages/define.js';
import { publish } from './publish.js';

publish({ ...stock, ...pages, ...resource, ...server, ...native, ...testing });
