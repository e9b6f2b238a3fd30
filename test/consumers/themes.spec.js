import { expect, test } from '@playwright/test';
import { GALLERY_VIEWPORT, lowContrastIn } from '../e2e/theme-gallery.js';

test.use({ viewport: GALLERY_VIEWPORT });

const MODULES = '/apps/node_modules';
const linkTo = (path) => `<link rel="stylesheet" href="${MODULES}/${path}">`;

/** The values of shadcn/ui's neutral colours, as lightness in light and in dark mode. */
const GREYS = {
  background: [1, 0.145],
  foreground: [0.145, 0.985],
  primary: [0.205, 0.922],
  'primary-foreground': [0.985, 0.205],
  'muted-foreground': [0.556, 0.708],
  accent: [0.97, 0.269],
};
const greys = (mode) =>
  Object.entries(GREYS)
    .map(([name, values]) => `--${name}: oklch(${values[mode]} 0 0);`)
    .join('');
const SHADCN = `${linkTo('tailwindcss/preflight.css')}<style>
  :root { ${greys(0)} --destructive: oklch(0.577 0.245 27.325) }
  .dark { ${greys(1)} --destructive: oklch(0.704 0.191 22.216) }</style>`;
const BOOTSTRAP = linkTo('bootstrap/dist/css/bootstrap.min.css');

for (const [theme, mode, markup] of [
  ['bootstrap', 'light mode', BOOTSTRAP],
  ['bootstrap', 'dark mode', `${BOOTSTRAP}<html data-bs-theme="dark">`],
  ['bootstrap', 'light mode on a dark page', `${BOOTSTRAP}<html style="color-scheme: dark">`],
  ['shadcn', 'light mode', SHADCN],
  ['shadcn', 'dark mode', `${SHADCN}<html class="dark">`],
])
  test(`the ${theme} theme has enough contrast with its framework in ${mode}`, async ({ page }) => {
    const body = `<!doctype html><meta charset="utf-8">${markup}${linkTo(`wx-dialog/themes/${theme}.css`)}
      <script src="${MODULES}/wx-dialog/dist/wx-dialog.all.min.js"></script><body>`;
    await page.route('**/theme.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto('/theme.html');
    expect(await lowContrastIn(page)).toEqual([]);
  });
