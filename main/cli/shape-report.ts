import { measureMesh } from '../../shared/mesh/measure';
import type { Design } from '../../shared/document/document';
import { exactMeasures } from '../../shared/document/exact';
import { isUnitless } from '../../shared/document/profile';
import { checkMesh } from '../../shared/mesh/check';
import { extentOf } from '../../shared/surface/extent';
import { printingOf } from '../../shared/surface/printing';
import { revolve } from '../../shared/surface/revolve';
import type { Shape } from '../../shared/surface/types';
import { meshReport } from './mesh-report';
import { exactRows, showNumber, type Report } from './report';

/** The mesh that `revolve` would write, and what a maker wants to know besides. */
export function shapeReport({ design, shape }: { design: Design; shape: Shape }): Report {
  const mesh = revolve(shape);
  const isPlain = isUnitless(design.profile);
  const { keys, rows } = meshReport(measureMesh(mesh), isPlain ? undefined : 'mm');
  const mm = (power = ''): string => (isPlain ? '' : ` mm${power}`);
  const exact = exactMeasures(design, shape);
  const { capacity, solid } = shape;
  const { height, diameter } = extentOf(shape);
  const problems = solid ? checkMesh(mesh).problems : ['no thickness (see --solid and --wall)'];
  const printing = solid ? printingOf(shape) : undefined;
  return {
    keys: {
      ...keys,
      height,
      diameter,
      watertight: problems.length === 0,
      capacity,
      exact,
      printing,
    },
    rows: [
      ...rows,
      ...exactRows(exact, mm),
      ['Height', showNumber(height) + mm()],
      ['Diameter', showNumber(diameter) + mm()],
      ...(capacity === null || isPlain ? [] : [['Capacity', `${showNumber(capacity)} ml`] as const]),
      ['Watertight', problems.length ? `no, as it has ${problems.join(' and ')}` : 'yes'],
      ...(printing && !isPlain
        ? ([
            ['Overhang', `${showNumber(printing.overhang)}° from upright`],
            ['Thinnest', `${showNumber(printing.thinnest)} mm`],
            ['On the bed', `${showNumber(printing.base)} mm²`],
          ] as const)
        : []),
    ],
  };
}
