// Bundles the review page into dist/review-page, or into the folder that is given.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Font sheets stay in their packages, from which the server sends them. Importing one links it, and waits. */
const linkFontSheets = {
  name: 'link-font-sheets',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@.*\.css$/ }, ({ path }) => ({ path, namespace: 'font-sheet' }));
    onLoad({ filter: /./, namespace: 'font-sheet' }, ({ path }) => ({
      contents: `
        const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/fonts/${path}' });
        await new Promise((resolve, reject) => {
          link.onload = resolve;
          link.onerror = () => reject(new Error('The font ${path} could not be loaded.'));
          document.head.append(link);
        });
        export {};`,
    }));
  },
};

await build({
  absWorkingDir: root,
  entryPoints: ['index.html', 'icon.svg', 'main.tsx'].map((name) => `src/review/page/${name}`),
  outdir: path.resolve(process.argv[2] ?? path.join(root, 'dist', 'review-page')),
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [linkFontSheets],
  logLevel: 'warning',
});
