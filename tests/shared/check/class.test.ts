import { unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { feedbackZip } from '../../../shared/check/class/feedback';
import { assess } from '../../../shared/check/class/assess';
import { mayBeWork, rosterOf } from '../../../shared/check/class/roster';
import { unpack } from '../../../shared/formats/zip/read';
import { utf8 } from '../formats/support';

const fixture = (name: string) => readFileSync(`tests/fixtures/check/${name}.obj`);

describe('a roster', () => {
  const named = (...paths: string[]) =>
    rosterOf(paths.map((path) => ({ path }))).submissions.map(
      ({ student, path, file }) => `${student}: ${file ? path : 'nothing'}`,
    );

  test.each([
    [
      ['hw/bo/sample.off', 'hw/al/sample.off', 'hw/al/main.c'],
      ['al: al/sample.off', 'bo: bo/sample.off'],
    ],
    [
      ['al/build/sample.off', 'bo/build/sample.off'],
      ['al: al/build/sample.off', 'bo: bo/build/sample.off'],
    ],
    [
      ['A/al/x.obj', 'B/bo/x.obj'],
      ['A/al: A/al/x.obj', 'B/bo: B/bo/x.obj'],
    ],
    [
      ['hw/s10.off', 'hw/s9.STL'],
      ['s9: s9.STL', 's10: s10.off'],
    ],
    [
      ['Zoë Ng_4711_assignsubmission_file/a.ply', 'Al_12_assignsubmission_file_/a.c'],
      ['Al: nothing', 'Zoë Ng: Zoë Ng_4711_assignsubmission_file/a.ply'],
    ],
    [
      ['al/test.txt', 'al/input.txt', 'al/README.txt', 'bo/a.off', '__MACOSX/bo/._a.off', 'bo/.git/b.obj'],
      ['al: al/test.txt', 'bo: bo/a.off'],
    ],
    [
      ['al/out.txt', 'al/readme.txt', 'bo/points.csv'],
      ['al: al/out.txt', 'bo: bo/points.csv'],
    ],
  ])('of %j', (paths, rows) => expect(named(...paths)).toEqual(rows));

  test('has a limit', () =>
    expect(() => named(...Array.from({ length: 2001 }, (_, i) => `${i}/a.off`))).toThrow('limit of 2,000'));
});

describe('a zip', () => {
  const off = utf8('OFF\n'.repeat(100));

  test('gives only the bytes that may be work, through the students’ own zips', () => {
    const zip = zipSync({
      'al.zip': zipSync({ 'src/a.off': off, 'a.exe': off }),
      'bo\\b.off': off,
      'cy.zip': off,
      'empty/': new Uint8Array(),
    });
    expect(unpack(zip, mayBeWork)).toEqual([
      { path: 'al/src/a.off', bytes: off },
      { path: 'al/a.exe' },
      { path: 'bo/b.off', bytes: off },
      { path: 'cy.zip', problem: expect.stringContaining('no zip') },
    ]);
  });

  test('with one damaged entry gives the others', () => {
    const zip = Buffer.from(zipSync({ 'a.off': off, 'b.off': off }));
    // The packing method of the first entry in the directory.
    zip.writeUInt16LE(99, zip.indexOf('PK\x01\x02') + 10);
    expect(unpack(new Uint8Array(zip), mayBeWork)).toEqual([
      { path: 'a.off', problem: expect.stringContaining('unusual method') },
      { path: 'b.off', bytes: off },
    ]);
  });

  test('is refused by the size and the count that it states', () => {
    const zip = Buffer.from(zipSync({ 'a.off': off }, { level: 0 }));
    zip.writeUInt32LE(2 ** 30, zip.indexOf('PK\x01\x02') + 24);
    expect(() => unpack(zip, mayBeWork)).toThrow('limit of 512 MB');
    const many = Object.fromEntries(Array.from({ length: 20_001 }, (_, i) => [`${i}.c`, new Uint8Array()]));
    expect(() => unpack(zipSync(many, { level: 0 }), mayBeWork)).toThrow('limit of 20,000 files');
    expect(() => unpack(zip.subarray(0, 30), mayBeWork)).toThrow('cut off');
  });
});

const mark = (name: string) => assess({ name: 'a.obj', bytes: fixture(name), reference: {} });

test('a picture has orange only where there is a fault', async () => {
  const orange = async (name: string) => {
    const { data } = PNG.sync.read(Buffer.from((await mark(name)).picture.split(',')[1], 'base64'));
    return data.filter((red, i) => i % 4 === 0 && red > 2 * data[i + 2] + 40).length;
  };
  expect(await orange('control-right')).toBe(0);
  for (const name of ['hole-called-seam', 'extra-column']) expect(await orange(name)).toBeGreaterThan(300);
});

test('each student gets one page, whose name is safe and whose text stays text', async () => {
  const [right, holed] = await Promise.all(['control-right', 'hole-called-seam'].map(mark));
  const students = ['<img src=x onerror=alert(1)>', '../up', 'Al', 'al', 'Al', 'con', '__proto__', 'Zoë'];
  const marked = students.map((student, i) => ({
    student,
    path: `${student}/<b>.obj`,
    mark: i % 2 ? right : holed,
  }));
  const pages = unzipSync(feedbackZip({ marked, task: '<script>' }));
  expect(Object.keys(pages)).toEqual(
    ['-img src=x onerror=alert(1)-', '-up', 'Al', 'al (2)', '_con', '__proto__', 'Zoë'].map(
      (name) => `${name}.html`,
    ),
  );
  const [first, , al] = Object.values(pages).map((page) => new TextDecoder().decode(page));
  expect(first).not.toMatch(/<img src=x|<b>|<script/);
  expect(first).toMatch(
    /<img src="data:image\/png;base64,[^]*faulty[^]*missing from 1 cell[^]*<pre>11 {2}v /,
  );
  expect(al.match(/<section>/g)).toHaveLength(2);
});
