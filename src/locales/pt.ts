// Portuguese (Brazilian). Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Cancelar',
  yes: 'Sim',
  no: 'Não',
  apply: 'Aplicar',
  close: 'Fechar',
  help: 'Ajuda',
  restore: 'Restaurar',
  move: 'Mover',
  size: 'Tamanho',
  minimize: 'Minimizar',
  maximize: 'Maximizar',
  systemMenu: 'Menu da janela',
  contextHelp: 'O que é isto?',
  arrowKeys: 'Use as setas e depois Enter',
  invalid: 'Este valor não é válido.',
  failed: 'Algo deu errado.',
  message: 'Mensagem',
  input: 'Entrada',
  choose: 'Escolher',
  colour: 'Cor',
  progress: 'Aguarde',
  details: 'Detalhes',
  filter: 'Filtrar',
  noMatches: 'Nenhum resultado',
  chooseFile: 'Escolha um arquivo',
  chooseFolder: 'Escolha uma pasta',
  wrongFileType: 'Este tipo de arquivo não é aceito.',
  elapsed: 'Decorrido',
  remaining: 'Restante',
};

setLabels(labels, 'pt');

export default labels;
