// Spanish. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'Aceptar',
  cancel: 'Cancelar',
  yes: 'Sí',
  no: 'No',
  apply: 'Aplicar',
  close: 'Cerrar',
  help: 'Ayuda',
  restore: 'Restaurar',
  move: 'Mover',
  size: 'Tamaño',
  minimize: 'Minimizar',
  maximize: 'Maximizar',
  systemMenu: 'Menú de la ventana',
  contextHelp: '¿Qué es esto?',
  arrowKeys: 'Usa las flechas y luego Intro',
  invalid: 'Este valor no es válido.',
  failed: 'Algo ha salido mal.',
  message: 'Mensaje',
  input: 'Entrada',
  choose: 'Elegir',
  colour: 'Color',
  progress: 'Espera un momento',
  details: 'Detalles',
  filter: 'Filtrar',
  noMatches: 'Sin resultados',
  chooseFile: 'Elige un archivo',
  chooseFolder: 'Elige una carpeta',
  wrongFileType: 'No se admite este tipo de archivo.',
  elapsed: 'Transcurrido',
  remaining: 'Restante',
};

setLabels(labels, 'es');

export default labels;
