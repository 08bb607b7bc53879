import { compare } from './measure';
import {
  canMeasureMemory,
  hasProgram,
  revolveTo,
  rotateExtrudeTo,
  scratch,
  STEPS,
  timed,
  weighed,
} from './processes';

const ours = revolveTo(scratch('ours.off'));

if (hasProgram('openscad', 'openscad')) {
  const theirs = rotateExtrudeTo(scratch('theirs.off'));
  await compare({
    job: 'revolve --solid to OFF, a million triangles',
    ours: timed('3D Classroom', ours),
    peers: [timed('OpenSCAD rotate_extrude', theirs)],
    target: 4,
    rounds: 11,
  });
  if (canMeasureMemory())
    await compare({
      job: '…and its peak memory',
      ours: weighed('3D Classroom', ours),
      peers: [weighed('OpenSCAD rotate_extrude', theirs)],
      unit: 'MiB',
      rounds: 1,
    });
}

await compare({
  job: '…and at ten times the size',
  ours: timed('a million triangles', ours),
  peers: [timed('ten million', revolveTo(scratch('large.off'), 10 * STEPS))],
  rounds: 1,
});
