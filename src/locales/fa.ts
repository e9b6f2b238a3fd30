// Persian. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'تأیید',
  cancel: 'لغو',
  yes: 'بله',
  no: 'خیر',
  apply: 'اعمال',
  close: 'بستن',
  help: 'راهنما',
  restore: 'بازگرداندن',
  move: 'جابه‌جایی',
  size: 'اندازه',
  minimize: 'کوچک کردن',
  maximize: 'بزرگ کردن',
  systemMenu: 'منوی پنجره',
  contextHelp: 'این چیست؟',
  arrowKeys: 'از کلیدهای جهت‌نما استفاده کنید، سپس Enter',
  invalid: 'این مقدار معتبر نیست.',
  failed: 'مشکلی پیش آمد.',
  message: 'پیام',
  input: 'ورودی',
  choose: 'انتخاب',
  colour: 'رنگ',
  progress: 'لطفاً صبر کنید',
  details: 'جزئیات',
  filter: 'فیلتر',
  noMatches: 'موردی یافت نشد',
  chooseFile: 'یک فایل انتخاب کنید',
  chooseFolder: 'یک پوشه انتخاب کنید',
  wrongFileType: 'این نوع فایل پذیرفته نمی‌شود.',
  elapsed: 'سپری‌شده',
  remaining: 'باقی‌مانده',
};

setLabels(labels, 'fa');

export default labels;
