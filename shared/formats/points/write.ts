import type { Samples } from '../../curve/types';
import { boundsOf } from '../../mesh/bounds';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { decimalsFor, textChunks } from '../common/text-writer';

type Points = Pick<Samples, 'count' | 'points' | 'dimension'>;

function sampleLines({ count, points, dimension }: Points, separator: string): Iterable<Chunk> {
  const decimals = decimalsFor(boundsOf(points, dimension));
  return textChunks(count, (out, i) => out.decimals(points, i, dimension, decimals, separator.charCodeAt(0)));
}

/** The original's test.txt: one sample a line, with no header. */
export const writePoints = (samples: Points): Iterable<Chunk> => sampleLines(samples, ' ');

export const writeCsv = (samples: Points): Iterable<Chunk> =>
  inTurn(ascii(samples.dimension === 2 ? 'x,y\n' : 'x,y,z\n'), sampleLines(samples, ','));
