import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { besideThis } from './desktop.mjs';
import { until } from './until.mjs';

/** Resolves with the list to which Orca adds each phrase that it says. */
export async function startOrca(desktop) {
  const settings = 'orca-customizations.py';
  cpSync(besideThis(settings), join(desktop.home, '.local/share/orca', settings));
  const orca = desktop.start('orca');
  const phrases = [];
  createInterface(orca.stdout).on('line', (line) => {
    if (line.startsWith('"')) phrases.push(JSON.parse(line).trim());
    else console.error(`Orca: ${line}`);
  });
  await until(() => {
    if (orca.exitCode !== null) throw new Error('Orca has stopped. A user can run only one.');
    return !phrases.length && 'Orca has not started';
  });
  return phrases;
}
