/** Enough for the last bit at 45°. */
const TERMS = 9;

/**
 * The cosine and sine of an angle in degrees: exact at every quarter turn, and the same to the last bit in Node
 * and in Electron, whose own Math.cos differ. It is Taylor's series from the nearest quarter turn.
 */
export function cosineAndSine(degrees: number): [number, number] {
  const quarters = Math.round(degrees / 90);
  const rest = ((degrees - 90 * quarters) * Math.PI) / 180;
  let [cos, sinc] = [1, 1];
  for (let k = 2 * TERMS; k > 0; k -= 2) {
    cos = 1 - (cos * rest * rest) / (k * (k - 1));
    sinc = 1 - (sinc * rest * rest) / (k * (k + 1));
  }
  const cycle = [cos, -sinc * rest, -cos, sinc * rest];
  return [cycle[quarters & 3] + 0, cycle[(quarters + 3) & 3] + 0];
}
