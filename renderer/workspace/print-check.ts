import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { isUnitless } from '../../shared/document/profile';
import { printProblemsOf, type Printing, type PrintProblems } from '../../shared/surface/printing';
import type { Editor } from './editor';
import type { WorkspaceModel } from './model';

/** What a filament printer with a 0.4 mm nozzle manages without supports or a brim. */
const USUAL_LIMITS: Printing = { overhang: 60, thinnest: 0.8, base: 100 };

export interface PrintCheck {
  readonly limits: Signal<Printing>;
  /** Of the design as it would be exported, or of its draft if it is heavy. Null unless that is a solid with a size. */
  readonly problems: ReadonlySignal<PrintProblems | null>;
  /** How far above the ground the fill line stands, if there is one. */
  readonly fillHeight: Signal<number | null>;
}

export function createPrintCheck({ light }: WorkspaceModel, { settledProfile }: Editor): PrintCheck {
  const limits = signal(USUAL_LIMITS);
  return {
    limits,
    problems: computed(() =>
      light.value.shape?.solid && !isUnitless(settledProfile.value)
        ? printProblemsOf(light.value.shape, limits.value)
        : null,
    ),
    fillHeight: signal(null),
  };
}
