// Binary STL: 80 bytes of free text, a count, and that many facets of one size.
export const HEADER_BYTES = 84;
/** A normal and three corners in 32-bit floats, and two spare bytes. */
export const FACET_BYTES = 50;

export const countIn = (bytes: Uint8Array): number =>
  bytes.length < HEADER_BYTES
    ? NaN
    : new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER_BYTES - 4, true);

/** The file's size is the only sure sign, as the header may well begin with "solid". */
export const isBinaryStl = (bytes: Uint8Array): boolean =>
  bytes.length === HEADER_BYTES + FACET_BYTES * countIn(bytes);
