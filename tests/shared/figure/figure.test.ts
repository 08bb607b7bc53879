import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { placeLabels } from '../../../shared/figure/labels';
import { label, line } from '../../../shared/figure/marks';
import { planeView, roundStep, roundTo, zoomed } from '../../../shared/figure/plane-view';
import { strokesOf } from '../../../shared/figure/strokes';
import { figureToSvg } from '../../../shared/figure/svg';
import { parsePointList } from '../../../shared/formats/points/point-list';

const camera = { centre: [0, 0], extent: [20, 10] };
const view = planeView(camera, 200, 200);

test('a view keeps the whole extent in sight with y up, and zooms about a fixed point', () => {
  expect(view.toScreen([10, 5])).toEqual([200, 50]);
  expect(view.toWorld([0, 200])).toEqual([-10, -10]);
  expect(planeView(zoomed(camera, 4, [3, 2]), 200, 200).toScreen([3, 2])).toEqual([130, 80]);
  expect([0.03, 1, 1.1, 7].map(roundStep)).toEqual([0.05, 1, 2, 10]);
  expect([roundTo(0.31, 0.1), roundTo(-0.01, 0.1)]).toEqual([0.3, 0]);
});

test('a line that runs far off the canvas is dashed only where it is seen', () => {
  const dashes = strokesOf(line(parsePointList('-1e9,0 1e9,0'), '#000000', 2, 'dashed'), view);
  // Dashes and gaps of 6 pixels, over the canvas and a margin of 20 on each side.
  expect(dashes.length).toBeGreaterThanOrEqual(20);
  expect(dashes.length).toBeLessThanOrEqual(21);
});

test('labels keep off lines and each other, and one with no room is left out', () => {
  const [placed] = placeLabels(
    [line(parsePointList('0,0 5,5'), '#000000', 2), label([0, 0], 'P', '#000000')],
    view,
  );
  expect(placed.x).toBeLessThan(100);
  const crowd = placeLabels(Array(20).fill(label([0, 0], 'P', '#000000')), view);
  expect(crowd.length).toBeLessThanOrEqual(8);
  expect(new Set(crowd.map(({ x, y }) => `${x} ${y}`)).size).toBe(crowd.length);
});

test('text stays text in an SVG', () => {
  const { root } = parseXml(figureToSvg([label([0, 0], '<a> & "b"', '#000000')], view, '#ffffff'));
  expect(root.children.find(({ name }) => name === 'text').text).toBe('<a> & "b"');
});
