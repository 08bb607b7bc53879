// The jobs that could keep the window busy for longer than a frame.
import { fitProfilePoints } from '../../../shared/curve/fit-chain';
import { fitBezier } from '../../../shared/curve/fit-segment';
import type { Chain } from '../../../shared/curve/types';
import type { ClassroomDocument, Design } from '../../../shared/document/document';
import type { Profile } from '../../../shared/document/profile';
import { writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { describeError, type Notice } from '../../../shared/errors';
import type { ExportJob } from '../../../shared/formats/export-source';
import { encodeGif } from '../../../shared/figure/gif';
import { withYUp } from '../../../shared/formats/common/mesh/mesh-file';
import type { Opened } from '../../../shared/formats/format';
import { asProfileIfFlat, readFile } from '../../../shared/formats/read-file';
import { traceOutline } from '../../../shared/formats/photo/trace';
import type { TemplateKind } from '../../../shared/formats/template/paper';
import type { LoadedFile } from '../../../shared/ipc';
import { printVerdictOn, type PrintVerdict } from '../../../shared/surface/printing/check';
import type { Printer } from '../../../shared/surface/printing/printer';
import { revolve } from '../../../shared/surface/revolve';
import type { Shape } from '../../../shared/surface/types';
import { buildWithCrossings } from './build';
import { applyEdit } from './edits';
import { planPrint } from './plan-print';
import { answerJob, tryFormula } from './exercise';
import { pointsToFit } from './points-to-fit';
import { profileFile } from './profile-file';
import { checkJob } from './check';
import { feedbackZip, assess, unpackWork } from './class';
import type { DisplayMesh, Survey } from './display-mesh';
import { prepareMesh, surveyMesh } from './prepare-mesh';

export type OpenedForDisplay =
  Exclude<Opened, { kind: 'mesh' }> | { kind: 'mesh'; display: DisplayMesh; notices: Notice[] };

export type FitRequest = { profile: Profile } & ({ degree: number } | { tolerance: number });

export interface FitResult {
  readonly chain: Chain;
  readonly error: number;
  /** The points are samples of this very curve. */
  readonly recovered: boolean;
}

export type OnProgress = (fraction: number) => void;

export const JOBS = {
  async open({ name, bytes, check }: LoadedFile & { check?: boolean }): Promise<OpenedForDisplay> {
    try {
      const read = await readFile(name, bytes);
      const opened = check ? read : asProfileIfFlat(read);
      return opened.kind === 'mesh'
        ? { kind: 'mesh', display: prepareMesh(withYUp(opened)), notices: opened.notices }
        : opened;
    } catch (error) {
      throw new Error(describeError(error, name), { cause: error });
    }
  },
  /** For a host with no disk to stream to. */
  async export(job: ExportJob, onProgress: OnProgress): Promise<{ file: Blob; notices: string[] }> {
    const { exportSource } = await import('../../../shared/formats/export-source');
    const { chunks, notices } = await exportSource(job, onProgress);
    return { file: new Blob(Array.from(chunks, (chunk) => new Uint8Array(chunk))), notices };
  },
  check: checkJob,
  unpack: unpackWork,
  mark: assess,
  feedback: feedbackZip,
  build: buildWithCrossings,
  edit: applyEdit,
  tryFormula,
  answer: answerJob,
  profileFile,
  template: async ({ design, kind }: { design: Design; kind: TemplateKind }): Promise<Uint8Array> =>
    (await import('../../../shared/formats/export-template')).exportTemplate(design, kind),
  documentBytes: (document: ClassroomDocument): Uint8Array =>
    new TextEncoder().encode(writeDocument(document)),
  printVerdict: ({ shape, printer }: { shape: Shape; printer: Printer }): PrintVerdict =>
    printVerdictOn(shape, printer),
  planPrint,
  clip: encodeGif,
  traceOutline,
  survey: (shape: Shape): Survey => surveyMesh(revolve(shape)),
  fit(request: FitRequest): FitResult {
    const points = pointsToFit(request.profile);
    if ('tolerance' in request) return fitProfilePoints(points, request.tolerance);
    const { curve, error } = fitBezier(points, request.degree);
    return { chain: [curve], error, recovered: false };
  },
};

export type Jobs = typeof JOBS;

export type JobInput<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;
