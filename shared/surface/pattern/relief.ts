// Gives a round shape its pattern: more rows where the twist or the depth changes, and each row's radius in each column.
import { InputError, type Notice } from '../../errors';
import { checkLimit } from '../../limits';
import { fromUpright } from '../axis';
import { heightsOf } from '../extent';
import { capacityOf } from '../fill';
import { mm } from '../section/context';
import {
  between,
  corner,
  cornerBetween,
  outlineOf,
  separation,
  type Corner,
  type Path,
  type Point,
} from '../section/corner';
import { edgesOf, EdgeTree, crossingOf } from '../section/edge-tree';
import { axisOf } from '../settings';
import { turnedOver } from '../turn-over';
import type { Outline, Pattern, Shape, SurfaceSettings } from '../types';
import { dipOf, PatternField, SHARP_PHASE, toleranceFor, type RoundZone } from './field';
import { keepInOrder, PatternedWall } from './wall';

/** In mm: what a solid keeps round a bore. */
const ROUND_A_BORE = 1;

function roundZonesOf(shape: Shape, { wall, hole }: SurfaceSettings): RoundZone[] {
  const margin = wall ?? 0;
  const zone = (radius: number, a: number, b: number): RoundZone => ({
    radius,
    low: Math.min(a, b) - margin,
    high: Math.max(a, b) + margin,
  });
  const zones = (shape.fits ?? []).map(({ kind, radius, from, to }) =>
    zone(radius + (kind === 'socket' ? (wall ?? ROUND_A_BORE) : 0), from, to),
  );
  if (wall !== null && hole)
    for (const { points } of shape.outlines)
      for (let i = 0; i < points.length; i += 2) {
        const next = (i + 2) % points.length;
        if ([i, next].every((at) => Math.abs(points[at] - hole / 2) < 1e-4 * hole))
          zones.push(zone(hole / 2 + wall, points[i + 1], points[next + 1]));
      }
  if (shape.lid) {
    const { low, high, radius } = heightsOf({ outlines: [shape.lid.outline] });
    zones.push(zone(radius - margin, low, high));
  }
  return zones;
}

const cornersOf = ({ count, points, normalsIn, normalsOut, t, inner }: Outline): Corner[] =>
  Array.from({ length: count }, (_, i) => {
    const [at, arriving, leaving] = [points, normalsIn, normalsOut].map((pairs) => ({
      x: pairs[2 * i],
      y: pairs[2 * i + 1],
    }));
    return corner(at, t[i], arriving, leaving, inner[i] === 1);
  });

interface Fineness {
  readonly field: PatternField;
  readonly tolerance: number;
  /** Every edge is divided at the multiples of this height, so that the two sides of a wall bend together. */
  readonly rise: number;
  /** The longest that an edge of a wall's inside may be, round a point. */
  readonly longestInside: (at: Point) => number;
}

/** The corners from `from` up to, but not with, `to`. */
function divided(from: Corner, to: Corner, { field, tolerance, rise, longestInside }: Fineness): Corner[] {
  // A level face stays flat, and the axis has no faces.
  if (from.y === to.y || (from.x === 0 && to.x === 0)) return [from];
  const depthAt = (fraction: number): number =>
    field.depthAt(Math.abs(from.x + fraction * (to.x - from.x)), from.y + fraction * (to.y - from.y));
  const length = separation(from, to);
  const fractions: number[] = [];
  const addUpTo = (a: number, b: number): void => {
    const strays = [0.03, 0.25, 0.5, 0.75, 0.97].some(
      (part) =>
        Math.abs(depthAt(a + part * (b - a)) - (1 - part) * depthAt(a) - part * depthAt(b)) > tolerance / 2,
    );
    const isShort = !from.inner || (b - a) * length <= longestInside(between(from, to, (a + b) / 2));
    if (!strays && isShort) return void fractions.push(b);
    addUpTo(a, (a + b) / 2);
    addUpTo((a + b) / 2, b);
  };
  const levels: number[] = [];
  // A level that is close to an end would leave a sliver.
  for (
    let level = Math.ceil(Math.min(from.y, to.y) / rise + 0.2);
    level + 0.2 < Math.max(from.y, to.y) / rise;
    level++
  )
    levels.push((level * rise - from.y) / (to.y - from.y));
  for (const end of [...levels.sort((a, b) => a - b), 1]) addUpTo(fractions.at(-1) ?? 0, end);
  return [from, ...fractions.slice(0, -1).map((fraction) => cornerBetween(from, to, fraction))];
}

