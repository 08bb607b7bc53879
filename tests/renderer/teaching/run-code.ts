// Runs the very text that a slide shows, as a debugger would.
import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';

const numbersIn = (value) => [value].flat(Infinity).map(Number);
const shapeOf = (value) => JSON.stringify(value, (_, each) => (typeof each === 'number' ? 0 : each));

export function isSame(actual, expected) {
  const [a, b] = [actual, expected].map(numbersIn);
  const within = 1e-9 * Math.max(1, ...b.map(Math.abs));
  return shapeOf(actual) === shapeOf(expected) && a.every((value, i) => Math.abs(value - b[i]) <= within);
}

/**
 * Calls the code's last function with what it is given, and returns the result. It fails unless the live values are
 * all true together on some pass of the current line. `before` is the code of other slides that this one calls.
 */
export function runCode({ lines, current, given, values }, before = '') {
  const [, name, parameters] = [...lines.join('\n').matchAll(/function (\w+)\((.*?)\)/g)].at(-1);
  expect(parameters.split(', ')).toEqual(Object.keys(given));
  const call = (text, stop?) =>
    structuredClone(
      runInNewContext(`'use strict';${before}\n${text.join('\n')}\n${name}(...given)`, {
        given: structuredClone(Object.values(given)),
        stop,
      }),
    );
  let isMet = false;
  const place = lines[current].trim().startsWith('return') ? current : current + 1;
  call(lines.toSpliced(place, 0, `stop([${Object.keys(values)}]);`), (seen) => {
    isMet ||= Object.values(values).every((value, i) => isSame(seen[i], value));
  });
  expect(isMet, `${name} never has ${JSON.stringify(values)} on line ${current + 1}`).toBe(true);
  return call(lines);
}
