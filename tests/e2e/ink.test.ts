import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import {
  handout,
  drag,
  expectNear,
  launch,
  openLesson,
  Picture,
  plus,
  press,
  redDots,
  text,
  written,
} from './helpers';

const isInk = (r, g, b) => r > 190 && g < 95 && b > 160;

/** The box round the pixels that pass a test. */
function boxOf({ png: { data, width } }: Picture, passes) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < data.length / 4; i++) {
    if (!passes(data[4 * i], data[4 * i + 1], data[4 * i + 2], i % width, Math.floor(i / width))) continue;
    [i % width, Math.floor(i / width)].forEach((value, axis) => {
      box[axis] = Math.min(box[axis], value);
      box[axis + 2] = Math.max(box[axis + 2], value);
    });
  }
  return box;
}

test('a mouse, a finger and a stylus draw on a slide, and its picture and handout have the ink on the same things', async () => {
  const app = await launch();
  await app.resize(1024, 640);
  await openLesson(app, 'de-casteljau');
  const dots = await redDots(app);
  await press(app, 'Draw on the Slide');
  const input = await app.page.context().newCDPSession(app.page);
  const onScreen = async () => {
    await app.settle();
    return new Picture(PNG.sync.read(await app.page.screenshot()));
  };

  // From beside the first control point to beside the second, which stay where they are.
  await drag(app, plus(dots[0], 9, 0), plus(dots[1], 9, 0));
  // Under the first word.
  const { x, y } = await app.page.locator('.step-text p').boundingBox();
  for (const [type, along] of [['touchStart', 0], ['touchMove', 8], ['touchMove', 16], ['touchEnd']])
    await input.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: x + along, y: y + 17 }],
    });
  // In the free room at the foot of the panel.
  for (const [type, along] of [
    ['mousePressed', 0],
    ['mouseMoved', 120],
    ['mouseReleased', 120],
  ])
    await input.send('Input.dispatchMouseEvent', {
      type,
      x: 800 + along,
      y: 590,
      button: 'left',
      buttons: 1,
      pointerType: 'pen',
    });
  const screen = await onScreen();
  for (const at of [plus(dots[0], 9, 0), [x + 8, y + 17], [860, 590]])
    expect(isInk(...screen.at(at))).toBe(true);
  expectNear((await redDots(app))[1], dots[1], 1);

  function expectInk(sheet: Picture) {
    const { width, height } = sheet.png;
    const inkIn = (from, to, top, bottom) =>
      boxOf(
        sheet,
        (r, g, b, px, py) =>
          isInk(r, g, b) && px > from * width && px < to * width && py > top * height && py < bottom * height,
      );
    const [first, second] = sheet.redDots().map(({ at }) => at);
    const shift = (9 * (second[0] - first[0])) / (dots[1][0] - dots[0][0]);
    const stroke = inkIn(0, 0.4, 0, 0.68);
    expectNear([stroke[0], stroke[3]], plus(first, shift, 0), 6);
    expectNear([stroke[2], stroke[1]], plus(second, shift, 0), 6);
    // The text starts at the margin, 24 of 1,280, and its first line ends some 545 of 720 down.
    const [left, , , bottom] = inkIn(0, 0.5, 0.7, 1);
    expectNear([(1280 * left) / width, (720 * bottom) / height], [24, 545], 8);
    const note = inkIn(0.73, 1, 0, 0.7);
    expect(note[2] - note[0]).toBeGreaterThan(0.1 * width);
  }
  const png = await written(app, 'slide.png', async () => {
    await app.menu('file.exportPicture');
    await app.page.locator('dialog').getByRole('button', { name: 'Export…' }).click();
  });
  expectInk(new Picture(PNG.sync.read(png)));

  await app.page.keyboard.press('PageDown');
  await text(app, '#step-count').toMatch(/^2\//);
  expect((await onScreen()).count(isInk)).toBe(0);
  const pdf = await handout(app);
  if (process.platform === 'linux')
    expectInk(
      new Picture(
        PNG.sync.read(execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '96', '-'], { input: pdf })),
      ),
    );

  await app.page.keyboard.press('PageUp');
  await press(app, 'Wipe the Slide');
  expect((await onScreen()).count(isInk)).toBe(0);
});
