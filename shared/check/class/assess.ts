import { withYUp } from '../../formats/common/mesh/mesh-file';
import { examine } from '../check-file';
import type { Reference } from '../reference';
import { decidingFinding, type Assessment } from './assessment';
import { meshPicture, pointsPicture } from './picture';

export interface AssessRequest {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly reference: Reference;
}

export async function assess({ name, bytes, reference }: AssessRequest): Promise<Assessment> {
  const { report, mesh } = await examine(name, bytes, reference);
  const { verdict, basis, summary, points } = report;
  const [faults, notes] = [report.faults, report.notes].map((all) =>
    all.map(({ severity, kind, what, message, lines }) => ({ severity, kind, what, message, lines })),
  );
  const shown = decidingFinding(report);
  const picture = mesh ? meshPicture(withYUp(mesh), shown) : points && pointsPicture(points, shown);
  return { verdict, basis, summary, faults, notes, picture };
}
