import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { BuildFailure, Message, Plugin } from 'esbuild';
import {
  SHARED_MODULES,
  type TemplateCode,
  type TemplateCodeByName,
} from '../../../compositions/template-files/template-code.ts';
import { InputError } from '../../errors.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { listPublicFiles } from './public-folder.ts';
import { runTailwind, TAILWIND_IMPORT } from './run-tailwind.ts';

export type CompiledTemplate = TemplateCode & {
  file: string;
  /** The file and all that it imports. */
  inputs: string[];
  /** The pictures, fonts and videos that it imports, by the placeholder that stands for each one's address. */
  assets: Record<string, string>;
  /** Changes when the file or anything that it imports does. */
  fingerprint: string;
};

/** What Remotion's bundler turns into an address, so that Studio and a render agree. */
const ASSET = /\.(png|svg|jpe?g|jxl|webp|gif|bmp|webm|mp4|mov|mp3|m4a|wav|aac|woff2?|otf|ttf|eot)$/;
const USES_PUBLIC_FOLDER = /\b(staticFile|getStaticFiles)\b/;
const PLACEHOLDER = /reelwright-asset-[\da-f]{24}/g;

/** Where Reelwright's own packages are. A template falls back on them, so its folder needs no node_modules. */
export const packageFolders = (): string[] =>
  createRequire(path.join(PACKAGE_ROOT, 'package.json')).resolve.paths('remotion')!.filter(existsSync);

/** Compiles a template file apart from the compositions, so that an edit costs milliseconds and no new bundle. */
export async function compileTemplate(file: string): Promise<CompiledTemplate> {
  await checkInputFile(file, 'template');
  const { build } = await import('esbuild');
  const assets: Record<string, string> = {};
  const { outputFiles, metafile } = await build({
    entryPoints: [path.resolve(file)],
    absWorkingDir: path.dirname(path.resolve(file)),
    nodePaths: packageFolders(),
    bundle: true,
    write: false,
    metafile: true,
    outdir: 'compiled',
    format: 'cjs',
    jsx: 'automatic',
    loader: { '.js': 'jsx' },
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
    plugins: [plainAudio, leaveOut(assets)],
  }).catch((error: BuildFailure) => {
    throw error.errors?.[0] ? new InputError(describe(error.errors[0], file), { cause: error }) : error;
  });
  const textOf = (extension: string): string =>
    outputFiles.find((output) => output.path.endsWith(extension))?.text ?? '';
  const script = textOf('.js');
  const publicFiles = USES_PUBLIC_FOLDER.test(script) ? await listPublicFiles(file) : [];
  const addresses = Object.fromEntries(publicFiles.map(([name, each]) => [name, standIn(each, assets)]));
  const code = {
    script: `module.publicFiles = ${JSON.stringify(addresses)};\n${script}`,
    styles: await runTailwind(textOf('.css'), script, file),
  };
  const versions = await Promise.all(Object.values(assets).sort().map(fileFingerprint));
  const inputs = Object.keys(metafile.inputs).map((input) => path.resolve(path.dirname(file), input));
  return { ...code, file, inputs, assets, fingerprint: fingerprint(code, versions) };
}

/** The code as a page needs it, with an address for each asset. */
export function templateCode(
  templates: Record<string, CompiledTemplate> = {},
  urlOf: (file: string) => string,
): TemplateCodeByName {
  return Object.fromEntries(
    Object.entries(templates).map(([name, { script, styles, assets }]) => {
      const link = (text: string): string => text.replace(PLACEHOLDER, (found) => urlOf(assets[found]!));
      return [name, { script: link(script), styles: link(styles) }];
    }),
  );
}

function standIn(file: string, assets: Record<string, string>): string {
  const placeholder = `reelwright-asset-${fingerprint(file)}`;
  assets[placeholder] = file;
  return placeholder;
}

/** The `<Audio>` of @remotion/media decodes in the page, so it gives way to the one whose file the mix can read. */
const plainAudio: Plugin = {
  name: 'plain-audio',
  setup(build) {
    build.onResolve({ filter: /^@remotion\/media$/, namespace: 'file' }, ({ resolveDir }) => ({
      path: resolveDir,
      namespace: 'plain-audio',
    }));
    build.onLoad({ filter: /./, namespace: 'plain-audio' }, ({ path: resolveDir }) => ({
      contents: "export * from '@remotion/media'; export { Html5Audio as Audio } from 'remotion';",
      resolveDir,
    }));
  },
};

function leaveOut(assets: Record<string, string>): Plugin {
  return {
    name: 'leave-out',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path: id, kind, resolveDir }) => {
        if (SHARED_MODULES.some((shared) => shared === id)) return { external: true };
        if (id === 'reelwright') return { errors: [{ text: 'A template imports "reelwright/template"' }] };
        if (kind === 'import-rule' && TAILWIND_IMPORT.test(id)) return { external: true };
        if (kind !== 'url-token') return undefined;
        const file = path.resolve(resolveDir, id.replace(/[?#].*/, ''));
        return ASSET.test(file) && existsSync(file)
          ? { path: standIn(file, assets), external: true }
          : undefined;
      });
      build.onLoad({ filter: ASSET }, ({ path: file }) => ({
        contents: standIn(file, assets),
        loader: 'text',
      }));
    },
  };
}

function describe({ text, location }: Message, file: string): string {
  if (!location) return `${file}: ${text}.`;
  const place = `${path.join(path.dirname(file), location.file)}:${location.line}:${location.column + 1}`;
  const fix = text.startsWith('Could not resolve')
    ? "\nCheck the path, or install the package in the template's folder."
    : '';
  return `${place}: ${text}.\n  ${location.lineText.trim().slice(0, 200)}${fix}`;
}
