// What info says of an exercise: how it was read, its region, and the answers in exact form.
import { boxOf } from '../../shared/curve/box';
import type { Design } from '../../shared/document/document';
import { answerFor } from '../../shared/document/kinds/formula/answer';
import {
  ownAxisOf,
  scaleOf,
  sectionsOf,
  type FormulaProfile,
} from '../../shared/document/kinds/formula/profile';
import { FORMULA_REGION } from '../../shared/document/kinds/formula/region';
import { problemWith, sectionFactor, type Question } from '../../shared/formula/answer/answer';
import { areaOf, centroidOf, lengthOf, squaresOf, sweptEdgesOf } from '../../shared/formula/answer/measures';
import { SECTION_SHAPES, type Sections } from '../../shared/formula/answer/sections';
import { valueOf } from '../../shared/formula/evaluate';
import { endsOf } from '../../shared/formula/region/edge';
import { stretched } from '../../shared/formula/region/outline';
import { plotOf, regionOfPlot } from '../../shared/formula/region/plot';
import { checkMesh } from '../../shared/mesh/check';
import { measureMesh } from '../../shared/mesh/measure';
import type { Mesh } from '../../shared/mesh/types';
import { describeAxis, type Axis } from '../../shared/surface/axis';
import { axisOf } from '../../shared/surface/settings';
import { readingsOf } from './formula';
import { meshReport } from './mesh-report';
import { notify } from './messages';
import { boundsRow, exactRows, listRows, showNumber, showPoint, type Report, type Row } from './report';

const unitOf =
  ({ scale }: FormulaProfile) =>
  (power = ''): string =>
    scale ? ` mm${power}` : '';

/** A figure that diverges or is unconfirmed is null in JSON, so a notice says which. */
export function noteMissing(profile: FormulaProfile, figures: Readonly<Record<string, number | null>>): void {
  for (const [name, value] of Object.entries(figures)) {
    const message = value === null ? undefined : problemWith(name, value, plotOf(profile));
    if (message) notify([{ message }]);
  }
}

/** From the formulas themselves, and not from the chain that follows them. */
export function formulaCurveReport(profile: FormulaProfile, axis: Axis): Report {
  const plot = plotOf(profile);
  const { variable, from, to, outline, isClosed: closed } = plot;
  const bounds = boxOf(outline.flatMap(endsOf).map((end) => stretched(end, scaleOf(profile))));
  const length = lengthOf(plot.profile, plot.region?.horizons ?? [], scaleOf(profile));
  const exact = { volume: null, area: FORMULA_REGION.measures(profile, axis).surfaceArea };
  noteMissing(profile, { length, 'surface area': exact.area });
  return {
    keys: { kind: 'curve', variable, from, to, length, bounds, closed, exact },
    rows: [
      ['Curve', `${variable} from ${showNumber(from)} to ${showNumber(to)}, ${closed ? 'closed' : 'open'}`],
      [
        closed ? 'Length round' : 'Length',
        showNumber(length) + (Number.isFinite(length) ? unitOf(profile)() : ''),
      ],
      boundsRow(bounds),
      ...exactRows(exact, unitOf(profile)),
    ],
  };
}

export function standingReport(
  { profile, surface }: Design & { profile: FormulaProfile },
  sections: Sections,
  mesh: Mesh,
): Report {
  const { keys, rows } = meshReport(measureMesh(mesh), profile.scale && 'mm');
  const [scale, coordinate] = [scaleOf(profile), Number(sections.across === 'y')];
  const squares = squaresOf(regionOfPlot(plotOf(profile), ownAxisOf(profile, axisOf(surface))), coordinate);
  const exact = {
    volume: scale[coordinate] * scale[1 - coordinate] ** 2 * valueOf(sectionFactor(sections)) * squares,
    area: null,
  };
  const { problems } = checkMesh(mesh);
  noteMissing(profile, { volume: exact.volume });
  return {
    keys: { ...keys, watertight: problems.length === 0, exact },
    rows: [
      ...rows,
      ...exactRows(exact, unitOf(profile)),
      ['Watertight', problems.length ? `no, as it has ${problems.join(' and ')}` : 'yes'],
    ],
  };
}

function answerRows({ profile, surface }: Design & { profile: FormulaProfile }): Row[] {
  const axis = axisOf(surface);
  const sections = sectionsOf(profile, surface);
  const about = `about ${describeAxis(ownAxisOf(profile, axis))}`;
  const row = (label: string, question: Question, remark = ''): Row[] => {
    const { results, curve } = answerFor(profile, axis, question);
    const shown = results.slice(question.asks === 'centroid' ? 3 : 0).map(({ exact, value }) => {
      const decimal = showNumber(value);
      return !Number.isFinite(value)
        ? decimal
        : !exact
          ? `≈ ${decimal}`
          : exact.replace('−', '-') === decimal
            ? `= ${exact}`
            : `= ${exact} ≈ ${decimal}`;
    });
    const text =
      question.asks === 'centroid' ? shown.map((each, i) => `${'xy'[i]} ${each}`).join(', ') : shown[0];
    return shown.length ? [[label, [text, curve && `of ${curve}`, remark].filter(Boolean).join(', ')]] : [];
  };
  return [
    ...row('Region’s area', { asks: 'area' }),
    ...row('Centroid', { asks: 'centroid' }),
    ...(sections
      ? row(
          'Solid’s volume',
          { asks: 'sections', sections },
          `of ${SECTION_SHAPES[sections.shape].name} across ${sections.across}`,
        )
      : row('Solid’s volume', { asks: 'volume' }, about)),
    ...(surface.solid
      ? []
      : [...row('Arc length', { asks: 'length' }), ...row('Swept area', { asks: 'surface' }, about)]),
  ];
}

/** Only people are given the exact forms, which take the longest to find. */
export function exerciseReport(design: Design & { profile: FormulaProfile }, isForPeople: boolean): Report {
  const { profile, surface } = design;
  const [plot, axis, scale] = [plotOf(profile), ownAxisOf(profile, axisOf(surface)), scaleOf(profile)];
  const region = regionOfPlot(plot, axis);
  const [area, centroid] = [scale[0] * scale[1] * areaOf(region), stretched(centroidOf(region), scale)];
  noteMissing(profile, { 'region’s area': area });
  if (area > 0 && area < Infinity)
    noteMissing(profile, { 'centroid’s x': centroid[0], 'centroid’s y': centroid[1] });
  if (!plot.region)
    notify([
      { message: `the curve is open, so its region is what lies between it and ${describeAxis(axis)}` },
    ]);
  if (!surface.solid && sweptEdgesOf(plot.profile, axis).isDoubled)
    notify([{ message: 'parts of the curve sweep the same surface, which the exact area counts once' }]);
  const formulas = readingsOf(profile);
  const sized: Row[] =
    profile.scale && area < Infinity
      ? [['At its size', `area ${showNumber(area)} mm², centroid ${showPoint(centroid)}`]]
      : [];
  return {
    keys: { formulas, region: { area, centroid: centroid.some(Number.isFinite) ? centroid : null } },
    rows: isForPeople ? [...listRows('Read as', formulas, String), ...answerRows(design), ...sized] : [],
  };
}
