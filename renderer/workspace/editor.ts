import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import type { Sampling } from '../../shared/curve/types';
import type { Design, Material } from '../../shared/document/document';
import type { Edit } from '../../shared/document/kinds/kind';
import type { Selection } from '../../shared/document/points';
import type { Profile } from '../../shared/document/profile';
import { checkChange } from '../../shared/formats/bezier/check-change';
import type { Axis } from '../../shared/surface/axis';
import { axisOf } from '../../shared/surface/settings';
import type { SurfaceSettings } from '../../shared/surface/types';
import type { History, Undoable } from './history';

type SettingsPart = Exclude<keyof Design, 'profile' | 'photo'>;

/** Edits whichever curve is shown. */
export interface Editor extends Undoable {
  /** These six follow a gesture's preview. */
  readonly profile: ReadonlySignal<Profile>;
  readonly sampling: ReadonlySignal<Sampling>;
  readonly surface: ReadonlySignal<SurfaceSettings>;
  readonly axis: ReadonlySignal<Axis>;
  readonly material: ReadonlySignal<Material>;
  readonly photo: ReadonlySignal<Design['photo']>;
  /** These two do not, so what reads them is not worked out afresh on every move of a drag. */
  readonly settled: ReadonlySignal<Design>;
  readonly settledProfile: ReadonlySignal<Profile>;
  readonly selection: ReadonlySignal<Selection>;
  readonly select: (indices: Selection) => void;

  /** The one way in: every edit is checked here, once. It throws if the design could then no longer be saved. */
  readonly change: (parts: Partial<Design>, merge?: boolean) => void;
  readonly changeSettings: <Part extends SettingsPart>(part: Part, fields: Partial<Design[Part]>) => void;
  readonly applyEdit: (edit: Edit<Profile>) => void;
  /** For an edit after which the old indices mean nothing. */
  readonly replaceProfile: (profile: Profile) => void;
  /** For an edit that may put the profile somewhere else altogether. */
  readonly replaceAndFit: (profile: Profile, others?: Partial<Design>) => void;
  /** Marks a profile that came by such an edit in some other way. */
  readonly noteRelocated: (profile: Profile) => void;
  /** Counts such edits, with their undoing and redoing. The views should fit the profile after each. */
  readonly relocations: ReadonlySignal<number>;

  /** Each preview replaces the last, so a gesture works everything out afresh from where it began. */
  readonly preview: (parts: Partial<Design>) => void;
  readonly commitPreview: () => void;
  readonly cancelPreview: () => void;
}

export function createEditor(history: ReadonlySignal<History<Design>>): Editor {
  const previewed = signal<Partial<Design> | null>(null);
  const chosen = signal<Selection>([]);
  const relocations = signal(0);
  const relocated = new WeakSet<Profile>();

  const settled = computed(() => history.value.present.value);
  const settledProfile = computed(() => settled.value.profile);
  const shown = <Part extends keyof Design>(part: Part): ReadonlySignal<Design[Part]> =>
    computed(() => previewed.value?.[part] ?? settled.value[part]);
  const profile = shown('profile');
  const surface = shown('surface');
  const pointCount = computed(() => profile.value.points.length);

  const select = (indices: Selection): void => void (chosen.value = indices);
  const cancelPreview = (): void => void (previewed.value = null);

  // A preview and a selection mean nothing on another curve.
  history.subscribe(() => {
    cancelPreview();
    select([]);
  });

  function change(parts: Partial<Design>, merge = false): void {
    batch(() => {
      cancelPreview();
      checkChange(settled.value, parts);
      history.value.commit({ ...settled.value, ...parts }, merge);
    });
  }

  function applyEdit(edit: Edit<Profile>): void {
    batch(() => {
      change({ profile: edit.profile });
      select(edit.selection);
    });
  }

  const replaceProfile = (next: Profile): void => applyEdit({ profile: next, selection: [] });

  function travel(direction: 'undo' | 'redo'): void {
    batch(() => {
      const before = settledProfile.value;
      history.value[direction]();
      const after = settledProfile.value;
      if (after.points.length !== before.points.length) select([]);
      if (after !== before && relocated.has(direction === 'undo' ? before : after)) relocations.value++;
    });
  }

  return {
    profile,
    sampling: shown('sampling'),
    surface,
    axis: computed(() => axisOf(surface.value)),
    material: shown('material'),
    photo: shown('photo'),
    settled,
    settledProfile,
    // An undo may have taken selected points away.
    selection: computed(() => chosen.value.filter((i) => i < pointCount.value)),
    select,
    change,
    changeSettings: (part, fields) => change({ [part]: { ...settled.value[part], ...fields } }),
    applyEdit,
    replaceProfile,
    replaceAndFit(next, others) {
      batch(() => {
        change({ ...others, profile: next });
        select([]);
        relocated.add(next);
        relocations.value++;
      });
    },
    noteRelocated: (next) => void relocated.add(next),
    relocations,
    preview: (parts) => void (previewed.value = parts),
    commitPreview: () => void (previewed.value && change(previewed.value)),
    cancelPreview,
    canUndo: computed(() => history.value.canUndo.value),
    canRedo: computed(() => history.value.canRedo.value),
    undoTime: computed(() => history.value.undoTime.value),
    redoTime: computed(() => history.value.redoTime.value),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
  };
}
