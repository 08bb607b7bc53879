// Compiles shared/loops to WebAssembly, for the command line.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'shared/loops';
const OUTPUT = 'main/disk/loops.generated.js';

/** Stands in for shared/loops/primitives.ts. An array is the bare address of its first number. */
const PRIMITIVES = `
export type Byte = u8;
export type Int = i32;
export type Float = f32;
export type Double = f64;
export type Bytes = StaticArray<u8>;
export type Naturals = StaticArray<i32>;
export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f32>;
export type Doubles = StaticArray<f64>;
export type Packed = usize;
export function imul(a: i32, b: i32): i32 { return a * b; }
export function byteAt(packed: usize, at: i32): i32 { return load<u8>(packed + at); }
export function intAt(packed: usize, at: i32): i32 { return load<i32>(packed + at); }
export function floatAt(packed: usize, at: i32): f32 { return load<f32>(packed + at); }
export function floatBits(value: f64): i32 { return reinterpret<i32>(<f32>value); }
`;

// The memory is shared only because that kind can grow without taking away the arrays that look at it.
const OPTIONS =
  '-O3 --runtime stub --uncheckedBehavior always --noAssert --importMemory --sharedMemory --maximumMemory 65536 --enable threads';

/** The compiler takes seconds, so it runs only when the loops, this file or the packages have changed. */
export async function compileLoops() {
  const inputs = [
    ...readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`),
    'scripts/webassembly.js',
    'package-lock.json',
  ];
  const hash = inputs.reduce((all, path) => all.update(readFileSync(path)), createHash('sha256'));
  const head = `// ${hash.digest('hex')}\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(head)) return;

  const { main } = await import('assemblyscript/asc');
  const { error, stderr } = await main(
    [`${FOLDER}/index.ts`, '--outFile', 'loops.wasm', ...OPTIONS.split(' ')],
    {
      readFile(path) {
        if (path.endsWith('primitives.ts')) return PRIMITIVES;
        if (!existsSync(path)) return null;
        const source = readFileSync(path, 'utf8').replaceAll('import type ', 'import ');
        // A function that no other file uses is a few operations, which a call would outweigh.
        return source.replace(/^function /gm, '@inline function ');
      },
      writeFile: (_, bytes) =>
        writeFileSync(OUTPUT, `${head}export default '${Buffer.from(bytes).toString('base64')}';\n`),
    },
  );
  if (error) throw new Error(`${FOLDER} does not compile to WebAssembly:\n${stderr.toString()}`);
}
