// Prints what each extension adds to the core and the extensions that it requires, in KB of gzip.
import * as extensions from '../dist/extensions/index.js';
import { sizeOfModule } from './sizes.mjs';

const sizeWith = (list) =>
  sizeOfModule(`export { DialogCore } from 'wx-dialog/core';
    export { ${list.map(({ name }) => name)} } from 'wx-dialog/extensions';`);

for (const extension of Object.values(extensions).filter(({ create }) => create)) {
  const { name, requires = [] } = extension;
  const weight = sizeWith([...requires, extension]) - sizeWith(requires);
  console.log(`${name}: ${(weight / 1000).toFixed(1)}`);
}
