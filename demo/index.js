import * as examples from './examples.js';
import { bodyOf, listing, markupOf } from './listing.js';
import { describe, element, oneAtATime } from './shell.js';

const page = await (await fetch('index.html')).text();

for (const section of document.querySelectorAll('[data-example]')) {
  const name = section.dataset.example;
  const example = examples[name];
  section.append(
    listing([markupOf(page, name), example && bodyOf(example)].filter(Boolean).join('\n\n')),
  );
  // Some need no script.
  if (!example) continue;
  const output = element('output');
  section.querySelector('.actions').after(output);
  section.querySelector('.actions button').onclick = oneAtATime(async () => {
    output.textContent = describe(...[await example()].flat());
  });
}
