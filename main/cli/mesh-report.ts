import { measureMesh } from '../../shared/mesh/measure';
import type { Mesh } from '../../shared/mesh/types';
import { boundsRow, showNumber, type Report } from './report';

/** A mesh file does not say what its unit is. */
export function meshReport(mesh: Mesh, unit?: string): Report {
  const figures = measureMesh(mesh);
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
