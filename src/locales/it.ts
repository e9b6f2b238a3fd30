// Italian. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Annulla',
  yes: 'Sì',
  no: 'No',
  apply: 'Applica',
  close: 'Chiudi',
  help: 'Aiuto',
  restore: 'Ripristina',
  move: 'Sposta',
  size: 'Ridimensiona',
  minimize: 'Riduci a icona',
  maximize: 'Ingrandisci',
  systemMenu: 'Menu della finestra',
  contextHelp: 'Che cos’è?',
  arrowKeys: 'Usa le frecce, poi Invio',
  invalid: 'Questo valore non è valido.',
  failed: 'Si è verificato un errore.',
  message: 'Messaggio',
  input: 'Inserimento',
  choose: 'Scegli',
  colour: 'Colore',
  progress: 'Attendere prego',
  details: 'Dettagli',
  filter: 'Filtra',
  noMatches: 'Nessun risultato',
  chooseFile: 'Scegli un file',
  chooseFolder: 'Scegli una cartella',
  wrongFileType: 'Questo tipo di file non è accettato.',
  elapsed: 'Trascorso',
  remaining: 'Rimanente',
};

setLabels(labels, 'it');

export default labels;
