import { chainBounds } from '../../shared/curve/bounds';
import { chainPointAt, isClosedChain } from '../../shared/curve/chain';
import { circleOf, type Circle } from '../../shared/curve/circle';
import { crossingsBetween } from '../../shared/curve/crossings';
import { isStraight } from '../../shared/curve/flatness';
import { chainFrameAt, inflections } from '../../shared/curve/frame';
import { chainLength } from '../../shared/curve/length';
import { nearestOnChain } from '../../shared/curve/nearest';
import { extrema } from '../../shared/curve/tangent';
import type { Bezier, Chain } from '../../shared/curve/types';
import type { Vec } from '../../shared/curve/vector';
import { isSampled } from '../../shared/document/profile';
import { CHAIN_TOLERANCE } from '../../shared/formula/region/approximate';
import { checkLimit } from '../../shared/limits';
import { chainOfInput, flattened, type CurveInput } from './input';
import { badUsage, notify } from './messages';
import { boundsRow, listRows, reachOf, showNumber, showPoint, type Report, type Row } from './report';

export interface Queries {
  readonly at?: number;
  readonly nearest?: Vec;
  readonly cross?: readonly Vec[];
}

interface Place {
  readonly t: number;
  readonly point: Vec;
}

type Piece = { readonly degree: number } & (
  { readonly shape: 'straight' | 'curved' } | ({ readonly shape: 'arc' } & Circle)
);

const scaleOf = (chain: Chain): number =>
  chain.reduce((most, { points }) => Math.max(most, ...points.map(reachOf)), 0);

const showPlace = ({ t, point }: Place, scale: number): string =>
  `t = ${showNumber(t, 1)} at ${showPoint(point, scale)}`;

function pieceOf(segment: Bezier): Piece {
  const degree = segment.points.length - 1;
  const circle = circleOf(segment);
  return circle
    ? { degree, shape: 'arc', ...circle }
    : { degree, shape: isStraight(segment) ? 'straight' : 'curved' };
}

function showPiece(piece: Piece, scale: number): string {
  if (piece.shape !== 'arc')
    return piece.shape === 'straight' ? 'straight' : `curved, of degree ${piece.degree}`;
  return `circular arc of radius ${showNumber(piece.radius)} about ${showPoint(piece.centre, scale)}`;
}

/** What each segment is, and the special points within it. */
function featureReport(chain: Chain): Report {
  const scale = scaleOf(chain);
  const placesOf = (find: (segment: Bezier) => number[]): Place[] =>
    chain
      .flatMap((segment, index) => find(segment).map((t) => (index + t) / chain.length))
      .map((t) => ({ t, point: chainPointAt(chain, t) }));
  const axes = ['x', 'y', 'z'].slice(0, chain[0].points[0].length);
  const pieces = chain.map(pieceOf);
  const turns = axes
    .flatMap((axis, i) => placesOf((segment) => extrema(segment)[i]).map((place) => ({ axis, ...place })))
    .sort((a, b) => a.t - b.t);
  const bends = axes.length === 2 ? placesOf(inflections) : undefined;
  return {
    keys: { pieces, extrema: turns, inflections: bends },
    rows: [
      ...listRows('Segments', [...pieces.keys()], (i) => `${i + 1}: ${showPiece(pieces[i], scale)}`),
      ...listRows('Extrema', turns, (turn) => `${turn.axis}: ${showPlace(turn, scale)}`),
      ...(bends ? listRows('Inflections', bends, (bend) => showPlace(bend, scale)) : []),
    ],
  };
}

export function curveReport(input: CurveInput): Report {
  const { profile } = input.document;
  const chain = chainOfInput(input);
  const segments = chain.length;
  const degree = chain.reduce((highest, { points }) => Math.max(highest, points.length - 1), 0);
  const [length, bounds, closed] = [chainLength(chain), chainBounds(chain), isClosedChain(chain)];
  const features = isSampled(profile) ? featureReport(chain) : { keys: {}, rows: [] };
  const summary =
    segments > 1 ? `${segments} segments, of degree ${degree > 1 ? 'up to ' : ''}` : '1 segment, of degree ';
  return {
    keys: { kind: 'curve', segments, degree, length, bounds, closed, ...features.keys },
    rows: [
      ['Curve', `${summary}${degree}, ${closed ? 'closed' : 'open'}`],
      ['Length', `${showNumber(length)} mm`],
      boundsRow(bounds),
      ...features.rows,
    ],
  };
}

function frameReport(chain: Chain, t: number): Report {
  const frame = chainFrameAt(chain, t);
  const { point, tangent, normal, binormal, curvature, radius, centre } = frame;
  const scale = scaleOf(chain);
  const circle =
    centre && radius > 0 ? `, radius ${showNumber(radius)} about ${showPoint(centre, scale)}` : '';
  const rows: Row[] = [
    ['Point', showPlace({ t, point }, scale)],
    ['Tangent', showPoint(tangent)],
    ['Normal', showPoint(normal)],
    ...(binormal ? [['Binormal', showPoint(binormal)] as const] : []),
    ['Curvature', showNumber(curvature) + circle],
  ];
  return { keys: { at: { t, ...frame } }, rows };
}

function nearestReport(chain: Chain, target: Vec): Report {
  const { length: dimension } = chain[0].points[0];
  if (dimension === 2 && target[2]) throw badUsage('the curve is flat, so give --nearest as x,y');
  const nearest = nearestOnChain(chain, [...target, 0].slice(0, dimension));
  const scale = scaleOf(chain);
  return {
    keys: { nearest },
    rows: [
      ['Nearest', `${showPlace(nearest, scale)}, at a distance of ${showNumber(nearest.distance, scale)}`],
    ],
  };
}

function crossingReport(input: CurveInput, points: readonly Vec[]): Report {
  checkLimit('degree', points.length - 1);
  const flat = chainOfInput(flattened(input, 'be searched for crossings'));
  const { crossings, overlaps } = crossingsBetween(flat, [{ points: points.map(([x, y]) => [x, y]) }]);
  const scale = scaleOf(flat);
  const showRange = (range: readonly number[]): string => range.map((t) => showNumber(t, 1)).join(' to ');
  return {
    keys: { crossings, overlaps },
    rows: [
      ...listRows(
        'Crossings',
        crossings,
        (each) => `${showPlace(each, scale)}; t = ${showNumber(each.otherT, 1)} on the other`,
      ),
      ...(overlaps.length
        ? listRows(
            'Overlaps',
            overlaps,
            ({ t, otherT }) => `t = ${showRange(t)}; t = ${showRange(otherT)} on the other`,
          )
        : []),
    ],
  };
}

export function answerQueries(input: CurveInput, { at, nearest, cross }: Queries): Report[] {
  if (input.document.profile.kind === 'formula' && (at ?? nearest ?? cross) !== undefined)
    notify([
      {
        message: `the answers, and t, are those of a Bézier chain within ${CHAIN_TOLERANCE} of the formula's size`,
      },
    ]);
  return [
    ...(at === undefined ? [] : [frameReport(chainOfInput(input), at)]),
    ...(nearest ? [nearestReport(chainOfInput(input), nearest)] : []),
    ...(cross ? [crossingReport(input, cross)] : []),
  ];
}
