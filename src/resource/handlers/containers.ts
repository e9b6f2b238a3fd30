import type { XrcHandler } from '../builder.js';
import { make, withLabel } from '../elements.js';
import { notebook } from './books.js';
import { splitter } from './splitter.js';

const panel: XrcHandler = (object, builder) =>
  builder.buildChildren(object, make('div', object.className === 'wxPanel' ? 'panel' : 'scrolled'));

const staticBox: XrcHandler = (object, builder) =>
  builder.buildChildren(
    object,
    make('fieldset', 'box', {}, [withLabel(make('legend'), object.label())]),
  );

const collapsiblePane: XrcHandler = (object, builder) => {
  const element = make('details', '', { open: !object.bool('collapsed') }, [
    withLabel(make('summary'), object.label()),
  ]);
  for (const pane of object.children) builder.buildChildren(pane, element);
  return element;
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
  wxSimplebook: notebook,
};
