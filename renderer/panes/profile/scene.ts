// What the profile pane shows, worked out from the state.
import { boxOf } from '../../../shared/curve/box';
import type { Chain, Samples } from '../../../shared/curve/types';
import type { Vec } from '../../../shared/curve/vector';
import { positionOf } from '../../../shared/document/points';
import { isSampled, kindOf } from '../../../shared/document/profile';
import { dots, fill, line, type Mark } from '../../../shared/figure/marks';
import type { PlaneView } from '../../../shared/figure/plane-view';
import { pointsOf, tracePoints } from '../../../shared/figure/trace';
import { memoised } from '../../../shared/memoised';
import { boundsOf } from '../../../shared/mesh/bounds';
import { fromUpright, toUpright, type Axis } from '../../../shared/surface/axis';
import { loopArea } from '../../../shared/surface/count';
import { asDrawn, withLidOn } from '../../../shared/surface/turn-over';
import { clear, drawsInSoftware } from '../gl/context';
import { MarkPainter } from '../gl/mark-painter';
import { PicturePainter, type PlacedPicture } from '../gl/picture-painter';
import type { Painter, PaneDrawing, Scene } from '../pane/painter';
import type { ProfilePaneState } from './state';
import { pointMarks, pointsInSight, polygonMarks, visibleStrip } from './curve-marks';
import { gridMarks } from './grid';
import { printMarks } from './print-marks';

export interface ProfileScene extends Scene {
  readonly background: string;
  readonly picture: PlacedPicture | null;
}

/** Without a GPU, the most that can be shown thirty times a second beside the surface. */
const MOVING_SOFTWARE_PIXELS = 900_000;
const CLASSIC_GREY = '#808080';
const CLASSIC_POINT_PIXELS = 5;
const MOST_SAMPLE_DOTS = 60;
/** With more samples than this the strip and the curve cannot be told apart. */
const MOST_TRACED_SAMPLES = 1500;

const traceOf = memoised((chain: Chain): Vec[] => (chain.length > 300 ? [] : tracePoints(chain)));

const mirrorImage = memoised((samples: Samples) =>
  memoised(({ along, at }: Axis) => {
    const points = samples.points.slice();
    for (let i = Number(along === 'x'); i < points.length; i += 2) points[i] = 2 * at - points[i];
    return { count: samples.count, points };
  }),
);

/** The true curve, the strip of its samples, and that strip's mirror image. */
function curveMarks(
  { workspace: { editor, model }, view: { palette }, overlay }: ProfilePaneState,
  view: PlaneView,
): Mark[] {
  const { samples: own, smoothSamples } = model.built.value;
  const samples = (!overlay.value && smoothSamples) || own;
  const colours = palette.value;
  if (overlay.value?.drawsCurve) return [];
  const isTraced = isSampled(editor.profile.value) && (samples?.count ?? 0) <= MOST_TRACED_SAMPLES;
  const trace = line(isTraced && model.chain.value ? traceOf(model.chain.value) : [], colours.faint, 1.25);
  if (!samples) return [trace];
  return [
    trace,
    line(visibleStrip(mirrorImage(samples)(editor.axis.value), view), colours.ghost, 1.25),
    line(visibleStrip(samples, view), colours.strip, 2),
    dots(samples === own && samples.count <= MOST_SAMPLE_DOTS ? pointsOf(samples) : [], colours.strip, 4.5),
  ];
}

const boundsOfSamples = memoised(({ points }: Samples) => boundsOf(points, 2));

function sideOf(samples: Samples | null, { along, at }: Axis): 1 | -1 {
  return samples && boundsOfSamples(samples).max[Number(along === 'x')] > at ? 1 : -1;
}

/** A solid's material, which shows its wall. */
function sectionMarks(
  { workspace: { editor, model }, view: { palette }, overlay }: ProfilePaneState,
  view: PlaneView,
): Mark[] {
  const { shape, samples } = model.built.value;
  if (!shape?.solid || overlay.value) return [];
  const axis = editor.axis.value;
  const side = sideOf(samples, axis);
  return withLidOn(asDrawn(shape)).outlines.flatMap((outline) => {
    const drawn = ([radius, height]: Vec): Vec => fromUpright(axis, [side * radius, height]);
    const upright = ([x, y]: Vec): Vec =>
      toUpright(axis, [x, y]).map((value, i) => (i ? value : side * value));
    // Only the points that can be seen are turned back into the drawing.
    const visible = boxOf([view.visible.min, view.visible.max].map(upright));
    const points = visibleStrip(outline, { ...view, visible }).map(drawn);
    const isHole = loopArea(outline.points) < 0;
    return [
      fill(points, isHole ? palette.value.background : palette.value.accent, isHole ? 1 : 0.16),
      line([...points, points[0]], palette.value.axis, 1),
    ];
  });
}

