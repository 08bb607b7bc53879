// How a mesh goes round its axis, judged on its widest ring, where the angles are most exact.
import { counted } from '../words';
import { short, type Fault, type Note } from './finding';
import { offsetFrom, type Rings } from './rings';
import type { CheckedMesh } from './checked-mesh';

export interface Turn {
  readonly steps: number;
  /** In degrees. */
  readonly angle: number;
  readonly faults: Fault[];
  readonly notes: Note[];
}

const DEGREES = 180 / Math.PI;

/** The smaller angle between two directions, in degrees. */
const apart = (by: number): number => Math.abs(by - 360 * Math.round(by / 360));

/** Two neighbouring vertices of the ring, with the faces that hold both. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly faces: number[];
}

function angleOf(checked: CheckedMesh, { axis }: Rings, vertex: number): number {
  const [x, y] = offsetFrom(axis, checked.at(vertex));
  return DEGREES * Math.atan2(y, x);
}

/** The directions in which a ring has vertices. */
interface Columns {
  /** In degrees. */
  readonly slack: number;
  /** One for each direction, in order. */
  readonly angles: readonly number[];
  readonly members: readonly (readonly [vertex: number, column: number])[];
}

function columnsOf(checked: CheckedMesh, rings: Rings, ring: number): Columns {
  const slack = 1.5 * DEGREES * (checked.tolerance / rings.places[ring][0]);
  const angles: number[] = [];
  const members = Array.from(rings.members[ring], (vertex) => [angleOf(checked, rings, vertex), vertex])
    .sort((a, b) => a[0] - b[0])
    .map(([angle, vertex]) => {
      const isFirst = angles.length > 0 && apart(angle - angles[0]) <= slack;
      if (!isFirst && !(angle - angles[angles.length - 1] <= slack)) angles.push(angle);
      return [vertex, isFirst ? 0 : angles.length - 1] as const;
    });
  return { slack, angles, members };
}

class Ring {
  readonly slack: number;
  readonly angles: readonly number[];
  readonly spans: Span[];

  constructor(
    private readonly checked: CheckedMesh,
    private readonly rings: Rings,
    { slack, angles, members }: Columns,
  ) {
    [this.slack, this.angles] = [slack, angles];
    // Counted from 1, so that the vertices of other rings can stay 0.
    const columnOf = new Uint32Array(checked.vertices);
    for (const [vertex, column] of members) columnOf[vertex] = column + 1;
    const spans = new Map<number, Span>();
    checked.forEachPair(columnOf, 0, (a, b, face) => {
      const [from, to] = [Math.min(a, b) - 1, Math.max(a, b) - 1];
      const key = from * angles.length + to;
      if (!spans.get(key)?.faces.push(face))
        spans.set(key, { from, to, width: apart(angles[to] - angles[from]), faces: [face] });
    });
    this.spans = [...spans.values()];
  }

  /** From each direction to the next. */
  gapAfter(column: number): number {
    const { angles } = this;
    return (angles[(column + 1) % angles.length] - angles[column] + 360) % 360;
  }

  spanAfter(column: number): Span | undefined {
    const pair = [column, (column + 1) % this.angles.length].sort((a, b) => a - b);
    return this.spans.find(({ from, to }) => from === pair[0] && to === pair[1]);
  }

  /** The open edges that run along the profile on either side of a gap. */
  borders(column: number, open: readonly [number, number][]): [number, number][] {
    const { places, ringOf } = this.rings;
    const sides = [column, (column + 1) % this.angles.length].map((each) => this.angles[each]);
    const isBeside = (vertex: number): boolean =>
      places[ringOf[vertex]][0] < 10 * this.checked.tolerance ||
      sides.some(
        (side) => apart(2 * (angleOf(this.checked, this.rings, vertex) - side)) < this.gapAfter(column) / 2,
      );
    return open.filter(([a, b]) => ringOf[a] !== ringOf[b] && isBeside(a) && isBeside(b));
  }
}

/** With the angle in degrees where radians belong, each step is 360/d radians. */
function radiansTurn({ angles, spans, slack }: Ring, step: number): Turn | undefined {
  const steps = [0, -1, 1]
    .map((more) => angles.length + more)
    .find(
      (d) =>
        d > 2 &&
        [360 / d, Math.floor(360 / d)].some((meant) => Math.abs(apart(meant * DEGREES) - step) <= slack),
    );
  if (!steps) return undefined;
  const fault: Fault = {
    kind: 'radians',
    what: `each step turns by ${short(step)}°, where ${short(360 / steps)}° was meant`,
    why: 'cos and sin take radians, and were given degrees. Multiply the angle by π / 180',
    faces: spans.flatMap(({ faces }) => faces).sort((a, b) => a - b),
  };
  return { steps, angle: 360, faults: [fault], notes: [] };
}

