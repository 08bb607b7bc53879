import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';

export interface Undoable {
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  /** When the step that would be undone or redone was made, so that the steps of two histories can be taken in order. */
  readonly undoTime: ReadonlySignal<number>;
  readonly redoTime: ReadonlySignal<number>;
  readonly undo: () => void;
  readonly redo: () => void;
}

export interface History<State> extends Undoable {
  readonly present: ReadonlySignal<State>;
  /** One undo step, unless nothing changes. With `merge` it joins the step before, as a held key should. */
  readonly commit: (next: State, merge?: boolean) => void;
}

/** The state on the far side of a step. */
interface Step<State> {
  readonly state: State;
  readonly time: number;
}

let clock = 0;

const UNDO_STEPS = 1000;

/** A field that is undefined is the same as one that is absent. */
export function isSame(a: unknown, b: unknown): boolean {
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
  const past = signal<readonly Step<State>[]>([]);
  const future = signal<readonly Step<State>[]>([]);
  const present = signal(first);

  function commit(next: State, merge = false): void {
    if (isSame(next, present.value)) return;
    batch(() => {
      if (!merge || past.value.length === 0)
        past.value = [...past.value.slice(1 - UNDO_STEPS), { state: present.value, time: ++clock }];
      future.value = [];
      present.value = next;
    });
  }

  function travel(from: Signal<readonly Step<State>[]>, to: Signal<readonly Step<State>[]>): void {
    const next = from.value.at(-1);
    if (next === undefined) return;
    batch(() => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, { state: present.value, time: next.time }];
      present.value = next.state;
    });
  }

  return {
    present,
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undoTime: computed(() => past.value.at(-1)?.time ?? -Infinity),
    redoTime: computed(() => future.value.at(-1)?.time ?? Infinity),
    commit,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
  };
}
