import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { besideThis } from './desktop.mjs';
import { until } from './until.mjs';

/**
 * Resolves with a function that waits until Orca has nothing more to say, and resolves with the phrases
 * since its last call. It changes the page's title for that, which Orca hears of after all else.
 */
export async function startOrca(desktop, call) {
  const settings = 'orca-customizations.py';
  cpSync(besideThis(settings), join(desktop.home, '.local/share/orca', settings));
  const orca = desktop.start('orca');
  const phrases = [];
  const titles = new Set();
  createInterface(orca.stdout).on('line', (line) => {
    if (!line.startsWith('{')) return console.error(`Orca: ${line}`);
    const { phrase, title } = JSON.parse(line);
    if (title) titles.add(title);
    else if (phrase) phrases.push(phrase.trim());
  });
  await until(() => {
    if (orca.exitCode !== null) throw new Error('Orca has stopped. A user can run only one.');
    return !phrases.length && 'Orca has not started';
  });
  let count = 0;
  return async () => {
    const title = `Test page ${++count}`;
    await call('setTitle', title);
    await until(() => !titles.has(title) && `Orca has not caught up. It said: ${phrases}`);
    return phrases.splice(0);
  };
}
