import { readdirSync, readFileSync } from 'node:fs';

/**
 * The licence texts of the packages that were bundled, which their terms ask us to pass on.
 * @param {string[]} bundledFiles
 */
export function thirdPartyLicences(bundledFiles) {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const { name, version, license, main } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const texts = readdirSync(folder)
        .filter((file) => /^licen[cs]e/i.test(file))
        .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
      // A package with no such file has its licence in the comment that its code begins with.
      if (texts.length === 0 && main?.endsWith('.js'))
        texts.push(/^(\/\/.*\n)*/.exec(readFileSync(`${folder}/${main}`, 'utf8'))?.[0] ?? '');
      return [`${name} ${version} (${license})`, ...texts].join('\n\n');
    })
    .join(`\n${'-'.repeat(80)}\n`);
}
