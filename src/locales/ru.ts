// Russian. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'ОК',
  cancel: 'Отмена',
  yes: 'Да',
  no: 'Нет',
  apply: 'Применить',
  close: 'Закрыть',
  help: 'Справка',
  restore: 'Восстановить',
  move: 'Переместить',
  size: 'Размер',
  minimize: 'Свернуть',
  maximize: 'Развернуть',
  systemMenu: 'Меню окна',
  contextHelp: 'Что это?',
  arrowKeys: 'Используйте стрелки, затем Enter',
  invalid: 'Недопустимое значение.',
  failed: 'Что-то пошло не так.',
  message: 'Сообщение',
  input: 'Ввод',
  choose: 'Выбор',
  colour: 'Цвет',
  progress: 'Подождите',
  details: 'Подробности',
  filter: 'Фильтр',
  noMatches: 'Ничего не найдено',
  chooseFile: 'Выберите файл',
  chooseFolder: 'Выберите папку',
  wrongFileType: 'Файлы этого типа не принимаются.',
  elapsed: 'Прошло',
  remaining: 'Осталось',
};

setLabels(labels, 'ru');

export default labels;
