import type { XrcHandler } from '../builder.js';
import { make, uniqueId, withLabel } from '../elements.js';

const panel: XrcHandler = (object, builder) =>
  builder.buildChildren(object, make('div', object.className === 'wxPanel' ? 'panel' : 'scrolled'));

const staticBox: XrcHandler = (object, builder) =>
  builder.buildChildren(
    object,
    make('fieldset', 'box', {}, [withLabel(make('legend'), object.label())]),
  );

const splitter: XrcHandler = (object, builder) => {
  const panes = object.children.map((child) => make('div', 'item', {}, [builder.build(child)]));
  for (const pane of panes) pane.style.flex = 'auto';
  // wx names the direction of the sash.
  return make('div', object.raw('orientation') === 'vertical' ? 'row' : 'column', {}, panes);
};

const collapsiblePane: XrcHandler = (object, builder) => {
  const element = make('details', '', { open: !object.bool('collapsed') }, [
    withLabel(make('summary'), object.label()),
  ]);
  for (const pane of object.children) builder.buildChildren(pane, element);
  return element;
};

/** Every kind of book becomes tabs. */
const notebook: XrcHandler = (object, builder) => {
  const objects = object.children.filter(({ className }) => className.endsWith('page'));
  const pages = objects.map((page) =>
    builder.buildChildren(page, make('div', 'page', { id: uniqueId(), role: 'tabpanel' })),
  );
  const tabs = objects.map((page) =>
    withLabel(make('button', '', { id: uniqueId(), type: 'button', role: 'tab' }), page.label()),
  );

  const select = (chosen: number): void =>
    tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      pages[index].hidden = index !== chosen;
    });
  tabs.forEach((tab, index) => {
    tab.setAttribute('aria-controls', pages[index].id);
    pages[index].setAttribute('aria-labelledby', tab.id);
    // Validation turns to the page of the first bad field.
    builder.dialog.addEventListener(
      'wx-reveal',
      ({ field }) => pages[index].contains(field) && select(index),
    );
    tab.addEventListener('click', () => select(index));
    tab.addEventListener('keydown', (event) => {
      const forward = tab.matches(':dir(rtl)') ? -1 : 1;
      const next = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[
        event.key
      ];
      if (next === undefined) return;
      event.preventDefault();
      const chosen = (next + tabs.length) % tabs.length;
      select(chosen);
      tabs[chosen].focus();
    });
  });
  select(
    Math.max(
      0,
      objects.findLastIndex((page) => page.bool('selected')),
    ),
  );
  return make('div', 'book', {}, [
    make('div', 'tabs', { role: tabs.length ? 'tablist' : null }, tabs),
    ...pages,
  ]);
};

export const containerHandlers: Record<string, XrcHandler> = {
  wxPanel: panel,
  wxScrolledWindow: panel,
  wxStaticBox: staticBox,
  wxSplitterWindow: splitter,
  wxCollapsiblePane: collapsiblePane,
  wxNotebook: notebook,
  wxAuiNotebook: notebook,
  wxChoicebook: notebook,
  wxListbook: notebook,
  wxToolbook: notebook,
  wxTreebook: notebook,
};
