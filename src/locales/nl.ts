// Dutch. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Annuleren',
  yes: 'Ja',
  no: 'Nee',
  apply: 'Toepassen',
  close: 'Sluiten',
  help: 'Help',
  restore: 'Herstellen',
  move: 'Verplaatsen',
  size: 'Formaat wijzigen',
  minimize: 'Minimaliseren',
  maximize: 'Maximaliseren',
  systemMenu: 'Venstermenu',
  contextHelp: 'Wat is dit?',
  arrowKeys: 'Gebruik de pijltoetsen en daarna Enter',
  invalid: 'Deze waarde is ongeldig.',
  failed: 'Er is iets misgegaan.',
  message: 'Bericht',
  input: 'Invoer',
  choose: 'Kiezen',
  colour: 'Kleur',
  progress: 'Even geduld',
  details: 'Details',
  filter: 'Filteren',
  noMatches: 'Geen resultaten',
  chooseFile: 'Kies een bestand',
  chooseFolder: 'Kies een map',
  wrongFileType: 'Dit bestandstype wordt niet geaccepteerd.',
  elapsed: 'Verstreken',
  remaining: 'Resterend',
};

setLabels(labels, 'nl');

export default labels;
