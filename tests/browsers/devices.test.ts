import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { LESSON_NAMES } from '../../shared/lessons';
import { CONE, isInsideTone, Picture } from '../e2e/helpers';
import { drag, menu, onEverySlide, press, redDots, settle, textIn, useBrowser } from './helpers';

/** The first page as a browser prints it by default, which is with backgrounds off. */
async function printed(page) {
  const input = await page.pdf({ printBackground: false, preferCSSPageSize: true });
  const png = execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '96', '-'], {
    input,
    maxBuffer: 1 << 26,
  });
  return new Picture(PNG.sync.read(png));
}

const focused = (page) =>
  page.evaluate(
    () =>
      document.activeElement.ariaLabel ??
      (document.activeElement.className || document.activeElement.tagName),
  );

describe.each(['chromium', 'firefox-esr'] as const)('%s', (name) => {
  const { share, open } = useBrowser(name);

  test('the browser’s own Print gives the slide, and a handout keeps its coloured bar', async () => {
    const page = await open(share('print.html', '--lesson', 'de-casteljau'), { ready: '.formula' });
    await settle(page);
    expect((await printed(page)).redDots()).toHaveLength(4);

    await menu(page, 'lesson.close');
    const panes = await printed(page);
    expect(panes.redDots()).toHaveLength(4);
    expect(panes.count(isInsideTone)).toBeGreaterThan(1000);

    await menu(page, 'lesson.bernstein');
    // The sheets are there only while the print dialog is open.
    await page.evaluate(() => {
      window.print = () => {
        dispatchEvent(new Event('beforeprint'));
        document.body.append(
          Object.assign(document.querySelector('.sheets').cloneNode(true), { id: 'kept' }),
        );
      };
    });
    await menu(page, 'file.exportHandout');
    await press(page, 'Without the answers');
    await page.waitForSelector('#kept');
    // At t = 0.4, B₁ is 0.432 of a bar that is some 600 by 27 pixels. Its graph alone has under 2,500.
    const isOrange = (r, g, b) => Math.hypot(r - 0xa3, g - 0x5c, b) < 12;
    expect((await printed(page)).count(isOrange)).toBeGreaterThan(6000);
  });
});

describe('chromium', () => {
  const { folder, share, open, downloaded } = useBrowser('chromium');

  test.each([
    [360, 560],
    [640, 320],
  ])(
    'on a phone of %d × %d every slide opens at its title, with room for its pictures',
    async (width, height) => {
      const page = await open(share('phone.html', '--lesson', LESSON_NAMES[0]), {
        ready: '.lesson h3',
        viewport: { width, height, isMobile: true, hasTouch: true },
      });
      const faultsOnSlide = () => {
        const all = (query) => [...document.querySelectorAll(query)].filter((each) => each.checkVisibility());
        const [text] = all('.tab-content');
        const isSmall = (each, least) => Math.min(each.clientWidth, each.clientHeight) < least;
        const faults = {
          'scrolled past the title': text.scrollTop > 0,
          'a small pane': all('.pane').some((pane) => isSmall(pane, 140)),
          'a collapsed plot': all('.plot').some((plot) => isSmall(plot, 110)),
          'a hint over the curve': all('.pane-header p').length > 0,
          'too wide': all('.transport, .tab-content, .board, body').some(
            (each) => each.scrollWidth > each.clientWidth + 1,
          ),
        };
        // As a reader leaves it.
        text.scrollTop = text.scrollHeight;
        return Object.keys(faults).filter((fault) => faults[fault]);
      };
      const found = [];
      await onEverySlide(page, async (title) =>
        found.push(...(await page.evaluate(faultsOnSlide)).map((fault) => `${title}: ${fault}`)),
      );
      expect(found).toEqual([]);
    },
  );

  test('Tab reaches a knot and a point of the net, and the focus outlasts its control', async () => {
    const page = await open(share('keys.html', '--lesson', 'b-splines'), { ready: '.plot' });
    const tabTo = async (name: RegExp) => {
      for (let presses = 0; presses < 40 && !name.test(await focused(page)); presses++)
        await page.keyboard.press('Tab');
      expect(await focused(page)).toMatch(name);
    };
    await tabTo(/^Knot u₄, at 1$/);
    await page.keyboard.down('Shift');
    // It passes the next knot, and keeps the keyboard.
    for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowRight');
    await page.keyboard.up('Shift');
    await textIn(page, '.plot [aria-live]').toMatch(/^Knot u₅, at 2\.\d+$/);
    expect(await focused(page)).toMatch(/^Knot u₅/);

    await page.focus('[data-command="lesson.keep"]');
    await page.keyboard.press('Enter');
    await expect.poll(() => focused(page)).toMatch(/^The curve/);
    await page.focus('#profile-pane canvas');
    await page.keyboard.press('8');
    await expect.poll(() => focused(page)).toMatch(/^Surface\./);
    await page.focus('[data-command="lesson.close"]');
    await page.keyboard.press('Enter');
    await expect.poll(() => focused(page)).toBe('Lesson');

    await menu(page, 'lesson.patches');
    await tabTo(/^Control point P₀₀, at x −60, y 0, z 60$/);
    await page.keyboard.press('ArrowUp');
    await textIn(page, '#surface-pane [aria-live]').toMatch(/^Control point P₀₀, at x \S+ y (0\.\d|[1-9])/);
  });

  test('the notice of recovered work waits until the presenting is over', async () => {
    const page = await open(share('again.html', '--lesson', 'de-casteljau'), { ready: '.formula' });
    await drag(page, (await redDots(page))[1], -60, 0);
    await page.reload();
    await textIn(page, '.banner').toContain('unsaved work');
    await menu(page, 'view.present');
    await textIn(page, '.banner').toBe('');
    await press(page, 'Stop presenting');
    await textIn(page, '.banner').toContain('unsaved work');
  });

  test.each(['Week 3.2', 'Ch. 4.intro'])('“%s” keeps its name, however often it is shared', async (name) => {
    writeFileSync(join(folder, `${name}.bezier`), CONE);
    const first = await open(share('first.html', `${name}.bezier`));
    await textIn(first, '#status').toBe(`Opened ${name}.`);
    writeFileSync(
      join(folder, 'second.html'),
      await downloaded(`${name}.html`, () => menu(first, 'file.share')),
    );
    const second = await open(first.url().replace('first.html', 'second.html'));
    await expect.poll(() => second.title()).toBe(`${name} – 3D Classroom`);
    await downloaded(`${name}.bezier`, () => menu(second, 'file.save'));
  });
});
