// Turns a form into a request, as the browser does.

import { uniqueId } from '../dom/unique-id.js';
import { ownUrl } from './request.js';

export type Submitter = HTMLButtonElement | undefined;

/** Reads the attributes, because a field named `action` or `method` hides the form's property. */
export const settingOf = (form: HTMLFormElement, submitter: Submitter, name: string): string =>
  submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';

type Encode = (text: string) => Uint8Array<ArrayBuffer>;

/** The platform encodes only UTF-8. For an encoding of one byte a character, its decoder gives the table. */
function encoderFor(encoding: string): Encode {
  const utf8: Encode = (text) => new TextEncoder().encode(text);
  if (!/^(windows|iso-8859|koi8)/.test(encoding)) return utf8;
  const table = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  return (text) =>
    Uint8Array.from(
      [...text].flatMap((each) =>
        table.includes(each) ? table.indexOf(each) : [...utf8(`&#${each.codePointAt(0)};`)],
      ),
    );
}

const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

function urlEncoded(pairs: string[][], encode: Encode): string {
  const escapeByte = (byte: number): string =>
    String.fromCharCode(byte)
      .replace(/[^\w*. -]/, `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .replace(' ', '+');
  const escapeText = (text: string): string => [...encode(text)].map(escapeByte).join('');
  return pairs.map((pair) => pair.map(escapeText).join('=')).join('&');
}

function multipart(data: FormData, encode: Encode): Blob {
  const boundary = uniqueId('boundary');
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = [...data].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (typeof value === 'string') return [encode(`${head}\r\n\r\n${withCrLf(value)}\r\n`)];
    const type = value.type || 'application/octet-stream';
    return [
      encode(`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`),
      value,
      '\r\n',
    ];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  });
}

/** `pageEncoding` is the encoding of the page that the form came in. Only a POST has a body. */
export function requestOf(
  form: HTMLFormElement,
  submitter: Submitter,
  pageEncoding: string,
): { url: URL; body?: Blob } {
  const setting = (name: string): string => settingOf(form, submitter, name);
  const url = ownUrl(setting('action'));
  const encode = encoderFor(
    new TextDecoder(form.getAttribute('accept-charset')?.match(/[\w-]+/)?.[0] ?? pageEncoding)
      .encoding,
  );
  const data = new FormData(form, submitter);
  const pairs = [...data].map((pair) =>
    pair.map((each) => withCrLf(typeof each === 'string' ? each : each.name)),
  );
  if (setting('method').toLowerCase() !== 'post') {
    url.search = urlEncoded(pairs, encode);
    return { url };
  }

  const type = setting('enctype').toLowerCase();
  if (type === 'multipart/form-data') return { url, body: multipart(data, encode) };
  if (type === 'text/plain')
    return {
      url,
      body: new Blob(
        pairs.map((pair) => encode(`${pair.join('=')}\r\n`)),
        { type },
      ),
    };
  return {
    url,
    body: new Blob([urlEncoded(pairs, encode)], { type: 'application/x-www-form-urlencoded' }),
  };
}
