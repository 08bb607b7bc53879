// What a question asks, hints and answers where its author has not said. All of it has TeX between dollar signs.
import { locate } from '../../../../shared/curve/chain';
import type { Vec } from '../../../../shared/curve/vector';
import { chainOf } from '../../../../shared/document/profile';
import { roundStep } from '../../../../shared/figure/plane-view';
import type { Question } from '../../../../shared/formula/answer/answer';
import type { HandTask } from '../../../../shared/practice/by-hand';
import type { Figure, Task } from '../../../../shared/practice/task';
import { readValue, texOfValue } from '../../../../shared/practice/value';
import { describeAxis } from '../../../../shared/surface/axis';
import { listed } from '../../../../shared/words';
import { denoised, texNumber, texPoint } from '../kit/tex';
import type { Posed } from './question';

const FIGURE_NAMES: Readonly<Record<Question['asks'], string>> = {
  area: 'area',
  volume: 'volume',
  sections: 'volume',
  length: 'length',
  surface: 'area of the surface',
  centroid: 'centroid',
};

/** The figure, if the question is about the formula's own answer. */
export const askedFigure = ({ exercise }: Posed, { figure }: Task): Figure | undefined =>
  exercise.kind === 'value' && exercise.answer?.trim() ? undefined : figure;

export function promptFor(posed: Posed, task: Task): string {
  const { exercise, design } = posed;
  if (task.kind !== 'hand') {
    const figure = askedFigure(posed, task);
    const verb = task.kind === 'integral' ? 'Set up an integral for' : 'Find';
    return figure ? `${verb} the ${FIGURE_NAMES[figure.question.asks]}.` : '';
  }
  const { names } = task.hand;
  const moved = names.length > 3 ? 'the rings' : listed(names, 'and');
  if (exercise.kind === 'join') return `Drag ${moved} until the join is ${exercise.grade}.`;
  if (exercise.kind !== 'point') return `Drag ${moved} until your curve lies on the broad one.`;
  const chain = chainOf(design.profile);
  const whose = chain.length > 1 ? 'marked segment' : 'curve';
  return `Drag C to the ${whose}’s point for $t = ${texNumber(locate(chain, exercise.t).t, 4)}$.`;
}

function figureHint({ question, answer, axis }: Figure): string {
  const variable = answer.results.at(-1)?.variable;
  const from = `measured from ${describeAxis(axis)}`;
  const step = 'A short step along the curve has the length $ds = \\sqrt{dx^2 + dy^2}$.';
  const slice = {
    area:
      variable === 'θ'
        ? 'A thin sector of radius $r$ has the area $\\tfrac12 r^2\\,d\\theta$.'
        : 'A thin strip reaches from one edge of the region to the other.',
    volume:
      answer.method === 'shells'
        ? `A strip along the axis sweeps a shell, $2\\pi rh$, with $r$ ${from}.`
        : `A strip across the axis sweeps a washer, $\\pi(R^2 - r^2)$, with both radii ${from}.`,
    sections: 'Find the length $s$ of a strip of the base, and then the area of the section on it.',
    length: step,
    surface: `${step} It sweeps $2\\pi r\\,ds$, with $r$ ${from}.`,
    centroid: 'Each coordinate is a moment over the area. A strip balances at its middle.',
  }[question.asks];
  return variable ? `${slice} Try it in ${variable}.` : slice;
}

/** Round numbers on either side of a value, and never the value itself. */
function bracket(value: number): string {
  const step = roundStep(Math.max(Math.abs(value) / 2, Number.isInteger(value) ? 5 : 0));
  const [low, high] = [Math.ceil(value / step - 1.01), Math.floor(value / step + 1.01)];
  // On a round number, the middle of an even bracket would be the answer.
  return `between $${texNumber(denoised(low) * step)}$ and $${texNumber((high + (high - low - 1)) * step)}$`;
}

const JOIN_HINTS = {
  G1: 'The handles on both sides must lie on one line through the join.',
  C1: 'A segment of degree $n$ starts with the velocity $n(Q_1 - Q_0)$. The one before ends in the same way.',
  G2: 'First line up the handles. Then only the distance of Q₂ from that line changes the curvature.',
  C2: 'First make it C1 with Q₁. The acceleration at the start is then $n(n - 1)(Q_2 - 2Q_1 + Q_0)$.',
};

export function hintFor(posed: Posed, task: Task): string {
  const { exercise } = posed;
  const figure = askedFigure(posed, task);
  if (exercise.hint?.trim()) return exercise.hint;
  if (exercise.kind === 'join') return JOIN_HINTS[exercise.grade];
  if (exercise.kind === 'point')
    return 'Mark the fraction $t$ of each leg, and join the marks. Go on in that way until one point is left.';
  if (figure) return figureHint(figure);
  if (task.kind !== 'value')
    return 'The curve leaves each end towards the next control point. Get those directions first, and then the distances.';
  const [first, ...others] = task.key().values;
  if (!Number.isFinite(first)) return 'Ask first whether it is finite.';
  return `${others.length ? 'Its first coordinate' : 'It'} lies ${bracket(first)}.`;
}

const placesText = ({ names, solution }: HandTask): string =>
  listed(
    solution.map((place, i) => `${names[i]} at $${texPoint(place, 4)}$`),
    'and',
  );

function answerText(typed: string, values: Vec): string {
  const tex = texOfValue(readValue(typed, values.length));
  const decimals = values.map((value) => texNumber(denoised(value), 4)).join(',\\ ');
  const isPlain = !/[a-z]/i.test(tex.replace(/\\(left|right|infty)/g, ''));
  const isWhole = values.every((value) => Math.abs(value - Number(value.toPrecision(4))) < 1e-9);
  const rest = isPlain
    ? ''
    : ` ${isWhole ? '=' : '\\approx'} ${values.length > 1 ? `(${decimals})` : decimals}`;
  return `The answer is $${tex}${rest}$.`;
}

/** A formula's own answer follows this, as lines of working. */
export function solutionFor({ exercise }: Posed, task: Task): string {
  const own = exercise.solution?.trim() ?? '';
  if (task.kind === 'hand') {
    const isOneOfMany = exercise.kind === 'join' && exercise.grade.startsWith('G');
    return `${own} ${isOneOfMany ? 'One answer has' : 'The answer has'} ${placesText(task.hand)}.`.trim();
  }
  const typed = exercise.kind === 'value' ? exercise.answer?.trim() : '';
  return typed && task.kind === 'value' ? `${own} ${answerText(typed, task.key().values)}`.trim() : own;
}
