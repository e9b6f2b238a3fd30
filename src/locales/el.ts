// Greek. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Άκυρο',
  yes: 'Ναι',
  no: 'Όχι',
  apply: 'Εφαρμογή',
  close: 'Κλείσιμο',
  help: 'Βοήθεια',
  restore: 'Επαναφορά',
  move: 'Μετακίνηση',
  size: 'Μέγεθος',
  minimize: 'Ελαχιστοποίηση',
  maximize: 'Μεγιστοποίηση',
  systemMenu: 'Μενού παραθύρου',
  contextHelp: 'Τι είναι αυτό;',
  arrowKeys: 'Χρησιμοποιήστε τα βέλη και μετά Enter',
  invalid: 'Αυτή η τιμή δεν είναι έγκυρη.',
  failed: 'Κάτι πήγε στραβά.',
  message: 'Μήνυμα',
  input: 'Εισαγωγή',
  choose: 'Επιλογή',
  colour: 'Χρώμα',
  progress: 'Παρακαλώ περιμένετε',
  details: 'Λεπτομέρειες',
  filter: 'Φίλτρο',
  noMatches: 'Κανένα αποτέλεσμα',
  chooseFile: 'Επιλέξτε αρχείο',
  chooseFolder: 'Επιλέξτε φάκελο',
  wrongFileType: 'Αυτός ο τύπος αρχείου δεν γίνεται δεκτός.',
  elapsed: 'Πέρασαν',
  remaining: 'Απομένουν',
};

setLabels(labels, 'el');

export default labels;
