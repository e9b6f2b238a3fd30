// Hebrew. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'אישור',
  cancel: 'ביטול',
  yes: 'כן',
  no: 'לא',
  apply: 'החל',
  close: 'סגירה',
  help: 'עזרה',
  restore: 'שחזור',
  move: 'הזזה',
  size: 'גודל',
  minimize: 'מזעור',
  maximize: 'הגדלה',
  systemMenu: 'תפריט החלון',
  contextHelp: 'מה זה?',
  arrowKeys: 'יש להשתמש במקשי החצים ואז Enter',
  invalid: 'הערך הזה אינו תקין.',
  failed: 'משהו השתבש.',
  message: 'הודעה',
  input: 'קלט',
  choose: 'בחירה',
  colour: 'צבע',
  progress: 'נא להמתין',
  details: 'פרטים',
  filter: 'סינון',
  noMatches: 'אין תוצאות',
  chooseFile: 'בחירת קובץ',
  chooseFolder: 'בחירת תיקייה',
  wrongFileType: 'סוג הקובץ הזה אינו נתמך.',
  elapsed: 'חלף',
  remaining: 'נותר',
};

setLabels(labels, 'he');

export default labels;
