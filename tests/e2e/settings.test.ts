import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { launch, openTab, show, VASE } from './helpers';

// Written as by hand or by the command line, which spell out what the window leaves unsaid, and the other way round.
const DOCUMENTS = {
  vessel: { profile: { points: VASE }, surface: { wall: 2 } },
  'spelt-out vessel': {
    profile: {
      kind: 'polyline',
      points: [
        [30, 0],
        [35, 80],
      ],
    },
    surface: { solid: true, wall: 2, hole: 6, open: false, rim: 'flat', axis: { along: 'y', at: 0 } },
  },
  chain: {
    profile: { points: [[20, 0], [30, 10], { x: 30.01, y: 20, join: 'smooth' }, [30, 35], [20, 50]] },
    sampling: { spacing: 'length' },
  },
  spline: {
    profile: { kind: 'spline', degree: 2, knots: [0, 0, 0, 1 / 3, 1, 1, 1], points: VASE },
    sampling: { tolerance: 0.1 },
  },
  'catmull-rom': {
    profile: {
      kind: 'catmull-rom',
      points: [
        [20, 0],
        [30, 20],
        [20, 50],
      ],
    },
    surface: { solid: true },
  },
  formula: {
    profile: {
      kind: 'formula',
      formulas: ['y = a x'],
      from: 0,
      to: 2,
      letters: { a: 1 },
      stack: { of: 'shells', count: 4 },
    },
    surface: { solid: true, axis: { along: 'x' } },
  },
};

/** Presses each button that is pressed already, and enters each number again in other words. Gives their names. */
const repeatEverySetting = (app: App) =>
  app.page.evaluate(async () => {
    const rendered = () => new Promise((resolve) => setTimeout(resolve));
    const all = (selector: string) => [
      ...document.querySelectorAll<HTMLInputElement>(`.side-panel ${selector}`),
    ];
    const tried = [];
    // Opening one fold may close another.
    for (const fold of [null, ...all('details:not([open]) summary, [aria-expanded=false]')]) {
      fold?.click();
      while (all('details[open]').length > all('details[open] .fold').length) await rendered();
      await rendered();
      for (const control of all('.segmented [aria-pressed=true], input[inputmode=decimal]')) {
        if (control.matches('button')) control.click();
        else {
          control.value += ' + 0';
          control.dispatchEvent(new Event('change'));
        }
        await rendered();
        const name = control.ariaLabel ?? control.textContent;
        if (document.querySelector('.toolbar [aria-label=Undo]:enabled'))
          throw new Error(`${name} made an edit`);
        tried.push(name);
      }
    }
    return tried;
  });

test('choosing the present value of any setting is no edit', async () => {
  const app = await launch();
  const tried = [];
  for (const fields of Object.values(DOCUMENTS)) {
    await show(app, fields);
    // Tab selects points, here as far as the chain's join.
    await app.page.locator('#profile-pane canvas').focus();
    if (fields.profile.points?.length > 2) for (let i = 0; i < 3; i++) await app.page.keyboard.press('Tab');
    for (const tab of ['Curve', 'Surface']) {
      await openTab(app, tab);
      await app.page
        .getByRole('button', { name: tab === 'Curve' ? /^(Add|Shells)$/ : 'Vessel' })
        .first()
        .waitFor();
      tried.push(...(await repeatEverySetting(app)));
    }
  }
  expect(tried).toEqual(
    expect.arrayContaining([
      'Vessel',
      'Closed',
      'Flat',
      'Floor',
      'Hole',
      'Height',
      'Capacity',
      'Axis at x',
      'Smooth',
      'Weight',
      'Degree',
      'Tolerance',
      'Tension',
      'Shells',
      'Value of a',
      'Matte',
    ]),
  );
});
