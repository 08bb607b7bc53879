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

/** Stands in for a whole tab, as a question's curve may be its answer, and must not change under the student. */
export function QuestionNote(): JSX.Element {
  const { view } = useApp();
  return (
    <section class="section">
      <p class="note">This slide is a question, so its curve and its figures are held back.</p>
      <div class="buttons">
        <button type="button" onClick={() => (view.tab.value = 'lesson')}>
          Back to the question
        </button>
        <button type="button" onClick={() => (view.editsSlide.value = true)}>
          Edit the slide
        </button>
      </div>
    </section>
  );
}
