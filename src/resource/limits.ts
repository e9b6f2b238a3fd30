export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_DEPTH = 100;
export const MAX_OBJECTS = 50_000;

/**
 * The most elements of any kind, after references are expanded. Items and properties cost time too.
 */
export const MAX_ELEMENTS = 300_000;

export function refusal(problem: string, line?: number): Error {
  return new Error(`wx-dialog: XRC${line ? ` line ${line}` : ''}: ${problem}`);
}

export const tooLarge = (): Error => refusal('the file is larger than the limit of 10 MB');
export const tooDeep = (line: number): Error =>
  refusal(`nesting is deeper than the limit of ${MAX_DEPTH}`, line);
export const tooMany = (line: number): Error =>
  refusal('there are more objects than the limit of 50,000', line);
