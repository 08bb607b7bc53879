import { loadDropped } from '../bridge';
import { attempt, showBanner } from '../state/messages';
import { openFile } from './open';

export function listenToDrops(): void {
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => {
    event.preventDefault();
    const [file, ...others] = Array.from(event.dataTransfer?.files ?? []);
    if (!file) return;
    attempt(async () => {
      await openFile(await loadDropped(file));
      if (others.length > 0)
        showBanner({ tone: 'notice', text: `One file opens at a time, so only ${file.name} was taken.` });
    });
  });
}
