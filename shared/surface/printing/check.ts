// Whether a solid prints. Every figure is that of the mesh, with its flat faces, as it stands in the file.
import { loopArea } from '../count';
import { heightsOf } from '../extent';
import { meshMeasures } from '../mesh-measures';
import { isFullTurn } from '../settings';
import { lidOf, turnedOver } from '../turn-over';
import type { Shape } from '../types';
import { facetsOf } from './facets';
import type { Printer } from './printer';
import { lowPointsOf, steepStretches, undersidesOf, type SteepStretch } from './support';
import { pinchesIn, thinnessOf } from './thinness';

export interface PrintFigures {
  /** The steepest face that looks down and is not on the bed, in degrees from upright. */
  readonly overhang: number;
  /** In mm. */
  readonly thinnest: number;
  /** The area on the bed, in mm². */
  readonly base: number;
  /** The places where a layer starts with nothing under it. */
  readonly islands: number;
  readonly parts: number;
}

export type PrintFault = keyof PrintFigures;

export interface PrintReport {
  readonly figures: PrintFigures;
  readonly faults: readonly PrintFault[];
  /** Printed solid. */
  readonly grams: number;
  /** What the widest stretch that is past the limit is, if all such are too small to matter. */
  readonly excused?: SteepStretch['kind'];
  /** How far above the bed each island starts. */
  readonly islandHeights: readonly number[];
  /** How much needs support, in mm² seen from below. */
  readonly unsupported: number;
  /** The shape, with a tone on the faces that are at fault. */
  readonly marked: Shape;
}

/** So that a wall of just the limit passes, though its inside follows a simpler profile. */
const SLACK = 0.99;
/** In degrees, so that a face drawn at just the limit passes. */
const ANGLE_SLACK = 0.05;
const CUBIC_MM_IN_A_CC = 1000;

function reportOn(shape: Shape, printer: Printer, thinness: readonly Float64Array[]): PrintReport {
  const { low, high, radius } = heightsOf(shape);
  const tolerance = 1e-6 * Math.max(high - low, radius);
  const loops = facetsOf(shape);
  const pinches = pinchesIn(loops);
  const undersides = undersidesOf(shape, loops);
  let [overhang, thinnest, base, unsupported] = [0, Infinity, 0, 0];
  let widest: SteepStretch | undefined;
  const islandHeights: number[] = [];

  const marks = loops.map((loop, index) => {
    const tone = new Uint8Array(loop.length);
    const onBed: number[] = [];
    const offBed = loop.map((facet, row) => {
      const underside = undersides[index][row];
      thinnest = Math.min(thinnest, thinness[index][row]);
      tone[row] = Number(thinness[index][row] < SLACK * printer.thinnest);
      if (Math.max(facet.from.y, facet.to.y) - low > tolerance) return underside;
      onBed.push(row);
      base += underside.area;
      return { ...underside, overhang: 0 };
    });
    overhang = offBed.reduce((most, each) => Math.max(most, each.overhang), overhang);
    const limit = printer.overhang + ANGLE_SLACK;
    for (const stretch of steepStretches(loop, offBed, limit, {
      tolerance,
      canBridge: isFullTurn(shape),
    })) {
      if (stretch.width > (widest?.width ?? 0)) widest = stretch;
      for (const row of stretch.kind === 'overhang' ? stretch.rows : []) {
        tone[row] = 1;
        unsupported += offBed[row].area;
      }
    }
    for (const { at, rows } of lowPointsOf(loop, tolerance)) {
      if (at.y - low <= tolerance) onBed.push(...rows.filter(() => onBed.length === 0));
      else if (at.x > 0 || !pinches.has(at.y)) {
        islandHeights.push(at.y - low);
        for (const row of rows) tone[row] = 1;
      }
    }
    return { tone, onBed };
  });

  const parts = shape.outlines.filter(({ points }) => loopArea(points) > 0).length;
  const fails: Record<PrintFault, boolean> = {
    islands: islandHeights.length > 0,
    parts: parts > 1,
    overhang: unsupported > 0,
    thinnest: thinnest < SLACK * printer.thinnest,
    base: base < printer.base,
  };
  if (fails.base) for (const { tone, onBed } of marks) for (const row of onBed) tone[row] = 1;
  return {
    figures: { overhang, thinnest, base, islands: islandHeights.length, parts },
    faults: (Object.keys(fails) as PrintFault[]).filter((fault) => fails[fault]),
    grams: (meshMeasures(shape).volume * printer.density) / CUBIC_MM_IN_A_CC,
    excused: fails.overhang ? undefined : widest?.kind,
    islandHeights: islandHeights.sort((a, b) => a - b),
    unsupported,
    marked: { ...shape, outlines: shape.outlines.map((outline, i) => ({ ...outline, tone: marks[i].tone })) },
  };
}

export const checkPrint = (shape: Shape, printer: Printer): PrintReport =>
  reportOn(shape, printer, thinnessOf(shape));

/** Whether the other way up has fewer faults, or the same ones and less than half as much to support. */
function printsBetterTurnedOver(shape: Shape, report: PrintReport, printer: Printer): boolean {
  const faultsOfPose = ({ faults }: PrintReport): PrintFault[] =>
    faults.filter((fault) => fault !== 'thinnest' && fault !== 'parts');
  const now = faultsOfPose(report);
  if (now.length === 0) return false;
  // Thickness is the same either way up, so it is not measured again.
  const unmeasured = shape.outlines.map(({ count }) => new Float64Array(count));
  const other = reportOn(turnedOver(shape), printer, unmeasured);
  const then = faultsOfPose(other);
  if (then.some((fault) => fault !== 'overhang' && !now.includes(fault))) return false;
  return (
    then.length < now.length || (then.length === now.length && other.unsupported < report.unsupported / 2)
  );
}

export interface PrintVerdict extends PrintReport {
  readonly isBetterTurnedOver: boolean;
  /** Of a vessel's lid, as that lies on the bed. */
  readonly lid?: PrintReport;
}

export function printVerdictOn(shape: Shape, printer: Printer): PrintVerdict {
  const report = checkPrint(shape, printer);
  return {
    ...report,
    isBetterTurnedOver: printsBetterTurnedOver(shape, report, printer),
    lid: shape.lid && checkPrint(lidOf(shape), printer),
  };
}
