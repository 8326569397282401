// The JSON Schemas of problem and plan: their shapes from the readers' own schemas, their words from the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.mjs';

/** @typedef {Record<string, any>} Schema */

/** The heading of docs/format.md that describes the items of each list of a problem. */
const HEADINGS = {
  sites: 'Site',
  vehicles: 'Vehicle',
  orders: 'Order',
  rules: 'Rules',
  locks: 'Locks',
  actuals: 'Actuals',
};

/** @returns {Promise<Map<string, string>>} the text of each schema, by its file's name */
export async function schemaFiles() {
  const { problem, plan } = await loadSchemas();
  const page = readFileSync(join(ROOT, 'docs', 'format.md'), 'utf8');
  describe(problem, tablesUnder(page, 'Problem')[0]);
  for (const [list, heading] of Object.entries(HEADINGS)) {
    describe(problem.properties[list].items, tablesUnder(page, heading)[0]);
  }
  const { pickup, delivery, via } = problem.properties.orders.items.properties;
  const [, ofVisits, ofVia] = tablesUnder(page, 'Order');
  for (const visit of [pickup, delivery]) describe(visit, ofVisits);
  describe(via, ofVia);
  return new Map(
    Object.entries({ problem, plan }).map(([name, schema]) => [`${name}.json`, `${JSON.stringify(schema, null, 2)}\n`]),
  );
}

/**
 * Bundled first, since Node 20 runs no TypeScript.
 * @returns {Promise<{ problem: Schema, plan: Schema }>}
 */
async function loadSchemas() {
  const { build } = await import('esbuild');
  const entryPoints = [join(ROOT, 'solver', 'format', 'json-schemas.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const base64 = Buffer.from(outputFiles[0].contents).toString('base64');
  return (await import(/* @vite-ignore */ `data:text/javascript;base64,${base64}`)).jsonSchemas();
}

/**
 * @param {string} page
 * @param {string} heading
 * @returns {Map<string, string>[]} for each table there, what it says of each name in its first column
 */
function tablesUnder(page, heading) {
  const section = page.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  return (section.match(/(^\|.*\n)+/gm) ?? []).map((table) => {
    const rows = table.trim().split('\n').slice(2);
    return new Map(
      rows.flatMap((row) => {
        const cells = row.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').split(/(?<!\\)\|/);
        const [names, meaning] = [cells[1].trim(), cells[cells.length - 2].trim()];
        return [...names.matchAll(/`(\w+)`/g)].map(([, name]) => [name, `${names}: ${meaning}`]);
      }),
    );
  });
}

/**
 * Describes an object's fields by their names, and a choice of objects by their types.
 * @param {Schema} schema
 * @param {Map<string, string>} meanings
 */
function describe({ properties = {}, oneOf = [] }, meanings) {
  for (const [name, field] of Object.entries(properties)) field.description = meanings.get(name);
  for (const choice of oneOf) choice.description = meanings.get(choice.properties.type.const);
}
