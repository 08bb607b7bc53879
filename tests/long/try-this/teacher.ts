// Someone in front of a slide, who does what its "Try this" line says.
import { expect } from 'vitest';
import { movePoints } from '../../../shared/document/edit/point-edits';
import { Desk } from '../../renderer/commands/desk';
import { apart, described } from '../../renderer/teaching/pages';

export class Teacher extends Desk {
  get page() {
    return described(this.app.lecture.page.value);
  }

  get slide() {
    return this.page.slide;
  }

  get now() {
    return this.page.situation;
  }

  /** Where the point at t is drawn. */
  get point() {
    return this.slide.handles[0].at;
  }

  set(options) {
    expect(this.page.controls.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(options)));
    this.app.lecture.apply({ options });
    return this.page;
  }

  /** Into the field beside the slider. */
  type(value: number) {
    this.app.lecture.apply({ t: this.page.slider.tAt(value) });
    return this.page;
  }

  /** What is seen at even steps of the slider, as it plays from end to end. */
  play(seen, steps = 20) {
    return Array.from({ length: steps + 1 }, (_, i) => {
      this.app.lecture.setT(i / steps);
      return seen(this.page);
    });
  }

  press(label: string) {
    this.app.lecture.apply(this.slide.actions.find((action) => action.label === label).change());
    return this.page;
  }

  move(index: number, to: number[]) {
    this.app.editor.change({ profile: movePoints(this.design.profile, [index], index, to) });
    return this.page;
  }

  nudge(index: number, [dx, dy]: number[]) {
    const [x, y] = this.points[index];
    return this.move(index, [x + dx, y + dy]);
  }

  /** The number of the control point that is at a place, or −1. */
  indexAt(place: number[]) {
    return this.points.findIndex((point) => apart(point, place) < 1e-9);
  }

  /** Drags a handle of the slide, or of its plot. */
  pull(handle, to: number[]) {
    const grip = this.app.lecture.gripOf(handle);
    grip.move(to);
    grip.finish();
    return this.page;
  }

  async setSteps(steps: number) {
    this.number = steps;
    await this.keys('d');
    return this.page;
  }
}

/** Each key is some words of a line, and its function does what that says and expects what it promises. */
export type Trials = Record<string, (teacher: Teacher) => unknown>;

export const minus = (a, b) => a.map((value, i) => value - b[i]);
export const along = (from, direction, by: number) => from.map((value, i) => value + by * direction[i]);
export const isFalling = (values: number[]) => values.every((value, i) => i === 0 || value < values[i - 1]);
export const distinct = (values) => new Set(values.map((value) => JSON.stringify(value))).size;
