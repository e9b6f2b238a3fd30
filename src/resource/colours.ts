/** The colours of wxWidgets 3.2's `wxColourDatabase` that CSS lacks, or has with another value. */
const WX_COLOURS: Record<string, string | undefined> = {
  AQUAMARINE: '#70db93',
  'BLUE VIOLET': '#9f5f9f',
  'CADET BLUE': '#5f9f9f',
  CORAL: '#ff7f00',
  'CORNFLOWER BLUE': '#42426f',
  'DARK GREY': '#2f2f2f',
  'DARK GREEN': '#2f4f2f',
  'DARK OLIVE GREEN': '#4f4f2f',
  'DARK SLATE BLUE': '#6b238e',
  'DARK TURQUOISE': '#7093db',
  'DIM GREY': '#545454',
  FIREBRICK: '#8e2323',
  'FOREST GREEN': '#238e23',
  GOLD: '#cc7f32',
  GOLDENROD: '#dbdb70',
  GREEN: '#00ff00',
  'GREEN YELLOW': '#93db70',
  'INDIAN RED': '#4f2f2f',
  KHAKI: '#9f9f5f',
  'LIGHT BLUE': '#bfd8d8',
  'LIGHT GREY': '#c0c0c0',
  'LIGHT MAGENTA': '#ff77ff',
  'LIGHT STEEL BLUE': '#8f8fbc',
  'LIME GREEN': '#32cc32',
  MAROON: '#8e236b',
  'MEDIUM AQUAMARINE': '#32cc99',
  'MEDIUM BLUE': '#3232cc',
  'MEDIUM FOREST GREEN': '#6b8e23',
  'MEDIUM GOLDENROD': '#eaeaad',
  'MEDIUM GREY': '#646464',
  'MEDIUM ORCHID': '#9370db',
  'MEDIUM SEA GREEN': '#426f42',
  'MEDIUM SLATE BLUE': '#7f00ff',
  'MEDIUM SPRING GREEN': '#7fff00',
  'MEDIUM TURQUOISE': '#70dbdb',
  'MEDIUM VIOLET RED': '#db7093',
  'MIDNIGHT BLUE': '#2f2f4f',
  NAVY: '#23238e',
  ORANGE: '#cc3232',
  'ORANGE RED': '#ff007f',
  ORCHID: '#db70db',
  'PALE GREEN': '#8fbc8f',
  PLUM: '#eaadea',
  PURPLE: '#b000ff',
  SALMON: '#6f4242',
  'SEA GREEN': '#238e6b',
  SIENNA: '#8e6b23',
  'SKY BLUE': '#3299cc',
  'SLATE BLUE': '#007fff',
  'SPRING GREEN': '#00ff7f',
  'STEEL BLUE': '#236b8e',
  TAN: '#db9370',
  TURQUOISE: '#adeaea',
  VIOLET: '#4f2f4f',
  'VIOLET RED': '#cc3299',
  WHEAT: '#d8d8bf',
  'YELLOW GREEN': '#99cc32',
};

/** The CSS colour for what an XRC file has written, if it is a colour. */
export function cssColour(text: string): string | undefined {
  const named = WX_COLOURS[text.toUpperCase().replace(/\s+/g, ' ').replace('GRAY', 'GREY')];
  const value = text.replace(/\s+/g, '');
  const isPlain = /^(#[\da-f]{6}([\da-f]{2})?|rgba?\([\d.,]+\)|[a-z]+)$/i.test(value);
  return (
    named ??
    (isPlain && Object.assign(document.createElement('i').style, { color: value }).color
      ? value
      : undefined)
  );
}