/** Corners in the middle of a level face add nothing, and could be overtaken by its ends. */
const withoutLevelCorners = (loop: Path): Path =>
  loop.filter(
    ({ x, y }, i) => x === 0 || loop[(i || loop.length) - 1].y !== y || loop[(i + 1) % loop.length].y !== y,
  );

/** Moving a wall's inside is safe where it only falls from rim to floor. Anywhere else it has to be seen to be. */
function checkSections(
  outlines: readonly Outline[],
  columns: number,
  settings: SurfaceSettings,
  side: number,
): void {
  // With no wall, every section lies between the round one and that through the troughs.
  for (const column of settings.wall === null ? [columns / 2] : Array(columns).keys()) {
    const edges = outlines.flatMap(({ count, points, relief }) =>
      edgesOf(
        Array.from({ length: count }, (_, i) =>
          corner({ x: relief?.radii[i * columns + column] ?? 0, y: points[2 * i + 1] }, 0),
        ),
        true,
      ).filter(({ from, to }) => from.x + to.x > 0),
    );
    const crossing = new EdgeTree(edges).findPair(0, (a, b) => {
      const at = crossingOf(a, b);
      return at && at.x > 0 ? at : undefined;
    });
    if (!crossing) continue;
    const at = fromUpright(axisOf(settings), [side * crossing.x, crossing.y]);
    const place = at.map((value) => Number(value.toPrecision(4))).join(', ');
    throw new InputError(
      `the pattern would fold the solid through itself near (${place}); make it shallower, or give the profile more room there`,
      { at },
    );
  }
}

/** The narrowest that the pattern leaves of a round mouth. */
function patternedMouth(shape: Shape, mouth: number, isAtTop: boolean, wall: number): number {
  const { low, high } = heightsOf(shape);
  const columns = shape.pattern?.columns ?? 1;
  let [nearest, narrowing] = [Infinity, 0];
  for (const { count, points, relief } of shape.outlines)
    for (let i = 0; relief && i < count; i++) {
      const isAtRim = Math.abs(points[2 * i + 1] - (isAtTop ? high : low)) <= 1.5 * wall;
      const away = isAtRim ? Math.abs(points[2 * i] - mouth / 2) : Infinity;
      if (away < nearest)
        [nearest, narrowing] = [
          away,
          points[2 * i] - Math.min(...relief.radii.subarray(i * columns, (i + 1) * columns)),
        ];
    }
  return mouth - 2 * narrowing;
}

/** A pattern eases off by itself, but one that is nowhere as deep as was asked gets a word. */
function shallowness(corners: Path, field: PatternField): Notice[] {
  const { kind, depth } = field.pattern;
  const deepest = corners.reduce((most, { x, y }) => Math.max(most, field.depthAt(Math.abs(x), y)), 0);
  if (kind === 'polygon' ? deepest > 0 : deepest > 0.99 * depth) return [];
  const cause = 'the radius, the count, the fade and the round parts leave';
  return [
    {
      message:
        deepest > 0
          ? `${cause} the pattern ${mm(deepest)} deep at most, and not ${mm(depth)}`
          : `${cause} no room for the pattern`,
    },
  ];
}

