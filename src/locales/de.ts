// German. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Abbrechen',
  yes: 'Ja',
  no: 'Nein',
  apply: 'Übernehmen',
  close: 'Schließen',
  help: 'Hilfe',
  restore: 'Wiederherstellen',
  move: 'Verschieben',
  size: 'Größe ändern',
  minimize: 'Minimieren',
  maximize: 'Maximieren',
  systemMenu: 'Fenstermenü',
  contextHelp: 'Was ist das?',
  arrowKeys: 'Pfeiltasten verwenden, dann Eingabetaste',
  invalid: 'Dieser Wert ist ungültig.',
  failed: 'Etwas ist schiefgelaufen.',
  message: 'Meldung',
  input: 'Eingabe',
  choose: 'Auswahl',
  colour: 'Farbe',
  progress: 'Bitte warten',
  details: 'Details',
  filter: 'Filtern',
  noMatches: 'Keine Treffer',
  chooseFile: 'Datei auswählen',
  chooseFolder: 'Ordner auswählen',
  wrongFileType: 'Dieser Dateityp wird nicht akzeptiert.',
  elapsed: 'Verstrichen',
  remaining: 'Verbleibend',
};

setLabels(labels, 'de');

export default labels;
