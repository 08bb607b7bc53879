// What the pointer and the keys do in the profile pane.
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../shared/commands';
import { exactMeasures } from '../../../shared/document/exact';
import { formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { cubicAt, expectNear, plus, VASE } from '../../plane';
import { Desk } from './desk';

test('Escape cancels a drag, a drag is one undo step, and the view never refits', async () => {
  const desk = new Desk();
  const { isUnsaved } = desk.app.documents;
  const onScreen = () => VASE.map((point) => desk.onScreen(point));
  const dots = onScreen();
  desk.pointer('pointerdown', dots[1]);
  desk.pointer('pointermove', plus(dots[1], -60, 40));
  await desk.keys('Escape');
  for (const type of ['pointermove', 'pointerup']) desk.pointer(type, plus(dots[1], -80, 40));
  expect([desk.points, isUnsaved.value]).toEqual([VASE, false]);

  desk.drag(VASE[1], [55, 30], [40, 25]);
  const after = desk.points;
  expectNear(after.flat(), VASE.with(1, [40, 25]).flat(), 0.2);
  expect([onScreen(), isUnsaved.value]).toEqual([dots, true]);
  await desk.keys('Control+z');
  expect([desk.points, onScreen(), isUnsaved.value]).toEqual([VASE, dots, false]);
  await desk.keys('Control+Shift+z');
  expect([desk.points, onScreen()]).toEqual([after, dots]);
});

test('pen, sketch and a drag of the curve all undo to the start, and redo to the same document', async () => {
  const desk = new Desk();
  const start = desk.design;
  await desk.keys('p');
  desk.click([0.5, 10], [40, 10]);
  desk.drag([55, 45], [55, 65]);
  desk.click([35, 90]);
  await desk.keys('Enter');
  expect(desk.joins).toBe('corner corner - - symmetric - - corner');
  expect(desk.points[0][0]).toBe(0);
  expectNear(desk.points[3], [55, 25], 0.5);

  await desk.keys('b');
  const wave = (y: number) => [35 + 15 * Math.sin(y / 15), y];
  desk.drag(...Array.from({ length: 51 }, (_, i) => wave(2 * i)));
  await desk.finish();
  expect(desk.app.messages.status.value).toMatch(/Fitted \d cubics?, within 0\.\d+ mm/);
  expect(desk.distanceFromCurve(wave(37))).toBeLessThan(1);

  const onCurve = cubicAt(desk.points.slice(0, 4), 0.5);
  const target = [onCurve[0] + 12, onCurve[1] - 3];
  desk.drag(onCurve, target);
  expect(desk.distanceFromCurve(target)).toBeLessThan(0.3);

  const end = desk.design;
  // Three pen segments, the sketch and the drag.
  await desk.keys(...Array(5).fill('Control+z'));
  expect(desk.app.commands.state.value.disabled).toContain('edit.undo');
  expect(desk.design).toEqual(start);
  await desk.keys(...Array(5).fill('Control+Shift+z'));
  expect(desk.design).toEqual(end);
});

test('the pen goes on from an end, and closes on its first point', async () => {
  const desk = new Desk();
  await desk.run('tool.pen');
  desk.click(VASE[3], [5, 50], VASE[0]);
  expect(desk.design.profile.closed).toBe(true);
  expectNear(desk.points.flat(), [...VASE, [5, 50]].flat(), 0.5);
});

test('the pen steps back, ends on a snapped double-click, and is lifted by another edit', async () => {
  const desk = new Desk();
  await desk.keys('g', 'p');
  desk.click([10, 10], [50, 10], [60, 60]);
  await desk.keys('Backspace');
  desk.doubleClick([33, 43]);
  expect(desk.points.join(' ')).toBe('10,10 50,10 30,40');

  await desk.keys('p');
  desk.click([10, 70], [40, 70]);
  await desk.run('curve.raise');
  desk.click([10, 20], [40, 30]);
  expect(desk.points.join(' ')).toBe('10,70 25,70 40,70');
});

test('a double-click inserts a join and keeps the shape, and deleting it gives the curve back', async () => {
  const desk = new Desk();
  desk.doubleClick(cubicAt(VASE, 0.3));
  expect(desk.joins).toBe('corner - - smooth - - corner');
  expect(desk.distanceFromCurve(cubicAt(VASE, 0.77))).toBeLessThan(1e-9);
  await desk.keys('Delete');
  expectNear(desk.points.flat(), VASE.flat(), 1e-9);

  desk.doubleClick([60, 5]);
  expect(desk.joins).toBe('corner - - - corner');
  expectNear(desk.points[1], [60, 5], 0.5);
});

test('box and shift select, Shift constrains, and points snap to the axis, each other and the grid', async () => {
  const desk = new Desk();
  const { selection } = desk.app.editor;
  desk.drag([-10, 110], [40, 60]);
  expect(selection.value.toSorted()).toEqual([2, 3]);
  desk.withShift(() => desk.click(VASE[0]));
  expect(selection.value.toSorted()).toEqual([0, 2, 3]);
  desk.withShift(() => desk.drag(VASE[3], [32, 102]));
  const shifted = desk.points;
  expect(shifted.map(([, y]) => y)).toEqual([0, 35, 70, 100]);
  expectNear(
    shifted.map(([x]) => x),
    [30, 70, 5, 32],
    0.5,
  );

  await desk.keys('Escape');
  desk.drag(shifted[0], [0.7, 3]);
  desk.drag(shifted[2], [70.5, 35.5]);
  await desk.keys('g');
  desk.drag(shifted[3], [41.5, 88]);
  expect([desk.points[0][0], desk.points[2], desk.points[3]]).toEqual([0, [70, 35], [40, 90]]);
});

test('snapping to the axis and to points can be switched off', async () => {
  const desk = new Desk();
  await desk.run('snap.axis', 'snap.points');
  desk.drag(VASE[0], [0.7, 3]);
  desk.drag(VASE[3], [70.7, 35]);
  expectNear([desk.points[0][0], desk.points[3][0]], [0.7, 70.7], 0.2);
});

test('a curve through points is drawn by clicks, gains a point where it is dragged, and converts to a chain', async () => {
  const desk = new Desk();
  // prettier-ignore
  const clicked = [[20, 0], [50, 30], [25, 65], [40, 95]];
  await desk.run('tool.through');
  desk.click(...clicked);
  await desk.keys('Enter');
  expect(desk.design.profile.kind).toBe('catmull-rom');
  expectNear(desk.points.flat(), clicked.flat(), 0.6);
  for (const place of desk.points) expect(desk.distanceFromCurve(place)).toBeLessThan(1e-9);

  // At full tension it runs straight from point to point.
  desk.app.editor.change({ profile: { ...desk.design.profile, alpha: 0, tension: 1 } });
  desk.drag([35, 15], [55, 8]);
  expectNear(desk.points[1], [55, 8], 0.3);
  await desk.run('curve.toChain');
  expect([desk.design.profile.kind, desk.points.length]).toEqual(['chain', 1 + 4 * 3]);
});

test('the axis is dragged, and points snap to it where it is', async () => {
  // prettier-ignore
  const desk = new Desk({ profile: polylineProfile([[10, 5], [110, 15]]) });
  await desk.run('surface.aboutX');
  desk.drag([60, 0], [60, -10]);
  const { at } = desk.design.surface.axis;
  expect(at).toBeCloseTo(-10, 0);
  desk.drag([10, 5], [10, -10.5]);
  expect(desk.points[0][1]).toBe(at);

  desk.app.editor.changeSettings('surface', { axis: { along: 'x', at: 0 } });
  await desk.run('surface.aboutY', 'file.saveAs');
  expect(JSON.parse(desk.disk.get('mine.bezier').text).surface).not.toHaveProperty('axis');
});

test('a formula’s bound is dragged, in one undo step', async () => {
  const desk = new Desk();
  await desk.run('curve.formula');
  desk.drag([2, 4], [1.02, 4]);
  expect(desk.design.profile.formulas).toEqual(['y = x^2, y = 0, x = 1']);
  const { volume } = exactMeasures(desk.design, desk.app.model.settled.value.shape);
  expect(volume / (Math.PI / 5)).toBeCloseTo(1, 1);
  await desk.run('edit.undo');
  expect(desk.design.profile).toMatchObject({ formulas: ['y = x^2, y = 0, x = 2'], from: '', to: '' });
});

test('an exercise’s axis is dragged to a round number', async () => {
  const desk = new Desk();
  await desk.run('curve.formula');
  desk.drag([-0.15, 0], [-0.15, -0.97]);
  expect(desk.design.surface.axis).toEqual({ along: 'x', at: -1 });
});

test('an exercise with no bounds to drag takes every command that is offered for a curve', async () => {
  const desk = new Desk();
  const profile = formulaProfile({
    formulas: ['x^2 + y^2 = 4', 'x^2 + y^2 = 1'],
    from: '',
    to: '',
    letters: {},
  });
  const offered = Object.keys(COMMANDS).filter((id) =>
    /^(edit\.(?!copy|cut|paste)|view\.fit|surface\.(open|solid|about)|curve\.(to|as[SC]|mirror|reverse))/.test(
      id,
    ),
  );
  expect([profile.points, offered.length > 12]).toEqual([[], true]);
  for (const id of offered) {
    desk.app.editor.replaceAndFit(profile);
    if (!desk.app.commands.state.value.disabled.includes(id)) await desk.run(id);
    expect(desk.app.model.settled.value.samples.points.every(Number.isFinite), id).toBe(true);
  }
});
