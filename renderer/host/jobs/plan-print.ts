// What the dialog before an export shows: the very design that would be written, and how it prints.
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { isExercise, type Design } from '../../../shared/document/document';
import { smoothFromTheStart } from '../../../shared/document/smooth';
import type { Notice } from '../../../shared/errors';
import { extentOf } from '../../../shared/surface/extent';
import { printVerdictOn, type PrintVerdict } from '../../../shared/surface/printing/check';
import type { Printer } from '../../../shared/surface/printing/printer';
import { isSolid } from '../../../shared/surface/settings';
import { lidOf } from '../../../shared/surface/turn-over';
import { resize } from './edits';

export interface PrintRequest {
  readonly design: Design;
  readonly printer: Printer;
  /** In mm, for an exercise. */
  readonly height?: number;
  readonly turnedOver: boolean;
  readonly lid: boolean;
}

export interface PrintPlan {
  /** What the document needs in order to be this solid. */
  readonly changes: Partial<Design>;
  readonly size: { readonly height: number; readonly diameter: number };
  readonly verdict: PrintVerdict;
  readonly notices: readonly Notice[];
}

export function planPrint({ design, printer, height, turnedOver, lid }: PrintRequest): PrintPlan {
  const solid = isSolid(design.surface)
    ? design.surface
    : smoothFromTheStart({ ...design.surface, solid: true });
  const surface = { ...solid, turnedOver: turnedOver || undefined };
  const changes =
    height && isExercise(design) ? resize(design, { size: { height }, surface }).parts : { surface };
  const whole = shapeOfDesign({ ...design, ...changes });
  const shape = lid ? lidOf(whole) : whole;
  return { changes, size: extentOf(shape), verdict: printVerdictOn(shape, printer), notices: shape.notices };
}
