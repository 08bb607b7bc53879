import type { MeshFigures } from '../../shared/mesh/measure';
import { boundsRow, showNumber, type Report } from './report';

/** A mesh file does not say what its unit is. */
export function meshReport(figures: MeshFigures, unit?: string): Report {
  const { vertices, faces, edges, bounds, closed, area, volume } = figures;
  const measure = (value: number, power: string): string =>
    showNumber(value) + (unit ? ` ${unit}${power}` : '');
  return {
    keys: { kind: 'mesh', ...figures },
    rows: [
      ['Mesh', `${vertices} vertices, ${faces} faces, ${edges} edges`],
      boundsRow(bounds),
      ['Closed', closed ? 'yes' : 'no'],
      ['Area', measure(area, '²')],
      [
        'Volume',
        volume === null ? `none, as the mesh ${closed ? 'has no inside' : 'is open'}` : measure(volume, '³'),
      ],
    ],
  };
}
