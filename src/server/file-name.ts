import { orElse } from '../dom/maybe-async.js';

/** The name that a `Content-Disposition` header gives, or else the end of the address. */
export function fileNameOf(disposition: string, url: string): string {
  const encoded = /filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(disposition) ?? [];
  const plain = quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim();
  const last = new URL(url).pathname.split('/').findLast(Boolean) ?? '';
  if (plain && !encoded) {
    // A header arrives as one character for each byte, and servers write UTF-8 there.
    const bytes = Uint8Array.from(plain, (each) => each.charCodeAt(0));
    return orElse(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)) ?? plain;
  }
  return orElse(() => decodeURIComponent(encoded ?? last)) ?? plain ?? last;
}
