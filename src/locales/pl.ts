// Polish. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Anuluj',
  yes: 'Tak',
  no: 'Nie',
  apply: 'Zastosuj',
  close: 'Zamknij',
  help: 'Pomoc',
  restore: 'Przywróć',
  move: 'Przenieś',
  size: 'Rozmiar',
  minimize: 'Minimalizuj',
  maximize: 'Maksymalizuj',
  systemMenu: 'Menu okna',
  contextHelp: 'Co to jest?',
  arrowKeys: 'Użyj strzałek, a potem Enter',
  invalid: 'Ta wartość jest nieprawidłowa.',
  failed: 'Coś poszło nie tak.',
  message: 'Komunikat',
  input: 'Wprowadzanie',
  choose: 'Wybór',
  colour: 'Kolor',
  progress: 'Proszę czekać',
  details: 'Szczegóły',
  filter: 'Filtruj',
  noMatches: 'Brak wyników',
  chooseFile: 'Wybierz plik',
  chooseFolder: 'Wybierz folder',
  wrongFileType: 'Ten typ pliku nie jest akceptowany.',
  elapsed: 'Upłynęło',
  remaining: 'Pozostało',
};

setLabels(labels, 'pl');

export default labels;
