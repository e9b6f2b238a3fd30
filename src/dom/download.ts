import { after } from './timers.js';

/** WebKit reads the file some time after the click. */
const KEEP_MS = 60_000;

export function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  after(KEEP_MS, () => URL.revokeObjectURL(link.href));
}
