import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { isUnitless } from '../../shared/document/profile';
import { troubleIn, type Printing, type Trouble } from '../../shared/surface/printing';
import type { Editor } from './editor';
import type { Model } from './model';

/** What a filament printer with a 0.4 mm nozzle manages without supports or a brim. */
const USUAL_LIMITS: Printing = { overhang: 60, thinnest: 0.8, base: 100 };

export interface PrintCheck {
  readonly limits: Signal<Printing>;
  /** Of the design as it would be exported, or of its draft if it is heavy. Null unless that is a solid with a size. */
  readonly trouble: ReadonlySignal<Trouble | null>;
  /** How far above the ground the fill line stands, if there is one. */
  readonly fillHeight: Signal<number | null>;
}

export function createPrintCheck({ light }: Model, { settledProfile }: Editor): PrintCheck {
  const limits = signal(USUAL_LIMITS);
  return {
    limits,
    trouble: computed(() =>
      light.value.shape?.solid && !isUnitless(settledProfile.value)
        ? troubleIn(light.value.shape, limits.value)
        : null,
    ),
    fillHeight: signal(null),
  };
}
