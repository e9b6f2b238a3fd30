// Danish. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Annuller',
  yes: 'Ja',
  no: 'Nej',
  apply: 'Anvend',
  close: 'Luk',
  help: 'Hjælp',
  restore: 'Gendan',
  move: 'Flyt',
  size: 'Størrelse',
  minimize: 'Minimer',
  maximize: 'Maksimer',
  systemMenu: 'Vinduesmenu',
  contextHelp: 'Hvad er dette?',
  arrowKeys: 'Brug piletasterne og derefter Enter',
  invalid: 'Værdien er ikke gyldig.',
  failed: 'Noget gik galt.',
  message: 'Meddelelse',
  input: 'Indtastning',
  choose: 'Vælg',
  colour: 'Farve',
  progress: 'Vent venligst',
  details: 'Detaljer',
  filter: 'Filter',
  noMatches: 'Ingen resultater',
  chooseFile: 'Vælg en fil',
  chooseFolder: 'Vælg en mappe',
  wrongFileType: 'Denne filtype accepteres ikke.',
  elapsed: 'Forløbet',
  remaining: 'Tilbage',
};

setLabels(labels, 'da');

export default labels;
