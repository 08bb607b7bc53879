// A class's files, from a drop or from a file input.
import { isLitterName } from '../../shared/check/class/roster';
import { sizeLimitOf } from '../../shared/formats/registry';
import { checkLimit } from '../../shared/limits';
import type { HandedIn } from '../workspace/marking';

// Only Chromium has this, so the DOM's types leave it out.
type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemDirectoryHandle | null> };

const handedIn = (path: string, getFile: () => Promise<File>): HandedIn => ({
  path,
  async read() {
    const file = await getFile();
    checkLimit(sizeLimitOf(file.name), file.size);
    return new Uint8Array(await file.arrayBuffer());
  },
});

/** `folderOf` names the folder of a file that was given alone, where the host can tell. */
export const fromFiles = (files: readonly File[], folderOf?: (file: File) => string): HandedIn[] =>
  files.map((file) =>
    handedIn(file.webkitRelativePath || `${folderOf?.(file) ?? ''}/${file.name}`, () =>
      Promise.resolve(file),
    ),
  );

async function walkEntry(entry: FileSystemEntry, all: HandedIn[]): Promise<HandedIn[]> {
  if (entry.isFile)
    checkLimit(
      'zipEntries',
      all.push(
        handedIn(
          entry.fullPath,
          () => new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)),
        ),
      ),
    );
  const reader = entry.isDirectory ? (entry as FileSystemDirectoryEntry).createReader() : undefined;
  // A folder's entries come a hundred at a time.
  for (
    let some;
    reader && (some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))).length;
  )
    for (const child of some) if (!isLitterName(child.name)) await walkEntry(child, all);
  return all;
}

async function walkHandle(
  folder: FileSystemDirectoryHandle,
  path: string,
  all: HandedIn[],
): Promise<HandedIn[]> {
  for await (const child of folder.values())
    if (child.kind === 'file')
      checkLimit('zipEntries', all.push(handedIn(`${path}/${child.name}`, () => child.getFile())));
    else if (!isLitterName(child.name)) await walkHandle(child, `${path}/${child.name}`, all);
  return all;
}

/** Call during the drop itself, after which its items are gone. Undefined unless it holds a folder. */
export function fromDroppedFolders(items: readonly DroppedItem[]): Promise<HandedIn[]> | undefined {
  const entries = items.map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return undefined;
  const walks = entries.map(async (entry, i) => {
    if (!entry?.isDirectory) return fromFiles([items[i].getAsFile() ?? []].flat());
    // Chromium lists no entries for a page that was opened from the disk, but it gives that page handles.
    const handle = location.protocol === 'file:' ? await items[i].getAsFileSystemHandle?.() : undefined;
    return handle ? walkHandle(handle, handle.name, []) : walkEntry(entry, []);
  });
  return Promise.all(walks).then((all) => all.flat());
}
