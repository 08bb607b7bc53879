// A slide that asks a question. Its working stays hidden until the answer is found or given.
import type { OwnSlide } from '../../../shared/document/document';
import { InputError } from '../../../shared/errors';
import { asSentence } from '../../../shared/words';
import type { CoursePage } from '../lessons/page';
import type { questionSlide } from '../lessons/questions/asking';
import { revealed } from '../lessons/reveal';
import { ownPageOf, type ShownPage } from './own-page';
import type { OpenQuestion } from './practice';

/** Her slide with nothing of its working. */
function heldBack(page: CoursePage, own: OwnSlide): ShownPage {
  const hidden = ownPageOf(page, { ...own, reveal: true }, 0);
  return { ...hidden, slide: page.slide && revealed(page.slide, -1) };
}

/**
 * `wanted` counts the presses on a slide that reveals: the first brings the hint, and the last the solution.
 * Infinity brings all on any slide, as for a handout with the answers.
 */
export function questionPageOf(
  page: CoursePage,
  own: OwnSlide | null,
  question: OpenQuestion | InputError,
  wanted: number,
  slideOf: typeof questionSlide,
): ShownPage {
  const hidden = own ? heldBack(page, own) : (page as ShownPage);
  const isRefused = question instanceof InputError;
  const presses =
    own?.reveal && !isRefused && !question.isDone ? 1 + Math.max(1, hidden.own?.presses ?? 0) : 0;
  const pressed = Math.min(wanted, presses);
  const counted = (shown: ShownPage): ShownPage => ({
    ...shown,
    controls: [],
    own: shown.own && { ...shown.own, presses, pressed },
  });
  if (isRefused)
    return counted({
      ...hidden,
      slide: hidden.slide && { ...hidden.slide, note: asSentence(question.message) },
    });

  const { asked, attempt, isDone } = question;
  const isOut = isDone || wanted === Infinity || (presses > 0 && pressed === presses);
  const shown = own && (isOut || pressed > 1) ? ownPageOf(page, own, isOut ? Infinity : pressed - 1) : hidden;
  const slide = slideOf(
    asked,
    { ...question, isOut },
    page.step.question ? null : shown.slide,
    page.situation.palette,
  );
  const equations = page.step.question || shown.own?.statement ? '' : asked.equations;
  const hasHint = attempt.help !== 'none' || pressed > 0;
  return counted({
    ...shown,
    slide,
    slider: slide.slider === null ? null : page.slider,
    question: {
      ...question,
      isOut,
      statement: [asked.posed.text, equations && `${equations}.`, asked.prompt].filter(Boolean).join(' '),
      hint: hasHint && !isOut ? asked.hint() : '',
      solution: isOut ? asked.solution() : '',
    },
  });
}
