// Every fit is made at the lower end. For the other, the section is turned upside down and back.
import type { InputError } from '../../errors';
import type { Fit, PlacedFit, SurfaceSettings } from '../types';
import { mm, type SectionContext } from './context';
import { upsideDown, type Path, type Point } from './corner';

export class FitEnd {
  readonly isUpper: boolean;
  readonly name: string;

  constructor(
    readonly fit: Fit,
    readonly context: SectionContext,
  ) {
    this.isUpper = fit.end !== context.lowerEnd;
    this.name = `the ${mm(fit.diameter)} ${fit.kind} at the ${fit.end}`;
  }

  /** With this end downward. Doing it again undoes it. */
  readonly facing = (path: Path): Path => (this.isUpper ? upsideDown(path) : path);

  /** `describe` completes a sentence that starts with the fit's name. */
  refusal(point: Point, describe: (place: string) => string): InputError {
    return this.context.refusal(this.inSection(point), (place) => `${this.name} ${describe(place)}`);
  }

  addNotice(point: Point, describe: (place: string) => string): void {
    this.context.addNotice(this.inSection(point), (place) => `${this.name} ${describe(place)}`);
  }

  placed(radius: number, from: number): PlacedFit {
    const sign = this.fit.end === 'bottom' ? 1 : -1;
    return { ...this.fit, radius, from: sign * from, to: sign * (from + this.fit.length) };
  }

  private inSection({ x, y }: Point): Point {
    return { x, y: this.isUpper ? -y : y };
  }
}

export const endsWith = (
  kind: Fit['kind'],
  { fits = [] }: SurfaceSettings,
  context: SectionContext,
): FitEnd[] => fits.filter((fit) => fit.kind === kind).map((fit) => new FitEnd(fit, context));
