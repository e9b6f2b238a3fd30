// Czech. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Zrušit',
  yes: 'Ano',
  no: 'Ne',
  apply: 'Použít',
  close: 'Zavřít',
  help: 'Nápověda',
  restore: 'Obnovit',
  move: 'Přesunout',
  size: 'Velikost',
  minimize: 'Minimalizovat',
  maximize: 'Maximalizovat',
  systemMenu: 'Nabídka okna',
  contextHelp: 'Co je to?',
  arrowKeys: 'Použijte šipky a pak Enter',
  invalid: 'Tato hodnota není platná.',
  failed: 'Něco se pokazilo.',
  message: 'Zpráva',
  input: 'Zadání',
  choose: 'Výběr',
  colour: 'Barva',
  progress: 'Čekejte prosím',
  details: 'Podrobnosti',
  filter: 'Filtr',
  noMatches: 'Žádné shody',
  chooseFile: 'Vyberte soubor',
  chooseFolder: 'Vyberte složku',
  wrongFileType: 'Tento typ souboru není povolen.',
  elapsed: 'Uplynulo',
  remaining: 'Zbývá',
};

setLabels(labels, 'cs');

export default labels;
