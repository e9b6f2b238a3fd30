import { badArgument } from '../dom/errors.js';
import { MAX_BYTES, refusal, tooLarge } from './limits.js';

export type XrcSource = string | ArrayBuffer | ArrayBufferView;

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // UTF-16 shows in its byte order mark, or else in the zero byte of its first character.
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);

  // Editors convert a file and leave its declaration, so valid UTF-8 counts for more than that.
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const head = String.fromCharCode(...bytes.subarray(0, 200));
    const declared = /<\?xml[^>]*encoding\s*=\s*["'](?!utf)([^"']+)/i.exec(head)?.[1];
    try {
      return new TextDecoder(declared ?? 'windows-1252').decode(bytes);
    } catch {
      throw refusal(`the encoding "${declared}" is not known`, 1);
    }
  }
}

/** The text of a file, however an editor has saved it. */
export function decode(source: XrcSource): string {
  let text: string;
  if (typeof source === 'string') {
    if (source.length > MAX_BYTES || new Blob([source]).size > MAX_BYTES) throw tooLarge();
    text = source;
  } else if (typeof source?.byteLength === 'number') {
    if (source.byteLength > MAX_BYTES) throw tooLarge();
    const isView = ArrayBuffer.isView(source);
    text = decodeBytes(
      isView
        ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
        : new Uint8Array(source),
    );
  } else {
    throw badArgument('source', source, 'a <template>, or XRC as a string or bytes');
  }
  return text.replace(/\r\n?/g, '\n');
}
