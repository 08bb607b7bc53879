import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LessonTab } from './lesson-tab';
import { CurveTab, PresentedExercise } from './curve-tab';
import { SurfaceTab } from './surface/surface-tab';
import { useApp } from '../context/app-context';
import { QuestionNote } from '../context/hidden-answer';
import { TABS, type View } from '../../panes/view';

const PANELS = {
  curve: { label: 'Curve', Content: CurveTab },
  surface: { label: 'Surface', Content: SurfaceTab },
  lesson: { label: 'Lesson', Content: LessonTab },
};

function walkTabs({ tab }: View, { key, currentTarget }: JSX.TargetedKeyboardEvent<HTMLElement>): void {
  const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  if (!step) return;
  const index = (TABS.indexOf(tab.value) + step + TABS.length) % TABS.length;
  tab.value = TABS[index];
  currentTarget.querySelectorAll('button')[index].focus();
}

export function SidePanel(): JSX.Element {
  const { view, workspace, lecture } = useApp();
  const { mode, tab } = view;
  const shown = mode.value === 'presenting' ? 'lesson' : tab.value;
  const { label, Content: OfTab } = PANELS[shown];
  const isHeldBack = shown !== 'lesson' && lecture.isAsking.value && !workspace.inspected.value;
  const Content = isHeldBack ? QuestionNote : OfTab;
  const content = useRef<HTMLDivElement>(null);
  // Each slide is read from its title, however far the last one or the list of lessons was scrolled.
  useLayoutEffect(
    () => void (shown === 'lesson' && content.current?.scrollTo(0, 0)),
    [lecture.arrivals.value],
  );
  return (
    <aside class="side-panel" data-tab={shown}>
      <div class="tabs" role="tablist" onKeyDown={(event) => walkTabs(view, event)}>
        {TABS.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === shown}
            tabIndex={name === shown ? 0 : -1}
            onClick={() => (tab.value = name)}
          >
            {PANELS[name].label}
          </button>
        ))}
      </div>
      <div key={shown} ref={content} class="tab-content" role="tabpanel" aria-label={label} tabIndex={0}>
        {shown !== 'lesson' && <h2 class="visually-hidden">{label}</h2>}
        {/* Half-typed text and its error belong to the document that they were typed for. */}
        {mode.value === 'presenting' && !lecture.isOpen.value ? (
          <PresentedExercise />
        ) : (
          <Content key={workspace.documents.own.value} />
        )}
      </div>
    </aside>
  );
}
