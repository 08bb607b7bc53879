import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { isExercise } from '../../shared/document/document';
import { printVerdictOn, type PrintVerdict } from '../../shared/surface/printing/check';
import { USUAL_PRINTER, type Printer } from '../../shared/surface/printing/printer';
import type { Core } from './core';

export interface PrintCheck {
  readonly printer: Signal<Printer>;
  /** Of the very shape that would be exported. Null unless that is a solid with a size, and until it has been checked. */
  readonly verdict: ReadonlySignal<PrintVerdict | null>;
  /** How far above the ground the fill line stands, if there is one. */
  readonly fillHeight: Signal<number | null>;
}

/** A section of more points than this, or with a pattern, is checked on another thread. */
const QUICK_CHECK_POINTS = 2000;

export function createPrintCheck({ host, documents, editor, model, messages }: Core): PrintCheck {
  const printer = signal(USUAL_PRINTER);
  const hasSize = computed(() => !isExercise(editor.settled.value));
  const shape = computed(() => (model.isPending.value ? null : model.settled.value.shape));
  const request = computed(() =>
    shape.value?.solid && hasSize.value ? { shape: shape.value, printer: printer.value } : null,
  );
  const isQuick = computed(
    () =>
      !shape.value?.pattern &&
      (shape.value?.outlines ?? []).reduce((sum, { count }) => sum + count, 0) <= QUICK_CHECK_POINTS,
  );

  // The other thread works only while something shows the verdict.
  const isShown = signal(false);
  const last = signal<{ request: unknown; verdict: PrintVerdict } | null>(null, {
    watched: () => queueMicrotask(() => (isShown.value = true)),
    unwatched: () => queueMicrotask(() => (isShown.value = false)),
  });
  effect(() => {
    const asked = isShown.value && !isQuick.value && request.value;
    if (!asked || last.peek()?.request === asked) return undefined;
    const job = new AbortController();
    messages.attempt(async () => {
      const verdict = await host.runJob('printVerdict', asked, job.signal);
      if (verdict) last.value = { request: asked, verdict };
    });
    return () => job.abort();
  });

  const fillHeight = signal<number | null>(null);
  documents.shown.subscribe(() => (fillHeight.value = null));

  return {
    printer,
    verdict: computed(() => {
      if (!request.value) return null;
      if (isQuick.value) return printVerdictOn(request.value.shape, request.value.printer);
      return last.value?.request === request.value ? last.value.verdict : null;
    }),
    fillHeight,
  };
}
