import { memoised } from '../../memoised';
import { cutFace, type CutFace } from '../cut-face';
import { corner, outlineOf, type Corner } from '../section/corner';
import type { Shape } from '../types';
import { gridsOf } from './grid';

/** The face that a cut along a crest lays open. It winds with the twist, so each point has one, in degrees. */
export const cutAlongCrest = memoised((shape: Shape): CutFace & { twists: number[] } => {
  const twists: number[] = [];
  const outlines = gridsOf(shape).map((grid) => {
    const rows = [...Array(grid.outline.count).keys()];
    const pointAt = (x: number, row: number): Corner => {
      twists.push(grid.twistOf(row));
      return corner({ x, y: grid.heightOf(row) }, 0);
    };
    return outlineOf(
      rows.flatMap((row) => {
        const next = grid.nextOf(row);
        if (grid.radiusOf(row, 0) + grid.radiusOf(next, 0) > 0) return pointAt(grid.radiusOf(row, 0), row);
        // With points all down the axis, no triangle cuts across the twist.
        const levels = rows
          .filter(
            (each) => grid.heightOf(each) < grid.heightOf(row) && grid.heightOf(each) > grid.heightOf(next),
          )
          .sort((a, b) => grid.heightOf(b) - grid.heightOf(a))
          .filter((each, i, all) => i === 0 || grid.heightOf(each) < grid.heightOf(all[i - 1]));
        return [row, ...levels].map((each) => pointAt(0, each));
      }),
    );
  });
  return { ...cutFace({ ...shape, outlines }), twists };
});
