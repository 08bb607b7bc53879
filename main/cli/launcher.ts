#!/usr/bin/env node
// Starts the bundle of cli.ts from the bytecode that the build kept, as parsing it takes longer than most commands do.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

type Program = (load: NodeJS.Require, fileUrl: string) => void;

const filename = join(__dirname, 'program.js');
// Any other Node finds none, and parses the source.
const bytecode = join(__dirname, `program-${process.version}-${process.platform}-${process.arch}.bytecode`);

// The build has made it ASCII.
const script = new Script(readFileSync(filename).toString('latin1'), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
// Only the build asks for this. By the end, the functions that were run have been compiled.
if (process.env.CLASSROOM_KEEP_BYTECODE)
  process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
(script.runInThisContext() as Program)(require, pathToFileURL(filename).href);
