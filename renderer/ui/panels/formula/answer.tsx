import type { JSX } from 'preact';
import type { Method } from '../../../../shared/curve/slices';
import type { FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { useApp } from '../../context/app-context';
import { Section } from '../../../kit/controls/layout';
import { Formula } from '../../lesson-page/formula';
import { areaIntegral } from '../../../teaching/lessons/parts/curve-integrals';
import { easierMethod, volumeIntegral } from '../../../teaching/lessons/parts/volume-integral';

/** The steps of the lesson on volume at which each begins. */
const STEPS: Record<Method | 'frustums', number> = { washers: 0, shells: 2, frustums: 8 };

/** The integral and its value. */
export function Answer({ profile }: { profile: FormulaProfile }): JSX.Element | null {
  const { workspace, lecture, view, commands } = useApp();
  const { axis, surface } = workspace.editor;
  // With no shape there is no answer. The surface pane says why.
  if (!workspace.model.built.value.shape) return null;
  const isSolid = surface.value.solid;
  const method = profile.stack?.of ?? easierMethod(profile, axis.value);
  const { tex, note } = isSolid
    ? volumeIntegral(profile, axis.value, method, 10)
    : areaIntegral(profile, axis.value, 10);
  function teach(): Promise<void> {
    view.tab.value = 'lesson';
    return lecture.open('volume', STEPS[isSolid ? method : 'frustums']);
  }
  return (
    <Section title={isSolid ? 'Volume' : 'Surface area'}>
      <div id="answer" aria-live="polite">
        <Formula key={tex} tex={tex} />
      </div>
      {note && <p class="note">{note}</p>}
      <div class="buttons in-one-row">
        <button type="button" onClick={() => workspace.messages.attempt(teach)}>
          Step by step
        </button>
        <button type="button" onClick={() => commands.run('curve.toChain')}>
          To Bézier chain
        </button>
      </div>
    </Section>
  );
}
