// The library's type declarations: those of solver/index.ts, and of every module that they lead to.
import { dirname, join, relative } from 'node:path';
import { ROOT, SetupError } from './programs.mjs';

const SOLVER = join(ROOT, 'solver');

/** @returns {Promise<Map<string, string>>} the text of each `.d.ts` file, by its path */
export async function declarationFiles() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const entry = join(SOLVER, 'index.ts');
  const program = ts.createProgram([entry], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    lib: ['lib.es2023.d.ts'],
    types: [],
    noEmit: false,
    // `npm test` checks the types.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });

  const files = new Map();
  const sources = new Set([entry]);
  for (const source of sources) {
    let text = '';
    program.emit(program.getSourceFile(source), (_, written) => (text = written));
    if (!text) throw new SetupError(`The types of ${source} could not be written. Run npm test to see why.`);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new SetupError(`The types of ${source} need ${fileName}, which is not installed with the library.`);
      sources.add(join(dirname(source), fileName));
    }
    files.set(relative(SOLVER, source).replace(/\.ts$/, '.d.ts'), text.replace(/(['"]\.[\w./-]+)\.ts\b/g, '$1.js'));
  }
  return files;
}
