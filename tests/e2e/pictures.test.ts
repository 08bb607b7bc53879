import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { handout, launch, openLesson, Picture, press, text, type, vaseOnScreen, written } from './helpers';

test('the view exports as a PNG of a chosen size, the profile as SVG, and a whole slide with its plot and formulas', async () => {
  const app = await launch();
  await vaseOnScreen(app);
  await openLesson(app, 'de-casteljau');
  const bytes = await written(app, 'slide.png', async () => {
    await app.menu('file.exportPicture');
    await press(app, 'Both');
    await app.page.getByLabel('Width').fill('1400');
    await type(app, 'Height', 700);
  });
  const picture = new Picture(PNG.sync.read(bytes));
  expect([picture.png.width, picture.png.height]).toEqual([1400, 700]);
  expect(picture.redDots()).toHaveLength(4);
  expect(picture.at([1050, 300])[0]).toBeGreaterThan(80);

  const svg = await written(app, 'sheet.svg', async () => {
    await app.menu('file.exportPicture');
    await press(app, 'SVG');
    await app.page.locator('dialog').getByText('Export…').click();
  });
  const labels = await app.page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, 'image/svg+xml').querySelectorAll('svg > text')].map(
        ({ textContent }) => textContent,
      ),
    svg.toString(),
  );
  expect(labels).toEqual(expect.arrayContaining(['P₀', 'P₃', 'P₂¹']));

  await openLesson(app, 'bernstein');
  const slide = await written(app, 'slide.png', async () => {
    await app.menu('file.exportPicture');
    await app.page.locator('dialog').getByText('Export…').click();
  });
  const png = PNG.sync.read(slide);
  expect([png.width, png.height]).toEqual([1920, 1080]);
  /** How much of B₁'s orange there is in a part of the picture. */
  const orangeIn = (x: number, y: number, width: number, height: number) => {
    const part = new PNG({ width, height });
    PNG.bitblt(png, part, x, y, width, height, 0, 0);
    return new Picture(part).count((r, g, b) => r === 0xe6 && g === 0x9f && b === 0);
  };
  const [controlPoint, graph, sum] = [
    orangeIn(0, 100, 850, 640),
    orangeIn(900, 100, 1000, 640),
    orangeIn(980, 760, 920, 160),
  ];
  expect([controlPoint > 200, graph > 1500, sum > 30]).toEqual([true, true, true]);
});

test.runIf(process.platform === 'linux')(
  'a lesson exports as a PDF with a slide a page, and the window stays on its slide',
  async () => {
    const app = await launch();
    await openLesson(app, 'revolution', 1);
    await handout(app);
    const pages = execFileSync('pdftotext', [app.path('handout.pdf'), '-'])
      .toString()
      .split('\f')
      .slice(0, -1);
    expect(pages.map((page) => page.split('\n')[0])).toEqual([
      'Sweeping',
      'One vertex',
      'Counting',
      'The two files',
      'The depth test',
      'Your turn: find the vertex',
      'Your turn: count the triangles',
    ]);
    expect([pages[0], pages[2], pages[3]]).toEqual([
      expect.stringContaining('step j = 14'),
      expect.stringContaining('756'),
      expect.stringContaining('4 71 72 83 82'),
    ]);
    expect(
      execFileSync('pdfimages', ['-list', app.path('handout.pdf')])
        .toString()
        .match(/ image +\d/g),
    ).toHaveLength(7);
    await text(app, '.lesson h3').toBe('One vertex');
    expect(await app.page.locator('.sheet').count()).toBe(0);
  },
);
