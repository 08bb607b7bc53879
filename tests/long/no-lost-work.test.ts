import { test } from 'vitest';
import { expectNoLostWork } from '../renderer/workspace/random-runs';
import { HOSTS } from '../renderer/workspace/world';

test.each(HOSTS)('on the %s none of 3,000 runs loses work', (host) => expectNoLostWork(host, 3000));
