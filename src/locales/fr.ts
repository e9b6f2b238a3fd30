// French. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Annuler',
  yes: 'Oui',
  no: 'Non',
  apply: 'Appliquer',
  close: 'Fermer',
  help: 'Aide',
  restore: 'Restaurer',
  move: 'Déplacer',
  size: 'Redimensionner',
  minimize: 'Réduire',
  maximize: 'Agrandir',
  systemMenu: 'Menu de la fenêtre',
  contextHelp: 'Qu’est-ce que c’est ?',
  arrowKeys: 'Utilisez les flèches, puis Entrée',
  invalid: 'Cette valeur n’est pas valide.',
  failed: 'Une erreur s’est produite.',
  message: 'Message',
  input: 'Saisie',
  choose: 'Choisir',
  colour: 'Couleur',
  progress: 'Veuillez patienter',
  details: 'Détails',
  filter: 'Filtrer',
  noMatches: 'Aucun résultat',
  chooseFile: 'Choisir un fichier',
  chooseFolder: 'Choisir un dossier',
  wrongFileType: 'Ce type de fichier n’est pas accepté.',
  elapsed: 'Écoulé',
  remaining: 'Restant',
};

setLabels(labels, 'fr');

export default labels;
