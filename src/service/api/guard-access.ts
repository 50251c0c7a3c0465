import { createHash, timingSafeEqual } from 'node:crypto';
import { Refusal } from '../faults.ts';
import { classifyHost } from '../guards/classify-host.ts';
import type { ApiContext } from './route.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const isLocal = (address: string): boolean =>
  URL.canParse(address) && classifyHost(new URL(address).hostname) === 'loopback';

/** Refuses a request without the key. Where there is no key, refuses one that a web page elsewhere has a browser make. */
export function guardAccess({ req }: ApiContext, apiKey: string | undefined): void {
  if (apiKey !== undefined) {
    const given =
      /^Bearer +(\S+)$/i.exec(req.header('authorization') ?? '')?.[1] ?? req.header('x-api-key') ?? '';
    if (timingSafeEqual(digest(given), digest(apiKey))) return;
    throw new Refusal('Authorization is missing or wrong.\nSend "Authorization: Bearer KEY".', {
      code: 'unauthorized',
      field: 'Authorization',
    });
  }
  const origin = req.header('origin');
  const field = !isLocal(req.url) ? 'Host' : origin !== undefined && !isLocal(origin) ? 'Origin' : undefined;
  if (!field) return;
  throw new Refusal(
    `${field} is not this machine, and the service has no API key.\nUse localhost, or set --api-key.`,
    {
      code: 'forbidden',
      field,
    },
  );
}
