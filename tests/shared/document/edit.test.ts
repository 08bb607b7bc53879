import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chainPointAt } from '../../../shared/curve/chain';
import { circleOf } from '../../../shared/curve/circle';
import { nearestOnChain } from '../../../shared/curve/nearest';
import { asOneBezier, bezierProfile, chainProfile } from '../../../shared/document/kinds/chain/profile';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import {
  addControlPoint,
  asChain,
  bendThrough,
  deletePoints,
  insertAt,
  movePoints,
  reverseProfile,
  toggleClosed,
} from '../../../shared/document/edit/point-edits';
import {
  arcSegments,
  raiseSegments,
  reduceSegments,
  setJoins,
  straightenSegments,
} from '../../../shared/document/kinds/chain/segments';
import { offsetProfile } from '../../../shared/document/edit/offset';
import * as transform from '../../../shared/document/edit/transform';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { asSpline } from '../../../shared/document/kinds/spline';
import { positionOf } from '../../../shared/document/points';
import { chainOf, kindOf, type Profile } from '../../../shared/document/profile';
import { InputError } from '../../../shared/errors';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { parsePointList as list } from '../../../shared/formats/points/point-list';

const chain = (...segments: string[]) =>
  chainProfile(
    segments.map((text) => ({ points: list(text) })),
    false,
  );
const places = ({ points }: Profile) => points.map(positionOf);
const near = (text: string) => list(text).map((point) => point.map((value) => expect.closeTo(value, 9)));
const arc = (text: string) => ({ points: list(text), weights: [1, Math.SQRT1_2, 1] });

const S_CURVE = chain('0,0 4,0 6,4 10,10', '10,10 14,16 20,20 30,20');
const CIRCLE = chainProfile(['3,0 3,1 2,1', '2,1 1,1 1,0', '1,0 1,-1 2,-1', '2,-1 3,-1 3,0'].map(arc), true);
const SAMPLES = {
  cubic: NEW_DOCUMENT.profile,
  chain: S_CURVE,
  circle: CIRCLE,
  'line and curve': chain('0,0 10,0', '10,0 15,0 20,5 20,10'),
  polyline: polylineProfile(list('0,0 5,0 5,5 9,7')),
  spline: asSpline(bezierProfile(list('1,0 5,1 2,3 6,5 1,8 3,9'))),
};

/** How far the first profile strays from the second. */
const gap = (from: Profile, to: Profile) =>
  Math.max(
    ...[...Array(41).keys()].map(
      (i) => nearestOnChain(chainOf(to), chainPointAt(chainOf(from), i / 40)).distance,
    ),
  );

describe.each(Object.entries(SAMPLES))('a %s', (_name, profile) => {
  test('keeps its shape when a point is inserted, or it is reversed or converted', () => {
    for (const edited of [
      insertAt(profile, 0.37).profile,
      reverseProfile(profile),
      transform.toChainProfile(profile),
    ]) {
      expect(Math.max(gap(edited, profile), gap(profile, edited))).toBeLessThan(1e-9);
    }
  });

  test.each([0.02, 0.3, 0.62, 0.97])('passes through the pointer when dragged at t = %s', (t) => {
    const [x, y] = chainPointAt(chainOf(profile), t);
    expect(chainPointAt(chainOf(bendThrough(profile, t, [x + 0.3, y - 0.2])), t)).toEqual(
      near(`${x + 0.3},${y - 0.2}`)[0],
    );
  });
});

