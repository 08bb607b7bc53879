import { expect } from 'vitest';
import { frameAt } from '../../../shared/curve/frame';
import {
  apart,
  bezierAt,
  blend,
  distanceToLine,
  expectNear,
  figuresOf,
  numbersAfter,
  palette,
} from '../../renderer/teaching/pages';
import { along, distinct, isFalling, minus, type Teacher, type Trials } from './teacher';

const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const evenly = (count: number) => [...Array(count + 1).keys()].map((i) => i / count);
const curveOn = (plot) => plot.marks.findLast(({ kind }) => kind === 'line').points;
const holds = (teacher: Teacher) => teacher.slide.summary.holds;
const joinOf = ({ slide }: Teacher) => slide.overPoints[1].points[0];

/** The control point that is so many on from the join, or from the nearest to it where the join is none. */
function pastJoin(teacher: Teacher, count: number) {
  const away = teacher.points.map((point) => apart(point, joinOf(teacher)));
  return away.indexOf(Math.min(...away)) + count;
}

/** The velocities on either side of the join. */
const velocitiesAt = ({ page }: Teacher) => {
  const [a, b, c, d] = numbersAfter(page.tex, 'dC/du:');
  return [Math.hypot(a, b), Math.hypot(c, d)];
};

const arrivingTangent = (teacher: Teacher) =>
  frameAt(
    teacher.now.chain.find(({ points }) => apart(points.at(-1), joinOf(teacher)) < 1e-9),
    1,
  ).tangent;

