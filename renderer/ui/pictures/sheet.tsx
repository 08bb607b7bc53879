// A slide laid out for paper or for a picture: its stage above, and its words and formulas below.
import type { JSX } from 'preact';
import { Figure } from '../../kit/controls/figure';
import { BoardView } from '../lesson-page/board';
import { PageText, PageTitle, PageWorking } from '../lesson-page/page-parts';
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
export const PAGE = { width: 1280, height: 720 };

/** The resolution of the 3D view on paper. */
export const PRINT_SCALE = 2;

function partOf(
  { view, profile, surface }: Studio,
  page: CoursePage,
  part: StagePart,
  size: PaneSize,
  scale: number,
): JSX.Element {
  // The panes scale their marks by the window's emphasis. Drawing at another size and stretching cancels that.
  const stretch = EMPHASIS / view.emphasis.value;
  const drawn = { width: size.width / stretch, height: size.height / stretch };
  if (part === 'surface') {
    const picture = paintPane(surface.drawing, drawn, scale * stretch, view.palette.value.background);
    return <img alt="The surface" src={picture.toDataURL()} />;
  }
  if (part === 'profile') return <Figure label="The profile" {...profile.figure.scene(drawn)} />;
  const board = page.slide?.board;
  return (
    <div class="board large">{board && <BoardView board={board} size={size} emphasis={EMPHASIS} />}</div>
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
  const sizes = fractions.map((fraction) => ({
    width: Math.floor(fraction * (size.width - 2 * MARGIN)),
    height: size.height - HEIGHT_BESIDE_STAGE,
  }));
  return (
    <article class="sheet" data-theme={view.theme.value} style={{ ...size }}>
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
      </div>
      <div class="step-text">
        <PageText page={page} />
        <p class="note settings">{settingsOf(page)}</p>
      </div>
      <div class="workings">
        <PageWorking page={page} />
      </div>
    </article>
  );
}
