import type { Design, OwnSlide, SavedProfile } from '../../document/document';
import { kindOf, type Profile } from '../../document/profile';
import { InputError, orRefusal } from '../../errors';
import { checkLimit } from '../../limits';
import { memoised } from '../../memoised';
import { checkSurfaceSettings } from '../../surface/settings';
import { checkField, checkProfile, inProfile, NOWHERE } from './check-fields';

/** Refuses all that can be found wrong without working a formula out. */
export function checkSlide({ title, text, working, exercise, profile, surface }: OwnSlide): void {
  checkLimit('titleLength', title.length);
  for (const words of [text, working, exercise?.hint, exercise?.solution])
    checkLimit('textLength', words?.length ?? 0);
  if (exercise?.kind === 'value') checkLimit('answerLength', exercise.answer?.length ?? 0);
  checkLimit('slidePoints', profile.points?.length ?? 0);
  checkField(['surface'], NOWHERE, () => checkSurfaceSettings(surface));
  // The schema has given it all the fields that its kind saves.
  const saved = profile as Profile;
  if (profile.points) checkProfile(saved, NOWHERE);
  else kindOf(saved).checkSaved(saved, inProfile(NOWHERE));
}

/** A slide from a file. A profile with points of its own is completed at once, as that costs nothing. */
export function restoreSlide(given: OwnSlide): OwnSlide {
  const saved = given.profile as Profile;
  const slide = given.profile.points
    ? { ...given, profile: kindOf(saved).restore(saved, inProfile(NOWHERE)) }
    : given;
  checkSlide(slide);
  return slide;
}

const restored = memoised((profile: SavedProfile): Profile | InputError => {
  const saved = profile as Profile;
  if (profile.points) return saved;
  return orRefusal(() => {
    const whole = kindOf(saved).restore(saved, inProfile(NOWHERE));
    checkProfile(whole, NOWHERE);
    return whole;
  });
});

/** Gives the refusal if its formulas draw nothing sound. */
export function designOfSlide({
  profile: saved,
  sampling,
  surface,
  material,
}: OwnSlide): Design | InputError {
  const profile = restored(saved);
  return profile instanceof InputError ? profile : { profile, sampling, surface, material };
}
