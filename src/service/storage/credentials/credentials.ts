import { Agent, request } from 'undici';
import { z } from 'zod';

export type Credentials = {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  /** In milliseconds since 1970. Keys that last have none. */
  expiresAt?: number;
};

export type Env = NodeJS.ProcessEnv;
type Ask = { method?: 'GET' | 'PUT' | 'POST'; headers?: Record<string, string>; body?: string };

/** A machine that is not in a cloud never answers, and should say so soon. */
const dispatcher = new Agent({ connectTimeout: 2000, headersTimeout: 10_000, bodyTimeout: 10_000 });

const issued = z.object({
  AccessKeyId: z.string().min(1),
  SecretAccessKey: z.string().min(1),
  Token: z.string().nullish(),
  SessionToken: z.string().nullish(),
  Expiration: z.string().nullish(),
});

/** Reads credentials in the form that all of AWS's issuers share. An error never quotes them. */
export function parseIssued(answer: string | object, issuer: string): Credentials {
  try {
    const found = issued.parse(typeof answer === 'string' ? JSON.parse(answer) : answer);
    return {
      accessKeyId: found.AccessKeyId,
      secretAccessKey: found.SecretAccessKey,
      sessionToken: found.SessionToken ?? found.Token ?? undefined,
      expiresAt: Date.parse(found.Expiration ?? '') || undefined,
    };
  } catch {
    throw new Error(`${issuer} gave no credentials`);
  }
}

/** The body of an issuer's answer. */
export async function askIssuer(url: string, ask: Ask = {}): Promise<string> {
  const { statusCode, body } = await request(url, { ...ask, dispatcher });
  const text = await body.text();
  if (statusCode < 300) return text;
  const code = /<Code>(\w+)</.exec(text)?.[1] ?? '';
  throw new Error(`${new URL(url).origin} answered ${statusCode} ${code}`.trim());
}

export const fromVariables = (env: Env): Credentials | undefined =>
  env.AWS_ACCESS_KEY_ID && env.AWS_SECRET_ACCESS_KEY
    ? {
        accessKeyId: env.AWS_ACCESS_KEY_ID,
        secretAccessKey: env.AWS_SECRET_ACCESS_KEY,
        sessionToken: env.AWS_SESSION_TOKEN || undefined,
      }
    : undefined;
