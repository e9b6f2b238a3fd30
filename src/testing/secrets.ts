// Keeps passwords out of transcripts and errors. Nothing here touches the DOM.
import { isPlain } from '../dom/objects.js';
import type { Values } from './vocabulary.js';

const MASK = '••••••';
const SECRET = /pass(word|phrase|code)|passwd|secret|token|(?<![a-z])(pin|pwd|otp)(?![a-z])/i;

/** Whether a field's name, or a question, says that the answer is a secret. */
export const namesSecret = (text: string): boolean => SECRET.test(text);

/** A value is `unseen` if the dialog has not shown its field, which may be a password's. */
export type Secrecy = 'plain' | 'secret' | 'unseen';

export interface MaskedValues {
  values: Values;
  /** The texts that no message may repeat. */
  secrets: string[];
}

/** Returns values for a transcript, with files by name, and with only plain texts and numbers. */
export function maskValues(
  values: Values,
  secrecyOf: (path: string, value: unknown) => Secrecy,
): MaskedValues {
  const secrets: string[] = [];
  const mask = (value: unknown, path: string): unknown => {
    if (value instanceof File) return value.webkitRelativePath || value.name;
    if (Array.isArray(value)) return value.map((each, index) => mask(each, `${path}.${index}`));
    if (isPlain(value)) return maskEach(value as Values, `${path}.`);
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    const secrecy = namesSecret(path) ? 'secret' : secrecyOf(path, value);
    if (secrecy === 'secret' && value !== '') secrets.push(String(value));
    return secrecy === 'plain' ? value : MASK;
  };
  const maskEach = (group: Values, prefix: string): Values =>
    Object.fromEntries(Object.entries(group).map(([key, each]) => [key, mask(each, prefix + key)]));
  return { values: maskEach(values, ''), secrets };
}

/** Masks each secret that an app repeats in `text`. A part of a longer word is not the secret. */
export function withoutSecrets(text: string, secrets: Iterable<string>): string {
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  return longestFirst.reduce((rest, secret) => {
    const literal = secret.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    return rest.replace(new RegExp(`(?<![a-z\\d])${literal}(?![a-z\\d])`, 'gi'), MASK);
  }, text);
}
