// A curve that a lesson suggests stands in for the user's own, which must never be lost by it.
import { computed, effect, signal } from '@preact/signals';
import type { Profile } from '../../shared/document/profile';
import { settledProfile } from '../state/history';
import { showBanner } from '../state/messages';
import { replaceAndFit } from '../view-actions';

interface Loan {
  readonly own: Profile;
  readonly lent: Profile;
  /** True until the user has said where the lent curve may be saved. */
  readonly guardsFile: boolean;
}

const loan = signal<Loan | null>(null);
/** False once the user's own curve is back, by the button or by Undo. Redo makes it true again. */
const isOut = signal(false);

effect(() => {
  const profile = settledProfile.value;
  if (profile === loan.value?.own) isOut.value = false;
  else if (profile === loan.value?.lent) isOut.value = true;
});

export const isBorrowing = computed(() => loan.value !== null && isOut.value);
export const wouldOverwriteOwn = (): boolean => isBorrowing.value && loan.value?.guardsFile === true;

export function borrow(lent: Profile): void {
  const before = isBorrowing.value ? loan.value : null;
  const own = settledProfile.value;
  replaceAndFit(lent);
  if (settledProfile.value !== own) loan.value = { own, guardsFile: true, ...before, lent };
}

export function giveBack(): void {
  if (loan.value) replaceAndFit(loan.value.own);
  loan.value = null;
}

/** The user has chosen where the borrowed curve is saved. */
export function releaseFile(): void {
  if (loan.value) loan.value = { ...loan.value, guardsFile: false };
}

export function forgetLoan(): void {
  loan.value = null;
}

/** When the lesson closes, an untouched curve goes back by itself. One that was edited is the user's to decide on. */
export function endLoan(): void {
  if (!isBorrowing.value) return;
  if (settledProfile.value === loan.value?.lent) return giveBack();
  showBanner({
    tone: 'notice',
    text: 'This curve came from the lesson.',
    choices: [
      { label: 'Back to my curve', run: giveBack },
      { label: 'Keep this one', run: forgetLoan },
    ],
    applies: () => isBorrowing.value,
  });
}
