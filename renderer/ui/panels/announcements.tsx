import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { ControlPoint } from '../../../shared/document/points';
import { kindOf } from '../../../shared/document/profile';
import { counted } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { formatNumber } from '../../kit/numbers';
import { ROLE_NAMES } from './points';

/** What a screen reader says of things that are only drawn: the selected point, and each slide as it comes. */
export function Announcements(): JSX.Element {
  const { workspace, lecture } = useApp();
  const { selection, settledProfile } = workspace.editor;
  const point = useComputed(() => {
    const [profile, [index, ...others]] = [settledProfile.value, selection.value];
    const chosen = profile.points[index] as ControlPoint | undefined;
    if (!chosen || others.length) return chosen ? `${counted(others.length + 1, 'point')} selected` : '';
    const role = ROLE_NAMES[kindOf(profile).roleOf(profile, index)];
    return `${kindOf(profile).nameOf(profile, index)}${role ? `, ${role}` : ''}, at x ${formatNumber(chosen.x)}, y ${formatNumber(chosen.y)}`;
  });
  const slide = useComputed(() => {
    const { lesson, number, count } = lecture.position.value;
    // Only a new step is announced, and not every move of t.
    const page = lecture.page.peek();
    return page
      ? `${lesson}, step ${number} of ${count}. ${page.title}. ${page.text}${page.question ? ` ${page.question.statement}` : ''}`
      : '';
  });
  const revealed = useComputed(() => {
    const { pressed = 0, presses = 0, working = [] } = lecture.page.value?.own ?? {};
    return pressed > 0 ? `Revealed ${pressed} of ${presses}. ${working[pressed - 1] ?? ''}` : '';
  });
  return (
    <div class="visually-hidden" id="announcements">
      <p aria-live="polite">{point}</p>
      <p aria-live="polite">{slide}</p>
      <p aria-live="polite">{revealed}</p>
    </div>
  );
}
