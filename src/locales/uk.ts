// Ukrainian. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'Гаразд',
  cancel: 'Скасувати',
  yes: 'Так',
  no: 'Ні',
  apply: 'Застосувати',
  close: 'Закрити',
  help: 'Довідка',
  restore: 'Відновити',
  move: 'Перемістити',
  size: 'Розмір',
  minimize: 'Згорнути',
  maximize: 'Розгорнути',
  systemMenu: 'Меню вікна',
  contextHelp: 'Що це?',
  arrowKeys: 'Скористайтеся стрілками, потім Enter',
  invalid: 'Неприпустиме значення.',
  failed: 'Щось пішло не так.',
  message: 'Повідомлення',
  input: 'Введення',
  choose: 'Вибір',
  colour: 'Колір',
  progress: 'Зачекайте',
  details: 'Подробиці',
  filter: 'Фільтр',
  noMatches: 'Нічого не знайдено',
  chooseFile: 'Виберіть файл',
  chooseFolder: 'Виберіть папку',
  wrongFileType: 'Файли цього типу не приймаються.',
  elapsed: 'Минуло',
  remaining: 'Залишилося',
};

setLabels(labels, 'uk');

export default labels;