function pointingMarks({ workspace: { editor, pointing }, view: { palette } }: ProfilePaneState): Mark[] {
  const { accent, ink } = palette.value;
  const point = editor.profile.value.points[pointing.point.value ?? -1];
  if (point) return [dots([positionOf(point)], ink, 17, 'ring')];
  return pointing.t.value === null
    ? []
    : [dots([kindOf(editor.profile.value).pointAt(editor.profile.value, pointing.t.value)], accent, 9)];
}

/** The points of a file that is being checked. Those at fault differ in shape as well as colour. */
function checkedMarks({ workspace: { inspection }, view: { palette } }: ProfilePaneState): Mark[] {
  const { sound = [], faulty = [] } = inspection.plotted.value ?? {};
  const { accent, warning } = palette.value;
  return [
    dots(sound, accent, 11, 'ring'),
    dots(faulty, warning, 11, 'cross'),
    dots(inspection.chosen.value ? faulty : [], warning, 22, 'ring'),
  ];
}

function classicMarks(
  { workspace: { editor, model }, view: { palette } }: ProfilePaneState,
  view: PlaneView,
): Mark[] {
  const profile = editor.profile.value;
  const { samples } = model.built.value;
  const points = pointsInSight(profile, view).map((i) => positionOf(profile.points[i]));
  return [
    line(samples ? visibleStrip(samples, view) : [], CLASSIC_GREY, 1.25),
    dots(points, palette.value.point, CLASSIC_POINT_PIXELS, 'square'),
  ];
}

/** Without `interactive` marks, it is what an exported figure holds. */
function profileMarks(pane: ProfilePaneState, view: PlaneView, interactive: boolean): Mark[] {
  if (pane.view.mode.value === 'classic') return classicMarks(pane, view);
  const { editor, model } = pane.workspace;
  const [profile, colours, overlay] = [editor.profile.value, pane.view.palette.value, pane.overlay.value];
  const places = model.notices.value.flatMap(({ at }) => (at ? [at] : []));
  const grid = gridMarks(view, colours, overlay?.hidesAxis ? null : editor.axis.value);
  if (overlay?.profile === 'hidden') return [...grid, ...overlay.marks, ...pane.ink()];
  return [
    ...grid,
    ...sectionMarks(pane, view),
    ...polygonMarks(profile, view, colours),
    ...curveMarks(pane, view),
    ...(overlay?.marks ?? []),
    ...(interactive ? printMarks(pane, view, sideOf(model.built.value.samples, editor.axis.value)) : []),
    dots(places, colours.warning, 12, 'cross'),
    ...pointMarks(profile, interactive ? editor.selection.value : [], view, colours),
    ...(overlay?.overPoints ?? []),
    ...checkedMarks(pane),
    ...pane.ink(),
    ...(interactive
      ? [
          ...pane.guides.value.map((guide) => line(guide, colours.accent, 1, 'dashed')),
          ...pane.toolMarks.value,
          ...pointingMarks(pane),
        ]
      : []),
  ];
}

function profilePainter(gl: WebGL2RenderingContext): Painter<ProfileScene> {
  const painter = new MarkPainter(gl);
  let pictures: PicturePainter | undefined;
  const software = drawsInSoftware(gl);
  return {
    movingPixels: () => (software ? MOVING_SOFTWARE_PIXELS : Infinity),
    draw({ marks, view, background, picture }) {
      clear(gl, background);
      if (picture) (pictures ??= new PicturePainter(gl)).draw(picture, view);
      painter.draw(marks, view);
    },
  };
}

export const profileDrawing = (pane: ProfilePaneState, interactive: boolean): PaneDrawing<ProfileScene> => ({
  hasDepth: false,
  scene(size) {
    const view = pane.projection(size);
    const { background } = pane.view.palette.value;
    const isBare = pane.view.mode.value === 'classic' || pane.overlay.value?.profile === 'hidden';
    const picture = isBare ? null : pane.picture.value;
    return { view, marks: profileMarks(pane, view, interactive), background, picture };
  },
  painter: profilePainter,
});
