// What the loops are made of. For WebAssembly, scripts/webassembly.js puts machine types in this file's place.

export type Byte = number;
export type Int = number;
export type Float = number;
export type Double = number;
export type Bytes = Uint8Array;
/** Always below 2³¹. */
export type Naturals = Uint32Array;
export type Ints = Int32Array;
export type Floats = Float32Array;
export type Doubles = Float64Array;
/** Little-endian numbers at any offset. */
export type Packed = DataView;

export const imul = Math.imul;
export const byteAt = (packed: Packed, at: Int): Int => packed.getUint8(at);
export const intAt = (packed: Packed, at: Int): Int => packed.getInt32(at, true);
export const floatAt = (packed: Packed, at: Int): Float => packed.getFloat32(at, true);

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

/** The bits of the nearest single-precision number. */
export function floatBits(value: Double): Int {
  float[0] = value;
  return bits[0];
}
