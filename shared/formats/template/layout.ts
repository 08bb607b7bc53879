// A template at full size, in mm with y up and the axis at x = 0, for one SVG sheet or for pages.
import { chainBounds } from '../../curve/bounds';
import type { Bounds, Chain } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { fixedDecimal } from '../common/text-writer';
import { stationsOf } from './stations';

export interface Label {
  readonly at: Vec;
  readonly text: string;
  readonly anchor: 'start' | 'middle';
  /** It reads from the bottom up. */
  readonly isUpright?: boolean;
}

export type Line = readonly [from: Vec, to: Vec];

export interface Sheet {
  readonly bounds: Bounds;
  readonly axis: Line;
  readonly guides: readonly Line[];
  readonly labels: readonly Label[];
}

/** Paper round the drawing. */
const MARGIN = 14;
export const TEXT_HEIGHT = 3;
const LINE_HEIGHT = 4;
const STATION_WIDTH = 32;
const SCALE_BAR = 50;
const TICK = 1.5;

export const millimetres = (value: number): string => fixedDecimal(value, 2);

/** A level measuring line with a tick at each end. */
const rule = (from: number, to: number, y: number): Line[] => [
  [
    [from, y],
    [to, y],
  ],
  ...[from, to].map((x): Line => [
    [x, y - TICK],
    [x, y + TICK],
  ]),
];

/** To check the printer's scale by. */
export const scaleBar = ([x, y]: Vec): Pick<Sheet, 'guides' | 'labels'> => ({
  guides: [
    ...rule(x, x + SCALE_BAR, y),
    ...[1, 2, 3, 4].map((i): Line => [
      [x + 10 * i, y],
      [x + 10 * i, y + TICK],
    ]),
  ],
  labels: [
    { at: [x + SCALE_BAR / 2, y - 5], text: `${SCALE_BAR} mm when printed at 100%`, anchor: 'middle' },
  ],
});

/** Heights as near to those wanted as a line apart allows. Each crowd is centred on its own places. */
function spreadOut(wanted: readonly number[]): number[] {
  const crowds: { sum: number; count: number }[] = [];
  wanted.forEach((height, i) => {
    crowds.push({ sum: height - i * LINE_HEIGHT, count: 1 });
    for (
      let n = crowds.length - 1;
      n > 0 && crowds[n].sum / crowds[n].count < crowds[n - 1].sum / crowds[n - 1].count;
      n--
    )
      crowds.splice(n - 1, 2, {
        sum: crowds[n].sum + crowds[n - 1].sum,
        count: crowds[n].count + crowds[n - 1].count,
      });
  });
  return crowds
    .flatMap(({ sum, count }) => Array<number>(count).fill(sum / count))
    .map((base, i) => base + i * LINE_HEIGHT);
}

/** `chain` stands on its axis. `notes` are written under the drawing. */
export function sheetOf(chain: Chain, notes: readonly string[]): Sheet {
  const { min, max } = chainBounds(chain);
  const [left, right, bottom, top] = [Math.min(min[0], 0), Math.max(max[0], 0), min[1], max[1]];
  const widest = right >= -left ? right : left;
  const radius = Math.abs(widest);
  const { places, leftOut } = stationsOf(chain, Math.min(40 + Math.floor((top - bottom) / LINE_HEIGHT), 400));
  const levels = spreadOut(places.map(([, y]) => y));
  const [labelX, heightX] = [right + 13, right + 15 + STATION_WIDTH];
  const lowest = Math.min(bottom, levels[0] ?? bottom);
  const bar = scaleBar([left, lowest - 25]);
  const remarks = [
    'Ø is a diameter, at a height from the foot, in mm.',
    ...(leftOut ? [`${leftOut} smaller corners and turns have no label.`] : []),
    ...notes,
  ];
  const remarkY = (i: number): number => lowest - 36 - i * LINE_HEIGHT;
  const longest = remarks.reduce((most, { length }) => Math.max(most, 0.55 * TEXT_HEIGHT * length), 0);
  return {
    bounds: {
      min: [Math.floor(left - MARGIN), Math.floor(remarkY(remarks.length))],
      max: [
        Math.ceil(Math.max(heightX + 8, left + longest)),
        Math.ceil(Math.max(top, levels.at(-1) ?? top) + MARGIN),
      ],
    },
    axis: [
      [0, top + 6],
      [0, bottom - 6],
    ],
    guides: [
      ...places.flatMap(([x, y], i): Line[] => [
        [
          [x, y],
          [right + 4, y],
        ],
        [
          [right + 4, y],
          [labelX - 1, levels[i]],
        ],
      ]),
      [
        [heightX, bottom],
        [heightX, top],
      ],
      ...[bottom, top].map((y): Line => [
        [heightX - TICK, y],
        [heightX + TICK, y],
      ]),
      ...rule(0, widest, lowest - 10),
      ...bar.guides,
    ],
    labels: [
      ...places.map(([x, y], i): Label => ({
        at: [labelX, levels[i] - 1],
        text: `Ø ${millimetres(2 * Math.abs(x))} at ${millimetres(y - bottom)}`,
        anchor: 'start',
      })),
      { at: [0, top + 8], text: 'axis', anchor: 'middle' },
      {
        at: [heightX + 5, (top + bottom) / 2],
        text: `height ${millimetres(top - bottom)} mm`,
        anchor: 'middle',
        isUpright: true,
      },
      { at: [widest / 2, lowest - 15], text: `radius ${millimetres(radius)} mm`, anchor: 'middle' },
      { at: [widest / 2, lowest - 19], text: `diameter ${millimetres(2 * radius)} mm`, anchor: 'middle' },
      ...bar.labels,
      ...remarks.map((text, i): Label => ({ at: [left, remarkY(i)], text, anchor: 'start' })),
    ],
  };
}
