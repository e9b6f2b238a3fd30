// Arabic. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'موافق',
  cancel: 'إلغاء',
  yes: 'نعم',
  no: 'لا',
  apply: 'تطبيق',
  close: 'إغلاق',
  help: 'مساعدة',
  restore: 'استعادة',
  move: 'نقل',
  size: 'الحجم',
  minimize: 'تصغير',
  maximize: 'تكبير',
  systemMenu: 'قائمة النافذة',
  contextHelp: 'ما هذا؟',
  arrowKeys: 'استخدم مفاتيح الأسهم، ثم اضغط Enter',
  invalid: 'هذه القيمة غير صالحة.',
  failed: 'حدث خطأ ما.',
  message: 'رسالة',
  input: 'إدخال',
  choose: 'اختيار',
  colour: 'اللون',
  progress: 'يرجى الانتظار',
  details: 'التفاصيل',
  filter: 'تصفية',
  noMatches: 'لا توجد نتائج',
  chooseFile: 'اختر ملفًا',
  chooseFolder: 'اختر مجلدًا',
  wrongFileType: 'هذا النوع من الملفات غير مقبول.',
  elapsed: 'المنقضي',
  remaining: 'المتبقي',
};

setLabels(labels, 'ar');

export default labels;
