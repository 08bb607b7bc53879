// Whether the columns are evenly spaced, and if not, which slip in working out the angle puts them where they are.
import { counted } from '../../words';
import { median } from '../checked-mesh';
import { doubt, fault, inDegrees, note, short, type Finding, type Culprits } from '../finding';
import { isSet, type Reference } from '../reference';
import type { Cover } from './cover';
import { apart, FULL_TURN, gapsOf, type LatheGrid } from './grid';
import { edgesBesideCells } from './outlines';

export interface Turn {
  readonly steps: number;
  /** In degrees. */
  readonly angle: number;
  /** In a part turn, the cell between the last column and the first. */
  readonly gap?: number;
  /** Why the columns are not those of any even turn. */
  readonly misplaced?: Finding;
}

const DEGREE = Math.PI / 180;
/** π as 3.14 or 22/7 leaves the last step a hair wide, which nobody would see. */
const ROUGH_PI = 6e-4;

/** Whether the columns are at just these angles going either way round. A file of loose triangles may start a step on. */
function areAt({ angles, slack }: LatheGrid, wanted: readonly number[]): boolean {
  const isAmong = (others: readonly number[]) => (angle: number) =>
    others.some((other) => apart(other - angle) <= 2 * slack);
  return [0, 1, wanted.length - 1]
    .flatMap((first) => [1, -1].map((way) => wanted.map((angle) => way * (angle - wanted[first]))))
    .some((all) => all.every(isAmong(angles)) && angles.every(isAmong(all)));
}

const edgesBesideGap = (grid: LatheGrid, { bands }: Cover, gap: number): Culprits =>
  edgesBesideCells(
    grid,
    bands.map((band) => [band, gap]),
  );

const range = (count: number): number[] => [...Array(count).keys()];
/** `areAt` takes time as the square of the columns. */
const MOST_STEPS_EXPLAINED = 2000;

/** With the angle in degrees where radians belong, each step is 360/d radians. */
export function turnInRadians(grid: LatheGrid, cover: Cover, asked?: number): Turn | undefined {
  const { length: around } = grid.angles;
  if (around > MOST_STEPS_EXPLAINED) return undefined;
  // A column may be a copy of the first, and two may fall together.
  for (const steps of new Set([around, around - 1, asked ?? around, around + 1, around + 2]))
    for (const step of [360 / steps, Math.floor(360 / steps)]) {
      if (
        steps < 3 ||
        ![steps, steps + 1].some((count) =>
          areAt(
            grid,
            range(count).map((j) => j * step),
          ),
        )
      )
        continue;
      const misplaced = fault(
        'radians',
        `each step turns by ${inDegrees(apart(step))}, where ${short(360 / steps)}° was meant`,
        {
          why: 'cos and sin take radians, and were given degrees. Multiply the angle by π / 180',
          faces: [...cover.strays, ...cover.bands.flatMap(({ faces }) => faces)].sort((a, b) => a - b),
        },
      );
      return { steps, angle: 360, misplaced };
    }
  return undefined;
}

function inWholeDegrees(steps: number, marks: Culprits): Turn {
  const step = Math.floor(360 / steps);
  const what = `the steps are ${step}° and not ${short(360 / steps)}°, which leaves ${360 - steps * step}° over at the last`;
  const why = `360 / d was worked out in whole numbers, with d = ${steps}. Write 360.0 / d`;
  return { steps, angle: 360, misplaced: fault('integer-division', what, { why, ...marks }) };
}

