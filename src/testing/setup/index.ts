import { isSimulatedDom } from '../../shared/define.js';
import { shared } from '../../shared/state.js';
import { mirrorDialogs } from './mirror.js';
import { shimDom } from './shims.js';

// A test file in plain Node or in a real browser may share the set-up, and needs none of this.
if (typeof document !== 'undefined' && isSimulatedDom() && !shared().simulated) {
  shared().simulated = true;
  shimDom();
  mirrorDialogs();
}
