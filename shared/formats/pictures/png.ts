import { zlibSync } from 'fflate';

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(name: string, data: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(name), ...data];
  const crc = body.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), -1);
  return [...bigEndian(body.length - 4), ...body, ...bigEndian(~crc)];
}

/** A square of red, green and blue bytes, as the address of a PNG. It needs no canvas, so it works in any thread. */
export function pngAddress(pixels: Uint8Array, side: number): string {
  // Each row starts with a 0, for "not filtered".
  const rows = new Uint8Array(side * (3 * side + 1));
  for (let y = 0; y < side; y++)
    rows.set(pixels.subarray(3 * side * y, 3 * side * (y + 1)), y * (3 * side + 1) + 1);
  const bytes = [
    ...[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10],
    ...chunk('IHDR', [...bigEndian(side), ...bigEndian(side), 8, 2, 0, 0, 0]),
    ...chunk('IDAT', zlibSync(rows, { level: 3 })),
    ...chunk('IEND', []),
  ];
  return `data:image/png;base64,${btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''))}`;
}
