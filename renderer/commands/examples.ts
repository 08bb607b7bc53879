import cubic from '../../examples/cubic.bezier';
import pawn from '../../examples/pawn.bezier';
import sphere from '../../examples/sphere.bezier';
import torus from '../../examples/torus.bezier';
import vase from '../../examples/vase.bezier';
import wineGlass from '../../examples/wine-glass.bezier';

export const EXAMPLES = { cubic, vase, 'wine-glass': wineGlass, pawn, sphere, torus };

export type ExampleName = keyof typeof EXAMPLES;
