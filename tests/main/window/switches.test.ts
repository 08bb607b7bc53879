import { expect, test } from 'vitest';
import { addSwitches } from '../../../main/window/switches';

function switchesOn({ platform = 'linux', arch = 'x64', devices = [], given = {} }) {
  const switches = new Map(Object.entries(given));
  addSwitches(
    {
      appendSwitch: (name, value = '') => void switches.set(name, value),
      getSwitchValue: (name) => switches.get(name) ?? '',
      hasSwitch: (name) => switches.has(name),
    },
    { platform, arch, hasDevice: (path) => devices.includes(path) },
  );
  return switches;
}

test('a Linux PC with no graphics device goes straight to drawing in software', () => {
  expect([...switchesOn({}).keys()]).toEqual(
    expect.arrayContaining(['disable-gpu', 'enable-unsafe-swiftshader']),
  );
});

test.each([
  { devices: ['/dev/dri'] },
  { devices: ['/dev/nvidiactl'] },
  { devices: ['/dev/dxg'] },
  { platform: 'win32' },
  { platform: 'darwin' },
  { arch: 'arm64' },
  { given: { 'use-angle': 'vulkan' } },
  { given: { 'ignore-gpu-blocklist': '' } },
])('Chromium is left to look for a GPU with %j', (machine) => {
  expect(switchesOn(machine).has('disable-gpu')).toBe(false);
});

test('features that the user turned on stay on', () => {
  const features = switchesOn({ given: { 'enable-features': 'WaylandWindowDecorations' } });
  expect(features.get('enable-features').split(',')).toEqual([
    'WaylandWindowDecorations',
    'NetworkServiceInProcess2',
  ]);
});
