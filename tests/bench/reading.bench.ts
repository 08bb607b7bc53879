// `info` on one surface of a million triangles, as different programs write it.
import { compare } from './measure';
import {
  canMeasureMemory,
  cli,
  hasProgram,
  revolveTo,
  rotateExtrudeTo,
  runProgram,
  scratch,
  timed,
  weighed,
  type Command,
} from './processes';

const info = (file: string) => cli('info', file);
const assimpInfo = (file: string): Command => ['assimp', 'info', file, '-r'];

/** assimp's name for the same encoding as ours. It writes no OFF, which is left to OpenSCAD. */
const EXPORTERS = { off: undefined, obj: 'obj', stl: 'stlb', ply: 'plyb' };

if (hasProgram('assimp', 'assimp-utils') && hasProgram('openscad', 'openscad'))
  for (const [format, exporter] of Object.entries(EXPORTERS)) {
    const [ours, theirs] = ['ours', 'theirs'].map((name) => scratch(`${name}.${format}`));
    const writer = exporter ? 'assimp' : 'OpenSCAD';
    runProgram(...revolveTo(ours));
    if (exporter) runProgram('assimp', 'export', ours, theirs, `-f${exporter}`);
    else runProgram(...rotateExtrudeTo(theirs));

    await compare({
      job: `info on ${format.toUpperCase()}, by who wrote it`,
      ours: timed(`${writer}'s file`, info(theirs)),
      peers: [timed('our file', info(ours))],
      target: 1 / 1.25,
      rounds: 7,
    });
    for (const measured of canMeasureMemory() ? [timed, weighed] : [timed])
      await compare({
        job: `…${measured === timed ? 'the time' : 'the peak memory'} for ${writer}'s file`,
        ours: measured('3D Classroom info', info(theirs)),
        peers: [measured('assimp info -r', assimpInfo(theirs))],
        target: 1 / 3,
        rounds: 3,
        ...(measured === weighed && { unit: 'MiB', rounds: 1 }),
      });
  }
