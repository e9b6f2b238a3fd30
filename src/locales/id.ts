// Indonesian. Model-translated: no native speaker has reviewed it.
import type { Locale } from '../shared/label-keys.js';
import { setLabels } from '../shared/labels.js';

const labels: Locale = {
  ok: 'OK',
  cancel: 'Batal',
  yes: 'Ya',
  no: 'Tidak',
  apply: 'Terapkan',
  close: 'Tutup',
  help: 'Bantuan',
  restore: 'Pulihkan',
  move: 'Pindahkan',
  size: 'Ubah ukuran',
  minimize: 'Minimalkan',
  maximize: 'Maksimalkan',
  systemMenu: 'Menu jendela',
  contextHelp: 'Apa ini?',
  arrowKeys: 'Gunakan tombol panah, lalu Enter',
  invalid: 'Nilai ini tidak valid.',
  failed: 'Terjadi kesalahan.',
  message: 'Pesan',
  input: 'Masukan',
  choose: 'Pilih',
  colour: 'Warna',
  progress: 'Harap tunggu',
  details: 'Detail',
  filter: 'Saring',
  noMatches: 'Tidak ada hasil',
  chooseFile: 'Pilih berkas',
  chooseFolder: 'Pilih folder',
  wrongFileType: 'Jenis berkas ini tidak diterima.',
  elapsed: 'Berlalu',
  remaining: 'Tersisa',
};

setLabels(labels, 'id');

export default labels;
