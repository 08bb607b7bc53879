import { CircleCheck, CircleSlash } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Design } from '../../../shared/document/document';
import { exactMeasures } from '../../../shared/document/exact';
import { isUnitless, kindOf } from '../../../shared/document/profile';
import type { PrintProblems } from '../../../shared/surface/printing';
import { PRINT_FIGURES, PrintFacts } from '../context/print-facts';
import { NumberField } from '../../kit/controls/fields';
import { subtract } from '../../../shared/curve/vector';
import { extentOf } from '../../../shared/surface/extent';
import type { Shape } from '../../../shared/surface/types';
import { useJob } from '../context/use-job';
import { Facts, Section, type Fact } from '../../kit/controls/layout';
import { formatNumber } from '../../kit/numbers';
import type { Survey } from '../../host/jobs/display-mesh';
import { useNoticeText } from './status-bar';
import { useApp } from '../context/app-context';
import { asSentence, counted } from '../../../shared/words';

function factsOf({ figures: { bounds, area, volume } }: Survey, shape: Shape | null): Fact[] {
  const size = subtract(bounds.max, bounds.min);
  const turned = shape && extentOf(shape);
  const extent: Fact[] = turned
    ? [
        ['Height', `${formatNumber(turned.height)} mm`],
        ['Diameter', `${formatNumber(turned.diameter)} mm`],
      ]
    : [['Size', `${size.map((side) => formatNumber(side, 3)).join(' × ')} mm`]];
  const capacity: Fact[] =
    typeof shape?.capacity === 'number' ? [['Capacity', `${formatNumber(shape.capacity)} ml`]] : [];
  return [
    ...extent,
    ['Area', `${formatNumber(area)} mm²`],
    ['Volume', volume === null ? 'None' : `${formatNumber(volume)} mm³`],
    ...capacity,
  ];
}

/** Of the round shape, from the formulas. */
function formulaFacts(design: Design, shape: Shape): Fact[] {
  const hasNoUnits = isUnitless(design.profile);
  const shown = (value: number | null, power = '', digits = 7): string =>
    value === null ? 'None' : formatNumber(value, digits) + (hasNoUnits ? '' : ` mm${power}`);
  const { height, diameter } = extentOf(shape);
  const { area, volume } = exactMeasures(design, shape);
  return [
    ['Height', shown(height, '', 4)],
    ['Diameter', shown(diameter, '', 4)],
    ['Area', shown(area, '²')],
    ['Volume', shown(volume, '³')],
    ...(hasNoUnits || shape.capacity === null
      ? []
      : [['Capacity', `${formatNumber(shape.capacity)} ml`] as const]),
  ];
}

function PrintDetails({ problems }: { problems: PrintProblems }): JSX.Element {
  const { limits } = useApp().workspace.printCheck;
  return (
    <>
      <PrintFacts problems={problems} />
      <p class="note">Your printer’s limits. What is past them is orange.</p>
      {PRINT_FIGURES.map(([key, name, unit]) => (
        <NumberField
          key={key}
          label={name}
          unit={unit}
          value={limits.value[key]}
          onCommit={(value) => (limits.value = { ...limits.value, [key]: value })}
        />
      ))}
    </>
  );
}

/** The verdict comes from checking the very mesh that would be exported. */
export function Figures(): JSX.Element {
  const { openedMesh, model, editor, printCheck, messages, reshape } = useApp().workspace;
  const [showsCheck, setShowsCheck] = useState(false);
  const noticeText = useNoticeText();
  const opened = openedMesh.value?.display;
  const { shape, refusal } = opened ? { shape: null, refusal: null } : model.settled.value;
  const { result, error, busy } = useJob('survey', model.isPending.value ? null : shape);
  const survey = opened ?? result;
  const design = editor.settled.value;
  const isExact = kindOf(design.profile).region && design.surface.wall === null;
  const problems = opened ? null : printCheck.problems.value;
  const problem = refusal?.message ?? error;
  return (
    <Section title="Figures">
      <div id="figures" aria-busy={busy}>
        {problem && <p class="field-problem">{asSentence(problem)}</p>}
        {!problem && !survey && <p class="note">Measuring…</p>}
        {!problem && survey && (
          <>
            <Facts facts={shape && isExact ? formulaFacts(design, shape) : factsOf(survey, shape)} />
            <div class="verdicts">
              <p class={`verdict ${survey.check.watertight ? 'good' : ''}`}>
                {survey.check.watertight ? (
                  <CircleCheck aria-hidden="true" />
                ) : (
                  <CircleSlash aria-hidden="true" />
                )}
                {survey.check.watertight
                  ? 'Watertight'
                  : `Not watertight: ${survey.check.problems.join(', ')}`}
              </p>
              {problems && (
                <button
                  type="button"
                  class={problems.failed.length ? 'warning' : undefined}
                  aria-expanded={showsCheck}
                  onClick={() => setShowsCheck(!showsCheck)}
                >
                  {problems.failed.length ? counted(problems.failed.length, 'print warning') : 'Print check…'}
                </button>
              )}
            </div>
            {problems && showsCheck && <PrintDetails problems={problems} />}
          </>
        )}
      </div>
      {shape && noticeText.value && <p class="note warning">{noticeText.value}</p>}
      {shape?.notices.some(({ mend }) => mend === 'flatten') && (
        <div class="buttons">
          <button type="button" onClick={() => messages.attempt(() => reshape('flatten'))}>
            Flatten the base
          </button>
        </div>
      )}
    </Section>
  );
}
