// The licences of the packages inside a bundle, which must be passed on with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT, SetupError } from './programs.mjs';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const PACKAGE_FOLDER = /^\0?(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)[\\/]/;
const LICENCE_FILE = /^(licen[sc]e|copying|notice)\b/i;

/**
 * @param {Iterable<string>} inputs the files that went into a bundle, absolute or from the project's folder
 * @returns {string} the name, version and licence text of each package that they come from
 */
export function noticesText(inputs) {
  const folders = [...inputs].flatMap((input) => PACKAGE_FOLDER.exec(input)?.[1] ?? []);
  const notices = [...new Set(folders.map((folder) => resolve(ROOT, folder)))].map(noticeOf);
  const rule = `\n\n${'-'.repeat(80)}\n\n`;
  return `${['Waybill includes these packages, each under its own licence.', ...new Set(notices.sort())].join(rule)}\n`;
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) {
    if (!license) throw new SetupError(`The package ${name} states no licence, so it cannot be bundled.`);
    const owner = author ? `, by ${author.name ?? author},` : '';
    texts.push(`This package${owner} has no licence file. Its terms: https://spdx.org/licenses/${license}.html`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}
