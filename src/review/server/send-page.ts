import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { HttpError } from './http-error.ts';
import { sendFrom } from './send-file.ts';

/** Where `npm run build` puts the page. */
export const PAGE_FOLDER: string = path.join(PACKAGE_ROOT, 'dist', 'review-page');

/** Nothing is loaded from or sent to another address. Template files are run with `Function`. */
const POLICY = [
  "default-src 'self' data: blob:",
  "script-src 'self' 'unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const FONT_FILE = /^\/fonts\/(@[\w-]+\/[\w-]+)\/(.+\.(?:css|woff2?))$/;

const manifest = path.join(PACKAGE_ROOT, 'package.json');
const dependencies = new Set(Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).dependencies));

/** Sends a file of the page. Its fonts come from their own packages, so that they are not installed twice. */
export function sendPage(
  folder: string,
  route: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  response.setHeader('Content-Security-Policy', POLICY);
  const [, font, file] = FONT_FILE.exec(route) ?? [];
  if (!font) return sendFrom(folder, route === '/' ? 'index.html' : route, request, response);
  if (!dependencies.has(font)) throw new HttpError(404, 'There is no such font.');
  sendFrom(path.dirname(createRequire(manifest).resolve(`${font}/index.css`)), file!, request, response);
}
