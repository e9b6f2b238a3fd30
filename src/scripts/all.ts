import * as native from '../native/index.js';
import * as resource from '../resource/index.js';
import * as stock from '../stock/index.js';
import * as testing from '../testing/index.js';
import './core.js';
import { publish } from './publish.js';

publish({ ...stock, ...resource, ...native, ...testing });
