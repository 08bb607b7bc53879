import { Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { checkSpline } from '../../../shared/curve/b-spline';
import type { CatmullRomProfile } from '../../../shared/document/kinds/catmull-rom';
import { segmentIndices, type ChainProfile } from '../../../shared/document/kinds/chain/profile';
import type { FormulaProfile } from '../../../shared/document/kinds/formula/profile';
import type { SplineProfile } from '../../../shared/document/kinds/spline';
import type { Selection } from '../../../shared/document/points';
import { segmentsMeant } from '../../../shared/document/kinds/chain/segments';
import { kindOf, type Profile } from '../../../shared/document/profile';
import { capitalised } from '../../../shared/words';
import { CommandButton, IconButton } from '../context/command-buttons';
import { lazyModule } from '../context/lazy-module';
import { Choices } from '../../kit/controls/buttons';
import { NumberField, Row, TextInput } from '../../kit/controls/fields';
import { readQuantity } from '../../../shared/formula/quantity';
import { Fold, Section } from '../../kit/controls/layout';
import { ANALYSED_POINTS } from '../../host/jobs/build';
import { HEAVY_POINTS } from '../../workspace/draft';
import { PointsFindings } from './findings';
import { Measurements } from './measurements';
import { PointsTable, SelectedPoint } from './points';
import { GettingStarted } from './getting-started';
import { PhotoSection } from './photo-section';
import { SamplingSection } from './sampling-section';
import { useApp } from '../context/app-context';
import { InputError } from '../../../shared/errors';
import { memoised } from '../../../shared/memoised';

const titleOf = memoised((profile: Profile): string => capitalised(kindOf(profile).describe(profile)));

/** The degree of the segments that Raise and Reduce would change. */
function degreeText(profile: ChainProfile, selection: Selection): string {
  if (profile.points.length > ANALYSED_POINTS) return '…';
  const segments = segmentIndices(profile);
  const degrees = [...new Set([...segmentsMeant(profile, selection)].map((s) => segments[s].length - 1))];
  return degrees.length > 1 ? `${Math.min(...degrees)} to ${Math.max(...degrees)}` : String(degrees[0]);
}

function SplineFields({ spline }: { spline: SplineProfile }): JSX.Element {
  const { workspace } = useApp();
  const shown =
    spline.knots.length > HEAVY_POINTS ? [] : spline.knots.map((knot) => Number(knot.toPrecision(6)));
  const setKnots = (text: string): void => {
    const typed = text
      .trim()
      .split(/\s|;/.test(text.trim()) ? /[,;]?\s+|;/ : ',')
      .map((knot) => readQuantity(knot));
    // A knot that was left as shown keeps its other digits.
    const profile = {
      ...spline,
      knots: typed.map((knot, i) => (knot === shown[i] ? spline.knots[i] : knot)),
    };
    checkSpline(profile);
    workspace.editor.change({ profile });
  };
  return (
    <>
      <NumberField
        label="Degree"
        value={spline.degree}
        onCommit={(degree) => {
          const running = workspace.reshape('splineDegree', degree);
          workspace.messages.attempt(() => running);
        }}
      />
      {shown.length > 0 && (
        <Row label="Knots">
          <TextInput label="Knots" isList text={shown.join(' ')} onCommit={setKnots} />
        </Row>
      )}
      <div class="buttons">
        <CommandButton command="edit.insert">Insert knot</CommandButton>
        <CommandButton command="curve.toChain">To Bézier chain</CommandButton>
      </div>
    </>
  );
}

// prettier-ignore
const ALPHAS = [[0, 'Uniform'], [0.5, 'Centripetal'], [1, 'Chordal']] as const;

function CatmullRomFields({ curve }: { curve: CatmullRomProfile }): JSX.Element {
  const { change } = useApp().workspace.editor;
  const setTension = (tension: number): void => {
    if (!(tension >= 0 && tension <= 1))
      throw new InputError('give a number from 0, for round, to 1, for straight');
    change({ profile: { ...curve, tension } });
  };
  return (
    <>
      <Choices<number>
        label="Parametrisation"
        options={ALPHAS}
        value={curve.alpha}
        onChoose={(alpha) => change({ profile: { ...curve, alpha } })}
      />
      <NumberField label="Tension" step={0.1} value={curve.tension} onCommit={setTension} />
    </>
  );
}

function ShapeSection({ profile }: { profile: Profile }): JSX.Element {
  const { selection } = useApp().workspace.editor;
  return (
    <Section title={titleOf(profile)}>
      {profile.kind === 'spline' && <SplineFields spline={profile} />}
      {profile.kind === 'catmull-rom' && <CatmullRomFields curve={profile} />}
      {profile.kind === 'polyline' && (
        <div class="buttons">
          <CommandButton command="curve.fit">Fit a curve</CommandButton>
          <CommandButton command="curve.asBezier">Use as control points</CommandButton>
        </div>
      )}
      {profile.kind === 'chain' && (
        <Row label="Degree">
          <div class="stepper">
            <IconButton command="curve.reduce" icon={Minus} />
            <output aria-label="Degree">{degreeText(profile, selection.value)}</output>
            <IconButton command="curve.raise" icon={Plus} />
          </div>
        </Row>
      )}
    </Section>
  );
}

const useFormulaTab = lazyModule(() => import('./formula/formula-tab'));

function LazyFormulaTab({ profile }: { profile: FormulaProfile }): JSX.Element | null {
  const module = useFormulaTab();
  return module && <module.FormulaTab profile={profile} />;
}

export function PresentedExercise(): JSX.Element | null {
  const [module, shown] = [useFormulaTab(), useApp().lecture.exercise.shown.value];
  return module && shown && <module.PresentedExercise profile={shown.profile} />;
}

export function CurveTab(): JSX.Element {
  const { editor, inspected } = useApp().workspace;
  const profile = editor.settledProfile.value;
  if (inspected.value?.kind === 'points')
    return (
      <>
        <PointsFindings name={inspected.value.name} />
        {profile.kind !== 'formula' && (
          <Fold title="The curve’s points">
            <PointsTable />
          </Fold>
        )}
      </>
    );
  if (profile.kind === 'formula')
    return (
      <>
        <LazyFormulaTab profile={profile} />
        <PhotoSection />
      </>
    );
  return (
    <>
      <ShapeSection profile={profile} />
      <SelectedPoint />
      <PhotoSection />
      <SamplingSection />
      <Fold title="Table of points">
        <PointsTable />
      </Fold>
      <Fold title="Measurements">
        <Measurements />
      </Fold>
      <GettingStarted />
    </>
  );
}
