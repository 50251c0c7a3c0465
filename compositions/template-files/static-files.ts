import { didYouMean } from '../../src/text/did-you-mean.ts';

/** The addresses of the files in a template's public folder, by their paths in it. */
export type PublicFiles = Record<string, string>;

/** Remotion's two functions for the public folder, for a template that was compiled apart from the bundle. */
export function staticFiles(files: PublicFiles = {}): object {
  const names = Object.keys(files);
  return {
    staticFile(given: string): string {
      const name = given.replace(/^\/+/, '').normalize();
      if (Object.hasOwn(files, name)) return files[name]!;
      const fix =
        names.length > 0
          ? didYouMean(name, names)
          : 'Put it in a folder named public, beside the template or its package.json.';
      throw new Error(`staticFile("${given}") is not in the public folder.\n${fix}`);
    },
    getStaticFiles: () => names.map((name) => ({ name, src: files[name]!, sizeInBytes: 0, lastModified: 0 })),
  };
}
