import type { OwnSlide } from '../../../shared/document/document';
import type { CoursePage } from '../lessons/page';
import { pressesFor, revealed } from '../lessons/reveal';
import type { OpenQuestion } from './practice';

/** What a teacher's own slide has beside a step's. All of its text has TeX between dollar signs. */
export interface OwnParts {
  /** The exercise as it is set. */
  readonly statement: string;
  /** Those of her own lines of working that are out. */
  readonly working: readonly string[];
  /** The presses that it takes to reveal everything, and how many of them have been made. */
  readonly presses: number;
  readonly pressed: number;
}

/** Its words have TeX between dollar signs. The hint and the solution are empty until they are given. */
export interface ShownQuestion extends OpenQuestion {
  readonly isOut: boolean;
  readonly statement: string;
  readonly hint: string;
  readonly solution: string;
}

/** All that is on the slide now. The window, a picture, a handout and a thumbnail are each made from this. */
export interface ShownPage extends CoursePage {
  readonly own?: OwnParts;
  readonly question?: ShownQuestion;
}

export function ownPageOf(page: CoursePage, own: OwnSlide, wanted: number): ShownPage {
  const lines = (own.working ?? '').split('\n').filter((line) => line.trim());
  const presses = own.reveal ? lines.length + (page.slide ? pressesFor(page.slide) : 0) : 0;
  const pressed = Math.min(wanted, presses);
  const isWhole = pressed === presses;
  return {
    ...page,
    title: own.title,
    text: own.text,
    slide: isWhole ? page.slide : page.slide && revealed(page.slide, pressed - lines.length),
    own: {
      statement: own.lesson?.name ? '' : page.text,
      working: isWhole ? lines : lines.slice(0, pressed),
      presses,
      pressed,
    },
  };
}
