// Where a surface of revolution meets itself, and how a texture is laid over it.
import { add, distance, scale, type Vec } from '../../../../shared/curve/vector';
import { boxOutline, dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import type { FacingMarks } from '../../../panes/overlay';
import { arithmetic } from '../kit/arithmetic';
import { arrow } from '../kit/drawing';
import { gridMesh, mapGrid } from '../kit/grid-mesh';
import { axesMarks, boardOf } from '../kit/plots';
import { nearestSlider } from '../kit/slider';
import { aligned, coloured, denoised, texDegrees, texNumber } from '../kit/tex';
import type { BoardPlot, SlideContext, Slide } from '../types';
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

/** The chequer's squares round the axis and along the profile. */
const SQUARES = [12, 8];

function texturePlot({ palette }: SlideContext, place: Vec): BoardPlot {
  const [across, up] = SQUARES;
  const squares = Array.from({ length: across * up }, (_, k) => [k % across, Math.floor(k / across)]).map(
    ([a, b]): Mark =>
      fill(
        boxOutline({ min: [a / across, b / up], max: [(a + 1) / across, (b + 1) / up] }),
        (a + b) % 2 ? '#3a414c' : '#d5d9df',
        1,
      ),
  );
  const bounds = { min: [0, 0], max: [1, 1] };
  const seams = [0, 1].map((u) =>
    line(
      [
        [u, 0],
        [u, 1],
      ],
      palette.series[1],
      3,
    ),
  );
  return {
    title: 'The texture: u across, v up',
    bounds,
    marks: [...squares, ...axesMarks(bounds, palette), ...seams, dots([place], palette.series[0], 13)],
    tAt: ([, v]) => v,
  };
}

export function textureSlide(now: SlideContext): Slide {
  const { chain, palette, t } = now;
  const [rows, steps, column] = [32, 24, 3];
  const { points, exactNormals } = coarseSurface(chain, rows, steps, 0.85);
  const lengths = [0];
  points[0].slice(1).forEach((point, i) => lengths.push(lengths[i] + distance(point, points[0][i])));
  const byLength = now.choice('spacing') === 'length' && lengths[rows] > 0;
  const isShared = now.shows('shared');
  const uvs = mapGrid(points, (_, i, j) => [
    isShared && j === steps ? 0 : j / steps,
    byLength ? lengths[i] / lengths[rows] : i / rows,
  ]);
  const slider = nearestSlider('sample i', t, rows);
  const row = slider.value;
  const [u, v] = uvs[column][row];
  const mesh = gridMesh({
    points,
    normals: exactNormals,
    uvs: mapGrid(uvs, (uv) => uv.map((value, axis) => value * SQUARES[axis])),
  });
  const seam = points[0].slice(1).map((point, i) => ({
    point,
    normal: exactNormals[0][i],
    marks: [line([points[0][i], point], palette.series[1], 3)],
  }));
  const vertex = points[column][row];
  const { factor, result } = arithmetic((shown) => shown(lengths[row]) / shown(lengths[rows]));
  return {
    marks: [],
    slider,
    formulas: [
      aligned(
        `u &= j/d = ${column}/${steps} = ${texNumber(u)}`,
        byLength
          ? `v &= s_i/s_n = ${factor(lengths[row])}/${factor(lengths[rows])} = ${result}`
          : `v &= i/n = ${row}/${rows} = ${texNumber(v)}`,
      ),
    ],
    note: isShared ? 'The last faces now run from u near 1 back to 0, through the whole texture.' : undefined,
    board: boardOf(texturePlot(now, [u, v])),
    surface: {
      meshes: [{ mesh, litAt: 'pixels', chequered: true }],
      facingMarks: [
        ...seam,
        { point: vertex, normal: exactNormals[column][row], marks: [dots([vertex], palette.series[0], 13)] },
      ],
    },
  };
}
