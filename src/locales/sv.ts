// Swedish. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Avbryt',
  yes: 'Ja',
  no: 'Nej',
  apply: 'Verkställ',
  close: 'Stäng',
  help: 'Hjälp',
  restore: 'Återställ',
  move: 'Flytta',
  size: 'Ändra storlek',
  minimize: 'Minimera',
  maximize: 'Maximera',
  systemMenu: 'Fönstermeny',
  contextHelp: 'Vad är det här?',
  arrowKeys: 'Använd piltangenterna och sedan Retur',
  invalid: 'Värdet är inte giltigt.',
  failed: 'Något gick fel.',
  message: 'Meddelande',
  input: 'Inmatning',
  choose: 'Välj',
  colour: 'Färg',
  progress: 'Vänta',
  details: 'Detaljer',
  filter: 'Filtrera',
  noMatches: 'Inga träffar',
  chooseFile: 'Välj en fil',
  chooseFolder: 'Välj en mapp',
  wrongFileType: 'Den här filtypen godtas inte.',
  elapsed: 'Förfluten tid',
  remaining: 'Återstår',
};

setLabels(labels, 'sv');

export default labels;
