// What the profile pane shows, worked out from the state.
import { computed } from '@preact/signals';
import { positionOf } from '../../shared/document/profile';
import { dots, fill, line, type Mark } from '../../shared/figure/marks';
import type { PlaneView } from '../../shared/figure/plane-view';
import { loopArea } from '../../shared/surface/count';
import { clear, drawsInSoftware } from '../gl/context';
import { MarkPainter } from '../gl/mark-painter';
import { lessonView } from '../lessons/active';
import type { Drawing, Scene } from '../pane/painter';
import { profile } from '../state/history';
import { chain, model, notices } from '../state/model';
import { hoveredPoint, hoveredT, selection } from '../state/selection';
import { mode, palette } from '../state/view';
import { profileView } from './camera';
import { pointMarks, pointsInSight, pointsOf, polygonMarks, tracePoints, visibleStrip } from './curve-marks';
import { gridMarks } from './grid';
import { placeAt } from './picking';
import { toolMarks } from './tools/tool';

export interface ProfileScene extends Scene {
  readonly background: string;
}

/** Without a GPU, the most that can be shown thirty times a second beside the surface. */
const MOVING_SOFTWARE_PIXELS = 900_000;
const CLASSIC_GREY = '#808080';
const CLASSIC_POINT_PIXELS = 5;
const MOST_SAMPLE_DOTS = 60;
/** With more samples than this the strip and the curve cannot be told apart. */
const MOST_TRACED_SAMPLES = 1500;

const trace = computed(() => {
  const dense = (model.value.samples?.count ?? 0) > MOST_TRACED_SAMPLES;
  return profile.value.kind === 'polyline' || dense || !chain.value || chain.value.length > 300
    ? []
    : tracePoints(chain.value);
});

function strip(view: PlaneView): Mark[] {
  const { samples } = model.value;
  if (!samples) return [];
  if (mode.value === 'classic') return [line(visibleStrip(samples, view), CLASSIC_GREY, 1.25)];
  const colours = palette.value;
  const mirrored = visibleStrip(samples, view, -1);
  const faded = lessonView.value?.drawsCurve;
  return [
    line(mirrored, colours.ghost, 1.25),
    line(faded ? [] : visibleStrip(samples, view), colours.strip, 2),
    dots(!faded && samples.count <= MOST_SAMPLE_DOTS ? pointsOf(samples) : [], colours.strip, 4.5),
  ];
}

/** A solid's material, which shows its wall. */
function section(view: PlaneView): Mark[] {
  const { shape } = model.value;
  if (!shape?.solid || lessonView.value) return [];
  const side = (model.value.samples?.points ?? []).some((value, i) => i % 2 === 0 && value > 0) ? 1 : -1;
  return shape.outlines.flatMap((outline) => {
    const points = visibleStrip(outline, view, side);
    const isHole = loopArea(outline.points) < 0;
    return [
      fill(points, isHole ? palette.value.background : palette.value.accent, isHole ? 1 : 0.16),
      line([...points, points[0]], palette.value.axis, 1),
    ];
  });
}

function pointing(): Mark[] {
  const { accent, ink } = palette.value;
  const point = profile.value.points[hoveredPoint.value ?? -1];
  if (point) return [dots([positionOf(point)], ink, 17, 'ring')];
  return hoveredT.value === null ? [] : [dots([placeAt(profile.value, hoveredT.value)], accent, 9)];
}

/** Without `interactive` marks, it is what an exported figure holds. */
export function profileMarks(view: PlaneView, interactive: boolean): Mark[] {
  const colours = palette.value;
  if (mode.value === 'classic') {
    const points = pointsInSight(profile.value, view).map((i) => positionOf(profile.value.points[i]));
    return [...strip(view), dots(points, colours.point, CLASSIC_POINT_PIXELS, 'square')];
  }
  const places = notices.value.flatMap(({ at }) => (at ? [at] : []));
  return [
    ...gridMarks(view, colours),
    ...section(view),
    ...polygonMarks(profile.value, view, colours),
    line(trace.value, colours.faint, 1.25),
    ...strip(view),
    ...(lessonView.value?.marks ?? []),
    dots(places, colours.warning, 12, 'cross'),
    ...pointMarks(profile.value, interactive ? selection.value : [], view, colours),
    ...(lessonView.value?.overPoints ?? []),
    ...(interactive ? [...toolMarks.value, ...pointing()] : []),
  ];
}

export const profileDrawing = (interactive: boolean): Drawing<ProfileScene> => ({
  hasDepth: false,
  scene(size) {
    const view = profileView(size);
    return { view, marks: profileMarks(view, interactive), background: palette.value.background };
  },
  painter(gl) {
    const painter = new MarkPainter(gl);
    const software = drawsInSoftware(gl);
    return {
      movingPixels: () => (software ? MOVING_SOFTWARE_PIXELS : Infinity),
      draw({ marks, view, background }) {
        clear(gl, background);
        painter.draw(marks, view);
      },
    };
  },
});
