import { expect, test } from 'vitest';
import { formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { NEW_DESIGN } from '../../../shared/document/document';
import { planPrint } from '../../../renderer/host/jobs/plan-print';
import { USUAL_PRINTER } from '../../../shared/surface/printing/printer';
import { Desk } from './desk';

const shapeOf = (desk: Desk) => desk.app.model.settled.value.shape;

test('a solid is smooth from the start, the plain surface keeps its own mesh, and a few steps stay', async () => {
  const desk = new Desk();
  await desk.run('surface.vessel');
  expect(37.4 * (1 - Math.cos(Math.PI / shapeOf(desk).steps))).toBeLessThan(0.02);
  await desk.run('surface.open');
  expect([shapeOf(desk).steps, shapeOf(desk).outlines[0].count]).toEqual([36, 11]);
  desk.number = 6;
  await desk.run('surface.steps', 'surface.vessel');
  desk.app.sizing.setSize('capacity', 250);
  expect([shapeOf(desk).steps, shapeOf(desk).capacity]).toEqual([6, expect.closeTo(250, 3)]);
});

test('a solid that was saved with facets keeps them until it is smoothed', async () => {
  const desk = new Desk({ surface: { ...NEW_DESIGN.surface, solid: true } });
  await desk.run('surface.vessel');
  expect(shapeOf(desk).steps).toBe(36);
  await desk.run('surface.smooth');
  expect(shapeOf(desk).steps).toBeGreaterThan(90);
});

test('a typed size is held, through a change of wall too, until something else moves it', async () => {
  const desk = new Desk();
  const { sizing } = desk.app;
  await desk.run('surface.vessel');
  sizing.setSize('height', 100);
  sizing.setSize('diameter', 90);
  expect(sizing.size.value).toMatchObject({
    height: expect.closeTo(100, 6),
    diameter: expect.closeTo(90, 6),
  });
  sizing.setSize('capacity', 300);
  sizing.setSurface({ wall: 4 });
  expect(sizing.size.value).toMatchObject({
    capacity: expect.closeTo(300, 2),
    diameter: expect.closeTo(90, 4),
  });
  expect(sizing.held.value).toEqual(['diameter', 'capacity']);
  await desk.run('surface.solid');
  expect(sizing.held.value).toEqual(['diameter']);
});

test('a formula with a wall is exported at the size that it shows', async () => {
  const desk = new Desk({
    profile: formulaProfile({ formulas: ['x = 30 + 3 sin(y)'], from: '0', to: '100', letters: {} }),
  });
  await desk.run('surface.vessel');
  const plan = planPrint({ design: desk.design, printer: USUAL_PRINTER, turnedOver: false, lid: false });
  expect(plan.size).toEqual({ height: desk.app.sizing.size.value.height, diameter: expect.closeTo(66, 1) });
  // It ends in a flat brim, on top of which the wall lies.
  expect(plan.size.height).toBeGreaterThanOrEqual(100);
  expect(plan.size.height).toBeLessThan(102);
});

test('no verdict is given on a draft', async () => {
  const points = Array.from({ length: 3000 }, (_, i) => [i === 1501 ? 0.25 : 20, i / 30]);
  const desk = new Desk({
    profile: polylineProfile(points),
    surface: { ...NEW_DESIGN.surface, solid: true },
  });
  const seen = [];
  const stop = desk.app.printCheck.verdict.subscribe((verdict) => seen.push(verdict?.faults ?? null));
  await desk.finish();
  stop();
  expect(seen).toEqual([null, ['overhang', 'thinnest']]);
});

test('a new document starts with no fill line, status or held size, on the Curve tab', async () => {
  const desk = new Desk();
  const { printCheck, messages, sizing, view } = desk.app;
  sizing.setSize('height', 100);
  printCheck.fillHeight.value = 20;
  view.tab.value = 'surface';
  messages.say('Saved.');
  await desk.run('file.new');
  expect([printCheck.fillHeight.value, messages.status.value, sizing.held.value, view.tab.value]).toEqual([
    null,
    '',
    [],
    'curve',
  ]);
});

test('a save that succeeds takes back the word that nothing was saved', async () => {
  const desk = new Desk();
  desk.app.messages.showProblem(new Error('the disk is full'), 'Nothing was saved.');
  await desk.run('file.save');
  expect(desk.takeProblems()).toEqual([]);
});

test('undoing and stepping back within a pen stroke leave other edits alone', async () => {
  const desk = new Desk();
  await desk.run('surface.solid', 'tool.pen');
  const before = desk.points;
  desk.click([40, 10]);
  await desk.keys('Control+z');
  expect([desk.design.surface.solid, desk.app.profile.pen.isDown.value]).toEqual([true, false]);
  desk.click([40, 10], [50, 40], [45, 80]);
  await desk.run('surface.vessel');
  await desk.keys('Backspace');
  expect([desk.points.length, desk.design.surface.wall !== null]).toEqual([2, true]);
  // A point that is still being placed is all that goes.
  desk.pointer('pointerdown', desk.onScreen([30, 90]));
  await desk.keys('Backspace');
  desk.pointer('pointerup', desk.onScreen([30, 90]));
  expect(desk.points).toHaveLength(2);
  await desk.keys('Escape');
  expect([desk.points, desk.design.surface.wall !== null]).toEqual([before, true]);
});

test('the pen goes on from the end of a curve through points', async () => {
  const desk = new Desk();
  await desk.run('tool.through');
  desk.click([40, 10], [50, 40], [45, 70]);
  await desk.keys('Enter');
  const drawn = desk.points;
  await desk.run('tool.pen');
  desk.click(drawn[2], [30, 90]);
  for (const place of [...drawn, [30, 90]]) expect(desk.distanceFromCurve(place)).toBeLessThan(0.6);
});
