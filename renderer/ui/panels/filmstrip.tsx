// A teacher's slides in a row, to choose from and to put in order. Only those in sight are made.
import { ArrowLeft, ArrowRight, Copy, EyeOff, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CommandId } from '../../../shared/commands';
import type { SlideEntry } from '../../workspace/own-lesson';
import { useApp } from '../context/app-context';
import { IconButton } from '../context/command-buttons';
import { SlideText } from '../lesson-page/slide-text';
import { thumbnailsOf } from '../pictures/thumbnails';

/** From one slide to the next, in CSS pixels, as in styles/slides.css. */
const PITCH = 122;

const WITH_SHIFT: Record<string, CommandId> = { ArrowLeft: 'slide.earlier', ArrowRight: 'slide.later' };

interface FrameProps {
  readonly entry: SlideEntry;
  readonly index: number;
  readonly picture?: string;
  readonly onDragStart: () => void;
}

function Frame({ entry: { id, slide }, index, picture, onDragStart }: FrameProps): JSX.Element {
  const { workspace, lecture } = useApp();
  const own = workspace.documents.ownLesson.value;
  return (
    <div
      id={`slide-${id}`}
      role="option"
      aria-selected={index === own.index.value}
      aria-posinset={index + 1}
      aria-setsize={own.entries.value.length}
      title={slide.title}
      style={{ left: index * PITCH }}
      draggable
      onDragStart={({ dataTransfer }) => {
        // Firefox and Safari start no drag that carries nothing.
        dataTransfer?.setData('application/x-slide', String(id));
        onDragStart();
      }}
      onClick={() => index !== own.index.value && workspace.messages.attempt(() => lecture.showSlide(index))}
    >
      <span class="frame">
        {picture && <img alt="" src={picture} draggable={false} />}
        {slide.reveal && <EyeOff aria-label="Holds its answer back" />}
      </span>
      <span class="caption">
        <b>{index + 1}</b> <SlideText text={slide.title} />
      </span>
    </div>
  );
}

export function Filmstrip(): JSX.Element {
  const app = useApp();
  const { workspace, lecture, commands } = app;
  const own = workspace.documents.ownLesson.value;
  const [entries, index] = [own.entries.value, own.index.value];
  const scroller = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const [drag, setDrag] = useState<{ from: number; gap: number } | null>(null);
  const first = Math.max(0, Math.floor(scrolled / PITCH) - 1);
  const end = Math.ceil((scrolled + innerWidth) / PITCH);
  const thumbnails = thumbnailsOf(app);

  useEffect(() => {
    thumbnails.inSight.value = entries.slice(first, end);
    return () => void (thumbnails.inSight.value = []);
  }, [entries, first, end]);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const least = (index + 1.5) * PITCH - element.clientWidth;
    element.scrollLeft = Math.min(Math.max(element.scrollLeft, least), (index - 0.5) * PITCH);
    setScrolled(element.scrollLeft);
  }, [index]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const places: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: entries.length - 1,
    };
    if (shiftKey && key in WITH_SHIFT) commands.run(WITH_SHIFT[key]);
    else if (key === 'Delete' || key === 'Backspace') commands.run('slide.delete');
    else if (!(key in places)) return;
    else if (places[key] in entries) workspace.messages.attempt(() => lecture.showSlide(places[key]));
    event.preventDefault();
  }

  function onDragOver({ clientX, currentTarget }: JSX.TargetedDragEvent<HTMLElement>): void {
    const along = clientX - currentTarget.getBoundingClientRect().left + currentTarget.scrollLeft;
    if (drag) setDrag({ ...drag, gap: Math.min(Math.round(along / PITCH), entries.length) });
  }

  return (
    <section class="filmstrip" aria-label="My Lesson">
      <div
        ref={scroller}
        role="listbox"
        aria-label="Slides. The arrow keys choose one, and with Shift they move it."
        aria-orientation="horizontal"
        aria-activedescendant={index >= first && index < end ? `slide-${entries[index].id}` : undefined}
        tabIndex={0}
        style={{ '--length': `${entries.length * PITCH}px`, '--gap': `${(drag?.gap ?? -1) * PITCH}px` }}
        onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollLeft)}
        onWheel={({ currentTarget, deltaY }) => (currentTarget.scrollLeft += deltaY)}
        onKeyDown={onKeyDown}
        onDragOver={onDragOver}
        onDragEnd={() => setDrag(null)}
        onDrop={() => {
          if (drag) own.move(drag.from, drag.gap > drag.from ? drag.gap - 1 : drag.gap);
          setDrag(null);
        }}
      >
        {entries.slice(first, end).map((entry, i) => (
          <Frame
            key={entry.id}
            entry={entry}
            index={first + i}
            picture={thumbnails.pictures.value.get(entry.id)?.url}
            onDragStart={() => setDrag({ from: first + i, gap: first + i })}
          />
        ))}
      </div>
      <div class="slide-buttons">
        <IconButton command="slide.earlier" icon={ArrowLeft} />
        <IconButton command="slide.later" icon={ArrowRight} />
        <IconButton command="slide.copy" icon={Copy} />
        <IconButton command="slide.delete" icon={Trash2} />
      </div>
    </section>
  );
}
