// Type-checks every `ts` and `js` example in the manual against the built package.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { typeCheck } from './type-check.mjs';

const FOLDER = '.cache/examples';

/** What the examples take for granted. All of the library they must import. */
const GIVEN = `import type * as all from 'wx-dialog';
declare global {
  const dialog: all.WxDialog;
  const app: { quit(): Promise<void>; pause(): void; resume(): void };
  const tomSelect: { wrapper: HTMLElement; getValue(): string[]; setValue(value: unknown, silent: boolean): void };
  function save(data: unknown, signal?: AbortSignal): Promise<{ errors: Record<string, string> }>;
}`;

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const files = new Map([['given.d.ts', GIVEN]]);
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: source, index } of text.matchAll(/(?<!-->\n\n)^```[jt]s\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    files.set(`${page.replace('/', '-')}-line-${line}.ts`, `${source}\nexport {};`);
  }
}
for (const [name, source] of files) writeFileSync(`${FOLDER}/${name}`, source);

const { problems } = typeCheck([...files.keys()].map((name) => `${FOLDER}/${name}`));
console.log(problems || `${files.size - 1} examples type-check`);
process.exitCode = problems ? 1 : 0;
