import '../../helpers.js';
import { checkSurvival } from './survival.js';

it('keeps untouched data through OK, and delivers each edit', checkSurvival);
