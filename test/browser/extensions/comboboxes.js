const field = (attributes) => `<input role="combobox" aria-expanded="true" ${attributes}>`;
const list = (style = '') => `<ul id="list" role="listbox" style="${style}"><li>One</ul>`;
const NAMES_LIST = 'aria-controls="list"';
const COLLAPSE = "this.ariaExpanded = 'false'";

/** Fields that say that they are expanded for good. */
export const PALETTES = {
  'a list among the content': field(NAMES_LIST) + list(),
  'a list that its field does not name': field('') + list(),
  'a list that is hidden while empty': field(NAMES_LIST) + list('position:absolute;display:none'),
  'no list yet': field(NAMES_LIST),
  'a palette that is positioned as a whole': `<div style="position:relative;height:90px">
    <div style="position:absolute">${field(NAMES_LIST)}${list()}</div></div>`,
};

/** Fields whose lists have a claim to the first Esc, and to the first click outside. */
export const COMBOBOXES = {
  'a floating list that does not close': field(NAMES_LIST) + list('position:absolute'),
  'a list among the content that closes':
    field(`${NAMES_LIST} onkeydown="${COLLAPSE}" onblur="${COLLAPSE}"`) + list(),
  'a menu among the content that closes when the key is released': `<button autofocus aria-haspopup="menu"
    aria-expanded="true" onkeyup="${COLLAPSE}" onblur="${COLLAPSE}">More</button><ul role="menu"><li>One</ul>`,
};