/** Undefined if the steps are too uneven for a surface of revolution. `asked` is the number of steps that was set. */
export function turnOf(
  checked: CheckedMesh,
  rings: Rings,
  open: readonly [number, number][],
  asked?: number,
): Turn | undefined {
  // A ring that holds two samples, one on each side of the axis, would have twice the directions.
  const sizes = rings.members.map(({ length }) => length);
  const round = [...sizes.keys()].filter((i) => sizes[i] > 2 && rings.places[i][0] > 10 * checked.tolerance);
  const widest = round.sort((a, b) => rings.places[b][0] - rings.places[a][0]).slice(0, 3);
  const [fewest] = widest
    .map((i) => columnsOf(checked, rings, i))
    .sort((a, b) => a.angles.length - b.angles.length);
  const ring = new Ring(checked, rings, fewest);
  const { angles, spans, slack } = ring;
  const count = angles.length;
  if (count < 3 || spans.length < 2) return undefined;
  const step = spans.map(({ width }) => width).sort((a, b) => a - b)[(spans.length - 1) >> 1];
  const gaps = angles.map((_, column) => ring.gapAfter(column));
  const turn = { steps: count, angle: 360, faults: [], notes: [] };

  const isEven =
    gaps.every((gap) => Math.abs(gap - 360 / count) <= slack) && Math.abs(step - 360 / count) <= slack;
  if (isEven) {
    const held = new Map(spans.map(({ from, to, faces }) => [to - from === 1 ? from : to, faces.length]));
    const usual = [...held.values()].sort((a, b) => a - b)[held.size >> 1];
    const seams = [...angles.keys()].filter((column) => (held.get(column) ?? 0) < usual);
    const edges = seams.length === 1 ? ring.borders(seams[0], open) : [];
    // A hole in one band is no seam.
    if (edges.length < Math.max(2, rings.places.length / 2)) return turn;
    if (asked === count - 1 && Math.floor(360 / asked) * count === 360) return wholeDegrees(asked, { edges });
    const what = 'the last column is not joined to the first, so a gap runs down the side';
    const why =
      'The loop over the steps must make d columns of faces, and the last must wrap round with (j + 1) % d';
    return {
      ...turn,
      faults: [{ kind: 'open-seam', what, why, edges, vertices: edges.map(([vertex]) => vertex) }],
    };
  }

  const inRadians = radiansTurn(ring, step);
  if (inRadians) return inRadians;
  const isWhole = (gap: number): boolean =>
    Math.abs(gap - Math.round(gap)) <= slack && Math.abs(gap - 360 / count) < 1;
  const odd = [...gaps.keys()].filter((column) => Math.abs(gaps[column] - step) > 2 * slack);
  const last = odd.length ? odd[0] : gaps.indexOf(Math.max(...gaps));
  if (odd.length > 1) {
    if (!gaps.every(isWhole) || spans.length < count) return undefined;
    const what = `each angle was cut to whole degrees, so the steps are not all ${short(360 / count)}°`;
    const fault: Fault = {
      kind: 'integer-division',
      what,
      why: 'j * 360 / d was worked out in whole numbers. Write 360.0',
      faces: ring.spanAfter(last)?.faces,
    };
    return { ...turn, faults: [fault] };
  }
  const exactStep = (360 - gaps[last]) / (count - 1);
  const span = ring.spanAfter(last);
  // With a gap in place of the last step, the last column is most likely a copy of the first that fell short.
  const steps = (span ? [count] : asked === count ? [count, count - 1] : [count - 1, count]).find(
    (d) => 360 % d > 0 && Math.abs(exactStep - Math.floor(360 / d)) * (count - 1) <= 2 * slack,
  );
  // A part turn of 270° may have such steps too, but it was given a round angle.
  const angle = 360 - gaps[last];
  const isMeant =
    !span &&
    steps === count - 1 &&
    asked === undefined &&
    Math.abs(angle - 45 * Math.round(angle / 45)) <= slack;
  if (steps && !isMeant)
    return wholeDegrees(steps, span ? { faces: span.faces } : { edges: ring.borders(last, open) });
  if (span) return Math.abs(gaps[last] - step) < 0.5 ? turn : undefined;
  if (gaps[last] < Math.min(1, step / 2)) {
    const what = `the last column stops ${short(gaps[last])}° short of the first`;
    const fault: Fault = {
      kind: 'open-seam',
      what,
      why: 'π has too few digits. Use M_PI or math.pi',
      edges: ring.borders(last, open),
    };
    return { ...turn, steps: count - 1, faults: [fault] };
  }
  const note: Note = {
    kind: 'part-turn',
    what: `the profile is turned through ${short(angle)}°, in ${counted(count - 1, 'step')}`,
  };
  return { steps: count - 1, angle, faults: [], notes: [note] };
}

function wholeDegrees(steps: number, place: Pick<Fault, 'faces' | 'edges'>): Turn {
  const step = Math.floor(360 / steps);
  const fault: Fault = {
    kind: 'integer-division',
    what: `the steps are ${step}° and not ${short(360 / steps)}°, which leaves ${360 - steps * step}° over at the last`,
    why: `360 / d was worked out in whole numbers, with d = ${steps}. Write 360.0 / d`,
    vertices: place.edges?.map(([vertex]) => vertex),
    ...place,
  };
  return { steps, angle: 360, faults: [fault], notes: [] };
}

/** Past 360 steps, 360 / d in whole numbers is 0, and no face has any width. */
export function neverTurned(checked: CheckedMesh): Fault[] {
  const isCollapsed = (face: number): boolean => {
    const places = checked.cornersOf(face).map((vertex) => checked.at(vertex).join());
    return places.length > 2 && new Set(places).size < 3;
  };
  for (let face = 0; face < checked.faces; face++) if (!isCollapsed(face)) return [];
  const what = 'every column lies on the first, so the steps are 0°';
  return checked.faces > 360
    ? [
        {
          kind: 'integer-division',
          what,
          why: '360 / d in whole numbers is 0 once d passes 360. Write 360.0 / d',
        },
      ]
    : [];
}
