import { expect, test } from 'vitest';
import { ARROWS, describeGrip, nudged } from '../../../renderer/panes/pane/grip-keys';
import { plotView } from '../../../shared/figure/plot-view';
import { LESSON_NAMES } from '../../../shared/lessons';
import { Desk } from './desk';

/** The grips of both panes and of each plot, as the window lays them out. */
function fieldsOn({ app: { profile, surface, lecture } }: Desk) {
  const plots = (lecture.page.value.slide?.board?.plots ?? []).map((plot) => {
    const view = plotView(plot, { width: 480, height: 300 }, 1);
    return { grips: (plot.handles ?? []).map(lecture.gripOf), view, toWorld: view.toWorld };
  });
  return [profile.gripField.value, surface.gripField.value, ...plots];
}

test.each(LESSON_NAMES)(
  'every handle of %s has words, and goes where some arrow key points',
  async (name) => {
    const desk = new Desk();
    const { lecture } = desk.app;
    await lecture.open(name);
    lecture.chooseExample(true);
    for (let step = 0; step < lecture.steps.value.length; step++) {
      await lecture.open(name, step);
      fieldsOn(desk).forEach((field, which) =>
        field?.grips.forEach((grip, i) => {
          const words = describeGrip(field.grips, i);
          expect(words).toMatch(/^[A-Z].+, at (?!.*(NaN|undefined))/);
          const follows = ([right, up]) => {
            const to = nudged(field, grip, [right, up], { shiftKey: false, altKey: false });
            if (!to) return false;
            grip.move(to);
            const after = fieldsOn(desk)[which].grips;
            grip.cancel();
            return after.some(({ at }, k) => {
              const [[x, y], [fromX, fromY]] = [at, field.grips[k]?.at ?? at].map(field.view.toScreen);
              return right * (x - fromX) - up * (y - fromY) > 0.5;
            });
          };
          expect(Object.values(ARROWS).some(follows), `step ${step + 1}: ${words}`).toBe(true);
        }),
      );
    }
  },
);
