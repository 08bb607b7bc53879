// All that the formulas draw, in the exercise's own units. Start here.
import { boxOf } from '../../curve/box';
import type { Bounds } from '../../curve/types';
import { distance, type Vec } from '../../curve/vector';
import { InputError, orRefusal, type Notice } from '../../errors';
import { memoised } from '../../memoised';
import { longestSide } from '../../mesh/bounds';
import { roundStep } from '../../figure/plane-view';
import { ontoAxis, type Axis } from '../../surface/axis';
import { listed } from '../../words';
import { FormulaError, quoted } from '../parse';
import type { FormulaSource } from '../statements';
import {
  clipped,
  COORDINATES,
  endsOf,
  isSamePoint,
  joinedUp,
  lastOf,
  pointFrom,
  reversed,
  sideBetween,
  wayOf,
  type Edge,
} from './edge';
import { exerciseOf, LARGEST, type Exercise } from './exercise';
import { boundaryOf, croppedTo, isBounded, regionWithin, stretchOf, type Region } from './region';
import type { Found } from './between';
import { findRegion } from './search';
import { ascending } from './zeros';

export interface Plot extends Exercise, Found {
  /** The range of the variable, which may be infinite. */
  readonly from: number;
  readonly to: number;
  /** The curve whose length is asked for: a lone one from bound to bound, or else the first, along the region's edge. */
  readonly arc: readonly Edge[];
  /** The profile: a lone curve, or the way round the region. `outline` is as much of it as is drawn. */
  readonly profile: readonly Edge[];
  readonly outline: readonly Edge[];
  readonly isClosed: boolean;
  /** Of all that is drawn of the region and the profile. */
  readonly box: Bounds;
  readonly size: number;
  /** The region as it is drawn: an unbounded one is cut off at the box. */
  readonly shown?: Region;
  /** Where the region runs off to infinity, such as "at x = 0 and as x → ∞". Empty if it is bounded. */
  readonly escapes: string;
  readonly notices: readonly Notice[];
}

/** Where an unbounded region is cut off: a round number, by which it has become thin or is ten times as long as its body. */
function cutBoxOf(region: Region): { box: Bounds; cuts: string[] } {
  const { coordinate, horizons, bands } = region;
  const across = 1 - coordinate;
  const thickness = (value: number): number =>
    Math.max(
      0,
      ...(bands.find(({ from, to }) => from <= value && value <= to)?.spans ?? []).map(
        (span) => -stretchOf(span, coordinate, value).reduce((low, high) => low - high),
      ),
    );
  const breaks = ascending(bands.flatMap(({ from, to }) => [from, to])).filter(
    (value) => !horizons.includes(value),
  );
  const thickest = Math.max(
    0,
    ...[...breaks, (breaks[0] ?? 0) + 1, (breaks[0] ?? 0) - 1].map(thickness).filter(Number.isFinite),
  );
  const body = [
    breaks[0] ?? 0,
    breaks.findLast((value) => thickness(value) > thickest / 10) ?? breaks[0] ?? 0,
  ];
  if (bands[0].from === horizons[0])
    body[0] = breaks.find((value) => thickness(value) > thickest / 10) ?? lastOf([0, ...breaks]);
  const cuts: string[] = [];
  const range = [bands[0].from, lastOf(bands).to].map((end, i) => {
    if (!horizons.includes(end)) return end;
    const [sign, start] = [i ? 1 : -1, i ? Math.max(...body) : body[0]];
    const unit = roundStep(
      Math.max(Math.abs(body[1] - body[0]), Math.abs(start), Math.min(thickest, 1e3), 1) / 2.5,
    );
    const tried = [2, 4, 6, 10, 20]
      .map((count) => unit * Math.round(start / unit + sign * count))
      .filter((value) => sign * (end - value) > 0);
    const cut =
      tried.find((value) => thickness(value) < thickest / 50 || thickness(value) > 8 * thickest) ??
      tried.at(-1) ??
      end;
    const rounded = Number(cut.toPrecision(Math.abs(cut - start) > Math.abs(start) * 4 ? 1 : 3));
    cuts.push(`${COORDINATES[coordinate]} = ${rounded}`);
    return rounded;
  });
  const within = {
    min: pointFrom(coordinate, range[0], -Infinity),
    max: pointFrom(coordinate, range[1], Infinity),
  };
  const reaches = boundaryOf(region)
    .flatMap((edge) => clipped(edge, within))
    .flatMap(endsOf)
    .map((end) => end[across]);
  const finite = [
    ...reaches,
    ...bands.flatMap(({ from, to, spans }) =>
      from < range[0] || to > range[1]
        ? []
        : spans.flatMap((span) => stretchOf(span, coordinate, (from + to) / 2)),
    ),
  ].filter((value) => Math.abs(value) <= LARGEST);
  const [least, most] = [Math.min(...finite), Math.max(...finite)];
  const step = roundStep(Math.max(most - least, range[1] - range[0]));
  const extent = [least, most].map((end, i) => {
    const sign = i ? 1 : -1;
    if (!reaches.some((value) => sign * value > LARGEST)) return end + sign * step;
    const cut = step * (Math.round(end / step) + sign * 2);
    cuts.push(`${COORDINATES[across]} = ${Number(cut.toPrecision(6))}`);
    return cut;
  });
  return {
    box: { min: pointFrom(coordinate, range[0], extent[0]), max: pointFrom(coordinate, range[1], extent[1]) },
    cuts,
  };
}

