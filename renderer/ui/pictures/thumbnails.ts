import { effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Studio } from '../../commands/studio';
import { memoised } from '../../../shared/memoised';
import type { SlideEntry } from '../../workspace/own-lesson';
import { createThumbnailPainter, type ThumbnailPainter } from './thumbnail-painter';

export interface Thumbnails {
  /** Only these are drawn, so a long lesson costs no more than a short one. */
  readonly inSight: Signal<readonly SlideEntry[]>;
  /** By the slide's id. An outdated picture stays until its next is ready. */
  readonly pictures: ReadonlySignal<ReadonlyMap<number, { readonly url: string }>>;
}

/** Drawing waits this long after she has paged, typed or dragged. */
const IDLE_MS = 400;

export const thumbnailsOf = memoised((studio: Studio): Thumbnails => {
  const { view, lecture, workspace } = studio;
  const inSight = signal<readonly SlideEntry[]>([]);
  const pictures = signal<ReadonlyMap<number, { url: string; look: unknown[] }>>(new Map());
  let painter: ThumbnailPainter | undefined;
  let drawing: Promise<unknown> = Promise.resolve();

  function lookOf({ slide }: SlideEntry): unknown[] {
    const { profile, sampling, surface, material, lesson, camera, reveal, exercise } = slide;
    const drawnOnIt = JSON.stringify([lesson, exercise]);
    return [profile, sampling, surface, material, camera, reveal, drawnOnIt, view.theme.peek()];
  }

  async function drawAll(entries: readonly SlideEntry[], stop: AbortSignal): Promise<void> {
    for (const entry of entries) {
      const [look, known] = [lookOf(entry), pictures.peek().get(entry.id)];
      if (stop.aborted || look.every((part, i) => part === known?.look[i])) continue;
      painter ??= await createThumbnailPainter(studio);
      const url = await painter(entry.slide, view.theme.peek());
      pictures.value = new Map(pictures.peek()).set(entry.id, { url, look });
    }
  }

  workspace.documents.own.subscribe(() => (pictures.value = new Map()));
  effect(() => {
    void [view.theme.value, lecture.arrivals.value];
    const [entries, stop] = [inSight.value, new AbortController()];
    if (view.moving.value || lecture.playing.value) return undefined;
    const timer = setTimeout(() => {
      const result = drawing.then(() => drawAll(entries, stop.signal));
      drawing = Promise.allSettled([result]);
      workspace.messages.attempt(() => result, 'The slides have no pictures:');
    }, IDLE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  });
  return { inSight, pictures };
});
