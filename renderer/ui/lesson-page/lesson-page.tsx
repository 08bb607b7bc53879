import {
  ChevronLeft,
  ChevronRight,
  Eraser,
  Highlighter,
  Lightbulb,
  List,
  ListPlus,
  Maximize2,
  Pencil,
  X,
} from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { asSentence } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { CommandButton, IconButton } from '../context/command-buttons';
import type { ShownPage } from '../../teaching/lecture/own-page';
import { BoardView } from './board';
import { Controls } from './controls';
import { PageText, PageTitle, PageWorking } from './page-parts';
import { SlideEditor } from './slide-editor';
import { SlideText } from './slide-text';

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
  const board = lecture.boardGlide.shown.value;
  return (
    <div class={isLarge ? 'board large' : 'board'} data-kind={board?.kind} ref={element}>
      {board && size.width > 0 && (
        <BoardView
          board={board}
          size={size}
          emphasis={isLarge ? 1.08 * view.emphasis.value : size.width / 380}
          inkOn={lecture.ink.marksOn}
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

function OwnSlideNote({ page }: { page: ShownPage | null }): JSX.Element | null {
  const { problem, isStandingIn } = useApp().workspace.documents.ownLesson.value;
  if (problem.value) return <p class="warning">This slide cannot be drawn. {asSentence(problem.value)}</p>;
  if (page && !page.slide)
    return <p class="warning">This picture needs {page.unmet?.wording}. Undo your change to see it.</p>;
  return isStandingIn.value ? (
    <p class="note curve-note">This is the example, as the slide’s own curve cannot show this picture.</p>
  ) : null;
}

/** Why the example is shown, or what the curve that is shown lacks. */
function CurveNote({ page }: { page: ShownPage | null }): JSX.Element | null {
  const { lecture, workspace } = useApp();
  if (lecture.isOwn.value) return <OwnSlideNote page={page} />;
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

function StepHeading({ children }: { children: ComponentChildren }): JSX.Element {
  const { number, count } = useApp().lecture.position.value;
  return (
    <div class="step">
      <h3>{children}</h3>
      <IconButton command="lesson.previous" icon={ChevronLeft} />
      <span id="step-count">
        {number}/{count}
      </span>
      <IconButton command="lesson.next" icon={ChevronRight} />
    </div>
  );
}

function Body(): JSX.Element | null {
  const { lecture, view, workspace } = useApp();
  const [lesson, page] = [lecture.lesson.value, lecture.page.value];
  const { shown: ownSlide, visit } = workspace.documents.ownLesson.value;
  if (!lesson) return null;
  if (ownSlide.value && view.editsSlide.value && view.mode.value === 'normal')
    return (
      <>
        <StepHeading>Edit slide</StepHeading>
        <SlideEditor key={visit.value?.id} slide={ownSlide.value} />
        <CurveNote page={page} />
      </>
    );
  if (!page)
    return (
      <>
        {ownSlide.value && (
          <StepHeading>
            <SlideText text={ownSlide.value.title} />
          </StepHeading>
        )}
        <CurveNote page={null} />
      </>
    );
  const { slide, own } = page;
  return (
    <>
      <StepHeading>
        <PageTitle page={page} />
      </StepHeading>
      <div class="step-text">
        <PageText page={page} />
      </div>
      <div class="workings" key={`${view.mode.value} ${lecture.name.value} ${lecture.position.value.number}`}>
        <PageWorking page={page} isMoving={view.moving.value} />
        {own && own.pressed < own.presses && (
          <CommandButton command="lesson.next" class="reveal">
            Reveal {own.pressed + 1} of {own.presses}
          </CommandButton>
        )}
        {slide?.board && !lecture.stage.value.includes('board') && (
          <div class="small-board">
            <LiveBoard />
            <IconButton command="enlarge.board" icon={Maximize2} />
          </div>
        )}
      </div>
      <Controls page={page} />
      {slide && !own && !page.question && (
        <p class="try">
          <Lightbulb aria-hidden="true" />
          <span>
            <strong>Try this.</strong> {page.tryThis}
          </span>
        </p>
      )}
      <CurveNote page={page} />
    </>
  );
}

export function LessonPage(): JSX.Element {
  const { lecture, view } = useApp();
  const isOwn = lecture.isOwn.value;
  return (
    <article class="lesson" data-lesson={lecture.name.value} data-own={isOwn || undefined}>
      <header>
        <h2>{lecture.position.value.lesson}</h2>
        {lecture.ink.hasStrokes.value && <IconButton command="ink.wipe" icon={Eraser} />}
        <IconButton command="ink.draw" icon={Highlighter} />
        {view.mode.value === 'normal' &&
          (isOwn ? (
            <IconButton command="slide.edit" icon={Pencil} />
          ) : (
            <IconButton command="slide.addLesson" icon={ListPlus} />
          ))}
        <IconButton command="lesson.contents" icon={List} />
        <IconButton command="lesson.close" icon={X} />
      </header>
      <Body />
    </article>
  );
}
