// Turkish. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'Tamam',
  cancel: 'İptal',
  yes: 'Evet',
  no: 'Hayır',
  apply: 'Uygula',
  close: 'Kapat',
  help: 'Yardım',
  restore: 'Geri yükle',
  move: 'Taşı',
  size: 'Boyutlandır',
  minimize: 'Simge durumuna küçült',
  maximize: 'Ekranı kapla',
  systemMenu: 'Pencere menüsü',
  contextHelp: 'Bu nedir?',
  arrowKeys: 'Ok tuşlarını kullanın, ardından Enter',
  invalid: 'Bu değer geçerli değil.',
  failed: 'Bir sorun oluştu.',
  message: 'İleti',
  input: 'Giriş',
  choose: 'Seçim',
  colour: 'Renk',
  progress: 'Lütfen bekleyin',
  details: 'Ayrıntılar',
  filter: 'Filtrele',
  noMatches: 'Eşleşme yok',
  chooseFile: 'Dosya seçin',
  chooseFolder: 'Klasör seçin',
  wrongFileType: 'Bu dosya türü kabul edilmiyor.',
  elapsed: 'Geçen',
  remaining: 'Kalan',
};

setLabels(labels, 'tr');

export default labels;
