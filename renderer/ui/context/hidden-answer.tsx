import type { JSX } from 'preact';
import { useApp } from './app-context';

/** Stands in for figures that would give a slide's answer away. */
export function HiddenAnswer(): JSX.Element {
  const { lecture } = useApp();
  return (
    <p class="hidden-answer note">
      This slide holds its answer back.
      <button type="button" onClick={() => lecture.reveal(Infinity)}>
        Reveal
      </button>
    </p>
  );
}
