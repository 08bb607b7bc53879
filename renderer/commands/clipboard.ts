import { settleJoins } from '../../shared/document/edit/joins';
import { isLoneCurve } from '../../shared/document/edit/edit';
import { asOneBezier, asSpline, toPolyline } from '../../shared/document/edit/transform';
import {
  controlPoint,
  polylineProfile,
  type ControlPoint,
  type Profile,
} from '../../shared/document/profile';
import { describeNotice, InputError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { counted } from '../../shared/words';
import type { Workspace } from '../workspace/workspace';

/** Tab-separated rows, which a spreadsheet takes as cells. */
function asTable({ points }: Profile): string {
  const weighted = points.some(({ weight }) => weight);
  const rows = points.map(({ x, y, weight = 1 }) => (weighted ? [x, y, weight] : [x, y]));
  return [weighted ? ['x', 'y', 'weight'] : ['x', 'y'], ...rows].map((row) => `${row.join('\t')}\n`).join('');
}

/** As many rows as there are points go back into the same curve. Any other number makes a new one of its kind. */
function refilled(old: Profile, points: ControlPoint[]): Profile {
  if (points.length === old.points.length && old.kind !== 'formula') {
    if (old.kind !== 'chain') return { ...old, points };
    return settleJoins({
      ...old,
      points: points.map((point, i) => controlPoint([point.x, point.y], point.weight, old.points[i].join)),
    });
  }
  const plain = polylineProfile(points.map(({ x, y }) => [x, y]));
  if (old.kind === 'catmull-rom') return { ...old, points };
  if (old.kind === 'spline')
    return asSpline({ ...plain, points, closed: false }, Math.min(old.degree, points.length - 1));
  return isLoneCurve(old) && points.length - 1 <= LIMITS.degree
    ? asOneBezier({ ...plain, points, closed: false })
    : plain;
}

async function paste({ editor, messages }: Workspace, text: string): Promise<void> {
  const { say, showBanner } = messages;
  const { readPoints } = await import('../../shared/formats/points/read');
  const { points, weights, notices } = readPoints(text);
  if (points.some((point) => point.length > 2))
    throw new InputError('a profile is flat, so each row takes x and y alone');
  const pasted = refilled(
    editor.profile.value,
    points.map((point, i) => controlPoint(point, weights?.[i])),
  );
  editor.replaceAndFit(pasted);
  say(`Pasted ${counted(points.length, pasted.kind === 'polyline' ? 'point' : 'control point')}.`);
  for (const notice of notices) showBanner({ tone: 'notice', text: describeNotice(notice, 'Pasted text') });
}

const isForText = (): boolean =>
  document.activeElement?.matches('input[type=text], textarea, dialog *') === true ||
  getSelection()?.isCollapsed === false;

export function listenToClipboard(workspace: Workspace): void {
  const {
    editor: { profile, sampling },
    messages: { say, attempt },
  } = workspace;
  document.addEventListener('copy', (event) => {
    if (isForText()) return;
    event.preventDefault();
    const copied =
      profile.value.kind === 'formula' ? toPolyline(profile.value, sampling.value) : profile.value;
    event.clipboardData?.setData('text/plain', asTable(copied));
    say(`Copied ${counted(copied.points.length, 'point')}.`);
  });
  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // Several rows are a table, even when a cell has the focus.
    if (isForText() && !(text.trim().includes('\n') && document.activeElement?.closest('.points'))) return;
    event.preventDefault();
    attempt(() => paste(workspace, text), 'Nothing was pasted:');
  });
}
