import type { JSX } from 'preact';
import { LessonTab } from './lesson-tab';
import { CurveTab } from './curve-tab';
import { SurfaceTab } from './surface-tab';
import { useApp } from '../context/app-context';
import { TABS, type View } from '../../panes/view';

const CONTENTS = { Curve: CurveTab, Surface: SurfaceTab, Lesson: LessonTab };

function walkTabs({ tab }: View, { key, currentTarget }: JSX.TargetedKeyboardEvent<HTMLElement>): void {
  const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  if (!step) return;
  const index = (TABS.indexOf(tab.value) + step + TABS.length) % TABS.length;
  tab.value = TABS[index];
  currentTarget.querySelectorAll('button')[index].focus();
}

export function SidePanel(): JSX.Element {
  const { view } = useApp();
  const { mode, tab } = view;
  const shown = mode.value === 'presenting' ? 'Lesson' : tab.value;
  const Content = CONTENTS[shown];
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
            {name}
          </button>
        ))}
      </div>
      <div key={shown} class="tab-content" role="tabpanel" aria-label={shown} tabIndex={0}>
        {shown !== 'Lesson' && <h2 class="unseen">{shown}</h2>}
        <Content />
      </div>
    </aside>
  );
}
