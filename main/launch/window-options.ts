import { Command, Option } from 'commander';
import { namesOpeningAs } from '../../shared/formats/registry';
import { LESSON_NAMES } from '../../shared/lessons';
import type { WindowOptions } from '../../shared/ipc';

/** The arguments that open the window. The command line checks them, and the main process reads them. */
export function addWindowOptions(command: Command): Command {
  return command
    .argument('[file]', `a ${namesOpeningAs()} file to open`)
    .option('--points <P>', 'start with these control points, such as "0,0 10,20 30,-20 40,0"')
    .option('--control', 'read a points file as control points')
    .option('--classic', 'open in the classic view of the original program')
    .addOption(new Option('--lesson <name>', 'open on a lesson').choices(LESSON_NAMES));
}

/** Chromium's own switches may stand anywhere among `args`, and are passed over. */
export function readWindowOptions(args: readonly string[]): WindowOptions & { file?: string } {
  const command = addWindowOptions(new Command('3d-classroom'))
    .allowUnknownOption()
    .allowExcessArguments()
    .parse(args, { from: 'user' });
  return { ...command.opts<WindowOptions>(), file: command.args.find((arg) => !arg.startsWith('-')) };
}
