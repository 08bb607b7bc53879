#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addCheck } from './check';
import { addInfo } from './info';
import { EXIT, Failure, standard, tell, tellNotices } from './messages';
import { examples } from './options';
import { addRevolve } from './revolve';
import { addSample } from './sample';
import { addShare } from './share';
import { addWindow } from './window';

const program = new Command('3d-classroom')
  .description(`${description}\nWith no command, it opens the window. The commands need no display.`)
  .version(version)
  .helpCommand(true)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({
    writeOut: (text) => standard('stdout').write(text),
    writeErr: (text) => standard('stderr').write(text),
    outputError: (text) => tell(text.replace(/^error: /, '').trim()),
  })
  .addHelpText(
    'after',
    examples(
      'vase.bezier',
      'sample --points "0,0 10,20 30,-20 40,0" -o test.txt',
      'revolve test.txt --steps 36 -o sample.off',
      'info sample.off',
      'check sample.off',
    ) +
      '\n\nThe exit code is 0 on success, 1 for bad input, 2 for bad usage, and 3 when check finds a fault.',
  );

for (const add of [addWindow, addSample, addRevolve, addInfo, addCheck, addShare]) add(program);

program
  .parseAsync()
  .then(tellNotices)
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.badUsage;
    else {
      const failure = Failure.from(error);
      tell(failure.message);
      process.exitCode = failure.exitCode;
    }
  });
