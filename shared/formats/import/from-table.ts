import { checkSpline, splineToChain } from '../../curve/b-spline';
import { boxOf } from '../../curve/box';
import type { Chain } from '../../curve/types';
import { subtract, type Vec } from '../../curve/vector';
import { bezierProfile, chainProfile } from '../../document/kinds/chain/profile';
import { NEW_DESIGN } from '../../document/document';
import { asCatmullRom } from '../../document/kinds/catmull-rom';
import { polylineProfile } from '../../document/kinds/polyline';
import { splineProfile } from '../../document/kinds/spline';
import type { Profile } from '../../document/profile';
import { InputError } from '../../errors';
import { withoutNoise } from '../../rounding';
import { withAxis } from '../../surface/settings';
import { planeOf } from './flat';
import { COORDINATE_RANGE, isCoordinate } from '../common/numbers';
import { pickPoints, type PickedPoints } from '../points/columns';
import type { CurveForm, Table } from '../points/types';
import {
  MM_PER_UNIT,
  type ImportChoice,
  type Imported,
  type ImportNotice,
  type Meaning,
  type Unit,
} from './choice';

export interface ImportedPoints extends Imported {
  /** A curve that was given with z. The design holds it as it lies in its plane, or if it is not flat its shadow. */
  readonly inSpace?: { readonly chain: Chain; readonly isFlat: boolean };
  /** Doubts that only matter once the profile is turned. */
  readonly onTurning: readonly ImportNotice[];
}

function chainFor(points: readonly Vec[], meaning: Meaning, curve?: CurveForm, weights?: number[]): Chain {
  if (meaning === 'control' && curve?.kind === 'spline') return splineToChain({ ...curve, points, weights });
  const degree = meaning !== 'control' ? 1 : curve?.kind === 'cubics' ? 3 : points.length - 1;
  return Array.from({ length: (points.length - 1) / degree }, (_, i) => ({
    points: points.slice(i * degree, (i + 1) * degree + 1),
  }));
}

function profileFor(
  points: readonly Vec[],
  meaning: Meaning,
  curve?: CurveForm,
  weights?: number[],
): Profile {
  if (meaning !== 'control')
    return meaning === 'on' ? polylineProfile(points) : asCatmullRom(polylineProfile(points));
  if (curve?.kind === 'cubics') return chainProfile(chainFor(points, meaning, curve), false);
  if (curve?.kind !== 'spline') return bezierProfile(points);
  checkSpline({ ...curve, points });
  return splineProfile({ ...curve, points, weights });
}

export function inMillimetres(value: number, unit: Unit = 'mm'): number {
  const converted = unit === 'mm' ? value : withoutNoise(value * MM_PER_UNIT[unit]);
  if (!isCoordinate(converted)) throw new InputError(`${value} ${unit} is too large: ${COORDINATE_RANGE}`);
  return converted;
}

function importPoints(
  given: readonly Vec[],
  { unit, about, meaning = 'on' }: ImportChoice,
  curve?: CurveForm,
  weights?: number[],
): ImportedPoints {
  const points = unit ? given.map((point) => point.map((value) => inMillimetres(value, unit))) : given;
  const hasDepth = points[0].length > 2;
  const plane = hasDepth ? planeOf(points) : null;
  const flat = plane ? points.map((point) => plane.map((i) => point[i])) : points;
  const profile = profileFor(
    hasDepth && !plane ? points.map(([x, y]) => [x, y]) : flat,
    meaning,
    curve,
    weights,
  );
  const axis = { along: about?.along ?? 'y', at: inMillimetres(about?.at ?? 0, unit) };
  const names = plane?.map((i) => 'xyz'[i]).join(' and ');
  const isMoved = names && points.some(([, , z]) => z !== 0);
  return {
    design: { ...NEW_DESIGN, profile, surface: withAxis(NEW_DESIGN.surface, axis) },
    notices: [],
    ...(hasDepth && {
      inSpace: { chain: chainFor(points, meaning, curve, weights), isFlat: plane !== null },
    }),
    onTurning: isMoved ? [{ message: `the points lie in one plane, so the profile is their ${names}` }] : [],
  };
}

/** Far wider than tall, with an x that never goes back and a y that keeps to one side. */
export function seemsToLie({ points }: Profile): boolean {
  const { min, max } = boxOf(points.map(({ x, y }) => [x, y]));
  const [width, height] = subtract(max, min);
  const runs = (sign: number): boolean => points.every(({ x }, i) => !i || sign * (x - points[i - 1].x) >= 0);
  return width > 2 * height && max[1] > 0 !== min[1] < 0 && (runs(1) || runs(-1));
}

function unitNotices({ units }: PickedPoints, { line }: Table, chosen?: Unit): ImportNotice[] {
  if (units.length > 1) {
    const named = units.map(({ words }) => words).join(' and ');
    return [
      { message: `the header names ${named}, but all values are taken to be in ${chosen ?? 'mm'}`, line },
    ];
  }
  const [{ words = '', unit = undefined } = {}] = units;
  if (!words || chosen || unit === 'mm') return [];
  const message = `took the values as millimetres, though the header names ${words}`;
  return [unit ? { message: `${message}; to convert them`, line, otherwise: { unit } } : { message, line }];
}

export interface ImportedTable extends ImportedPoints {
  /** What was chosen, and what was assumed of the rest. */
  readonly columns: readonly number[];
  readonly meaning: Meaning;
  readonly headerUnit?: Unit;
  readonly hasMixedUnits: boolean;
}

/** The control points that --points gives. They are as typed, so they are flat only where z is 0. */
export function importTyped(points: readonly Vec[], choice: ImportChoice = {}): ImportedPoints {
  const { inSpace, ...imported } = importPoints(points, { ...choice, meaning: 'control' });
  return { ...imported, inSpace: inSpace && { ...inSpace, isFlat: points.every(([, , z]) => z === 0) } };
}

export function importTable(table: Table, choice: ImportChoice): ImportedTable {
  const { curve, samples = NEW_DESIGN.sampling.samples, steps = NEW_DESIGN.surface.steps } = table;
  const meaning = choice.meaning ?? (curve ? 'control' : 'on');
  const picked = pickPoints(table, choice, meaning === 'control' && curve?.kind === 'spline');
  const about = choice.about ?? (picked.along && { along: picked.along });
  const imported = importPoints(picked.points, { ...choice, about, meaning }, curve, picked.weights);
  const { profile, sampling, surface } = imported.design;
  const lying: ImportNotice = {
    message: 'the profile is far wider than it is tall; if it lies along its axis',
    otherwise: { about: { along: 'x' } },
  };
  return {
    ...imported,
    design: { ...imported.design, sampling: { ...sampling, samples }, surface: { ...surface, steps } },
    notices: [...picked.notices, ...unitNotices(picked, table, choice.unit)],
    onTurning: [...imported.onTurning, ...(!about && seemsToLie(profile) ? [lying] : [])],
    columns: picked.columns,
    meaning,
    hasMixedUnits: picked.hasMixedUnits,
    headerUnit: picked.units.length === 1 ? picked.units[0].unit : undefined,
  };
}
