import type { OwnSlide } from '../../../shared/document/document';
import type { CoursePage } from '../lessons/page';
import { pressesFor, revealed } from '../lessons/reveal';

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

/** All that is on the slide now. The window, a picture, a handout and a thumbnail are each made from this. */
export interface ShownPage extends CoursePage {
  readonly own?: OwnParts;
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
