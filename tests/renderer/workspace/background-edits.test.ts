import { expect, test } from 'vitest';
import { HEAVY_POINTS } from '../../../renderer/workspace/draft';
import { NEW_DESIGN } from '../../../shared/document/document';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { World } from './world';

const LONG = polylineProfile(Array.from({ length: HEAVY_POINTS + 1 }, (_, i) => [10, i]));

/** A profile so long that its reversal has gone to another thread, which has not answered yet. */
async function whileReversing() {
  const world = new World(null);
  world.app.documents.load({ document: { ...NEW_DESIGN, profile: LONG }, name: 'long' });
  const reversing = world.app.reshape('reverse');
  await world.idle();
  expect(world.pending.map(({ name }) => name)).toContain('edit');
  return { world, reversing, first: () => world.app.editor.settledProfile.value.points[0] };
}

test('a background edit arrives as one undo step', async () => {
  const { world, reversing, first } = await whileReversing();
  await world.finish(reversing);
  expect(first()).toEqual({ x: 10, y: HEAVY_POINTS });
  world.app.editor.undo();
  expect([first(), world.app.editor.canUndo.value]).toEqual([{ x: 10, y: 0 }, false]);
});

test.each([
  ['an edit', (world) => world.edit(11), { x: 11, y: 0 }],
  [
    'another document',
    (world) => world.app.documents.load({ document: NEW_DESIGN, name: 'new' }),
    { x: 20, y: 0 },
  ],
])('it never overwrites %s that came meanwhile, and says so', async (_name, interrupt, kept) => {
  const { world, reversing, first } = await whileReversing();
  interrupt(world);
  await expect(world.finish(reversing)).rejects.toThrow('changed meanwhile');
  expect(first()).toMatchObject(kept);
});

test('once cancelled it changes nothing, even when its thread answers', async () => {
  const { world, reversing, first } = await whileReversing();
  world.app.progress.job.value.cancel();
  await world.finish(reversing);
  expect([first(), world.app.documents.isUnsaved.value]).toEqual([{ x: 10, y: 0 }, false]);
});
