// Each file has one mistake, of a kind that students' programs have made.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFile } from '../../../shared/check/check-file';
import { NEW_DESIGN } from '../../../shared/document/document';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { utf8 } from '../formats/support';

const read = (name: string) => readFileSync(`tests/fixtures/check/${name}`);
const against = (name: string) => {
  const points = read(name).toString().trim().split('\n');
  return { ...NEW_DESIGN, profile: polylineProfile(points.map((line) => line.split(' ').map(Number))) };
};
const USUAL = { design: against('profile.txt'), samples: 4, steps: 8 };

// A finding with no cause gives no advice.
test.each([
  ['extra-column', 'non-manifold', /one column too many/, USUAL],
  ['negative-remainder', 'stray-faces', /−1 % d is −1/, { steps: 8 }],
  ['segments-backwards', /non-manifold|order/, undefined, { design: against('closed-profile.txt') }],
  ['unfilled-vertices', 'unfilled-vertices', /unfilled/, { steps: 8 }],
  ['half-the-triangles', 'missing-faces', /two triangles/, USUAL],
  ['band-missing', 'missing-faces', undefined, USUAL],
  ['one-face-missing', 'missing-faces', undefined, { design: against('profile5.txt'), steps: 12 }],
  ['half-turn-wrapped', 'uneven-steps', /π \/ d/, USUAL],
  ['rotation-overwrites-x', 'not-revolved', /overwrites/, USUAL],
  ['cap-normals-flipped', 'normals', /Negate/, { steps: 8 }],
  ['cone-normals-level', 'normals', /cylinder/, { steps: 8 }],
  ['strip-steps-by-one', 'non-manifold', undefined, { steps: 8 }],
  ['hole-called-seam', 'missing-faces', undefined, USUAL],
  ['diagonals-overlap', 'overlap', /different diagonals/, USUAL],
  ['stride-swapped', 'stray-faces', /indexed in the other/, USUAL],
])('%s is %s, with what it should be and without', async (name, kind, cause, reference) => {
  for (const given of [reference, {}])
    expect(await checkFile(`${name}.obj`, read(`${name}.obj`), given)).toMatchObject({
      verdict: 'faulty',
      faults: [{ kind: expect.stringMatching(kind) }],
    });
  const [{ why, lines }] = (await checkFile(`${name}.obj`, read(`${name}.obj`), reference)).faults;
  expect([why, lines.length > 0]).toEqual([cause && expect.stringMatching(cause), true]);
});

test('right says what it rests on', async () => {
  const check = (name: string, reference) => checkFile(name, read(name), reference);
  expect(await check('control-right.obj', USUAL)).toMatchObject({
    verdict: 'right',
    basis: expect.stringContaining('curve’s samples'),
  });
  expect(await check('control-right.obj', {})).toMatchObject({
    verdict: 'right',
    basis: expect.stringContaining('missing last band'),
  });
  expect((await check('control-sphere.obj', {})).verdict).toBe('right');
  expect(await check('strips.ply', {})).toMatchObject({ verdict: 'unproven', faults: [] });
});

test('a missing last band is a doubt without the curve, and a fault with it', async () => {
  const bytes = utf8(read('control-right.obj').toString().trim().split('\n').slice(0, -8).join('\n'));
  expect((await checkFile('a.obj', bytes, {})).verdict).toBe('unproven');
  expect((await checkFile('a.obj', bytes, USUAL)).faults).toMatchObject([{ kind: 'missing-faces' }]);
});

test('a file that cannot be read shows its line', async () =>
  expect((await checkFile('a.obj', read('no-vn-lines.obj'), {})).faults).toMatchObject([
    {
      kind: 'unreadable',
      message: expect.stringContaining('no "vn" lines'),
      lines: [{ number: 35, text: expect.stringMatching(/^f .*\/\/9/) }],
    },
  ]));

test('an OBJ file’s faces and vertices are named from 1, as it counts them', async () => {
  const lines = read('control-right.obj').toString().split('\n');
  const flipped = lines.with(34, 'f 11 12 4 3').join('\n');
  expect(lines[34]).toBe('f 3 4 12 11');
  expect((await checkFile('a.obj', utf8(flipped), {})).faults[0].message).toContain(
    'first at face 3, line 35',
  );
  expect((await checkFile('a.obj', read('band-missing.obj'), {})).faults[0].message).toContain(
    'vertex 9, line 9',
  );
});
