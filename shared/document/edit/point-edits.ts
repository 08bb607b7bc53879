// The edits of `Edits`, for a profile of any kind. Each refuses a profile whose kind lacks it.
import type { PlanePoint } from '../../curve/spaces';
import { InputError } from '../../errors';
import type { Edits } from '../kinds/kind';
import type { Selection } from '../points';
import { kindOf, type Profile } from '../profile';

type AllEdits = Required<Edits<Profile>>;

const editNamed = <Name extends keyof AllEdits>(name: Name): AllEdits[Name] =>
  ((profile: Profile, ...rest: unknown[]) => {
    const { edits, refusal } = kindOf(profile);
    const edit = edits[name] as ((profile: Profile, ...rest: unknown[]) => unknown) | undefined;
    if (!edit) throw new InputError(refusal);
    return edit(profile, ...rest);
  }) as AllEdits[Name];

export const addControlPoint = editNamed('addControlPoint');
export const insertAt = editNamed('insertAt');
export const deletePoints = editNamed('deletePoints');
export const bendThrough = editNamed('bendThrough');
export const reverseProfile = editNamed('reverse');
export const toggleClosed = editNamed('toggleClosed');
export const raiseProfile = editNamed('raiseDegree');
export const reduceProfile = editNamed('reduceDegree');
export const asChain = editNamed('asChain');

export const movePoints = (profile: Profile, selection: Selection, lead: number, to: PlanePoint): Profile =>
  kindOf(profile).movePoints(profile, selection, lead, to);
