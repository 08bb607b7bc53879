import * as transform from '../../shared/document/edit/transform';
import { chainProfile } from '../../shared/document/chain-profile';
import { isClosed } from '../../shared/document/profile';
import { seemsToLie } from '../../shared/formats/read/import/from-table';
import type { LoadedFile } from '../../shared/ipc';
import { counted } from '../../shared/words';
import type { Parts } from './behaviour';

export async function fitCurve({ workspace: { editor, messages }, dialogs }: Parts): Promise<void> {
  const profile = editor.settledProfile.value;
  const fit = await dialogs.chooseFit(profile);
  if (!fit) return;
  editor.replaceAndFit(chainProfile(fit.chain, isClosed(profile)));
  messages.say(fit.description);
}

/** Opens a file that was chosen, dropped or named. Of plain points it offers to make a curve. */
export async function openFile(parts: Parts, file: LoadedFile, control = false): Promise<void> {
  const { editor, messages, open } = parts.workspace;
  const { previewImport } = parts.dialogs;
  if ((await open(file, { control, previewImport })) !== 'plain points' || control) return;
  const profile = editor.settledProfile.value;
  const hint = seemsToLie(profile) ? ' Their axis may be x.' : '';
  messages.showBanner({
    tone: 'notice',
    text: `${file.name} holds ${counted(profile.points.length, 'point')}, which are revolved as they are.${hint}`,
    choices: [
      { label: 'Fit a curve', run: () => fitCurve(parts) },
      { label: 'Use as control points', run: () => editor.replaceProfile(transform.asOneBezier(profile)) },
      { label: 'Axis and unit…', run: () => open(file, { preview: true, previewImport }) },
    ],
    applies: () => editor.settledProfile.value === profile,
  });
}

export function listenToDrops(parts: Parts): void {
  const { attempt, showBanner } = parts.workspace.messages;
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => {
    event.preventDefault();
    const [file, ...others] = Array.from(event.dataTransfer?.files ?? []);
    if (!file) return;
    attempt(async () => {
      await openFile(parts, await parts.host.loadDropped(file));
      if (others.length > 0)
        showBanner({ tone: 'notice', text: `One file opens at a time, so only ${file.name} was taken.` });
    });
  });
}
