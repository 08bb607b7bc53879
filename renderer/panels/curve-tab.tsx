import { computed } from '@preact/signals';
import { Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { checkSpline } from '../../shared/curve/b-spline';
import { segmentIndices, toSpline, type Profile, type SplineProfile } from '../../shared/document/profile';
import { segmentsMeant } from '../../shared/document/edit/segments';
import { setSplineDegree } from '../commands/curve-commands';
import { CommandButton, IconButton } from '../controls/buttons';
import { NumberField, readNumber, Row, TextInput } from '../controls/fields';
import { Fold, Section } from '../controls/layout';
import { counted } from '../../shared/words';
import { change } from '../state/editing';
import { settledProfile } from '../state/history';
import { selection } from '../state/selection';
import { Measurements } from './measurements';
import { PointsTable, SelectedPoint } from './points';
import { SamplingSection } from './sampling-section';

function titleOf(profile: Profile): string {
  const weighted = profile.points.some(({ weight }) => weight);
  if (profile.kind === 'spline')
    return `${weighted ? 'NURBS' : 'B-spline'} of ${counted(profile.points.length, 'point')}`;
  const segments = profile.kind === 'chain' ? segmentIndices(profile).length : 0;
  const kind = !segments
    ? `polyline of ${counted(profile.points.length, 'point')}`
    : segments > 1
      ? `chain of ${counted(segments, 'segment')}`
      : 'Bézier curve';
  const text = `${profile.closed ? 'closed ' : ''}${weighted && segments ? 'weighted ' : ''}${kind}`;
  return text[0].toUpperCase() + text.slice(1);
}

/** The degree of the segments that Raise and Reduce would change. */
const degreeText = computed(() => {
  const profile = settledProfile.value;
  if (profile.kind !== 'chain') return '';
  const segments = segmentIndices(profile);
  const degrees = [
    ...new Set([...segmentsMeant(profile, selection.value)].map((s) => segments[s].length - 1)),
  ];
  return degrees.length > 1 ? `${Math.min(...degrees)} to ${Math.max(...degrees)}` : String(degrees[0]);
});

function SplineFields({ spline }: { spline: SplineProfile }): JSX.Element {
  const shown = spline.knots.map((knot) => Number(knot.toPrecision(6)));
  const setKnots = (text: string): void => {
    const typed = text
      .trim()
      .split(/\s|;/.test(text.trim()) ? /[,;]?\s+|;/ : ',')
      .map(readNumber);
    // A knot that was left as shown keeps its other digits.
    const profile = {
      ...spline,
      knots: typed.map((knot, i) => (knot === shown[i] ? spline.knots[i] : knot)),
    };
    checkSpline(toSpline(profile));
    change({ profile });
  };
  return (
    <>
      <NumberField
        label="Degree"
        value={spline.degree}
        onCommit={(degree) => setSplineDegree(spline, degree)}
      />
      <Row label="Knots">
        <TextInput label="Knots" text={shown.join(' ')} onCommit={setKnots} />
      </Row>
      <div class="buttons">
        <CommandButton command="edit.insert">Insert knot</CommandButton>
        <CommandButton command="curve.toChain">To Bézier chain</CommandButton>
      </div>
    </>
  );
}

function ShapeSection(): JSX.Element {
  const profile = settledProfile.value;
  return (
    <Section title={titleOf(profile)}>
      {profile.kind === 'spline' && <SplineFields spline={profile} />}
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
            <output aria-label="Degree">{degreeText}</output>
            <IconButton command="curve.raise" icon={Plus} />
          </div>
        </Row>
      )}
    </Section>
  );
}

export function CurveTab(): JSX.Element {
  return (
    <>
      <ShapeSection />
      <SamplingSection />
      <SelectedPoint />
      <Fold title="Table of points">
        <PointsTable />
      </Fold>
      <Fold title="Measurements">
        <Measurements />
      </Fold>
    </>
  );
}
