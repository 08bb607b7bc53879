import type { JSX } from 'preact';
import { useApp } from '../context/app-context';
import { defaultSplit } from '../../panes/overlay';
import { Banners } from './banners';
import { ClassPane } from './class-pane';
import { useLessonPage } from './lesson-tab';
import { ProfilePane } from './profile-pane';
import { EnlargeButton } from './stage-pane';
import { SurfacePane } from './surface-pane';

/** Neither side gets less of the stage than this. To see one alone, there is Enlarge. */
const LEAST_FRACTION = 0.15;
const KEY_STEP = 0.05;

function Divider({ fraction }: { fraction: number }): JSX.Element {
  const { divider, noteMotion } = useApp().view;
  const set = (wanted: number): void =>
    void (divider.value = Math.min(Math.max(wanted, LEAST_FRACTION), 1 - LEAST_FRACTION));

  function onPointerMove({ currentTarget, pointerId, clientX }: JSX.TargetedPointerEvent<HTMLElement>): void {
    const stage = currentTarget.parentElement?.getBoundingClientRect();
    if (!stage || !currentTarget.hasPointerCapture(pointerId)) return;
    noteMotion();
    set((clientX - stage.left) / stage.width);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step) set(fraction + step * KEY_STEP);
  }

  return (
    <div
      class="divider"
      role="separator"
      aria-label="Divider"
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * fraction)}
      title="Drag to resize; double-click to put back"
      tabIndex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onDblClick={() => (divider.value = null)}
      onKeyDown={onKeyDown}
    />
  );
}

function BoardPane(): JSX.Element {
  const lessonPage = useLessonPage();
  return (
    <section class="pane" id="board-pane">
      {lessonPage && <lessonPage.LiveBoard isLarge />}
      <header class="pane-header">
        <span class="spacer" />
        <EnlargeButton part="board" />
      </header>
    </section>
  );
}

/** The large part of the window. */
export function Stage(): JSX.Element {
  const { view, lecture, workspace } = useApp();
  const parts = lecture.stage.value;
  const fraction = view.divider.value ?? defaultSplit(parts);
  const panes = (
    <div
      class="panes"
      data-stale={view.isStale.value}
      style={{
        '--divider': fraction,
        '--pane-sizes': parts.length > 1 ? `${fraction}fr ${1 - fraction}fr` : '1fr',
      }}
    >
      <ProfilePane />
      <SurfacePane />
      {parts.includes('board') && <BoardPane />}
      {parts.length > 1 && <Divider fraction={fraction} />}
      <Banners />
    </div>
  );
  return (
    <div class="stage">
      {workspace.marking.roster.value && view.mode.value === 'normal' && view.tab.value !== 'lesson' && (
        <ClassPane />
      )}
      {panes}
    </div>
  );
}
