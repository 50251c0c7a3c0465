import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import send from 'send';

/**
 * A browser opens six connections to a host, and a paused video holds on to one for as long as its answer is
 * unfinished. Answering "from here to the end" in pieces leaves connections free for saving.
 */
const PIECE_BYTES = 4 * 2 ** 20;

/** Sends `name` from within `root`, with range requests and validators. */
export function sendFrom(
  root: string,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const start = /^bytes=(\d+)-$/.exec(request.headers.range ?? '')?.[1];
  if (start) request.headers.range = `bytes=${start}-${Number(start) + PIECE_BYTES - 1}`;
  send(request, name, { root, dotfiles: 'allow', index: false }).pipe(response);
}

/** Sends one of the user's files. Were it a page or an SVG, its scripts could not run. */
export function sendFile(file: string, request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Content-Security-Policy', "sandbox; default-src 'none'; media-src 'self'");
  sendFrom(path.dirname(file), encodeURIComponent(path.basename(file)), request, response);
}
