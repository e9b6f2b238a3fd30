import { WxNotebook, type TabPosition } from '../../pages/wx-notebook.js';
import { WxPage } from '../../pages/wx-page.js';
import { withBehaviour } from '../behaviour.js';
import type { XrcBuilder, XrcHandler } from '../builder.js';
import { fillWith } from '../elements.js';
import type { XrcObject } from '../xrc-object.js';

const SIDE_STYLES: Record<string, TabPosition | undefined> = {
  TOP: 'top',
  BOTTOM: 'bottom',
  LEFT: 'start',
  RIGHT: 'end',
};

function positionOf(object: XrcObject): TabPosition {
  const kind = `${object.className} ${object.raw('sheetstyle')}`;
  if (/choicebook/i.test(kind)) return 'choice';
  const side = object
    .flags()
    .map((flag) => /^wx(?:NB|BK|LB|AUI_NB)_([A-Z]+)$/.exec(flag))
    .find((match) => SIDE_STYLES[match?.[1] ?? '']);
  if (side && object.hasStyle(side[0])) return SIDE_STYLES[side[1]]!;
  return /listbook|treebook/i.test(kind) ? 'start' : 'top';
}

export function buildPage(object: XrcObject, builder: XrcBuilder): WxPage {
  const page = Object.assign(new WxPage(), {
    className: 'xrc-page',
    caption: object.label().text,
    name: object.name || (object.children[0]?.name ?? ''),
  });
  if (object.property('bitmap'))
    builder.warn(object, 'has the property bitmap, which has no effect here');
  return builder.buildChildren(object, page);
}

export const notebook: XrcHandler = (object, builder) => {
  const objects = object.children.filter(({ className }) => className.endsWith('page'));
  const book = Object.assign(new WxNotebook(), { className: 'xrc-book', tabs: positionOf(object) });
  book.classList.toggle('xrc-tabless', object.className === 'wxSimplebook');
  fillWith(
    book,
    objects.map((page) => buildPage(page, builder)),
  );
  const selected = objects.findLastIndex((page) => page.bool('selected'));
  if (selected > 0) book.page = selected;
  return withBehaviour(book, {
    get items() {
      return book.pages.map(({ caption }) => caption);
    },
    get selections() {
      return book.page ? [book.pages.indexOf(book.page)] : [];
    },
    set selections([index]) {
      book.page = index;
    },
    get value() {
      return this.selections![0] ?? -1;
    },
    set value(index) {
      book.page = index as number;
    },
  });
};
