import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { bezierProfile } from '../../shared/document/kinds/chain/profile';
import { parsePointList } from '../../shared/formats/points/point-list';
import { addWindowOptions } from '../launch/window-options';
import { about, badUsage } from './messages';

/** With no subcommand the window opens. Slips are caught here first, where the user is still looking. */
export function addWindow(program: Command): void {
  addWindowOptions(program)
    .allowExcessArguments()
    .action(async (file: string | undefined, { points }: { points?: string }) => {
      if (file === '-') throw badUsage('the window cannot read standard input; name a file');
      if (file !== undefined && !/[./\\]/.test(file) && !existsSync(file))
        throw badUsage(
          `"${file}" is not a command or a file; the commands are sample, revolve, info, check and share`,
        );
      if (program.args.length > 1) throw badUsage('the window opens one file at a time');
      if (file !== undefined) await about(file, () => access(file));
      if (points !== undefined) await about('--points', () => bezierProfile(parsePointList(points)));
      const { openWindow } = await import('../launch/open-window');
      process.exitCode = await openWindow(process.argv.slice(2));
    });
}
