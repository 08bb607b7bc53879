import { InputError } from '../../errors';
import { cutOff, fixedSize, MeshBuilder } from './builder';
import type { MeshFile } from '../common/mesh/mesh-file';
import { checkCounts, type Keyword } from './header';

/** Reads 32-bit words, and names the byte at which something went wrong. */
class Words {
  private readonly view: DataView;

  constructor(
    bytes: Uint8Array,
    private at: number,
    private readonly isLittleEndian: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get room(): number {
    return (this.view.byteLength - this.at) >> 2;
  }

  integer(): number {
    return this.view.getUint32((this.at += 4) - 4, this.isLittleEndian);
  }

  floats(into: Float64Array, count: number): void {
    for (let i = 0; i < count; i++, this.at += 4)
      into[i] = this.view.getFloat32(this.at, this.isLittleEndian);
  }

  error(message: string): InputError {
    return new InputError(`at byte ${this.at.toLocaleString('en-US')}, ${message}`);
  }
}

function readWords(words: Words, keyword: Keyword, hasColourCounts: boolean): MeshFile {
  if (words.room < 3 + Number(keyword.hasDimension)) throw words.error('the file ends before its counts');
  const dimension = keyword.hasDimension ? words.integer() : 3;
  const [vertices, faces] = [words.integer(), words.integer(), words.integer()];
  const counts = { dimension, vertices, faces };
  checkCounts(counts, words.room, {});
  const builder = new MeshBuilder(keyword, counts, (message) => words.error(message));
  const vertexSize = fixedSize(keyword, dimension) + (keyword.hasColour ? 4 : 0);
  for (let vertex = 0; vertex < vertices; vertex++) {
    if (words.room < vertexSize) throw words.error(cutOff(vertex, vertices, 'vertices'));
    words.floats(builder.numbers, vertexSize);
    builder.addVertex(vertex, vertexSize);
  }
  for (let face = 0; face < faces; face++) {
    if (!words.room) throw words.error(cutOff(face, faces, 'faces'));
    const size = words.integer();
    const start = builder.startFace(face, size, words.room);
    for (let i = 0; i < size; i++) {
      const index = words.integer();
      if (index >= vertices) throw builder.badIndex(face, index);
      builder.indices[start + i] = index;
    }
    if (!hasColourCounts) continue;
    const colourSize = words.room ? words.integer() : 1;
    if (colourSize > 4)
      throw words.error(`face ${face} claims ${colourSize} colour components, but 4 is the most`);
    if (words.room < colourSize) throw words.error(cutOff(face, faces, 'faces'));
    words.floats(builder.numbers, colourSize);
    if (colourSize) builder.colourFace(face, colourSize);
  }
  // One word may be left by a closing line end or brace.
  if (words.room > 1) throw words.error('the file goes on after its last face; its counts are wrong');
  return builder.finish();
}

/** Geomview's files are big-endian, with a colour count after each face. Other programs' have neither. */
export function readBinaryOff(bytes: Uint8Array, keyword: Keyword): MeshFile {
  // Read in the wrong order, a count is nearly always far larger.
  const [big, little] = [false, true].map((isLittleEndian) => {
    const words = new Words(bytes, keyword.end, isLittleEndian);
    return words.room < 2 ? 0 : words.integer() + words.integer();
  });
  const errors: InputError[] = [];
  for (const isLittleEndian of [little < big, little >= big]) {
    for (const hasColourCounts of [!isLittleEndian, isLittleEndian]) {
      try {
        return readWords(new Words(bytes, keyword.end, isLittleEndian), keyword, hasColourCounts);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        errors.push(error);
      }
    }
  }
  throw errors[0];
}