export function turnOf(grid: LatheGrid, cover: Cover, reference: Reference): Turn {
  const { angles, slack } = grid;
  const { length: around } = angles;
  const gaps = gapsOf(angles);
  const isBridged = (cell: number): boolean => cover.bands.some(({ once }) => once[cell] > 0);
  const marksOf = (cell: number): Culprits =>
    isBridged(cell)
      ? { faces: cover.bands.flatMap(({ faces }) => faces.filter((face) => cover.cellOf[face] === cell)) }
      : edgesBesideGap(grid, cover, cell);
  const full: Turn = { steps: around, angle: 360 };
  const partTurn = (gap: number): Turn => ({ steps: around - 1, angle: 360 - gaps[gap] / DEGREE, gap });

  if (angles.every((angle, column) => Math.abs(angle - (FULL_TURN * column) / around) <= 1.5 * slack)) {
    const open = range(around).filter((cell) => !isBridged(cell));
    if (open.length !== 1) return full;
    // A part turn that stops one step short looks like an open seam, unless it was asked for or has cut ends.
    if (cover.inColumn.length || isAngleAsked(partTurn(open[0]), grid, reference)) return partTurn(open[0]);
    const { steps } = reference;
    return steps === around - 1 && Math.floor(360 / steps) * around === 360
      ? inWholeDegrees(steps, marksOf(open[0]))
      : full;
  }

  const usual = median(gaps);
  const last = gaps.reduce(
    (odd, gap, cell) => (Math.abs(gap - usual) > Math.abs(gaps[odd] - usual) ? cell : odd),
    0,
  );
  const step = (FULL_TURN - gaps[last]) / (around - 1);
  const isStep = (wanted: number): boolean => Math.abs(step - wanted) * (around - 1) <= 2 * slack;
  const first = angles[(last + 1) % around];
  const uneven = (what: string): Turn => ({
    ...full,
    misplaced: (isSet(reference) ? fault : doubt)('uneven-steps', what, marksOf(last)),
  });
  if (!angles.every((_, j) => apart(angles[(last + 1 + j) % around] - first - j * step) <= 2 * slack)) {
    const [least, most] = [Math.min, Math.max].map((pick) => inDegrees(gaps.reduce((a, b) => pick(a, b))));
    if (
      around > 360 ||
      !areAt(
        grid,
        range(around).map((j) => Math.floor((j * 360) / around) * DEGREE),
      )
    )
      return uneven(`the columns are not evenly spaced: the steps run from ${least} to ${most}`);
    const what = `each angle was cut to whole degrees, so the steps are not all ${short(360 / around)}°`;
    const why = 'j * 360 / d was worked out in whole numbers. Write 360.0';
    return { ...full, misplaced: fault('integer-division', what, { why, ...marksOf(last) }) };
  }

  // With a gap in place of the last step, the last column is most likely a copy of the first that fell short.
  const likelySteps = isBridged(last)
    ? [around]
    : reference.steps === around
      ? [around, around - 1]
      : [around - 1, around];
  const cutSteps = likelySteps.find((d) => 360 % d > 0 && isStep(Math.floor(360 / d) * DEGREE));
  if (isBridged(last)) {
    if (cutSteps) return inWholeDegrees(cutSteps, marksOf(last));
    if (Math.abs((step * around) / FULL_TURN - 1) < ROUGH_PI) return full;
    const what = `the steps are ${inDegrees(step)}, and the last one spans the ${inDegrees(gaps[last])} that are left`;
    if (!isStep(Math.PI / around)) return uneven(what);
    const why = 'The step is π / d, and a full turn needs 2π / d';
    return { ...full, misplaced: fault('uneven-steps', what, { why, ...marksOf(last) }) };
  }
  const part = partTurn(last);
  // A part turn of 270° may have steps of whole degrees too.
  const mayBeMeant =
    isAngleAsked(part, grid, reference) ||
    cover.inColumn.length > 0 ||
    (reference.steps === undefined && cutSteps === part.steps && isMultiple(part.angle, 45, grid));
  if (cutSteps && !mayBeMeant) return inWholeDegrees(cutSteps, marksOf(last));
  if (gaps[last] > FULL_TURN * ROUGH_PI || mayBeMeant) return part;
  const what = `the last column stops ${inDegrees(gaps[last])} short of the first`;
  const why = 'π has too few digits. Use M_PI or math.pi';
  return { steps: part.steps, angle: 360, misplaced: fault('open-seam', what, { why, ...marksOf(last) }) };
}

const isNear = (angle: number, wanted: number, { slack }: LatheGrid): boolean =>
  Math.abs(angle - wanted) * DEGREE <= 2 * slack;

const isMultiple = (angle: number, of: number, grid: LatheGrid): boolean =>
  isNear(angle, of * Math.round(angle / of), grid);

const isAngleAsked = ({ angle }: Turn, grid: LatheGrid, reference: Reference): boolean =>
  isNear(angle, Math.abs(reference.angle ?? reference.design?.surface.angle ?? 360), grid);

/** A part turn is a doubt unless it was asked for, and a fault if nobody would ask for it. */
export function angleFindings(turn: Turn, grid: LatheGrid, cover: Cover, reference: Reference): Finding[] {
  const what = `the profile is turned through ${short(turn.angle)}°, in ${counted(turn.steps, 'step')}`;
  const marks = turn.gap === undefined ? {} : edgesBesideGap(grid, cover, turn.gap);
  if (isAngleAsked(turn, grid, reference)) return turn.gap === undefined ? [] : [note('part-turn', what)];
  if (reference.angle !== undefined)
    return [fault('part-turn', `${what}, where ${short(Math.abs(reference.angle))}° was asked for`, marks)];
  if (turn.gap === undefined) return [];
  return isSet(reference) && !(isMultiple(turn.angle, 1, grid) && turn.angle < 356)
    ? [fault('part-turn', `${what}, and not all the way round`, marks)]
    : [doubt('part-turn', `${what}, which is right only if a part turn was asked for`, marks)];
}
