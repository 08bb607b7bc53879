import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { textWidth } from '../../../shared/figure/labels';
import { plotView } from '../../../shared/figure/plot-view';
import { Figure } from '../../kit/controls/figure';
import type { Lecture } from '../../teaching/lecture/lecture';
import type { BoardPlot } from '../../teaching/lessons/types';
import { GripStops } from '../../panes/pane/grip-stops';
import { dragGrip, gripUnder } from '../../panes/pane/grips';
import type { PaneSize } from '../../panes/pane/painter';
import type { Gestures, PaneInput } from '../../panes/pane/pointer';

/** How a plot responds to the pointer. A printed plot has no such thing. */
export interface PlotHandling {
  readonly gestures: Gestures;
  readonly gripOf: Lecture['gripOf'];
}

interface Props {
  readonly plot: BoardPlot;
  readonly size: PaneSize;
  readonly emphasis: number;
  readonly handling?: PlotHandling;
}

/** How each plot on the screen is drawn, for the pen. */
export const PLOT_VIEWS = new WeakMap<Element, ReturnType<typeof plotView>>();

const CAPTION = { pixels: 12.5, leastPixels: 10, marginEms: 2 };

/** A caption shrinks a little before it is cut short. */
function captionSize({ plot, size, emphasis }: Props): number {
  const fitting = size.width / (textWidth(plot.title) + CAPTION.marginEms);
  return Math.max(CAPTION.leastPixels, Math.min(fitting, CAPTION.pixels * emphasis));
}

const nothing = (): void => undefined;

/** A press drags a handle if there is one there, and else moves t. */
function plotInput(latest: () => Props, element: HTMLElement, { gripOf }: PlotHandling): PaneInput {
  const viewOf = ({ plot, size, emphasis }: Props): ReturnType<typeof plotView> =>
    plotView(plot, size, emphasis);
  return {
    hover(pointer) {
      const { handles = [], tAt } = latest().plot;
      const isOnHandle = pointer && gripUnder(handles.map(gripOf), pointer, viewOf(latest()));
      element.style.cursor = isOnHandle ? 'grab' : tAt ? 'ew-resize' : '';
    },
    press(pointer) {
      const [{ handles = [], tAt }, view] = [latest().plot, viewOf(latest())];
      const pressed = view.toWorld(pointer.screen);
      const held = gripUnder(handles.map(gripOf), pointer, view);
      if (held) return dragGrip(held, pointer, view.toWorld);
      if (!tAt) return { move: nothing };
      const scrubber = gripOf({ at: pressed, drag: (to) => ({ t: tAt(to) }) });
      scrubber.move(pressed);
      return dragGrip(scrubber, pointer, view.toWorld);
    },
    doublePress: nothing,
    pan: nothing,
    zoom: nothing,
    arrow: nothing,
  };
}

/** In a plot that is smaller than this, the margins and the lettering shrink, so that the graph keeps its room. */
const ROOMY = { width: 260, height: 150, leastEmphasis: 0.7 };

function fitted(given: Props): Props {
  const room = Math.min(given.size.width / ROOMY.width, given.size.height / ROOMY.height);
  return { ...given, emphasis: Math.min(given.emphasis, Math.max(room, ROOMY.leastEmphasis)) };
}

export function PlotFigure(given: Props): JSX.Element {
  const props = fitted(given);
  const { plot, size, emphasis, handling } = props;
  const element = useRef<HTMLElement>(null);
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(() => {
    if (element.current && handling)
      handling.gestures.listen(
        element.current,
        plotInput(() => latest.current, element.current, handling),
        nothing,
      );
  }, []);
  const view = plotView(plot, size, emphasis);
  useLayoutEffect(() => void (element.current && PLOT_VIEWS.set(element.current, view)));
  const grips = handling && plot.handles?.map(handling.gripOf);
  return (
    <figure class="plot" ref={element} style={{ height: size.height }}>
      <Figure label={plot.title} marks={plot.marks} view={view} />
      {grips && <GripStops field={{ grips, view, toWorld: view.toWorld }} />}
      <figcaption style={{ fontSize: captionSize(props) }}>{plot.title}</figcaption>
    </figure>
  );
}
