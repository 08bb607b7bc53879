import { measureMesh } from '../../shared/mesh/measure';
import { isExercise, type Design } from '../../shared/document/document';
import { exactMeasures } from '../../shared/document/exact';
import { checkMesh } from '../../shared/mesh/check';
import { extentOf } from '../../shared/surface/extent';
import { checkPrint } from '../../shared/surface/printing/check';
import { USUAL_PRINTER } from '../../shared/surface/printing/printer';
import { revolve } from '../../shared/surface/revolve';
import type { Shape } from '../../shared/surface/types';
import { counted } from '../../shared/words';
import { meshReport } from './mesh-report';
import { exactRows, showNumber, type Report } from './report';

/** The mesh that `revolve` would write, and what a maker wants to know besides. */
export function shapeReport({
  design,
  shape,
}: {
  design: Design;
  shape: Shape;
}): Report & { exact: ReturnType<typeof exactMeasures> } {
  const mesh = revolve(shape);
  const hasNoUnit = isExercise(design);
  const { keys, rows } = meshReport(measureMesh(mesh), hasNoUnit ? undefined : 'mm');
  const mm = (power = ''): string => (hasNoUnit ? '' : ` mm${power}`);
  const exact = exactMeasures(design, shape);
  const { capacity, solid, mouth } = shape;
  const { height, diameter } = extentOf(shape);
  const problems = solid ? checkMesh(mesh).problems : ['no thickness (see --solid and --wall)'];
  const report = solid ? checkPrint(shape, USUAL_PRINTER) : undefined;
  const printing = report && { ...report.figures, grams: report.grams, warnings: report.faults };
  return {
    exact,
    keys: {
      ...keys,
      height,
      diameter,
      watertight: problems.length === 0,
      capacity,
      mouth,
      exact,
      printing,
    },
    rows: [
      ...rows,
      ...exactRows(exact, mm),
      ['Height', showNumber(height) + mm()],
      ['Diameter', showNumber(diameter) + mm()],
      ...(capacity === null || hasNoUnit ? [] : [['Capacity', `${showNumber(capacity)} ml`] as const]),
      ...(mouth ? [['Mouth', `${showNumber(mouth)} mm inside`] as const] : []),
      ['Watertight', problems.length ? `no, as it has ${problems.join(' and ')}` : 'yes'],
      ...(printing && !hasNoUnit
        ? ([
            ['Overhang', `${showNumber(printing.overhang)}° from upright`],
            ['Thinnest', `${showNumber(printing.thinnest)} mm`],
            ['On the bed', `${showNumber(printing.base)} mm²`],
            ['In mid-air', counted(printing.islands, 'island')],
            ['Parts', String(printing.parts)],
            ['Weight', `${showNumber(printing.grams)} g in PLA`],
          ] as const)
        : []),
    ],
  };
}
