/** Gives the renderer the module `virtual:manual`: the pages of docs/, read while it is built, with their pictures. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { type HelpPage, textOf } from '../../renderer/help/page.ts';
import { CONTENTS } from './contents.ts';
import { readPage } from './read-page.ts';

const MODULE = 'virtual:manual';

export function readManual(folder: string): HelpPage[] {
  const ids = Object.values(CONTENTS).flat();
  return Object.entries(CONTENTS).flatMap(([part, pages]) =>
    pages.map((id) => {
      const nodes = readPage(id, readFileSync(join(folder, `${id}.md`), 'utf8'), ids);
      return { id, part, title: textOf(nodes[0]), nodes };
    }),
  );
}

export function manual(folder: string): Plugin {
  return {
    name: 'manual',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const pages = readManual(folder);
      for (const page of pages) this.addWatchFile(join(folder, `${page.id}.md`));
      // Each picture becomes an import, so that the build copies it and fails if it is missing.
      const imports: string[] = [];
      const json = JSON.stringify(pages).replace(/"src":"([^"]+)"/g, (_, path: string) => {
        const name = `picture${imports.length}`;
        imports.push(`import ${name} from ${JSON.stringify(join(folder, path).replaceAll('\\', '/'))};`);
        return `"src":${name}`;
      });
      return [...imports, `export default ${json};`].join('\n');
    },
  };
}
