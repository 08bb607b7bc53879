import { NEW_DOCUMENT } from '../../shared/document/document';
import { sampleProfile } from '../../shared/document/profile';

/** The usual job: a cubic with 1,001 samples and 500 steps, which is a million triangles. */
export const SAMPLES = 1001;
export const STEPS = 500;

export const samples = sampleProfile(NEW_DOCUMENT.profile, { ...NEW_DOCUMENT.sampling, samples: SAMPLES });

export const pairs = Array.from({ length: SAMPLES }, (_, i): [number, number] => [
  samples.points[2 * i],
  samples.points[2 * i + 1],
]);

/** The profile closed to the axis, for peers that turn a polygon. */
export const section: [number, number][] = [[0, pairs[0][1]], ...pairs, [0, pairs[SAMPLES - 1][1]]];
