import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { Values } from '../testing/vocabulary.js';
import type { PackedFile } from './protocol.js';

/** A file in a reply's `values`, as in Playwright's `setInputFiles`. A `File` works too. */
export interface FileValue {
  /** The file's name. */
  name: string;
  /** The file's media type, such as `text/csv`. */
  mimeType?: string;
  /** The file's contents. */
  buffer: Uint8Array | string;
}

const TYPES: Record<string, string | undefined> = {
  '.csv': 'text/csv',
  '.jpg': 'image/jpeg',
  '.json': 'application/json',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.txt': 'text/plain',
};

const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && !!value && !(value instanceof Date);

function packFile(path: string, type: string | undefined, bytes: Uint8Array | string): PackedFile {
  const base64 = Buffer.from(bytes).toString('base64');
  return { packedFile: { path, type: type || (TYPES[extname(path)] ?? ''), base64 } };
}

async function packValue(value: unknown, takesFiles: boolean): Promise<unknown> {
  if (Array.isArray(value)) return Promise.all(value.map((item) => packValue(item, takesFiles)));
  if (value instanceof File)
    return packFile(value.name, value.type, new Uint8Array(await value.arrayBuffer()));
  if (takesFiles && typeof value === 'string')
    return packFile(basename(value), undefined, await readFile(value));
  if (!isRecord(value)) return value;
  if (typeof value.name === 'string' && 'buffer' in value) {
    return packFile(
      value.name,
      value.mimeType as string | undefined,
      value.buffer as Uint8Array | string,
    );
  }
  return packRecord(value, false);
}

async function packRecord(values: Values, takesFiles: boolean): Promise<Values> {
  const entries = Object.entries(values).map(async ([key, value]) => [
    key,
    await packValue(value, takesFiles),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Makes a reply's values fit to send to the page. In a file or folder dialog, a string is a path. */
export const packValues = (values: Values, kind: string): Promise<Values> =>
  packRecord(values, kind === 'file' || kind === 'dir');
