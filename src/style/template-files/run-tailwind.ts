import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { InputError, messageOf } from '../../errors.ts';

type Loaded = { path: string; base: string };
type Tailwind = {
  compile?: (
    css: string,
    options: {
      base: string;
      loadStylesheet: (id: string, base: string) => Promise<Loaded & { content: string }>;
      loadModule: (id: string, base: string) => Promise<Loaded & { module: unknown }>;
    },
  ) => Promise<{ build: (candidates: string[]) => string }>;
};

export const TAILWIND_IMPORT = /^tailwindcss(\/|$)/;
const USES_TAILWIND = /@import\s*["']tailwindcss|@tailwind\b/;

/** Expands a template's styles with the Tailwind that is installed beside it, for the classes that its script names. */
export async function runTailwind(styles: string, script: string, template: string): Promise<string> {
  if (!USES_TAILWIND.test(styles)) return styles;
  const require = createRequire(path.resolve(template));
  const resolve = (id: string, base: string): Loaded => {
    const file = require.resolve(id.startsWith('.') ? path.resolve(base, id) : id);
    return { path: file, base: path.dirname(file) };
  };
  const { compile } = load(require);
  if (!compile) {
    throw new InputError(
      `${template} uses Tailwind, but version 4 is not installed beside it.\nRun: npm install tailwindcss@4`,
    );
  }
  try {
    const { build } = await compile(styles, {
      base: path.dirname(path.resolve(template)),
      async loadStylesheet(id, base) {
        const found = resolve(id === 'tailwindcss' ? 'tailwindcss/index.css' : id, base);
        return { ...found, content: await readFile(found.path, 'utf8') };
      },
      async loadModule(id, base) {
        const found = resolve(id, base);
        const module = require(found.path) as { default?: unknown };
        return { ...found, module: module.default ?? module };
      },
    });
    // Tailwind ignores what is no class. Single quotes may be part of one, as in content-['x'], or may end it.
    return build([...new Set([...script.split(/[\s"`]+|\$\{/), ...script.split(/[\s"'`]+/)])]);
  } catch (error) {
    throw new InputError(`${template}: Tailwind cannot compile its styles: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

function load(require: NodeJS.Require): Tailwind {
  try {
    return require('tailwindcss') as Tailwind;
  } catch {
    return {};
  }
}
