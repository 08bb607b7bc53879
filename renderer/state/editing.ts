import { batch } from '@preact/signals';
import type { Edit } from '../../shared/document/edit/edit';
import type { Profile } from '../../shared/document/profile';
import { writeDocument } from '../../shared/formats/bezier-file';
import { checkSurfaceSettings } from '../../shared/surface/settings';
import { commit, settledDocument, type Design } from './history';
import { select } from './selection';

/** Commits a change, or throws if the document could then no longer be saved. */
export function change(parts: Partial<Design>): void {
  // Asked first, as its refusal is worded for a person at a field rather than for a file.
  if (parts.surface) checkSurfaceSettings(parts.surface);
  writeDocument({ ...settledDocument.value, ...parts });
  commit(parts);
}

export function applyEdit({ profile, selection }: Edit): void {
  batch(() => {
    change({ profile });
    select(selection);
  });
}

/** For an edit after which the old indices mean nothing. */
export function replaceProfile(profile: Profile): void {
  applyEdit({ profile, selection: [] });
}

/** Changes some fields of the sampling, the surface or the material. */
export function changeSettings<Part extends Exclude<keyof Design, 'profile'>>(
  part: Part,
  fields: Partial<Design[Part]>,
): void {
  change({ [part]: { ...settledDocument.value[part], ...fields } });
}
