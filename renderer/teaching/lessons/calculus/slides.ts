// The slides that only an exercise has: its area, its centroid, its cross-sections, and the working of its integral.
import { boxOf } from '../../../../shared/curve/box';
import { lerp, type Vec } from '../../../../shared/curve/vector';
import { answerFor } from '../../../../shared/document/kinds/formula/answer';
import { questionOf, scaleOf } from '../../../../shared/document/kinds/formula/profile';
import { prismsOf } from '../../../../shared/document/kinds/formula/standing';
import { asAnswer, dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { sectionFactor, type Question } from '../../../../shared/formula/answer/answer';
import { SECTION_SHAPES, type Sections } from '../../../../shared/formula/answer/sections';
import { compile, valueOf } from '../../../../shared/formula/evaluate';
import { COORDINATES, lastOf, pointFrom } from '../../../../shared/formula/region/edge';
import { stretched } from '../../../../shared/formula/region/outline';
import { boundaryOf } from '../../../../shared/formula/region/region';
import { evenPlaces } from '../../../../shared/formula/region/zeros';
import { texOf } from '../../../../shared/formula/write';
import { arithmetic, errorLine, type Arithmetic } from '../kit/arithmetic';
import { sampled } from '../kit/drawing';
import { evenSlider, pieceSlider } from '../kit/slider';
import { aligned, coloured, denoised, texIn, texNumber, texUnit } from '../kit/tex';
import type { Slide, SlideContext, Slider } from '../types';
import { briefLines, noteOn, QUESTION_TITLES, workedLines } from './answer-text';
import {
  drawnRegionOf,
  isTurned,
  planePicture,
  prismCorners,
  rectangleMarks,
  standingPicture,
  turnedPicture,
  type Pictured,
} from './picture';

/** These steps need a formula, so no other profile comes here. */
function pictured({ profile, axis, palette }: SlideContext): Pictured {
  if (profile.kind !== 'formula') throw new Error('this slide needs a formula');
  return { profile, axis, palette };
}

interface Term {
  readonly corners: Vec[];
  /** Its share of the sum, and the two numbers that it is made from. */
  readonly value: number;
  readonly size: number;
  readonly thickness: number;
}

function rectanglesOf(now: Pictured, coordinate: number, count: number): Term[] {
  return prismsOf(now.profile, drawnRegionOf(now), coordinate, count).map((prism) => {
    const [size, thickness] = [prism.stretch[1] - prism.stretch[0], prism.to - prism.from];
    return { corners: prismCorners(prism, coordinate), value: size * thickness, size, thickness };
  });
}

/** Those of an inner edge are taken away. */
function sectorsOf(now: Pictured, count: number): Term[] {
  const edges = boundaryOf(drawnRegionOf(now)).filter(({ arc }) => arc.radius);
  const sweepOf = ({ places }: (typeof edges)[0]): number => lastOf(places) - places[0];
  const whole = edges.reduce((sum, edge) => sum + (edge.direction > 0 ? sweepOf(edge) : 0), 0);
  const scale = scaleOf(now.profile);
  return edges
    .toSorted((a, b) => b.direction - a.direction || a.places[0] - b.places[0])
    .flatMap((edge) => {
      const angles = evenPlaces(
        edge.places[0],
        lastOf(edge.places),
        Math.max(1, Math.round((count * sweepOf(edge)) / whole)),
      );
      const radiusAt = edge.arc.radius ? compile(edge.arc.radius) : () => 0;
      return angles.slice(1).map((to, i): Term => {
        const [size, thickness] = [radiusAt((angles[i] + to) / 2), to - angles[i]];
        const rim = sampled(8, (part) =>
          stretched(
            [Math.cos, Math.sin].map((wave) => size * wave(to - part * thickness)),
            scale,
          ),
        );
        return {
          corners: [[0, 0], ...rim],
          value: (edge.direction * scale[0] * scale[1] * size ** 2 * thickness) / 2,
          size: Math.abs(size) * Math.sqrt(scale[0] * scale[1]),
          thickness,
        };
      });
    });
}

const markedOf = (terms: readonly Term[], t: number): number =>
  Math.min(Math.floor(t * terms.length), terms.length - 1);

function termMarks(terms: readonly Term[], marked: number, { palette }: Pictured): Mark[] {
  const [base, lit] = palette.series;
  return terms.flatMap(({ corners, value }, i) =>
    rectangleMarks(
      [corners],
      i === marked ? lit : value < 0 ? palette.background : base,
      i === marked || value < 0 ? 0.6 : 0.2,
    ),
  );
}

/** The length of a rectangle, which runs across the strips of this coordinate. */
function lengthMarks(
  term: Term | undefined,
  coordinate: number,
  name: string,
  { palette }: Pictured,
): Mark[] {
  if (!term) return [];
  const { min, max } = boxOf(term.corners);
  const middle = lerp(min, max, 0.5);
  const ends = [min, max].map((end) => end.with(coordinate, middle[coordinate]));
  return [line(ends, palette.ink, 1.5, 'arrow'), label(middle, name, palette.ink)];
}

function sumLines(
  now: Pictured,
  worked: string,
  term: Arithmetic,
  name: string,
  sum: number,
  exact: number,
  power: number,
): string {
  const [measure, [base, lit]] = [texIn(now.profile), now.palette.series];
  const error = errorLine(sum, exact);
  return aligned(
    `${worked} &${term.equals} ${coloured(lit, term.result + texUnit(now.profile, power))}`,
    `\\textstyle\\sum ${name} &= ${coloured(base, measure(sum, error.digits, power))}`,
    ...(Number.isFinite(exact) ? [error.tex] : []),
  );
}

const total = (terms: readonly Term[]): number => terms.reduce((sum, { value }) => sum + value, 0);

export function areaSlide(context: SlideContext): Slide {
  const now = pictured(context);
  const answer = answerFor(now.profile, now.axis, { asks: 'area' });
  const [{ variable, value }] = answer.results;
  const [isPolar, name] = [variable === 'θ', variable === 'y' ? 'y' : 'x'] as const;
  const count = context.value('slices');
  const terms = isPolar ? sectorsOf(now, count) : rectanglesOf(now, COORDINATES.indexOf(name), count);
  const marked = markedOf(terms, context.t);
  const { size = 0, thickness = 0, value: share = 0 } = terms[marked] ?? {};
  const term = arithmetic(
    (shown) => (isPolar ? (Math.sign(share) * shown(size) ** 2) / 2 : shown(size)) * shown(thickness),
  );
  const worked = `${isPolar ? `${share < 0 ? '-' : ''}\\tfrac12 \\cdot ${term.power(size, '2')}` : term.factor(size)} \\cdot ${term.factor(thickness)}`;
  return {
    ...planePicture(now, { asks: 'area' }, [
      ...termMarks(terms, marked, now),
      ...(isPolar ? [] : lengthMarks(terms[marked], COORDINATES.indexOf(name), 'h', now)),
    ]),
    ...(isPolar && {
      title: 'Area by sectors',
      text: 'Cut the region into thin sectors about the pole. One of radius r and angle Δθ has the area ½r²Δθ, and their sum tends to the area A. The first line is the marked sector.',
    }),
    slider: terms.length > 0 ? pieceSlider(isPolar ? 'sector' : 'rectangle', marked, terms.length) : null,
    formulas: [
      sumLines(
        now,
        worked,
        term,
        isPolar ? '\\tfrac12 r^2\\,\\Delta\\theta' : `h\\,\\Delta ${name}`,
        total(terms),
        answer.sized?.values[0] ?? value,
        2,
      ),
    ],
    working: briefLines(answer),
    note: noteOn(answer),
  };
}

export function centroidSlide(context: SlideContext): Slide {
  const now = pictured(context);
  const answer = answerFor(now.profile, now.axis, { asks: 'centroid' });
  const coordinate = Number(answer.results[1].variable === 'y');
  const terms = rectanglesOf(now, coordinate, context.value('slices'));
  const middles = terms.map(({ corners }) => [0, 1].map((i) => (corners[0][i] + corners[2][i]) / 2));
  const mean = [0, 1].map(
    (i) => terms.reduce((sum, { value }, k) => sum + value * middles[k][i], 0) / total(terms),
  );
  const { marks, ...picture } = planePicture(now, { asks: 'centroid' });
  return {
    ...picture,
    marks: [
      ...termMarks(terms, -1, now),
      dots(middles, now.palette.series[0], 5),
      asAnswer(dots([mean], now.palette.series[1], 10, 'ring')),
      ...marks,
    ],
    slider: null,
    formulas: [
      `\\text{rectangles: } ${coloured(now.palette.series[1], `(${mean.map((value) => texNumber(denoised(value), 4)).join(',\\ ')})`)}`,
    ],
    working: briefLines(answer),
    note: noteOn(answer),
  };
}

export function sectionsSlide(context: SlideContext): Slide {
  const now = pictured(context);
  const sections: Sections = now.profile.sections ?? { shape: 'square', across: 'x' };
  const question = { asks: 'sections', sections } as const;
  const answer = answerFor(now.profile, now.axis, question);
  const [count, factor] = [context.value('slices'), sectionFactor(sections)];
  const terms = rectanglesOf(now, COORDINATES.indexOf(sections.across), count).map((term) => ({
    ...term,
    value: valueOf(factor) * term.size * term.value,
  }));
  const marked = markedOf(terms, context.t);
  const { size = 0, thickness = 0, corners = [] } = terms[marked] ?? {};
  const term = arithmetic((shown) => valueOf(factor) * shown(size) ** 2 * shown(thickness));
  const lead = texOf(factor) === '1' ? '' : `{\\textstyle ${texOf(factor)}}`;
  const worked = `${lead && `${lead} \\cdot `}${term.power(size, '2')} \\cdot ${term.factor(thickness)}`;
  const coordinate = COORDINATES.indexOf(sections.across);
  const handle = corners.length ? [0, 1].map((i) => (corners[0][i] + corners[2][i]) / 2) : pointFrom(0, 0, 0);
  const away = (to: Vec): number[] =>
    terms.map((each) =>
      Math.abs((each.corners[0][coordinate] + each.corners[2][coordinate]) / 2 - to[coordinate]),
    );
  return {
    ...planePicture(now, question, [
      ...termMarks(terms, marked, now),
      ...lengthMarks(terms[marked], coordinate, 's', now),
    ]),
    text: `The region is the base, and ${SECTION_SHAPES[sections.shape].name} stand on it, perpendicular to the ${sections.across} axis. A slice on a base s is a prism of thickness Δ${sections.across}, and the sum of the prisms tends to the volume V. The first line is the marked slice.`,
    slider: terms.length > 0 ? pieceSlider('slice', marked, terms.length) : null,
    handles: [
      {
        at: handle,
        name: 'The marked slice',
        drag: (to) => ({ t: (away(to).indexOf(Math.min(...away(to))) + 0.5) / terms.length }),
      },
    ],
    overPoints: [dots([handle], now.palette.ink, 9, 'ring')],
    formulas: [
      sumLines(
        now,
        worked,
        term,
        `${lead}s^2\\,\\Delta ${sections.across}`,
        total(terms),
        answer.sized?.values[0] ?? answer.results[0]?.value ?? NaN,
        3,
      ),
    ],
    working: briefLines(answer),
    note: noteOn(answer),
    surface: standingPicture(now, sections, count, marked),
  };
}

/** How much of the question's solid has been made, if it has one. */
export function sweepSlider(question: Question, { t, surface }: SlideContext): Slider | null {
  if (isTurned(question)) return evenSlider('turn', t, 0, surface.angle, '°');
  return question.asks === 'sections' ? evenSlider('built', t, 0, 100, '%') : null;
}

export function workingSlide(context: SlideContext): Slide {
  const now = pictured(context);
  const question = questionOf(now.profile, context.surface);
  const answer = answerFor(now.profile, now.axis, question);
  const isExact = answer.results.length > 0 && answer.results.every(({ exact }) => exact);
  const hasAntiderivative = answer.results.some(({ steps }) => steps.some((step) => step.includes(']_{')));
  const swept = context.t < 1 ? context.t : null;
  const text = isExact
    ? 'Tidy the integrand, find an antiderivative, and subtract its value at the lower bound from that at the upper.'
    : hasAntiderivative
      ? 'Find an antiderivative, and follow it to both bounds.'
      : 'No antiderivative was found by the methods of a first course.';
  const remark =
    isExact || answer.problem
      ? ''
      : hasAntiderivative
        ? ' No exact value was found for one of them, so the answer is a decimal.'
        : ' The integral is worked out numerically.';
  return {
    ...planePicture(now, question),
    title: QUESTION_TITLES[question.asks],
    text: text + remark,
    slider: sweepSlider(question, context),
    formulas: [],
    working: workedLines(answer),
    note: noteOn(answer),
    stage: question.asks === 'sections' || isTurned(question) ? undefined : ['profile'],
    surface:
      question.asks === 'sections'
        ? standingPicture(now, question.sections, question.sections.slices, -1, context.t)
        : turnedPicture(now, context.surface.solid, context.surface, swept),
  };
}
