import type { JSX } from 'preact';
import { standingMeshOf } from '../../../../shared/document/design-shape';
import { isExercise } from '../../../../shared/document/document';
import { isSolid } from '../../../../shared/surface/settings';
import { Segmented } from '../../../kit/controls/buttons';
import { Fold, Section } from '../../../kit/controls/layout';
import { useApp } from '../../context/app-context';
import { CommandButton } from '../../context/command-buttons';
import { HiddenAnswer } from '../../context/hidden-answer';
import { MeshFindings } from '../findings';
import { Figures, useSurvey } from './figures';
import { FitFields } from './fit-fields';
import { CameraFields, MaterialFields } from './look-fields';
import { PatternFields } from './pattern-fields';
import { PrintDetails, Verdict } from './print-check';
import { SizeFields } from './size-fields';
import { StandingFields } from './standing-fields';
import { TurnFields } from './turn-fields';
import { FloorFields, WallField } from './vessel-fields';

/** One of them is open at a time, so that the tab fits a small window. */
const FOLDS = 'surface';

const Look = (): JSX.Element => (
  <Fold title="Material and camera" group={FOLDS}>
    <MaterialFields />
    <CameraFields />
  </Fold>
);

function DesignFields(): JSX.Element {
  const {
    workspace: { editor },
    lecture,
  } = useApp();
  const isHidden = lecture.hidesAnswer.value;
  const { surface } = editor.settled.value;
  const { wall } = surface;
  const isPrinted = isSolid(surface) && !isExercise(editor.settled.value);
  const survey = useSurvey();
  return (
    <div class="surface-tab">
      <section class="section" aria-label="Shape and size">
        <Segmented label="Shape">
          <CommandButton command="surface.open">Surface</CommandButton>
          <CommandButton command="surface.solid" />
          <CommandButton command="surface.vessel" />
        </Segmented>
        <SizeFields />
        {wall !== null && <WallField wall={wall} />}
        {!isSolid(surface) && <TurnFields />}
      </section>
      {wall !== null && (
        <Fold title="Floor and rim" group={FOLDS}>
          <FloorFields wall={wall} />
        </Fold>
      )}
      {!isExercise(editor.settled.value) && (
        <Fold title="Pattern" group={FOLDS}>
          <PatternFields />
        </Fold>
      )}
      {isPrinted && (
        <Fold title={wall === null ? 'Socket and spigot' : 'Lid, socket and spigot'} group={FOLDS}>
          <FitFields />
        </Fold>
      )}
      {isSolid(surface) && (
        <Fold title="Steps, angle and axis" group={FOLDS}>
          <TurnFields />
        </Fold>
      )}
      <Look />
      {isPrinted && !isHidden && (
        <Fold title="Print check" group={FOLDS}>
          <PrintDetails survey={survey} />
        </Fold>
      )}
      <footer id="figures" aria-busy={survey.busy}>
        {isHidden ? <HiddenAnswer /> : isPrinted ? <Verdict survey={survey} /> : <Figures survey={survey} />}
      </footer>
    </div>
  );
}

export function SurfaceTab(): JSX.Element {
  const { inspected, openedMesh, editor } = useApp().workspace;
  const [opened, standing] = [openedMesh.value, standingMeshOf(editor.settled.value)];
  if (!opened && inspected.value?.kind === 'mesh') return <MeshFindings />;
  if (!opened) return standing ? <StandingFields makeMesh={standing} /> : <DesignFields />;
  return (
    <>
      <MeshFindings />
      <Section title="Figures">
        <div id="figures" aria-busy={false}>
          <Figures survey={{ result: opened.display, busy: false }} />
        </div>
      </Section>
      <Look />
    </>
  );
}
