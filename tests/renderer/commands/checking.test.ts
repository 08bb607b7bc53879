// A student's test.txt, held to the curve in the window.
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { cubicAt, VASE } from '../../plane';
import { Desk } from './desk';

const samples = (count = 11, points = VASE) =>
  Array.from({ length: count }, (_, i) => cubicAt(points, i / 10).map((value) => +value.toPrecision(6)));
const fileOf = (points: number[][]) => points.map((point) => `${point.join(' ')}\n`).join('');

async function checking(text: string, hasCurve = false) {
  const desk = new Desk({}, { 'test.txt': text });
  desk.app.inspection.task.hasCurve.value = hasCurve;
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
  expect([desk.app.inspection.report.value.verdict, marked(desk, 'cross')]).toEqual(['unproven', []]);
  desk.app.inspection.task.hasCurve.value = true;
  await desk.finish();
  expect([faultsOf(desk), marked(desk, 'cross')]).toEqual([['off-surface'], samples(11, given).slice(1, -1)]);
  const { view } = desk.scene();
  expect(samples(11, given).filter((point) => view.toScreen(point)[0] > view.width)).toEqual([]);

  desk.drag(VASE[1], [400, 35]);
  await desk.finish();
  expect(faultsOf(desk)).toEqual([]);
  expect(desk.onScreen(VASE[0])).toEqual(view.toScreen(VASE[0]));
});

test('the file is read again when it is written, and one that is cut short or cannot be read is a finding', async () => {
  const desk = await checking(fileOf(samples(10)), true);
  const { report, chosen } = desk.app.inspection;
  expect(report.value.faults).toMatchObject([
    {
      message: expect.stringContaining('stops at t = 0.9'),
      lines: [{ number: 10, text: samples()[9].join(' ') }],
    },
  ]);
  await rewrite(desk, '20 0\n30 10\n35 nan\n');
  expect([report.value.verdict, chosen.value.lines, marked(desk, 'ring')]).toEqual([
    'faulty',
    [{ number: 3, text: '35 nan' }],
    samples(9),
  ]);
  await rewrite(desk, fileOf(samples()));
  expect(report.value.verdict).toBe('right');
});

test('a mesh that cannot be read at first is followed until it can', async () => {
  const desk = new Desk({}, { 'a.off': 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 1 2 3\n' });
  await desk.runOn('file.open', 'a.off');
  expect([faultsOf(desk), desk.app.openedMesh.value]).toEqual([['unreadable'], null]);
  desk.put('a.off', 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n');
  await vi.advanceTimersByTimeAsync(500);
  await desk.finish();
  expect([faultsOf(desk), desk.app.openedMesh.value.name]).toEqual([[], 'a.off']);
});

test('a curve that was given for other work, or a formula, blames nobody until the control points are typed', async () => {
  const given = VASE.with(1, [40, 35]);
  const desk = await checking(fileOf(samples(10, given)), true);
  await desk.run('curve.formula');
  await desk.runOn('file.checkMesh', 'test.txt');
  expect(desk.app.inspection.report.value).toMatchObject({
    verdict: 'unproven',
    notes: [{ kind: 'no-reference' }],
  });
  desk.app.inspection.task.giveControlPoints(given.join(' '));
  await desk.finish();
  expect([faultsOf(desk), desk.points]).toEqual([['missing-end'], given]);
});

test('a class fills as it goes, can be stopped and taken up, and is never saved half marked or against an older task', async () => {
  const desk = new Desk();
  const { marking, inspection } = desk.app;
  const read = () => Promise.resolve(readFileSync('tests/fixtures/check/control-right.obj'));
  const lost = () => Promise.reject(new Error('it has been moved'));
  const untilMarking = async () => {
    while (!desk.pending.some(({ name }) => name === 'mark')) await desk.idle();
  };
  const verdicts = () => marking.rows.value.map(({ student, mark }) => `${student} ${mark.value?.verdict}`);
  await marking.open(
    [...'abc'].map((name) => ({ path: `${name}/sample.obj`, read: name === 'b' ? lost : read })),
  );
  await untilMarking();
  desk.pending.splice(0).forEach(({ answer }) => answer());
  await desk.idle();
  marking.isStopped.value = true;
  await desk.finish();
  expect(verdicts()).toEqual(['b faulty', 'a right', 'c undefined']);
  expect(desk.app.commands.state.value.disabled).toContain('file.saveMarks');

  marking.isStopped.value = false;
  await untilMarking();
  inspection.task.steps.value = 9;
  await desk.finish();
  await desk.run('file.saveMarks');
  expect(desk.disk.get('marks.csv').text.match(/8 steps, where 9|has been moved/g)).toHaveLength(3);
});

test('of very many points a few hundred are drawn, and the one that is off is among them', async () => {
  const many = Array.from({ length: 3001 }, (_, i) => cubicAt(VASE, i / 3000)).with(1235, [60, 60]);
  const desk = await checking(fileOf(many), true);
  expect(marked(desk, 'cross')).toEqual([[60, 60]]);
  expect(marked(desk, 'ring').length).toBeLessThanOrEqual(400);
});