function escapesOf(region: Region): string {
  const { coordinate, horizons, bands } = region;
  const name = COORDINATES[coordinate];
  const poles = ascending(
    boundaryOf(region)
      .flatMap(endsOf)
      .filter((end) => !end.every(Number.isFinite) && !horizons.includes(end[coordinate]))
      .map((end) => Number(end[coordinate].toPrecision(6))),
  );
  const places = [
    ...poles.slice(0, 3).map((value) => `at ${name} = ${value}`),
    ...horizons.map((value) => `as ${name} → ${value === bands[0].from ? '−' : ''}∞`),
  ];
  return listed(places, 'and');
}

/** The edges in the order of the way round. Where pieces only touch, one loop takes them all in. */
function loopsOf(edges: readonly Edge[], reach: number): Edge[][] {
  const left = [...edges];
  const takeFrom = (point: Vec): Edge[] => {
    const way: Edge[] = [];
    for (let end = point; ; end = wayOf(lastOf(way))[1]) {
      const onward = left.filter((edge) => isSamePoint(wayOf(edge)[0], end, reach));
      const next = onward.find(({ arc }) => arc === way.at(-1)?.arc) ?? onward[0];
      if (!next) return way;
      way.push(...left.splice(left.indexOf(next), 1));
    }
  };
  const loops: Edge[][] = [];
  while (left.length) {
    const loop = takeFrom(wayOf(left[0])[0]);
    for (let i = 0; i < loop.length; i++) loop.splice(i + 1, 0, ...takeFrom(wayOf(loop[i])[1]));
    loops.push(loop);
  }
  const girth = (loop: Edge[]): number => longestSide(boxOf(loop.flatMap(endsOf)));
  return loops.sort((a, b) => girth(b) - girth(a));
}

/** The branch for which a graph was solved may be the one that never meets the other graph. */
function search(source: FormulaSource): [Exercise, Found] {
  const exercise = exerciseOf(source);
  const found = orRefusal(() => findRegion(exercise, source.inside ?? []));
  if (!(found instanceof InputError)) return [exercise, found];
  const unsolved = exerciseOf(source, false);
  if (unsolved.needsNoPieces === exercise.needsNoPieces) throw found;
  return [unsolved, findRegion(unsolved, [])];
}

