// Hindi. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'ठीक है',
  cancel: 'रद्द करें',
  yes: 'हाँ',
  no: 'नहीं',
  apply: 'लागू करें',
  close: 'बंद करें',
  help: 'सहायता',
  restore: 'पहले जैसा करें',
  move: 'खिसकाएँ',
  size: 'आकार',
  minimize: 'छोटा करें',
  maximize: 'बड़ा करें',
  systemMenu: 'विंडो मेनू',
  contextHelp: 'यह क्या है?',
  arrowKeys: 'तीर कुंजियों का उपयोग करें, फिर Enter दबाएँ',
  invalid: 'यह मान मान्य नहीं है।',
  failed: 'कुछ गड़बड़ हो गई।',
  message: 'संदेश',
  input: 'इनपुट',
  choose: 'चुनें',
  colour: 'रंग',
  progress: 'कृपया प्रतीक्षा करें',
  details: 'विवरण',
  filter: 'फ़िल्टर',
  noMatches: 'कोई परिणाम नहीं',
  chooseFile: 'फ़ाइल चुनें',
  chooseFolder: 'फ़ोल्डर चुनें',
  wrongFileType: 'इस प्रकार की फ़ाइल स्वीकार नहीं है।',
  elapsed: 'बीता समय',
  remaining: 'शेष समय',
};

setLabels(labels, 'hi');

export default labels;
