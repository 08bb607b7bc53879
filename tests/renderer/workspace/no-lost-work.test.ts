import { test } from 'vitest';
import { expectNoLostWork } from './random-runs';
import { HOSTS } from './world';

test.each(HOSTS)(
  'on the %s no run loses an edit, or replaces a file with anything that the user did not choose',
  (host) => expectNoLostWork(host, 1000),
);
