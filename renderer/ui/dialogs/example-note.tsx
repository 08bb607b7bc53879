import type { JSX } from 'preact';
import { useApp } from '../context/app-context';

/** An export is of what is shown, and its dialog says so when that is not the user's own curve. */
export function ExampleNote(): JSX.Element | null {
  const { showsExample } = useApp().workspace.documents;
  return showsExample.value ? (
    <p class="warning">
      This exports the lesson’s example, which is what is shown. For your own, choose My curve first.
    </p>
  ) : null;
}
