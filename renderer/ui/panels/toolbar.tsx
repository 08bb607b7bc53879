import {
  FolderOpen,
  Grid2x2,
  ImagePlus,
  MousePointer2,
  PencilLine,
  PenTool,
  Presentation,
  Redo2,
  Save,
  Scan,
  Spline,
  SquareFunction,
  SunMedium,
  Undo2,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { CommandButton, IconButton } from '../context/command-buttons';

export function Toolbar(): JSX.Element {
  return (
    <header class="toolbar">
      <IconButton command="file.open" icon={FolderOpen} />
      <IconButton command="file.save" icon={Save} />
      <hr />
      <IconButton command="tool.select" icon={MousePointer2} />
      <IconButton command="tool.through" icon={Spline} />
      <IconButton command="tool.pen" icon={PenTool} />
      <IconButton command="tool.sketch" icon={PencilLine} />
      <IconButton command="curve.formula" icon={SquareFunction} />
      <hr />
      <IconButton command="edit.undo" icon={Undo2} />
      <IconButton command="edit.redo" icon={Redo2} />
      <hr />
      <IconButton command="snap.grid" icon={Grid2x2} />
      <IconButton command="view.fit" icon={Scan} />
      <span class="spacer" />
      <IconButton command="slide.add" icon={ImagePlus} />
      <IconButton command="view.light" icon={SunMedium} />
      <IconButton command="view.present" icon={Presentation} />
      <hr />
      <CommandButton command="file.export" class="primary" />
    </header>
  );
}
