import type { Design } from '../../../shared/document/document';
import { chainOf, sampleProfile } from '../../../shared/document/profile';
import type { FormatOf } from '../../../shared/formats/registry';
import { joinChunks } from '../../../shared/formats/common/chunks';
import { axisOf } from '../../../shared/surface/settings';

export async function profileFile({
  document,
  format,
}: {
  document: Design;
  format: FormatOf<'profile'>;
}): Promise<Uint8Array> {
  const { exportProfile } = await import('../../../shared/formats/export');
  const { profile, sampling, surface } = document;
  const samples = sampleProfile(profile, sampling);
  return joinChunks(
    await exportProfile(format, {
      samples,
      chain: () => chainOf(profile),
      axis: axisOf(surface),
      design: document,
    }),
  );
}
