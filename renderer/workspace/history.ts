import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';

export interface History<State> {
  readonly present: ReadonlySignal<State>;
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  /** One undo step, unless nothing changes. With `merge` it joins the step before, as a held key should. */
  readonly commit: (next: State, merge?: boolean) => void;
  readonly undo: () => void;
  readonly redo: () => void;
}

const UNDO_STEPS = 1000;

/** A field that is undefined is the same as one that is absent. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  const [fields, others] = [a, b] as Record<string, unknown>[];
  // A list of entries for each of a million points would take longer than comparing them.
  for (const key in fields) if (!isSame(fields[key], others[key])) return false;
  for (const key in others) if (fields[key] === undefined && others[key] !== undefined) return false;
  return true;
}

export function createHistory<State>(first: State): History<State> {
  const past = signal<readonly State[]>([]);
  const future = signal<readonly State[]>([]);
  const present = signal(first);

  function commit(next: State, merge = false): void {
    if (isSame(next, present.value)) return;
    batch(() => {
      if (!merge || past.value.length === 0)
        past.value = [...past.value.slice(1 - UNDO_STEPS), present.value];
      future.value = [];
      present.value = next;
    });
  }

  function travel(from: Signal<readonly State[]>, to: Signal<readonly State[]>): void {
    const next = from.value.at(-1);
    if (next === undefined) return;
    batch(() => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, present.value];
      present.value = next;
    });
  }

  return {
    present,
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    commit,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
  };
}
