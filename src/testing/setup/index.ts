import { shared } from '../../core/internal.js';
import { mirrorDialogs } from './mirror.js';
import { shimDom } from './shims.js';

const isSimulatedDom = (): boolean => /jsdom|HappyDOM/.test(navigator.userAgent);

// A test file in plain Node or in a real browser may share the set-up, and needs none of this.
if (typeof document !== 'undefined' && isSimulatedDom() && !shared().simulated) {
  shared().simulated = true;
  shimDom();
  mirrorDialogs();
}
