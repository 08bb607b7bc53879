// Which of a class's files are to be checked, and whose each is. Most are called sample.off, so the folders name them.
import { formatOfFile, FORMATS } from '../../formats/registry';
import { isZipName } from '../../formats/zip/format';
import { checkLimit } from '../../limits';

export interface Submission<File> {
  readonly student: string;
  /** From the folder that holds the whole class. */
  readonly path: string;
  /** Absent if the student's folder holds nothing to check. */
  readonly file?: File;
}

const partsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** What an operating system or a tool leaves in a folder. */
const isLitter = (path: string): boolean => partsOf(path).some(isLitterName);

export const isLitterName = (name: string): boolean =>
  /^(?:\.(?!\.?$)|__MACOSX$|node_modules$|CMakeFiles$)/.test(name);

const opensAs = (path: string): string | undefined => {
  const format = formatOfFile(path);
  return format && FORMATS[format].reader?.opensAs;
};

export const isMeshName = (path: string): boolean => opensAs(path) === 'mesh';

const isList = (path: string): boolean =>
  /\.(?:txt|csv|dat|tsv)$/i.test(path) &&
  !/(?:^|\/)(?:read_?me|licen[cs]e|cmake|requirements)[^/]*$/i.test(path);

/** Whether a file's bytes may be needed, before it is known what else there is. */
export const mayBeWork = (path: string): boolean =>
  !isLitter(path) && (isMeshName(path) || isList(path) || isZipName(path));

/** How many folders all of these lists start with alike. */
function sharedStart(lists: readonly (readonly string[])[]): number {
  let count = 0;
  while (lists.length && lists.every((list) => list.length > count && list[count] === lists[0][count]))
    count++;
  return count;
}

/** Moodle adds its own numbers and words to each student's folder. */
const nameIn = (folder: string): string => folder.replace(/_\d+_assignsubmission_\w*/, '');

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/**
 * Every mesh is work, and so is test.txt. Other lists of points are a program's input, unless nobody has a mesh.
 * A zip that is still among the files could not be unpacked.
 */
export function rosterOf<File extends { readonly path: string }>(
  given: readonly File[],
): { submissions: Submission<File>[]; leftOut: number } {
  const files = given.filter(({ path }) => !isLitter(path));
  const hasMeshes = files.some(({ path }) => isMeshName(path));
  const isWork = ({ path }: File): boolean =>
    mayBeWork(path) && (!isList(path) || !hasMeshes || /(?:^|[/_ -])test[^/]*\.txt$/i.test(path));
  const work = files.filter(isWork);
  checkLimit('classFiles', work.length);

  const foldersOf = ({ path }: File): string[] => partsOf(path).slice(0, -1);
  const top = sharedStart(files.map(foldersOf));
  const below = work.map((file) => foldersOf(file).slice(top));
  // A folder such as "build" that everyone has says nothing of whose it is.
  const tail = sharedStart(below.map((folders) => folders.slice(1).reverse()));
  const submissions: Submission<File>[] = work.map((file, i) => {
    const path = partsOf(file.path).slice(top).join('/');
    const folders = below[i].slice(0, below[i].length - tail).join('/');
    return { student: folders ? nameIn(folders) : path.replace(/\.\w+$/, ''), path, file };
  });
  const withWork = new Set(below.map(([folder]) => folder));
  const isByFolder = below.length > 0 && below.every(({ length }) => length > 0);
  const without = new Set(
    files.flatMap((file) => foldersOf(file).slice(top, top + 1)).filter((folder) => !withWork.has(folder)),
  );
  for (const path of isByFolder ? without : []) submissions.push({ student: nameIn(path), path });
  return {
    submissions: submissions.sort((a, b) => byName(a.student, b.student) || byName(a.path, b.path)),
    leftOut: files.length - work.length,
  };
}
