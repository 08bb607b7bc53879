// Where a surface of revolution meets itself.
import { add, distance, scale, type Vec } from '../../../../shared/curve/vector';
import { label } from '../../../../shared/figure/marks';
import type { FacingMarks } from '../../../panes/overlay';
import { arrow } from '../kit/drawing';
import { gridMesh } from '../kit/grid-mesh';
import { nearestSlider } from '../kit/slider';
import { aligned, coloured, denoised, texDegrees } from '../kit/tex';
import type { SlideContext, Slide } from '../types';
import { averagedNormals, coarseSurface, inARow, shiftedGrid } from './coarse-surface';

/** The seam lies a little to the left of a viewer in front, where the light falls across it. */
const SEAM_ANGLE = 1.75;

export const angleBetween = (a: Vec, b: Vec): number => 2 * Math.asin(Math.min(distance(a, b) / 2, 1));

export function seamSlide(now: SlideContext): Slide {
  const { chain, palette, size, t } = now;
  const [rows, steps] = [8, now.value('steps')];
  const { points } = coarseSurface(chain, rows, steps, SEAM_ANGLE);
  const slider = nearestSlider('sample i', t, rows, 1, rows - 1);
  const row = slider.value;
  const copies = inARow(points, 2).map(({ shift, foot }, k) => ({
    grid: shiftedGrid(points, shift),
    normals: averagedNormals(points, k === 1),
    foot,
  }));
  const colours = [palette.series[1], palette.series[2]];
  const facingMarks = copies.flatMap(({ grid, normals }, k): FacingMarks[] => {
    const spike = (i: number, j: number): FacingMarks => ({
      point: grid[j][i],
      normal: i === rows ? normals[0][i] : normals[j][i],
      marks: arrow(grid[j][i], scale(normals[j][i], 0.22 * size), colours[k], '', 2),
    });
    return [spike(row, 0), spike(row, steps), ...grid.map((_, j) => spike(rows, j))];
  });
  const [apart, joined] = copies.map(({ normals }) =>
    texDegrees(denoised(angleBetween(normals[0][row], normals[steps][row]))),
  );
  return {
    marks: [],
    slider,
    formulas: [
      '\\text{the angle between the normals at the seam}',
      aligned(
        `${coloured(colours[0], '\\text{copies}')}:&\\ ${apart}`,
        `${coloured(colours[1], '\\text{welded}')}:&\\ ${joined}`,
      ),
    ],
    surface: {
      meshes: copies.map(({ grid, normals }) => ({
        mesh: gridMesh({ points: grid, normals }),
        litAt: 'pixels',
        wireframe: now.shows('wires'),
      })),
      facingMarks,
      keepInSight: copies.flatMap(({ foot, grid }) => [foot, add(grid[0][rows], [0, 0.2 * size, 0])]),
      marks: copies.map(({ foot }, k) => label(foot, k ? 'Welded' : 'Copies', colours[k], 'on')),
    },
  };
}
