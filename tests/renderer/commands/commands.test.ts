// What the menus' commands do to the curve.
import { expect, test } from 'vitest';
import { chainLength } from '../../../shared/curve/length';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { chainOf } from '../../../shared/document/profile';
import { parsePointList } from '../../../shared/formats/points/point-list';
import { expectNear, VASE } from '../../plane';
import { Desk } from './desk';

const onBezier = (points: string) => new Desk({ profile: bezierProfile(parsePointList(points)) });

test('joins, straightening, closing, mirroring and sections', async () => {
  const desk = new Desk({ profile: polylineProfile(parsePointList('10,0 40,30 10,60 40,90')) });
  await desk.run('edit.selectAll', 'join.smooth');
  expect(desk.joins).toBe('corner - - smooth - - smooth - - corner');
  await desk.run('join.symmetric');
  expect(desk.joins).toBe('corner - - symmetric - - symmetric - - corner');
  await desk.run('edit.selectAll', 'curve.straighten');
  expect(desk.joins).toBe('corner corner corner corner');

  await desk.run('curve.mirrorY');
  expect(desk.points.join(' ')).toBe('10,90 40,60 10,30 40,0');
  await desk.run('curve.closed');
  expect(desk.design.profile.closed).toBe(true);
  await desk.run('edit.selectAll', 'curve.section');
  expect(desk.design.profile.closed).toBe(false);
});

test('reducing the degree and converting to a polyline', async () => {
  const desk = onBezier('30,0 30,50 30,100');
  await desk.run('curve.reduce');
  expect(desk.points.join(' ')).toBe('30,0 30,100');
  await desk.run('curve.toPolyline');
  expectNear(
    desk.points.flat(),
    [...Array(11).keys()].flatMap((i) => [30, 10 * i]),
    1e-12,
  );
});

test('whole-curve commands: scale, mirror, arc, offset and reverse', async () => {
  const desk = onBezier('10,0 10,20');
  desk.number = 40;
  await desk.run('curve.scale', 'curve.mirrorX', 'curve.reverse');
  expect(desk.points.join(' ')).toBe('-20,40 -20,0');
  desk.number = 5;
  await desk.run('curve.offset');
  expect(desk.distanceFromCurve([-15, 17])).toBeLessThan(1e-6);
  await desk.run('curve.arc');
  // A quarter circle on a chord of 40.
  expect(chainLength(chainOf(desk.design.profile))).toBeCloseTo((Math.PI / 2) * 20 * Math.SQRT2, 6);
});

test('undoing a scale brings the profile back into sight', async () => {
  const desk = new Desk();
  const onScreen = () => VASE.map((point) => desk.onScreen(point));
  const before = onScreen();
  desk.number = 5;
  await desk.run('curve.scale');
  expect(onScreen()).not.toEqual(before);
  await desk.run('edit.undo');
  expect(onScreen()).toEqual(before);
});

test('the views follow a point that is typed out of sight, and no other', async () => {
  const desk = new Desk();
  const { profile, surface, editor } = desk.app;
  const views = () => [desk.onScreen([0, 0]), surface.camera.value];
  const before = views();
  desk.click(VASE[3]);
  profile.placePoint(3, [25, 90]);
  expect(views()).toEqual(before);

  profile.placePoint(3, [25, 900]);
  expect(desk.points[3]).toEqual([25, 900]);
  expect(editor.selection.value).toEqual([3]);
  for (const y of [desk.onScreen([25, 900])[1], desk.onScreen([0, 900, 0], 'surface')[1]])
    expect(y > 0 && y < profile.size.value.height).toBe(true);

  await desk.run('edit.undo');
  expect(surface.camera.value.radius).toBeLessThan(100);
});

test('past degree 500 the answer is a clear refusal', async () => {
  const desk = new Desk({ profile: bezierProfile([...Array(501).keys()].map((i) => [30 + (i % 2), i])) });
  await desk.run('curve.raise');
  expect(desk.takeProblems()).toEqual([expect.stringContaining('Degree 501 is past the limit of 500')]);
  expect(desk.points).toHaveLength(501);
});

test('a file that cannot be opened is named with its line and cause, and the document stays', async () => {
  const desk = new Desk(
    {},
    {
      'bad.txt': '1 2\n3 4\n5 six\n',
      'new.bezier': '{"format": "3d-classroom", "version": 2}',
    },
  );
  desk.edit(9);
  for (const [name, cause] of [
    ['bad.txt', /bad\.txt, line 3.*is not a number/],
    ['new.bezier', /version 2, which is newer/],
  ] as const) {
    await desk.runOn('file.open', name);
    expect(desk.takeProblems()).toEqual([expect.stringMatching(cause)]);
  }
  expect(desk.points).toEqual(VASE.with(0, [9, 0]));
});
