// A question as it is put to a student, whether it is the course's or on a teacher's slide.
import type { Vec } from '../../../../shared/curve/vector';
import type { Design, LessonState, OwnSlide } from '../../../../shared/document/document';
import type { SlideExercise } from '../../../../shared/document/exercise';
import type { ValueKey } from '../../../../shared/practice/value';
import type { Palette } from '../../../kit/palette';
import type { ProfileOverlay, StagePart, SurfaceOverlay } from '../../../panes/overlay';

export interface QuestionPicture extends ProfileOverlay {
  readonly surface?: SurfaceOverlay;
  readonly stage: readonly StagePart[];
  /** The points that the student moves. */
  readonly movable?: readonly Vec[];
}

export interface Posed {
  /** Plain text with TeX between dollar signs. A teacher's question has her slide's text instead. */
  readonly text?: string;
  readonly exercise: SlideExercise;
  readonly design: Pick<Design, 'profile' | 'surface'>;
  readonly slips?: ValueKey['slips'];
  /** For a question whose kind has no picture of its own. */
  readonly picture?: (palette: Palette) => QuestionPicture;
  /** An answer of two numbers is marked in that picture once it is out, unless it is a direction. */
  readonly isDirection?: true;
}

export interface CourseQuestion {
  /** Saved in documents and with a student's progress, so it never changes. No two in the course have the same. */
  readonly name: string;
  /** Each round has its own numbers, which are the same on every device. */
  readonly pose: (round: number) => Posed;
}

/** The options by which a place in the course names its question, and the round of that. */
export const QUESTION_OPTION = 'question';
export const ROUND_OPTION = 'numbers';

export const isQuestion = ({ exercise, lesson }: OwnSlide): boolean =>
  exercise !== undefined || lesson?.options[QUESTION_OPTION] !== undefined;

/**
 * A place names its question, and its number counts only among the steps before the questions. So a document
 * stays on its slide when the lesson has more steps or fewer, as De Casteljau's has on another curve.
 */
export function indexOfPlace(
  steps: readonly { question?: CourseQuestion }[],
  { step, options }: LessonState,
): number {
  const named = steps.findIndex(({ question }) => question && question.name === options[QUESTION_OPTION]);
  return named >= 0
    ? named
    : Math.max(
        0,
        Math.min(
          step,
          steps.findLastIndex(({ question }) => !question),
        ),
      );
}
