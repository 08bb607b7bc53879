import { InvalidArgumentError, type Command } from 'commander';
import type { Vec } from '../../shared/curve/vector';
import { describeError, InputError } from '../../shared/errors';
import { parsePointList } from '../../shared/formats/points/point-list';
import { namesOpeningAs } from '../../shared/formats/registry';
import { measureMesh } from '../../shared/mesh/measure';
import { axisOf } from '../../shared/surface/settings';
import type { Queries } from './curve-report';
import { standingSolidOf } from './formula';
import { withInput, type CurveInput, type Input } from './input';
import { meshReport } from './mesh-report';
import {
  addProfileOptions,
  addSurfaceOptions,
  examples,
  givenAmong,
  numberThatIs,
  SAMPLING_FLAGS,
  SURFACE_FLAGS,
  type Flags,
} from './options';
import { print } from './output';
import { formatRows, type Report } from './report';

interface InfoFlags extends Flags, Queries {
  readonly json?: boolean;
}

function pointsThatAre(wanted: string, isAllowed: (points: Vec[]) => boolean): (text: string) => Vec[] {
  return (text) => {
    let points;
    try {
      points = parsePointList(text);
    } catch (error) {
      throw new InvalidArgumentError(`Give ${wanted}: ${describeError(error)}`);
    }
    if (isAllowed(points)) return points;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  };
}

const onePoint = pointsThatAre('one point', (points) => points.length === 1);
const planeCurve = pointsThatAre(
  'two or more points, each x,y',
  (points) => points.length > 1 && points.every(([, , z]) => !z),
);

const asksAboutCurve = ({ at, nearest, cross }: Queries): boolean => (at ?? nearest ?? cross) !== undefined;

async function reportsOn(input: Input, flags: InfoFlags): Promise<Report[]> {
  if ('mesh' in input) {
    if (asksAboutCurve(flags))
      throw new InputError('this is a mesh, and --at, --nearest and --cross need a curve');
    return [meshReport(measureMesh(input.mesh))];
  }
  const { answerQueries, curveReport } = await import('./curve-report');
  const answers = answerQueries(input, flags);
  const isOfShape =
    givenAmong(flags, [...SURFACE_FLAGS, ...SAMPLING_FLAGS, ...(input.isSized ? [] : (['height'] as const))])
      .length > 0;
  if (input.document.profile.kind === 'formula')
    return [...(await formulaReports(input, flags, isOfShape)), ...answers];
  if (!isOfShape) return [curveReport(input), ...answers];
  const [{ shapeOf }, { shapeReport }] = await Promise.all([import('./shape'), import('./shape-report')]);
  return [shapeReport(shapeOf(input, flags)), ...answers];
}

async function formulaReports(input: CurveInput, flags: InfoFlags, isOfShape: boolean): Promise<Report[]> {
  const { exerciseReport, formulaCurveReport, noteMissing, standingReport } =
    await import('./formula-report');
  const standing = standingSolidOf(input.document, flags);
  if (standing)
    return [
      exerciseReport(standing.design, !flags.json),
      standingReport(standing.design, standing.sections, standing.mesh),
    ];
  const made = isOfShape ? (await import('./shape')).shapeOf(input, flags) : undefined;
  const design = made?.design ?? input.document;
  const { profile, surface } = design;
  if (profile.kind !== 'formula') return [];
  const exercise = exerciseReport({ ...design, profile }, !flags.json);
  if (!made) return [exercise, formulaCurveReport(profile, axisOf(surface))];
  const report = (await import('./shape-report')).shapeReport(made);
  noteMissing(profile, { volume: report.exact.volume, 'surface area': report.exact.area });
  return [exercise, report];
}

async function info(file: string | undefined, flags: InfoFlags): Promise<void> {
  await withInput(
    file,
    flags,
    { control: flags.control, needsCurve: asksAboutCurve(flags), showsReading: true },
    async (input) => {
      const reports = await reportsOn(input, flags);
      const text = flags.json
        ? JSON.stringify(Object.assign({}, ...reports.map(({ keys }) => keys)))
        : formatRows(reports.flatMap(({ rows }) => rows));
      await print([`${text}\n`]);
    },
  );
}

export function addInfo(program: Command): void {
  const command = program
    .command('info')
    .summary('measure a curve or a mesh')
    .description(
      'Measure a curve or a mesh. With a surface or sampling flag, measure the mesh that revolve would write.',
    )
    .argument(
      '[file]',
      `a .bezier document, a drawing (${namesOpeningAs('drawing')}), a points file, a mesh (${namesOpeningAs('mesh')}), or - for standard input`,
    )
    .option('--points <P>', 'the control points of one Bézier curve, each x,y or x,y,z')
    .option('--control', 'read a points file as control points')
    .option('--json', 'print one JSON object, with every digit')
    .option(
      '--at <T>',
      'the point, tangent, normal and curvature at t',
      numberThatIs('a t from 0 to 1', (t) => t >= 0 && t <= 1),
    )
    .option('--nearest <X,Y>', 'the nearest point of the curve', (text) => onePoint(text)[0])
    .option('--cross <P>', 'crossings with another Bézier curve; two points make a line segment', planeCurve)
    .addHelpText(
      'after',
      examples(
        'info sample.off',
        'info --points "0,0 5,10 10,0" --at 0.5 --nearest 4,9 --cross "2,-1 2,11"',
        'info vase.bezier --wall 2 --json',
        'info --formula "sin x" --from 0 --to pi --solid',
        'info --formula "y = sqrt(x)" --formula "x = 4" --formula "y = 0" --about y',
        'info --formula "y = 2x" --formula "y = x^2" --cross-section square --across y',
      ),
    )
    .action(info);
  addProfileOptions(addSurfaceOptions(command));
}