function makePlot(source: FormulaSource): Plot {
  const [exercise, found] = search(source);
  const { variable, along, equations, statements, needsNoPieces } = exercise;
  const { region, choice } = found;
  const coordinate = COORDINATES.indexOf(along);
  const hasBands = region !== undefined && region.bands.length > 0;
  const cut = hasBands && !isBounded(region) ? cutBoxOf(region) : undefined;
  const shown = region && cut ? croppedTo(region, cut.box) : region;

  const traced = found.edges.flat().find(({ arc }) => arc.variable === variable)?.arc;
  const ofLead = found.edges.flat().filter(({ arc }) => arc === traced);
  const range =
    variable === along && choice && hasBands
      ? [region.bands[0].from, lastOf(region.bands).to]
      : [ofLead[0].places[0], lastOf(lastOf(ofLead).places)];
  const [from, to] = range.map((end, i) =>
    region?.horizons.includes(end) ? (i ? Infinity : -Infinity) : end,
  );
  const strip = {
    min: pointFrom(coordinate, range[0], -Infinity),
    max: pointFrom(coordinate, range[1], Infinity),
  };
  const curves = found.edges.map((edges) =>
    variable === along ? edges.flatMap((edge) => clipped(edge, strip)) : edges,
  );
  const isLoop =
    !needsNoPieces || (Boolean(choice) && variable === 't') || (variable === 'θ' && curves.length > 1);
  const isLone = !isLoop && equations.length === 1;
  const boundary = hasBands ? boundaryOf(region) : [];
  const lead =
    equations.find((i) => statements[i].form !== 'graph' || statements[i].variable === variable) ??
    equations[0] ??
    0;

  const drawn = (edges: readonly Edge[]): Edge[] =>
    cut ? edges.flatMap((edge) => clipped(edge, cut.box)) : [...edges];
  const box = boxOf(
    [...(shown?.bands.length ? boundaryOf(shown) : []), ...(isLoop ? [] : drawn(curves.flat()))].flatMap(
      endsOf,
    ),
  );
  const size = longestSide(box);
  const { text } = statements[0];
  if (!(size > 1e-9)) throw new FormulaError(`${quoted(text)} stays at one point`, text);
  if (size > 2 * LARGEST) throw new InputError('the region is past the limit of 1e12 in size');
  const loops = isLoop && shown ? loopsOf(boundaryOf(shown), 1e-6 * size) : [];
  const way = isLoop
    ? loops[0]
    : isLone
      ? drawn(curves[0])
      : [...drawn(curves[0]), ...reversed(drawn(curves[1]))];
  const edges = !isLoop ? curves[0] : cut ? boundary : loops.flat();
  const own = (edge: Edge): boolean => Boolean(edge.arc.text) && (!isLoop || edge.arc.curve === lead);
  // A loop may start in the middle of the curve.
  const start = isLoop
    ? Math.max(
        0,
        edges.findIndex((edge) => !own(edge)),
      )
    : 0;
  const arc = [...edges.slice(start), ...edges.slice(0, start)].filter(own);
  const isClosed = !isLone || distance(wayOf(way[0])[0], wayOf(lastOf(way))[1]) <= 1e-12 * size;
  const outline = joinedUp(way, (isLoop ? 1e-6 : 1e-12) * size, isClosed);
  const count = choice?.chosen.length ?? 0;
  const messages = [
    ...(count > 1 && !source.inside?.length ? [`the region is made of ${count} pieces`] : []),
    ...(cut ? [`the region is unbounded, and is drawn up to ${cut.cuts.join(' and ')}`] : []),
  ];
  const profile = isLone ? arc : isLoop || cut ? boundary : outline;
  return {
    ...exercise,
    ...found,
    from,
    to,
    arc,
    profile,
    outline,
    isClosed,
    box,
    size,
    shown,
    escapes: region && cut ? escapesOf(region) : '',
    notices: messages.map((message) => ({ message })),
  };
}

const MOST_KEPT = 8;
const kept = new Map<string, Plot>();

/** Throws if the formulas draw nothing sound. A new size or question for the same formulas costs nothing. */
export const plotOf = memoised(({ formulas, from, to, letters, inside }: FormulaSource): Plot => {
  const source = { formulas, from, to, letters, inside };
  const key = JSON.stringify(source);
  const plot = kept.get(key) ?? makePlot(source);
  kept.delete(key);
  kept.set(key, plot);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return plot;
});

const filledToAxis = memoised(({ outline, size }: Plot) =>
  memoised((axis: Axis): Region => {
    const [start, end] = [wayOf(outline[0])[0], wayOf(lastOf(outline))[1]];
    const feet = [end, start].map((point) => ontoAxis(axis, point));
    const floor = distance(feet[0], feet[1]) > 1e-12 * size ? [sideBetween(feet[0], feet[1])] : [];
    return regionWithin(joinedUp([...outline, ...floor], 1e-12 * size, true), Number(axis.along === 'y'));
  }),
);

/** An open curve in t is filled to the axis of revolution. No other region depends on that. */
export const regionOfPlot = (plot: Plot, axis: Axis): Region => plot.region ?? filledToAxis(plot)(axis);

export const shownRegion = (plot: Plot, axis: Axis): Region => plot.shown ?? filledToAxis(plot)(axis);
