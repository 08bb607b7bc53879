import { ChevronLeft, ChevronRight, Lightbulb, List, Maximize2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LESSONS, type LessonName } from '../../../shared/lessons';
import { useApp } from '../context/app-context';
import { IconButton } from '../context/command-buttons';
import type { CoursePage } from '../../teaching/lessons/page';
import { BoardView, SummaryBarView } from './board';
import { Controls } from './controls';
import { Formula, WrappedFormula } from './formula';

/** The slide's board, in a pane of its own or small beside the text. */
export function LiveBoard({ isLarge }: { isLarge?: boolean }): JSX.Element {
  const { lecture, gestures, view } = useApp();
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => setSize({ width, height }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const board = lecture.page.value?.slide?.board;
  return (
    <div class={isLarge ? 'board large' : 'board'} data-kind={board?.kind} ref={element}>
      {board && size.width > 0 && (
        <BoardView
          board={board}
          size={size}
          emphasis={isLarge ? 1.08 * view.emphasis.value : size.width / 380}
          handling={{
            gestures,
            gripOf: lecture.gripOf,
            pointAt: (part) => (lecture.pointedLine.value = part),
          }}
        />
      )}
    </div>
  );
}

/** Why the example is shown, or what the curve that is shown lacks. */
function CurveNote({ page }: { page: CoursePage | null }): JSX.Element | null {
  const { lecture, workspace } = useApp();
  const isExample = workspace.documents.showsExample.value;
  const lack = lecture.lack.value;
  if (!page?.slide) {
    const mend = isExample ? 'Undo your change to see it' : 'Choose Example to see it';
    return (
      <p class="warning">
        This step needs {page?.unmet?.wording ?? lack}. {mend}.
      </p>
    );
  }
  if (!lack) return null;
  return (
    <p class="note curve-note">
      {isExample
        ? `This is the example, because the step needs ${lack}.`
        : `This is best seen on ${lack}, such as the example.`}
    </p>
  );
}

function StepHeading({ title }: { title: string }): JSX.Element {
  const { stepIndex, steps } = useApp().lecture;
  return (
    <div class="step">
      <h3>{title}</h3>
      <IconButton command="lesson.previous" icon={ChevronLeft} />
      <span id="step-count">
        {stepIndex.value + 1}/{steps.value.length}
      </span>
      <IconButton command="lesson.next" icon={ChevronRight} />
    </div>
  );
}

function Body({ name }: { name: LessonName }): JSX.Element | null {
  const { lecture, view } = useApp();
  const [lesson, page] = [lecture.lesson.value, lecture.page.value];
  if (!lesson) return null;
  if (!page) return <CurveNote page={null} />;
  const { slide, step } = page;
  return (
    <>
      <StepHeading title={page.title} />
      <div class="step-text">
        {slide && <p>{page.text}</p>}
        {slide?.note && <p class="note">{slide.note}</p>}
      </div>
      <div class="workings" key={`${view.mode.value} ${name} ${lecture.stepIndex.value}`}>
        {slide?.formulas.map((tex, i) => (
          <Formula key={i} tex={tex} isMoving={view.moving.value} />
        ))}
        {slide?.working && (
          <div>
            {slide.working.map((tex, i) => (
              <WrappedFormula key={i} tex={tex} />
            ))}
          </div>
        )}
        {slide?.summary && <SummaryBarView summary={slide.summary} />}
        {slide?.board && !lecture.stage.value.includes('board') && (
          <div class="small-board">
            <LiveBoard />
            <IconButton command="enlarge.board" icon={Maximize2} />
          </div>
        )}
      </div>
      <Controls page={page} />
      {slide && (
        <p class="try">
          <Lightbulb aria-hidden="true" />
          <span>
            <strong>Try this.</strong> {step.tryThis ?? lesson.tryThis}
          </span>
        </p>
      )}
      <CurveNote page={page} />
    </>
  );
}

export function LessonPage({ name }: { name: LessonName }): JSX.Element {
  return (
    <article class="lesson" data-lesson={name}>
      <header>
        <h2>{LESSONS[name].title}</h2>
        <IconButton command="lesson.contents" icon={List} />
        <IconButton command="lesson.close" icon={X} />
      </header>
      <Body name={name} />
    </article>
  );
}
