// Reads a text file, and writes it back as it was: the same encoding, byte order mark and line ends.

const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
export const PLAIN = { encoding: 'utf-8', mark: false, lineEnd: '\n' };

function isUtf8(bytes) {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes) !== undefined;
  } catch {
    return false;
  }
}

export async function readText(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = Object.keys(MARKS).find((name) =>
    MARKS[name].every((byte, at) => bytes[at] === byte),
  );
  const encoding = marked ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const text = new TextDecoder(encoding).decode(bytes);
  return {
    text,
    format: { encoding, mark: !!marked, lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n' },
  };
}

/** The bytes, or nothing if the encoding lacks one of the characters. */
export function writeText(text, { encoding, mark, lineEnd }) {
  const whole = (mark ? '\uFEFF' : '') + text.replaceAll('\n', lineEnd);
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  if (encoding === 'windows-1252') {
    const characters = new TextDecoder(encoding).decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
    );
    const bytes = [...whole].map((character) => characters.indexOf(character));
    return bytes.includes(-1) ? undefined : Uint8Array.from(bytes);
  }
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let at = 0; at < whole.length; at++)
    view.setUint16(at * 2, whole.charCodeAt(at), encoding === 'utf-16le');
  return view;
}