describe('moving', () => {
  test('a point of a lone curve moves alone, as in the original', () => {
    expect(places(movePoints(bezierProfile(list('0,0 1,1 2,1 3,0')), [0], 0, [5, 5]))).toEqual(
      list('5,5 1,1 2,1 3,0'),
    );
  });

  test('a join carries its handles', () => {
    expect(places(movePoints(S_CURVE, [3], 3, [11, 8]))).toEqual(near('0,0 4,0 7,2 11,8 15,14 20,20 30,20'));
  });

  test('a symmetric join mirrors its handle, a smooth one turns it, and a corner leaves it', () => {
    const across = (join) => places(movePoints(setJoins(S_CURVE, [3], join).profile, [2], 2, [10, 7]))[4];
    expect([across('symmetric'), across('smooth'), across('corner')]).toEqual(
      near(`10,13 10,${10 + Math.hypot(4, 6)} 14,16`),
    );
  });

  test('a handle that continues a straight segment stays on its line', () => {
    expect(places(movePoints(SAMPLES['line and curve'], [2], 2, [17, 4]))[2]).toEqual([17, 0]);
  });

  test.each([movePoints(CIRCLE, [1], 1, [4, 2]), bendThrough(CIRCLE, 0.1, [3.1, 0.8])])(
    'a circle of quadratics stays smooth all round',
    ({ points }) => {
      for (const i of [0, 2, 4, 6]) {
        const [a, b, c] = [points.at(i - 1), points[i], points[i + 1]];
        expect((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)).toBeCloseTo(0, 12);
      }
    },
  );
});

describe('deleting', () => {
  test.each([2, 3, 7, 12])('the join of a split of degree %s gives the curve back', (degree) => {
    const curve = bezierProfile([...Array(degree + 1).keys()].map((i) => [10 + 8 * Math.sin(i), 5 * i]));
    const { profile, selection } = insertAt(curve, 0.35);
    expect(gap(deletePoints(profile, selection).profile, curve)).toBeLessThan(1e-8);
  });

  test('the join of a split arc gives the arc back', () => {
    const { profile, selection } = insertAt(CIRCLE, 0.1);
    expect(circleOf(chainOf(deletePoints(profile, selection).profile)[0]).radius).toBeCloseTo(1, 9);
  });

  test('any other join keeps the shape nearly', () => {
    const merged = deletePoints(S_CURVE, [3]).profile;
    expect(merged.points).toHaveLength(4);
    expect(gap(S_CURVE, merged)).toBeLessThan(1);
  });

  test('a handle lowers the degree, an end of a chain takes its segment, and two points must stay', () => {
    expect(places(deletePoints(S_CURVE, [1]).profile)).toEqual(places(S_CURVE).toSpliced(1, 1));
    expect(places(deletePoints(S_CURVE, [0]).profile)).toEqual(places(S_CURVE).slice(3));
    expect(places(deletePoints(SAMPLES.cubic, [3]).profile)).toEqual(places(SAMPLES.cubic).slice(0, 3));
    expect(() => deletePoints(SAMPLES.cubic, [0, 1, 2])).toThrow('at least 2 points');
  });
});

