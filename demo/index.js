import * as examples from './examples.js';
import { bodyOf, listing, markupOf } from './listing.js';
import { describe, element } from './shell.js';

const page = await (await fetch('index.html')).text();

for (const section of document.querySelectorAll('[data-example]')) {
  const name = section.dataset.example;
  const sources = [markupOf(page, name), bodyOf(examples[name])].filter(Boolean);
  const output = element('output');
  section.querySelector('.actions').after(output);
  section.append(listing(sources.join('\n\n')));
  section.querySelector('.actions button').onclick = async () => {
    output.textContent = describe(...[await examples[name]()].flat());
  };
}
