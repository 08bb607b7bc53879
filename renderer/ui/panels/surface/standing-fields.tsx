import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { subtract } from '../../../../shared/curve/vector';
import { isUnitless } from '../../../../shared/document/profile';
import { scaled } from '../../../../shared/document/size';
import { InputError, orRefusal } from '../../../../shared/errors';
import { boundsOf } from '../../../../shared/mesh/bounds';
import type { Mesh } from '../../../../shared/mesh/types';
import { asSentence } from '../../../../shared/words';
import { NumberField } from '../../../kit/controls/fields';
import { Section } from '../../../kit/controls/layout';
import { useApp } from '../../context/app-context';
import { CommandButton } from '../../context/command-buttons';

/** In the order of the mesh's coordinates. */
const SIDES = ['Along x', 'Height', 'Along y'];

/** A solid of known cross-sections is not turned, so its size is all that there is to set. */
export function StandingFields({ makeMesh }: { makeMesh: () => Mesh }): JSX.Element {
  const { editor } = useApp().workspace;
  const design = editor.settled.value;
  const bounds = useMemo(() => orRefusal(() => boundsOf(makeMesh().positions)), [design]);
  if (bounds instanceof InputError) return <p class="field-problem">{asSentence(bounds.message)}</p>;
  const sides = subtract(bounds.max, bounds.min);
  function resize(factor: number): void {
    if (!(factor > 0)) throw new InputError('a size must be more than 0');
    const { profile, surface } = scaled(design, factor, factor);
    editor.replaceAndFit(profile, { surface });
  }
  return (
    <Section title="Solid of cross-sections">
      {[0, 2, 1].map((i) => (
        <NumberField
          key={i}
          label={SIDES[i]}
          unit="mm"
          value={Number(sides[i].toPrecision(4))}
          onCommit={(value) => resize(value / sides[i])}
        />
      ))}
      {isUnitless(design.profile) && <p class="note">One unit is 1 mm until you give it a size.</p>}
      <div class="buttons">
        <CommandButton command="file.export" />
      </div>
    </Section>
  );
}
