import { createHmac, randomBytes } from 'node:crypto';

const BASE64_PREFIX = 'whsec_';

export const newWebhookSecret = (): string => BASE64_PREFIX + randomBytes(24).toString('base64');

/** The headers of the Standard Webhooks scheme. A secret without its prefix is the key as it is written. */
export function signWebhook(
  secret: string,
  { id, body }: { id: string; body: string },
): Record<string, string> {
  const key = secret.startsWith(BASE64_PREFIX)
    ? Buffer.from(secret.slice(BASE64_PREFIX.length), 'base64')
    : secret;
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}
