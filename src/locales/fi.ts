// Finnish. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Peruuta',
  yes: 'Kyllä',
  no: 'Ei',
  apply: 'Käytä',
  close: 'Sulje',
  help: 'Ohje',
  restore: 'Palauta',
  move: 'Siirrä',
  size: 'Muuta kokoa',
  minimize: 'Pienennä',
  maximize: 'Suurenna',
  systemMenu: 'Ikkunavalikko',
  contextHelp: 'Mikä tämä on?',
  arrowKeys: 'Käytä nuolinäppäimiä ja paina Enter',
  invalid: 'Arvo ei kelpaa.',
  failed: 'Jokin meni vikaan.',
  message: 'Viesti',
  input: 'Syöte',
  choose: 'Valitse',
  colour: 'Väri',
  progress: 'Odota hetki',
  details: 'Lisätiedot',
  filter: 'Suodata',
  noMatches: 'Ei osumia',
  chooseFile: 'Valitse tiedosto',
  chooseFolder: 'Valitse kansio',
  wrongFileType: 'Tätä tiedostotyyppiä ei hyväksytä.',
  elapsed: 'Kulunut',
  remaining: 'Jäljellä',
};

setLabels(labels, 'fi');

export default labels;
