// A slide laid out for paper or for a picture: its stage above, and its words and formulas below.
import type { JSX } from 'preact';
import type { Vec } from '../../../shared/curve/vector';
import { Figure } from '../../kit/controls/figure';
import { BoardView } from '../lesson-page/board';
import { InkNotes, InkOnWordsPaths } from '../lesson-page/ink/words';
import type { InkOnPicture } from '../../teaching/lecture/ink';
import { PageText, PageTitle, PageWorking } from '../lesson-page/page-parts';
import { PrintedQuestion } from '../lesson-page/question-panel';
import { sliderLead, sliderText, type CoursePage } from '../../teaching/lessons/page';
import type { PaneSize } from '../../panes/pane/painter';
import type { Studio } from '../../commands/studio';
import { formatNumber } from '../../kit/numbers';
import { defaultSplit, type StagePart } from '../../panes/overlay';
import { paintPane } from './pane-picture';

/** In CSS pixels. These match styles/sheet.css. */
const MARGIN = 24;
const HEIGHT_BESIDE_STAGE = 275;
const EMPHASIS = 1.2;
const NOTES_FRACTION = 0.25;
export const PAGE = { width: 1280, height: 720 };

/** The resolution of the 3D view on paper. */
export const PRINT_SCALE = 2;

const inkOnPictures = ({ ink }: Studio['lecture']): InkOnPicture[] =>
  ink.pieces.value.filter((piece) => 'picture' in piece);

/** A pane of another shape shows another part of the scene. If that would cut ink off, it takes the shape that it had on the screen. */
function sizeHoldingInk(studio: Studio, part: StagePart, room: PaneSize): PaneSize {
  const pieces = inkOnPictures(studio.lecture).filter(({ picture }) => picture === part);
  if (part === 'board' || pieces.length === 0) return room;
  const { toScreen } = studio[part].figure.scene(room).view;
  const isOutside = ([x, y]: Vec): boolean => x < 0 || y < 0 || x > room.width || y > room.height;
  const size = pieces.find(({ points }) => points.map(toScreen).some(isOutside))?.size;
  if (!size) return room;
  const factor = Math.min(room.width / size.width, room.height / size.height);
  return { width: Math.round(factor * size.width), height: Math.round(factor * size.height) };
}

function partOf(
  { view, lecture, profile, surface }: Studio,
  page: CoursePage,
  part: StagePart,
  size: PaneSize,
  scale: number,
): JSX.Element {
  // The panes scale their marks by the window's emphasis. Drawing at another size and stretching cancels that.
  const stretch = EMPHASIS / view.emphasis.value;
  const drawn = { width: size.width / stretch, height: size.height / stretch };
  if (part === 'surface') {
    const picture = paintPane(surface.figure, drawn, scale * stretch, view.palette.value.background);
    const url = picture.toDataURL();
    // A new element for each frame of a clip, as Firefox cannot decode one whose source has just changed.
    return <img key={url} alt="The surface" src={url} />;
  }
  if (part === 'profile') return <Figure label="The profile" {...profile.figure.scene(drawn)} />;
  const board = page.slide?.board;
  // Taken now, as the studio will have gone on to another slide when the sheet is drawn.
  const ink = new Map(inkOnPictures(lecture).map(({ picture }) => [picture, lecture.ink.marksOn(picture)]));
  return (
    <div class="board large">
      {board && (
        <BoardView board={board} size={size} emphasis={EMPHASIS} inkOn={(plot) => ink.get(plot) ?? []} />
      )}
    </div>
  );
}

/** The values of t and of the sliders, which on paper cannot be read off any control. */
function settingsOf({ situation, controls, slider }: CoursePage): string {
  const values = controls.flatMap(({ name, label, range, choices }) =>
    range ? `${label}: ${formatNumber(situation.value(name), 3)}` : (choices?.[situation.choice(name)] ?? []),
  );
  const reading =
    slider && `${sliderLead(slider)} ${sliderText(slider)}${slider.unit ?? ''} ${slider.note ?? ''}`.trim();
  return [reading, ...values].filter(Boolean).join('  ·  ');
}

/** The slide that the studio is on, as it is at this moment. `scale` is the resolution of the 3D view. */
export function sheetOf(studio: Studio, size: PaneSize, scale: number): JSX.Element {
  const { lecture, view } = studio;
  const [page, stage, { lesson, number, count }] = [
    lecture.page.value,
    lecture.stage.value,
    lecture.position.value,
  ];
  if (!page?.slide)
    throw new Error(
      lecture.isOwn.value
        ? `slide ${number} cannot be drawn; show it to see why`
        : 'this step cannot be shown on this curve; choose Example first',
    );
  const { board } = page.slide;
  // What the window shows small beside the text gets a place on the stage.
  const parts: readonly StagePart[] = board && !stage.includes('board') ? [...stage, 'board'] : stage;
  const fractions =
    parts.length === 2 ? [defaultSplit(parts), 1 - defaultSplit(parts)] : parts.map(() => 1 / parts.length);
  const notes = lecture.ink.pieces.value.filter((piece) => 'words' in piece && piece.words === 'notes');
  const notesWidth = notes.length > 0 ? NOTES_FRACTION * size.width : 0;
  const sizes = parts.map((part, i) =>
    sizeHoldingInk(studio, part, {
      width: Math.floor(fractions[i] * (size.width - 2 * MARGIN - notesWidth)),
      height: size.height - HEIGHT_BESIDE_STAGE,
    }),
  );
  return (
    <article class="sheet" data-theme={view.theme.value} style={{ ...size, '--pen': view.palette.value.pen }}>
      <header>
        <h2>
          <PageTitle page={page} />
        </h2>
        <p>
          {lesson} · {number}/{count}
        </p>
      </header>
      <div class="sheet-stage">
        {parts.map((part, i) => (
          <div key={part} style={{ ...sizes[i] }}>
            {partOf(studio, page, part, sizes[i], scale)}
          </div>
        ))}
        {notes.length > 0 && (
          <div style={{ width: notesWidth, height: size.height - HEIGHT_BESIDE_STAGE }}>
            <InkNotes notes={notes} />
          </div>
        )}
      </div>
      <div class="step-text">
        <PageText page={page} />
        <p class="note settings">{settingsOf(page)}</p>
      </div>
      <div class="workings">
        <PageWorking page={page} Question={PrintedQuestion} />
      </div>
      <svg class="ink">
        <InkOnWordsPaths pieces={lecture.ink.pieces.value} />
      </svg>
    </article>
  );
}