/** `round` has a whole number of steps for each crest. `outside` is a vessel's, and `side` is -1 if that was drawn left of the axis. */
export function withPattern(
  round: Shape,
  settings: SurfaceSettings & { readonly pattern: Pattern },
  { outside, side = 1 }: { outside?: Path; side?: number },
): Shape {
  const { pattern, wall, closedEnd, isDraft } = settings;
  const { low, high, radius } = heightsOf(round);
  const spigot = (end: string): number =>
    round.fits?.find((fit) => fit.kind === 'spigot' && fit.end === end)?.length ?? 0;
  const [bottom, top] = [low + spigot('bottom'), high - spigot('top')];
  const field = new PatternField(
    pattern,
    bottom,
    top,
    outside ? (wall ?? 0) : 0,
    roundZonesOf(round, settings),
  );
  const patternedWall =
    outside && wall !== null && !isDraft ? new PatternedWall(field, outside, wall) : undefined;
  const columns = round.steps / pattern.count;
  const dips = Float64Array.from({ length: columns }, (_, j) => dipOf(pattern, j / columns));

  const tolerance = toleranceFor(radius, settings);
  // A twisted face strays from its two triangles by a quarter of its width times its twist, and from its helix by r a² / 8.
  const width = Math.hypot(
    (2 * Math.PI * radius) / round.steps,
    (4 * field.depthAt(radius, (bottom + top) / 2)) / columns,
  );
  const twistStep = (Math.min((3 * tolerance) / width, Math.sqrt((4 * tolerance) / radius)) * 180) / Math.PI;
  const layers = Math.ceil(Math.abs(pattern.twist ?? 0) / twistStep);
  checkLimit('triangles', 2 * layers * round.steps);
  const fineness: Fineness = {
    field,
    tolerance,
    rise: layers && top > bottom ? (top - bottom) / layers : Infinity,
    longestInside({ x, y }) {
      if (!patternedWall || wall === null) return Infinity;
      // The inside has to round each bend in the depth of the outside beside it.
      const [below, level, above] = [-1.5, 0, 1.5].map((walls) => field.depthAt(x + wall, y + walls * wall));
      const bends = Math.abs(below + above - 2 * level) > wall / 5;
      return Math.max(bends ? wall / 2.5 : wall, (high - low) / 400);
    },
  };

  const paths = round.outlines.map((outline) => {
    const drawn = round.solid ? withoutLevelCorners(cornersOf(outline)) : cornersOf(outline);
    return drawn.flatMap((from, i) =>
      round.solid || i < drawn.length - 1 ? divided(from, drawn[(i + 1) % drawn.length], fineness) : from,
    );
  });
  checkLimit('triangles', 2 * round.steps * paths.reduce((sum, path) => sum + path.length, 0));
  const outlines = paths.map((path): Outline => {
    const radii = new Float64Array(path.length * columns);
    path.forEach((point, i) => {
      const own = radii.subarray(i * columns, (i + 1) * columns);
      const depth = Math.sign(point.x) * field.depthAt(Math.abs(point.x), point.y);
      for (let j = 0; j < columns; j++) own[j] = point.x - depth * dips[j];
      patternedWall?.thicken(point, own);
    });
    if (patternedWall) keepInOrder(path, radii);
    return {
      ...outlineOf(path, round.solid),
      relief: { radii, twists: Float64Array.from(path, ({ y }) => field.twistAt(y)) },
    };
  });
  if (round.solid && !isDraft) checkSections(outlines, columns, settings, side);

  const sharp = SHARP_PHASE[pattern.kind];
  const shape: Shape = {
    ...round,
    outlines,
    pattern: { columns, sharpColumn: sharp === undefined ? undefined : sharp * columns },
  };
  const isUpsideDown = wall !== null && closedEnd === 'top';
  return {
    ...shape,
    notices: [...round.notices, ...shallowness(paths.flat(), field)],
    capacity: isDraft
      ? round.capacity
      : round.capacity && capacityOf(isUpsideDown ? turnedOver(shape) : shape),
    mouth: round.mouth && patternedMouth(shape, round.mouth, !isUpsideDown, wall ?? 0),
  };
}
