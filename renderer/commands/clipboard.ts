import { toPolyline } from '../../shared/document/edit/transform';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { controlPoint } from '../../shared/document/points';
import { hasControlPoints, isSampled, kindOf, type Profile } from '../../shared/document/profile';
import { describeNotice, InputError } from '../../shared/errors';
import { counted } from '../../shared/words';
import type { Workspace } from '../workspace/workspace';
import type { CommandContext } from './behaviour';
import { openPhoto } from './photo';

/** Tab-separated rows, which a spreadsheet takes as cells. */
function asTable({ points }: Profile): string {
  const weighted = points.some(({ weight }) => weight);
  const rows = points.map(({ x, y, weight = 1 }) => (weighted ? [x, y, weight] : [x, y]));
  return [weighted ? ['x', 'y', 'weight'] : ['x', 'y'], ...rows].map((row) => `${row.join('\t')}\n`).join('');
}

async function paste({ editor, messages }: Workspace, text: string): Promise<void> {
  const { say, showBanner } = messages;
  const { readPoints } = await import('../../shared/formats/points/read');
  const { points, weights, notices } = readPoints(text);
  if (points.some((point) => point.length > 2))
    throw new InputError('a profile is flat, so each row takes x and y alone');
  const old = editor.profile.value;
  // The profile stays of its kind if the points allow. Building the polyline first also checks their number.
  const polyline = polylineProfile(points);
  const pasted =
    kindOf(old).withPoints(
      old,
      points.map((point, i) => controlPoint(point, weights?.[i])),
    ) ?? polyline;
  editor.replaceAndFit(pasted);
  say(`Pasted ${counted(points.length, isSampled(pasted) ? 'control point' : 'point')}.`);
  for (const notice of notices) showBanner({ tone: 'notice', text: describeNotice(notice, 'Pasted text') });
}

const isForText = (): boolean =>
  document.activeElement?.matches('input[type=text], textarea, dialog *') === true ||
  getSelection()?.isCollapsed === false;

export function listenToClipboard(context: CommandContext): void {
  const { workspace } = context;
  const {
    editor: { profile, sampling },
    messages: { say, attempt },
  } = workspace;
  document.addEventListener('copy', (event) => {
    if (isForText()) return;
    event.preventDefault();
    const copied = hasControlPoints(profile.value)
      ? profile.value
      : toPolyline(profile.value, sampling.value);
    event.clipboardData?.setData('text/plain', asTable(copied));
    say(`Copied ${counted(copied.points.length, 'point')}.`);
  });
  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // A spreadsheet copies a picture of its cells too, beside their text.
    const picture = Array.from(event.clipboardData?.files ?? []).find(({ type }) =>
      type.startsWith('image/'),
    );
    if (picture && !text.trim().includes('\n') && !context.dialogs.isOpen.value) {
      event.preventDefault();
      return attempt(async () =>
        openPhoto(context, 'The pasted picture', new Uint8Array(await picture.arrayBuffer())),
      );
    }
    // Several rows are a table, even when a cell has the focus.
    if (isForText() && !(text.trim().includes('\n') && document.activeElement?.closest('.points'))) return;
    event.preventDefault();
    attempt(() => paste(workspace, text), 'Nothing was pasted:');
  });
}
