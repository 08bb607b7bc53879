// A student's test.txt, held to the curve in the window.
import { expect, test, vi } from 'vitest';
import { cubicAt, VASE } from '../../plane';
import { Desk } from './desk';

const samples = (count = 11, points = VASE) =>
  Array.from({ length: count }, (_, i) => cubicAt(points, i / 10).map((value) => +value.toPrecision(6)));
const fileOf = (points: number[][]) => points.map((point) => `${point.join(' ')}\n`).join('');

async function checking(text: string) {
  const desk = new Desk({}, { 'test.txt': text });
  await desk.runOn('file.checkMesh', 'test.txt');
  return desk;
}

const faultsOf = (desk: Desk) => desk.app.inspection.report.value.faults.map(({ kind }) => kind);
const marked = (desk: Desk, shape: string) =>
  desk.scene().marks.flatMap((mark) => (mark.shape === shape && mark.size === 11 ? mark.points : []));

async function rewrite(desk: Desk, text: string) {
  desk.put('test.txt', text);
  await vi.advanceTimersByTimeAsync(500);
  await desk.finish();
}

test('right points pass and are drawn, and the document is as it was', async () => {
  const desk = await checking(fileOf(samples()));
  expect([faultsOf(desk), marked(desk, 'ring'), marked(desk, 'cross')]).toEqual([[], samples(), []]);
  expect([desk.points, desk.app.documents.own.value.name.value]).toEqual([VASE, 'mine']);
  await desk.run('file.closeMesh');
  expect(marked(desk, 'ring')).toEqual([]);
});

test('points are brought into sight, and checked again when the control points are put right', async () => {
  const given = VASE.with(1, [400, 35]);
  const desk = await checking(fileOf(samples(11, given)));
  expect([faultsOf(desk), marked(desk, 'cross')]).toEqual([['off-surface'], samples(11, given).slice(1, -1)]);
  const { view } = desk.scene();
  expect(samples(11, given).filter((point) => view.toScreen(point)[0] > view.width)).toEqual([]);

  desk.drag(VASE[1], [400, 35]);
  await desk.finish();
  expect(faultsOf(desk)).toEqual([]);
  expect(desk.onScreen(VASE[0])).toEqual(view.toScreen(VASE[0]));
});

test('the file is read again when it is written, and one that is cut short or of another kind is named', async () => {
  const desk = await checking(fileOf(samples(10)));
  const { report, problem } = desk.app.inspection;
  expect(report.value.faults).toMatchObject([
    {
      message: expect.stringContaining('stops at t = 0.9'),
      lines: [{ number: 10, text: samples()[9].join(' ') }],
    },
  ]);
  await rewrite(desk, '20 0\n30 10\n35 nan\n');
  expect([problem.value, marked(desk, 'ring')]).toEqual([expect.stringContaining('line 3'), samples(9)]);
  await rewrite(desk, 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n');
  expect(problem.value).toBe('test.txt is no longer a list of points');
  await rewrite(desk, fileOf(samples()));
  expect([problem.value, faultsOf(desk)]).toEqual([null, []]);
});

test('of very many points a few hundred are drawn, and the one that is off is among them', async () => {
  const many = Array.from({ length: 3001 }, (_, i) => cubicAt(VASE, i / 3000)).with(1235, [60, 60]);
  const desk = await checking(fileOf(many));
  expect(marked(desk, 'cross')).toEqual([[60, 60]]);
  expect(marked(desk, 'ring').length).toBeLessThanOrEqual(400);
});
