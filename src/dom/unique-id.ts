/** Makes a random id, because other copies of the library on the page make ids too. */
export const uniqueId = (prefix: string): string =>
  `wx-${prefix}-${Math.random().toString(36).slice(2)}`;