describe('segments and the whole profile', () => {
  test('raising follows the textbook, and reducing undoes it', () => {
    const raised = raiseSegments(bezierProfile(list('0,0 3,6 9,0')), []).profile;
    expect(places(raised)).toEqual(near('0,0 2,4 5,4 9,0'));
    expect(places(reduceSegments(raised, []).profile)).toEqual(near('0,0 3,6 9,0'));
  });

  test('an arc goes through the segment’s ends and middle', () => {
    for (const segment of chainOf(arcSegments(bezierProfile(list('0,0 5,10 10,0')), []).profile)) {
      expect(circleOf(segment)).toEqual({ centre: near('5,0')[0], radius: expect.closeTo(5, 9) });
    }
  });

  test('a polygon’s corner gets handles to become smooth', () => {
    const { profile } = setJoins(asChain(polylineProfile(list('0,0 3,3 6,0'))), [1], 'symmetric');
    expect(places(profile).slice(2, 5)).toEqual(near(`${3 - Math.SQRT2},3 3,3 ${3 + Math.SQRT2},3`));
  });

  test('scaling goes by the curve’s height, not by its control points', () => {
    expect(places(transform.scaleToHeight(bezierProfile(list('1,2 2,10 3,2')), 8))).toEqual(
      near('2,2 4,18 6,2'),
    );
  });

  test('the offset of a circle is a circle', () => {
    const offset = offsetProfile(CIRCLE, -0.5, 1e-4);
    expect(offset.closed).toBe(true);
    for (let t = 0; t <= 1; t += 0.01) {
      const [x, y] = chainPointAt(chainOf(offset), t);
      expect(Math.abs(Math.hypot(x - 2, y) - 1.5)).toBeLessThan(1e-4);
    }
  });

  test('the offset of a square is trimmed inside and bridged outside, and stays straight', () => {
    const square = polylineProfile(list('20,0 60,0 60,40 20,40 20,0'));
    expect(places(offsetProfile(square, 5, 1e-3))).toEqual(near('25,5 55,5 55,35 25,35'));
    expect(places(offsetProfile(square, -5, 1e-3))).toEqual(
      near('20,-5 60,-5 65,0 65,40 60,45 20,45 15,40 15,0'),
    );
  });

  test('all the joins of a long polyline become smooth at once', () => {
    const long = asChain(polylineProfile([...Array(100_000).keys()].map((i) => [i % 2, i])));
    const { points } = setJoins(long, [...long.points.keys()], 'smooth').profile;
    expect(points.filter(({ join }) => join === 'smooth')).toHaveLength(99_998);
  });

  test('a section keeps what lies between two joins, and closing can be undone by opening', () => {
    expect(places(transform.keepSelectedPart(CIRCLE, [2, 3, 6]))).toEqual(list('2,1 1,1 1,0 1,-1 2,-1'));
    expect(toggleClosed(toggleClosed(S_CURVE))).toEqual(S_CURVE);
    expect(gap(CIRCLE, toggleClosed(CIRCLE))).toBeLessThan(1e-12);
  });
});

test('any run of edits gives a refusal or a profile that saves and reopens', () => {
  const onChain = (edit) => (profile, selection) =>
    edit(transform.toChainProfile(profile), profile.kind === 'spline' ? [] : selection).profile;
  const edits = [
    (p, s, n) => movePoints(p, s, s[0], [Math.round(10 * n), 0]),
    (p, _s, n) => bendThrough(p, n, [3, 3]),
    (p, _s, n) => insertAt(p, n).profile,
    (p, s) => insertAt(p, kindOf(p).middleAfter(p, s[0])).profile,
    (p, s) => addControlPoint(p, s[0]).profile,
    (p, s) => deletePoints(p, s).profile,
    (p, s) => deletePoints(p, s.slice(0, 1)).profile,
    ...[raiseSegments, reduceSegments, straightenSegments, arcSegments].map(onChain),
    ...['corner', 'smooth', 'symmetric'].map((join) => onChain((p, s) => setJoins(p, s, join))),
    (p) => toggleClosed(transform.toChainProfile(p)),
    (p) => asSpline(p),
    (p) => transform.toPolyline(p, { samples: 3, tolerance: null, spacing: 't' }),
    (p) => (p.points.length < 12 ? asOneBezier(p) : p),
    reverseProfile,
    (profile) => transform.mirrorTopToBottom(profile),
  ];
  const share = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
  const step = fc.tuple(
    fc.nat(edits.length - 1),
    fc.array(fc.nat(99), { minLength: 1, maxLength: 3 }),
    share,
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(SAMPLES)), fc.array(step, { maxLength: 8 }), (name, steps) => {
      let profile: Profile = SAMPLES[name];
      for (const [which, picks, n] of steps) {
        try {
          profile = edits[which](profile, [...new Set(picks.map((pick) => pick % profile.points.length))], n);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        expect(readDocument(writeDocument({ ...NEW_DOCUMENT, profile })).profile).toEqual(profile);
        expect(chainPointAt(chainOf(profile), 0.4).every(Number.isFinite)).toBe(true);
      }
    }),
    { seed: 7, numRuns: 2000 },
  );
});
