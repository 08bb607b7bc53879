import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { LESSONS } from '../../../shared/lessons';
import { counted } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { figure } from '../../kit/numbers';

/** What a screen reader says of things that are only drawn: the selected point, and each slide as it comes. */
export function Announcements(): JSX.Element {
  const { workspace, lecture } = useApp();
  const { selection, settledProfile } = workspace.editor;
  const point = useComputed(() => {
    const [{ kind, points }, [index, ...others]] = [settledProfile.value, selection.value];
    const chosen = points[index] as (typeof points)[0] | undefined;
    if (!chosen || others.length) return chosen ? `${counted(others.length + 1, 'point')} selected` : '';
    const role = kind === 'chain' ? `, ${chosen.join ? `a ${chosen.join} join` : 'a handle'}` : '';
    const name =
      kind === 'formula'
        ? `${index ? 'Upper' : 'Lower'} bound`
        : `Point ${index} of ${counted(points.length, 'point')}`;
    return `${name}${role}, at x ${figure(chosen.x)}, y ${figure(chosen.y)}`;
  });
  const slide = useComputed(() => {
    const [name, index, { length }] = [lecture.name.value, lecture.stepIndex.value, lecture.steps.value];
    // Only a new step is announced, and not every move of t.
    const page = lecture.page.peek();
    return name && page
      ? `${LESSONS[name].title}, step ${index + 1} of ${length}. ${page.title}. ${page.text}`
      : '';
  });
  return (
    <div class="unseen" id="announcements">
      <p aria-live="polite">{point}</p>
      <p aria-live="polite">{slide}</p>
    </div>
  );
}
