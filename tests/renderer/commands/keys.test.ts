import { expect, test } from 'vitest';
import { commandFor } from '../../../renderer/commands/keys';

/** `held` lists the modifiers, as in "ctrl alt". */
const press = (key: string, code: string, held = '') => ({
  key,
  code,
  ...Object.fromEntries(['shift', 'alt', 'ctrl', 'meta'].map((name) => [`${name}Key`, held.includes(name)])),
});

test.each([
  ['Russian', 'х', 'BracketLeft', '', 'curve.reduce'],
  ['Russian', 'ъ', 'BracketRight', '', 'curve.raise'],
  ['Russian', 'б', 'Comma', '', 'lesson.back'],
  ['Russian', 'ю', 'Period', '', 'lesson.forward'],
  ['Russian', 'ы', 'KeyS', 'ctrl', 'file.save'],
  ['German', '[', 'Digit8', 'ctrl alt', 'curve.reduce'],
  ['German', 'ü', 'BracketLeft', '', undefined],
  ['German', '+', 'BracketRight', '', 'view.zoomIn'],
  ['French', 'Dead', 'BracketLeft', '', undefined],
  ['French', '&', 'Digit1', 'ctrl', 'lesson.de-casteljau'],
  ['Polish', 'ą', 'KeyA', 'ctrl alt', undefined],
  ['US', 'a', 'KeyA', 'meta', undefined],
  ['US', 'f', 'KeyF', 'alt', undefined],
  ['US', 'Z', 'KeyZ', 'ctrl shift', 'edit.redo'],
])('on a %s PC keyboard, %s at %s with "%s" is %s', (_layout, key, code, held, command) =>
  expect(commandFor(press(key, code, held), { isMac: false, ownKeys: {} })).toBe(command),
);

test.each([
  ['German', '[', 'Digit5', 'alt', 'curve.reduce'],
  ['German', ']', 'Digit6', 'alt', 'curve.raise'],
  ['French', '[', 'Digit5', 'alt shift', 'curve.reduce'],
  ['French', ']', 'Minus', 'alt shift', 'curve.raise'],
  ['US', 'å', 'KeyA', 'alt', undefined],
  ['US', 'a', 'KeyA', 'meta', 'edit.selectAll'],
  ...[...'abdfp'].map((key) => ['US', key, `Key${key.toUpperCase()}`, 'ctrl', undefined]),
])('on a %s Mac, %s at %s with "%s" is %s', (_layout, key, code, held, command) =>
  expect(commandFor(press(key, code, held), { isMac: true, ownKeys: {} })).toBe(command),
);
