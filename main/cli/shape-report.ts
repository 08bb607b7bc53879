import type { Design } from '../../shared/document/document';
import { exactMeasures } from '../../shared/document/exact';
import { checkMesh } from '../../shared/mesh/check';
import { extentOf } from '../../shared/surface/extent';
import { printingOf } from '../../shared/surface/printing';
import { revolve } from '../../shared/surface/revolve';
import type { Shape } from '../../shared/surface/types';
import { meshReport } from './mesh-report';
import { showNumber, type Report } from './report';

/** The mesh that `revolve` would write, and what a maker wants to know besides. */
export function shapeReport({ design, shape }: { design: Design; shape: Shape }): Report {
  const mesh = revolve(shape);
  const { keys, rows } = meshReport(mesh, 'mm');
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
      exact: exactMeasures(design, shape),
      printing,
    },
    rows: [
      ...rows,
      ['Height', `${showNumber(height)} mm`],
      ['Diameter', `${showNumber(diameter)} mm`],
      ...(capacity === null ? [] : [['Capacity', `${showNumber(capacity)} ml`] as const]),
      ['Watertight', problems.length ? `no, as it has ${problems.join(' and ')}` : 'yes'],
      ...(printing
        ? ([
            ['Overhang', `${showNumber(printing.overhang)}° from upright`],
            ['Thinnest', `${showNumber(printing.thinnest)} mm`],
            ['On the bed', `${showNumber(printing.base)} mm²`],
          ] as const)
        : []),
    ],
  };
}
