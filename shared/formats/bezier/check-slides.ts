import type { OwnSlide } from '../../document/document';
import { InputError, orRefusal } from '../../errors';
import { taskOf } from '../../practice/task';
import { designOfSlide } from './slides';

/** For a lesson that is given out unseen: every slide can be drawn, and every question answered. */
export function checkSlidesInFull(slides: readonly OwnSlide[]): void {
  slides.forEach((slide, i) => {
    const [design, { exercise }] = [designOfSlide(slide), slide];
    const made =
      exercise && !(design instanceof InputError) ? orRefusal(() => taskOf(design, exercise)) : design;
    if (made instanceof InputError) throw new InputError(`slides[${i}]: ${made.message}`);
  });
}
