import { unzipSync, zipSync } from 'fflate';
import { once } from 'node:events';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../../scripts/drive/app';
import { fragmentFor } from '../../renderer/host/browser/link';
import { CONE, expectNear, expectUnmoved } from '../e2e/helpers';
import { drag, drop, menu, press, redDots, textIn, useBrowser } from './helpers';

/** A static site of its own on this machine. */
async function serve(pages: Record<string, string | Buffer>) {
  const server = createServer(({ url }, response) =>
    response.setHeader('Content-Type', 'text/html').end(pages[url]),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe.each(['chromium', 'firefox-esr'] as const)('%s', (name) => {
  const { folder, cli, share, open, downloaded } = useBrowser(name);

  test('a teacher marks a class from its zip, and in Chromium from its dropped folder', async () => {
    const work = { 'al/a.obj': 'control-right', 'bo/a.obj': 'band-missing' };
    const files = Object.entries(work).map(
      ([path, from]) => [path, readFileSync(`tests/fixtures/check/${from}.obj`)] as const,
    );
    writeFileSync(join(folder, 'all.zip'), zipSync(Object.fromEntries(files)));
    const page = await open(share('marking.html'));
    // The page opens its own document first, and runs one long job at a time.
    await textIn(page, '#status').toContain('Opened');
    await menu(page, 'file.markClass');
    await (
      await page.$('#class-pane input[type=file]:not([webkitdirectory])')
    ).uploadFile(join(folder, 'all.zip'));
    await textIn(page, '#tally[aria-busy=false]').toBe('1 faulty, 0 unproven, 1 right');
    await page.click('#class-pane tr');
    await textIn(page, '#findings [aria-pressed=true]').toContain('2 open parts');
    const pages = unzipSync(await downloaded('feedback.zip', () => press(page, 'Save feedback')));
    expect(Object.keys(pages)).toEqual(['al.html', 'bo.html']);

    // Only Chromium's protocol can drop what is on the disk.
    if (name !== 'chromium') return;
    for (const [path, bytes] of files) {
      mkdirSync(dirname(join(folder, 'week', `x${path}`)), { recursive: true });
      writeFileSync(join(folder, 'week', `x${path}`), bytes);
    }
    const [session, data] = [
      await page.createCDPSession(),
      { items: [], files: [join(folder, 'week')], dragOperationsMask: 1 },
    ];
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
    await textIn(page, '#class-pane :is(th, .verdict-label)').toBe('xbo\nFaulty\nxal\nRight');
  });

  test('a student drags, pages, checks a mesh, exports, reloads, and goes back to the teacher’s version', async () => {
    const page = await open(share('class.html', '--lesson', 'de-casteljau', '--wall', '2'), {
      ready: '.formula',
    });
    expect(statSync(join(folder, 'class.html')).size).toBeLessThan(4_000_000);
    const before = await redDots(page);
    await drag(page, before[1], -60, 10);
    const after = await redDots(page);
    expectNear(after[1], [before[1][0] - 60, before[1][1] + 10], 1.5);
    await page.keyboard.press('PageDown');
    await textIn(page, '#step-count').toMatch(/^2\//);
    await textIn(page, '#announcements').toMatch(/^Point 1 of 4 points, a handle, at x .*step 2 of/);

    await expect
      .poll(() => page.evaluate(() => Object.values(sessionStorage).join()))
      .toContain('\\"step\\": 1');
    await page.reload();
    await textIn(page, '#step-count').toMatch(/^2\//);
    await textIn(page, '.banner').toContain('unsaved work');
    writeFileSync(
      join(folder, 'mine.bezier'),
      await downloaded('Untitled.bezier', () => menu(page, 'file.save')),
    );
    const scale = (before[0][1] - before[3][1]) / 100;
    expect(JSON.parse(readFileSync(join(folder, 'mine.bezier'), 'utf8')).profile.points[1].x).toBeCloseTo(
      70 - 60 / scale,
      0,
    );

    const stl = await downloaded('Untitled.stl', async () => {
      await press(page, 'Export…');
      await press(page, 'STL');
      await press(page, 'Export', '//dialog');
    });
    cli('revolve', 'mine.bezier', '-o', 'mine.stl');
    // Past its header, a file is 32-bit numbers, whose last digit may depend on an engine's sine.
    const [theirs, ours] = [stl, readFileSync(join(folder, 'mine.stl'))];
    expect(theirs.length).toBe(ours.length);
    let worst = 0;
    for (let at = 84; at < ours.length; at += 50)
      for (let k = at; k < at + 48; k += 4)
        worst = Math.max(worst, Math.abs(theirs.readFloatLE(k) - ours.readFloatLE(k)));
    expect(worst).toBeLessThan(1e-5);

    await press(page, 'Back to the teacher');
    await textIn(page, '#step-count').toMatch(/^1\//);
    expectUnmoved(await redDots(page), before);

    const lines = cli('revolve', '--points', '20,0 70,35 -5,70 22,100').toString().trimEnd().split('\n');
    await drop(page, 'sample.off', lines.with(1, '396 350 0').slice(0, -10).join('\n'));
    await textIn(page, '.findings').toContain('not joined');
  });

  test('tabs and files keep their work apart, and that of a closed tab is offered again', async () => {
    const [url, other] = [share('a.html'), share('b.html', '--points', '10,0 30,50')];
    const first = await open(url);
    await textIn(first, '#status').toContain('Opened');
    await drag(first, (await redDots(first))[1], -60, 0);
    const seen = async (address) => {
      const page = await open(address);
      await textIn(page, '#status').toContain('Opened');
      await redDots(page);
      return [await page.title(), await page.$$eval('.banner:not(.progress)', (all) => all.length)];
    };
    expect(await seen(url)).toEqual(['Untitled – 3D Classroom', 0]);
    await first.close();
    expect(await seen(other)).toEqual(['Untitled – 3D Classroom', 0]);
    const later = await open(url);
    await press(later, 'Restore');
    await expect.poll(() => later.title()).toBe('• Untitled – 3D Classroom');
    await menu(later, 'file.new');
    await press(later, 'Don’t Save');
    await expect.poll(() => later.title()).toBe('Untitled – 3D Classroom');
  });

  test('it works in a sandboxed frame with no storage, and gives a link that opens on a site', async () => {
    share('framed.html', '--lesson', 'volume', '--formula', 'x^2', '--from', '0', '--to', '2', '--solid');
    const site = await serve({
      '/course':
        '<link rel="icon" href="data:,"><body style="margin:0"><iframe title="Lesson" sandbox="allow-scripts" src="/framed" width="1200" height="690"></iframe>',
      '/framed': readFileSync(join(folder, 'framed.html')),
      '/plain': readFileSync(join(PROJECT, 'dist/web/index.html')),
    });
    const page = await open(`${site}/course`, { ready: 'iframe' });
    const frame = await (await page.$('iframe')).contentFrame();
    await textIn(frame, '.formula annotation').toContain('\\frac{32 \\pi }{5}');
    await menu(frame, 'surface.steps');
    await page.keyboard.type('7');
    await press(frame, 'Apply', '//dialog');
    await textIn(frame, '.banner').toContain('cannot keep your work');
    await menu(frame, 'file.copyLink');
    const link = await (await frame.waitForSelector('dialog input')).evaluate((input) => input.value);

    const hosted = await open(link.replace('/framed', '/plain'), { ready: '.formula' });
    const saved = JSON.parse(
      (await downloaded('Untitled.bezier', () => menu(hosted, 'file.save'))).toString(),
    );
    expect(saved).toMatchObject({
      profile: { formulas: ['x^2'] },
      surface: { steps: 7 },
      lesson: { name: 'volume' },
    });
    await textIn(await open(link.replace('/framed', '/plain').slice(0, -9)), '.banner').toContain('damaged');
  });

  test('a name stays text, and a page shares itself, draws its slide, and presents', async () => {
    const hostile = '<script>document.title=1<!--<img src=x>$&';
    const page = await open(share('c.html') + (await fragmentFor({ name: hostile, text: CONE })));
    await expect.poll(() => page.title()).toBe(`${hostile} – 3D Classroom`);
    writeFileSync(join(folder, `${hostile}.bezier`), CONE);
    const again = await open(share('d.html', `${hostile}.bezier`, '--lesson', 'bernstein'), {
      ready: '.formula',
    });
    expect(await again.title()).toBe(`${hostile} – 3D Classroom`);

    const plain = await open(share('e.html', '--lesson', 'bernstein'), { ready: '.formula' });
    await plain.keyboard.press('PageDown');
    writeFileSync(join(folder, 'f.html'), await downloaded('Untitled.html', () => menu(plain, 'file.share')));
    const copy = await open(share('g.html').replace('g.html', 'f.html'));
    await textIn(copy, '#step-count').toMatch(/^2\//);
    const png = await downloaded('Untitled.png', async () => {
      await menu(copy, 'file.exportPicture');
      await press(copy, 'Slide', '//dialog');
      await press(copy, 'Export', '//dialog');
    });
    expect(png.length).toBeGreaterThan(30_000);
    await menu(copy, 'view.present');
    await press(copy, 'Stop presenting');
    await menu(copy, 'view.classic');
    expect(
      await copy.$eval('#profile-pane', ({ clientWidth, clientHeight }) => [clientWidth, clientHeight]),
    ).toEqual([640, 480]);
  });

  test('a long export shows its progress and can be cancelled', async () => {
    writeFileSync(
      join(folder, 'big.bezier'),
      JSON.stringify({ ...JSON.parse(CONE), sampling: { samples: 9 }, surface: { steps: 1_000_000 } }),
    );
    const page = await open(share('big.html', 'big.bezier'));
    await textIn(page, '#status').toContain('Opened');
    await menu(page, 'file.exportSurface');
    await expect.poll(() => page.$eval('progress', ({ value }) => value)).toBeGreaterThan(0);
    await page.$eval('.progress button', (button) => button.click());
    await textIn(page, '#status').toContain('cancelled');
  });
});
