import { expect, test } from 'vitest';
import { readFile } from '../../shared/formats/read-file';
import { ORIGINALS, tryMutant } from '../shared/formats/mutation';

test.each(Object.keys(ORIGINALS))(
  'a damaged .%s file gives a sound result or a clear refusal',
  async (extension) => {
    for (const original of ORIGINALS[extension]) await readFile(`file.${extension}`, Buffer.from(original));
    const outcomes = { read: 0, refused: 0 };
    for (let seed = 0; seed < 3000; seed++) outcomes[await tryMutant(extension, seed)]++;
    // Otherwise the damage is too light or too heavy to test much.
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(150);
  },
);