export const ON_CURVES: Trials = {
  'every step is then a midpoint'(teacher) {
    const { slide, situation } = teacher.type(0.5);
    if (situation.segment.weights) return;
    const [from, to] = situation.segment.points;
    expect(slide.formulas[1].match(/0\.5\\,/g)).toHaveLength(2);
    expectNear(teacher.page.labelled('P₀¹')[0], blend([from, to], [0.5, 0.5]));
  },
  'The plot stays as it is'(teacher) {
    const { marks } = teacher.slide.board.plots[0];
    expect(teacher.nudge(1, [300, 40]).slide.board.plots[0].marks).toEqual(marks);
  },
  'Can you make the curve leave it'(teacher) {
    const { points } = teacher;
    const [hull] = teacher
      .move(
        1,
        blend(
          points,
          points.map(() => 1 / points.length),
        ),
      )
      .lines(palette.accent);
    for (const t of evenly(20)) {
      const sides = hull
        .slice(1)
        .map((end, i) => cross(minus(end, hull[i]), minus(bezierAt(teacher.now.segment.points, t), end)));
      expect(Math.min(...sides) > -1e-6 || Math.max(...sides) < 1e-6).toBe(true);
    }
  },
  'stops dead there'(teacher) {
    // The velocity is linear in each point, so two readings say where that has to go.
    const velocity = () =>
      teacher.page.slide.board.plots[0].marks.findLast(
        ({ colour, kind }) => kind === 'line' && colour === palette.series[0],
      )?.points[1] ?? [0, 0];
    const index = teacher.indexAt(teacher.now.segment.points[1]);
    teacher.type(0.15);
    for (let i = 0; i < 6 && Math.hypot(...velocity()) > 1e-6; i++) {
      const before = velocity();
      teacher.nudge(index, [1, 0]);
      teacher.nudge(index, along([-1, 0], before, -1 / (velocity()[0] - before[0])));
    }
    expectNear(velocity(), [0, 0], 1e-6);
  },
  'watch the centre run away'(teacher) {
    const seen = teacher.play(({ tex, labelled, slide }) => [
      Math.abs(numbersAfter(tex, '3/2=')[0]),
      labelled('centre')[0],
      slide.handles[0].at,
    ]);
    for (const [curvature, centre, point] of seen.filter(([each]) => each > 1e-3))
      expect(apart(centre, point) * curvature).toBeCloseTo(1, 1);
  },
  'makes an S'(teacher) {
    const signs = () =>
      distinct(curveOn(teacher.slide.board.plots[0]).flatMap(([, curvature]) => Math.sign(curvature) || []));
    const { points } = teacher.now.segment;
    const away = teacher.points.map((point) => apart(point, points[1]));
    const index = away.indexOf(Math.min(...away));
    for (const by of [-60, 120, -200]) if (signs() < 2) teacher.nudge(index, [by, 0]);
    expect(signs()).toBe(2);
  },
  'where the teeth are longest'(teacher) {
    const [t] = curveOn(teacher.slide.board.plots[0]).reduce((best, each) =>
      Math.abs(each[1]) > Math.abs(best[1]) ? each : best,
    );
    const teeth = teacher.page.lines(palette.series[3]).filter(
      (line) =>
        line.length === 2 &&
        distanceToLine(
          line[0],
          evenly(50).map((at) => bezierAt(teacher.now.segment.points, at)),
        ) < 0.05,
    );
    teacher.type(t);
    const [nearest] = teeth.toSorted((a, b) => apart(a[0], teacher.point) - apart(b[0], teacher.point));
    expect(apart(...nearest)).toBeGreaterThan(0.95 * Math.max(...teeth.map((tooth) => apart(...tooth))));
  },
  'the point passes a square'(teacher) {
    const squares = teacher.page.marks
      .filter(({ shape }) => shape === 'square')
      .flatMap(({ points }) => points);
    const seen = evenly(40).map((t) => [numbersAfter(teacher.type(t).tex, "(x',y')="), teacher.point]);
    seen.slice(1).forEach(([velocity, point], i) => {
      if ([0, 1].some((axis) => velocity[axis] * seen[i][0][axis] < 0))
        expect(
          Math.min(...squares.map((square) => distanceToLine(square, [seen[i][1], point]))),
        ).toBeLessThan(1);
    });
  },
  'cusps are just gone'(teacher) {
    const { segment, localT, size, value } = teacher.now;
    const near = evenly(100).filter((t) => Math.abs(t - localT) < 0.1);
    const radius = Math.min(...near.map((t) => frameAt(segment, t).radius));
    const hasCusps = () =>
      teacher.page.labelled('cusp').some((at) => apart(at, frameAt(segment, localT).centre) < 1.5 * radius);
    let distance = value('distance');
    expect(teacher.page.labelled('cusp')).not.toEqual([]);
    while (Math.abs(distance) * size > 130 * radius || hasCusps())
      teacher.set({ distance: (distance -= Math.sign(distance)) });
    expect(Math.abs(Math.abs(numbersAfter(teacher.page.tex, ',d=')[0]) - radius)).toBeLessThan(0.011 * size);
  },
  'the curve that they make does not'(teacher) {
    const { segment } = teacher.now;
    const whole = evenly(200).map((t) => frameAt(segment, t).point);
    const polygons = [0.2, 0.7].map((t) => {
      const [[left, polygon], [right]] = [0, 1].map((side) => teacher.type(t).lines(palette.series[side]));
      for (const point of [...left, ...right]) expect(distanceToLine(point, whole)).toBeLessThan(0.02);
      return polygon;
    });
    expect(distinct(polygons)).toBe(2);
  },
  'for the polygons to hide the curve'(teacher) {
    teacher.nudge(1, [150, 0]);
    expect(figuresOf(teacher.set({ depth: 6 }).slide.board).at(-1)[0]).toBeLessThan(teacher.now.size / 1000);
  },
  'the boxes that are left stay few'(teacher) {
    const [left, all] = numbersAfter(teacher.set({ depth: 6 }).tex, 'left=');
    expect([left <= 24, all]).toEqual([true, 128]);
  },
  'The rings bunch up there'(teacher) {
    const [start, handle] = teacher.now.segment.points;
    const { points } = teacher
      .move(teacher.indexAt(handle), start)
      .marks.find(({ shape }) => shape === 'ring');
    const gaps = points.slice(1).map((point, i) => apart(point, points[i]));
    expect(gaps[0]).toBeLessThan(0.6 * gaps[1]);
  },
  'from leg to leg'(teacher) {
    const legs = [0.05, 0.95].map(
      (t) =>
        /Q_(\d+)=/.exec(teacher.pull(teacher.slide.handles[0], frameAt(teacher.now.segment, t).point).tex)[1],
    );
    expect(distinct(legs)).toBe(2);
  },
  'Is the gap gone'(teacher) {
    const [before, after] = [21, 60].map((raise) => numbersAfter(teacher.set({ raise }).tex, 'gap=')[0]);
    expect(isFalling([before, after, before / 4])).toBe(true);
  },
  'nothing is then lost'(teacher) {
    const before = teacher.point;
    teacher.set({ lower: 2 });
    teacher.app.editor.select([teacher.points.length - 1]);
    expect(teacher.press('Raise this segment').labelled('nothing lost')).toHaveLength(1);
    if (!teacher.now.segment.weights) expectNear(teacher.point, before);
    expect(
      teacher.nudge(teacher.indexAt(teacher.now.segment.points[2]), [9, 0]).labelled('largest loss'),
    ).toHaveLength(1);
  },
  'one line: G1'(teacher) {
    expect(holds(teacher).G1).toBe(false);
    teacher.move(pastJoin(teacher, 1), along(joinOf(teacher), arrivingTangent(teacher), 15));
    expect(holds(teacher).G1).toBe(true);
  },
  'equally long: C1'(teacher) {
    const index = pastJoin(teacher, 1);
    const [arriving, leaving] = velocitiesAt(teacher);
    teacher.move(
      index,
      along(joinOf(teacher), minus(teacher.points[index], joinOf(teacher)), arriving / leaving),
    );
    expect(holds(teacher).C1).toBe(true);
  },
  'no step: G2'(teacher) {
    teacher.set({ comb: true });
    const [x, y] = arrivingTangent(teacher);
    const jump = () =>
      numbersAfter(teacher.page.tex, 'kappa:')
        .slice(0, 2)
        .reduce((a, b) => a - b);
    const index = pastJoin(teacher, 2);
    for (let i = 0; i < 12 && !holds(teacher).G2; i++) {
      const before = jump();
      teacher.nudge(index, [-4 * y, 4 * x]);
      teacher.nudge(index, along([0, 0], [-y, x], (4 * jump()) / (before - jump())));
    }
    expect(holds(teacher).G2).toBe(true);
  },
  'the two circles part'(teacher) {
    const [x, y] = arrivingTangent(teacher);
    teacher.nudge(pastJoin(teacher, 2), [-12 * y, 12 * x]);
    expect([holds(teacher).G1, holds(teacher).G2]).toEqual([true, false]);
  },
  'Which grades are lost'(teacher) {
    teacher.nudge(pastJoin(teacher, 2), [12, 5]);
    expect(holds(teacher)).toMatchObject({ C1: true, C2: teacher.design.profile.kind === 'spline' });
  },
  'some of it the opposite way'(teacher) {
    const [before] = teacher.page.lines(palette.strip);
    const shifts = teacher
      .nudge(1, [10, 0])
      .lines(palette.strip)[0]
      .map(([x], i) => x - before[i][0]);
    expect([Math.min(...shifts) < -0.1, shifts.filter((shift) => Math.abs(shift) < 1e-9).length]).toEqual([
      true,
      teacher.points.length - 1,
    ]);
  },
  'watch the curve near its ends'(teacher) {
    const [before] = teacher.page.lines(palette.strip);
    const [after] = teacher.nudge(teacher.points.length >> 1, [2, 0]).lines(palette.strip);
    expect(Math.max(...after.slice(0, 30).map((point, i) => apart(point, before[i])))).toBeGreaterThan(0.5);
  },
  'three times as far'(teacher) {
    const [before] = teacher.page.labelled('m₀');
    expectNear(
      minus(teacher.nudge(teacher.indexAt(teacher.now.segment.points[1]), [3, 1]).labelled('m₀')[0], before),
      [9, 3],
    );
  },
  'every span is straight'(teacher) {
    const page = teacher.set({ tension: 1 });
    expect(page.tex).toContain('=(0,0)');
    for (const point of page.lines(palette.strip)[0])
      expect(distanceToLine(point, teacher.points)).toBeLessThan(1e-6);
  },
  'time is its length'(teacher) {
    const { tex } = teacher.set({ alpha: 1 });
    const { index } = teacher.now;
    expect(
      +/\^1=([\d.]+)/.exec(tex)[1] / apart(teacher.points[index], teacher.points[index + 1]),
    ).toBeCloseTo(1, 1);
  },
  'the point stays put'(teacher) {
    const before = teacher.point;
    const formulas = ['catmull-rom', 'hermite', 'bezier', 'b-spline'].map((form) => {
      const { formulas } = teacher.set({ form }).slide;
      expectNear(teacher.point, before);
      return formulas[0];
    });
    expect(distinct(formulas)).toBe(4);
  },
  'a sixth as far, the other way'(teacher) {
    const handles = ({ labelled }) => [...labelled('b₁')[0], ...labelled('b₂')[0]];
    const [before, name] = [handles(teacher.page), /P./.exec(teacher.page.tryThis)[0]];
    expectNear(
      minus(handles(teacher.nudge(teacher.indexAt(teacher.page.labelled(name)[0]), [6, -12])), before),
      [0, 0, -1, 2],
    );
  },
  'and yet the curve changes'(teacher) {
    const [points, { chain }, [knot]] = [teacher.points, teacher.now, teacher.slide.board.plots[0].handles];
    teacher.pull(knot, [knot.at[0] - 0.3, 0]);
    expect([teacher.points, distinct([chain, teacher.now.chain])]).toEqual([points, 2]);
  },
  'gains a derivative there'(teacher) {
    const handles = () => teacher.slide.board.plots[0].handles;
    const at = (u: number) => handles().filter((each) => each.at[0] === u);
    const [u, count] = numbersAfter(teacher.page.tex, 'atu=');
    const grade = (knot: number) =>
      '⁰¹²³'.indexOf(teacher.page.marks.find(({ text }) => text?.endsWith(` at ${knot}`)).text[1]);
    const [before, other] = [grade(u), handles().at(-1).at[0]];
    teacher.pull(at(u)[0], [u / 2, 0]);
    expect([at(u).length, grade(u)]).toEqual([count - 1, before + 1]);
    expect(teacher.pull(handles()[0], [other - 0.02, 0]) && at(other)).toHaveLength(2);
  },
  'one knot further each time'(teacher) {
    const { knots, degree } = teacher.design.profile;
    for (let p = 0; p <= degree; p++) {
      const { points } = teacher
        .set({ degree: p })
        .slide.board.plots[0].marks.find(({ width }) => width === 4);
      expect(points.findLast(([, value]) => value > 0)[0]).toBeCloseTo(knots[degree + p + 1], 1);
    }
  },
  'count the spans that each one moves'(teacher) {
    const { knots, degree } = teacher.design.profile;
    for (const point of teacher.points.keys()) {
      const [from, to] = numbersAfter(teacher.set({ point }).tex, 'outside');
      expect([from, to]).toEqual([knots[point], knots[point + degree + 1]]);
      for (const [u, shift] of teacher.play(
        ({ slider, tex }) => [slider.value, numbersAfter(tex, 'splinemoves')[0]],
        7,
      ))
        if (u !== from && u !== to) expect(shift > 0).toBe(u > from && u < to);
    }
  },
  'the next comes in'(teacher) {
    const { knots } = teacher.design.profile;
    const named = (u: number) => teacher.type(u).marks.flatMap(({ text }) => (text?.[0] === 'P' ? text : []));
    for (const knot of knots.filter((each) => knots.indexOf(each) === knots.lastIndexOf(each)))
      expect(named(knot - 0.01).slice(1)).toEqual(named(knot + 0.01).slice(0, -1));
  },
  'lands on the curve'(teacher) {
    expect(teacher.indexAt(teacher.point)).toBe(-1);
    for (let i = 0; i < teacher.design.profile.degree; i++) teacher.press('Insert this knot');
    expect(teacher.indexAt(teacher.point)).not.toBe(-1);
  },
  'lose its creases'(teacher) {
    const sharpest = [1, 2, 3, 4, 5].map((rounds) => {
      const [polygon] = teacher.set({ rounds }).lines(palette.series[0]);
      const legs = polygon.slice(1).map((point, i) => minus(point, polygon[i]));
      return Math.max(
        ...legs
          .slice(1)
          .map((leg, i) =>
            Math.abs(Math.atan2(cross(legs[i], leg), legs[i][0] * leg[0] + legs[i][1] * leg[1])),
          ),
      );
    });
    expect(isFalling(sharpest)).toBe(true);
  },
  'at the middle of every leg'({ page, points }) {
    for (const i of points.slice(1).keys())
      expect(
        distanceToLine(blend(points.slice(i, i + 2), [0.5, 0.5]), page.lines(palette.axis)[0]),
      ).toBeLessThan(1e-6);
  },
  'pulled towards the corner'(teacher) {
    expect(
      isFalling(
        [0.3, 1, 3].map((weight) => teacher.set({ weight }) && apart(teacher.point, teacher.points[1])),
      ),
    ).toBe(true);
  },
  'run off to infinity'(teacher) {
    const reach = (weight: number) =>
      Math.max(
        ...teacher
          .set({ weight })
          .lines(palette.series[1])[0]
          .map((point) => apart(point, teacher.points[0])),
      );
    expect(reach(0.99)).toBeGreaterThan(20 * reach(0.5));
  },
  'the best that a weight can do is an ellipse'(teacher) {
    expect([teacher.page.tex, teacher.nudge(1, [9, 0]).tex]).toEqual([
      expect.stringContaining('circle'),
      expect.stringContaining('ellipse'),
    ]);
  },
  'ever reach the corner'(teacher) {
    teacher.set({ weight: 5 });
    const [start, corner, end] = teacher.points;
    expect(apart(teacher.point, corner)).toBeCloseTo(apart(blend([start, end], [0.5, 0.5]), corner) / 6, 9);
  },
  'a NURBS is a plain B-spline'(teacher) {
    const page = teacher.set({ weight: 1 });
    if (teacher.now.chain.some(({ weights }) => weights)) return;
    for (const point of page.lines(palette.strip)[0])
      expect(distanceToLine(point, page.lines(palette.axis)[0])).toBeLessThan(0.05);
  },
  'Where does the NURBS stop moving'(teacher) {
    const [, to] = numbersAfter(teacher.page.tex, 'outside');
    const seen = teacher
      .play(({ slider, tex }) => [slider.value, ...numbersAfter(tex, 'NURBSmoves')])
      .slice(1, -1);
    expect(seen.filter(([u]) => u > to).map(([, own, bezier]) => [own, bezier > 0])).toContainEqual([
      0,
      true,
    ]);
    expect(seen.filter(([u, own]) => u >= to && own !== 0)).toEqual([]);
  },
  'Then move a corner point'(teacher) {
    const distances = () => distinct(teacher.play(({ tex }) => numbersAfter(tex, '|C-M|=')));
    expect([distances(), teacher.nudge(1, [8, 8]) && distances() > 1]).toEqual([1, true]);
  },
};
