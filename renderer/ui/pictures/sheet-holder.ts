// Sheets are laid out beside the window, where only printing and painting see them.
import { render, type JSX } from 'preact';
import { placeInk } from '../lesson-page/ink/words';

const LEAST_FIT = 0.3;
/** Words may run this many pixels into the sheet's margin. */
const OVERRUN = 12;

function isInkCutOff(sheet: HTMLElement): boolean {
  sheet.querySelectorAll('.ink').forEach(placeInk);
  const { bottom } = sheet.getBoundingClientRect();
  return [...sheet.querySelectorAll('.ink [transform]')].some(
    (path) => path.getBoundingClientRect().bottom > bottom,
  );
}

/** A sheet with more words or ink than it has room for is set smaller, so that none is cut off. */
function shrinkToFit(sheet: HTMLElement): void {
  const overflows = (): boolean =>
    isInkCutOff(sheet) ||
    sheet.scrollHeight > sheet.clientHeight ||
    [...sheet.querySelectorAll(':scope > :is(.step-text, .workings)')].some(
      (part) => part.scrollHeight > part.clientHeight + OVERRUN,
    );
  let fit = Number(sheet.style.getPropertyValue('--fit') || 1);
  while (overflows() && (fit -= 0.05) > LEAST_FIT) sheet.style.setProperty('--fit', String(fit));
}

export const pause = (): Promise<unknown> => new Promise((done) => setTimeout(done, 20));

export class SheetHolder {
  readonly element = Object.assign(document.createElement('div'), { className: 'sheets', inert: true });

  constructor() {
    document.body.append(this.element);
  }

  /** Waits for nothing, so a listing may still be empty. */
  showAtOnce(sheets: readonly JSX.Element[]): void {
    render(sheets, this.element);
    this.finish();
  }

  /** Type never grows again from one call to the next, so the frames of a clip do not jitter. */
  async show(sheets: readonly JSX.Element[]): Promise<void> {
    render(sheets, this.element);
    await Promise.all([...this.element.querySelectorAll('img')].map((image) => image.decode()));
    // Listings are written out, and formulas fit themselves once their fonts are there.
    do {
      await document.fonts.ready;
      await pause();
    } while (this.element.querySelector('[aria-busy=true]'));
    this.finish();
  }

  private finish(): void {
    this.element.querySelectorAll<HTMLElement>('.sheet').forEach(shrinkToFit);
  }

  remove(): void {
    render(null, this.element);
    this.element.remove();
  }
}

export async function withHolder<T>(use: (holder: SheetHolder) => Promise<T>): Promise<T> {
  const holder = new SheetHolder();
  try {
    return await use(holder);
  } finally {
    holder.remove();
  }
}
