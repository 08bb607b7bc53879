// A textbook's exercise from its equations to its exact volume, as whole processes.
import { spawnSync } from 'node:child_process';
import { compare } from './measure';
import { cli, timed } from './processes';

const PYTHON = process.env.PYTHON ?? 'python3';

/** SymPy is given the integral already set up, but for the crossings where those are its bounds. */
const EXERCISES = [
  {
    job: 'between y = x and y = x², about y = 2',
    flags: ['--formula', 'y = x', '--formula', 'y = x^2', '--about', 'y=2'],
    sympy: 'a, b = sorted(solve(x - x**2)); print(integrate(pi * ((2 - x**2)**2 - (2 - x)**2), (x, a, b)))',
  },
  {
    job: 'y = √x, x = 4 and y = 0, about y',
    flags: ['--formula', 'y = sqrt(x), x = 4, y = 0', '--about', 'y'],
    sympy: 'print(integrate(2 * pi * x * sqrt(x), (x, solve(sqrt(x))[0], 4)))',
  },
  {
    job: 'y = x sin x from 0 to π, about x',
    flags: ['--formula', 'x sin x', '--from', '0', '--to', 'pi', '--about', 'x'],
    sympy: 'print(integrate(pi * (x * sin(x))**2, (x, 0, pi)))',
  },
];

if (spawnSync(PYTHON, ['-c', 'import sympy']).status !== 0)
  console.log('\nSymPy is missing, so its contest is left out: sudo apt-get install python3-sympy');
else
  for (const { job, flags, sympy } of EXERCISES)
    await compare({
      job,
      ours: timed('3D Classroom', cli('info', ...flags, '--solid')),
      peers: [timed('SymPy', [PYTHON, '-c', `from sympy import *; x = symbols('x'); ${sympy}`])],
      target: 3,
    });
