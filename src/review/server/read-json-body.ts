import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { parseJson } from '../../files/parse-json.ts';
import { MAX_PLAN_BYTES } from '../../plan-file/read-plan.ts';
import { HttpError } from './http-error.ts';

/** Refuses a body by its stated length, before any of it is read. */
export function checkLength({ headers }: IncomingMessage, maxBytes: number): void {
  if (headers['content-length'] === undefined) throw new HttpError(411, 'The request must state its length.');
  if (Number(headers['content-length']) > maxBytes) {
    throw new HttpError(413, `The request is over the limit of ${maxBytes / 2 ** 20} MB.`);
  }
}

export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new HttpError(415, 'The request must be application/json.');
  }
  checkLength(request, MAX_PLAN_BYTES);
  return parseJson((await buffer(request)).toString(), 'The request');
}
