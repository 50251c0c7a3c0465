import { setTimeout as sleep } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import { Agent, request, type Dispatcher } from 'undici';
import { messageOf, SetupError } from '../../errors.ts';
import { findCredentials } from './credentials/find-credentials.ts';
import { keepCredentials } from './credentials/keep-credentials.ts';
import { readProfiles } from './credentials/read-profiles.ts';
import { storageUnavailable } from './storage.ts';
import { xmlValues } from './xml-values.ts';

export type S3Request = {
  key?: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Uint8Array | string;
  signal?: AbortSignal;
};
export type S3Call = (method: Dispatcher.HttpMethod, request?: S3Request) => Promise<Dispatcher.ResponseData>;

const SILENCE_MS = 30_000;
const dispatcher = new Agent({ headersTimeout: SILENCE_MS, bodyTimeout: SILENCE_MS });

/** The longest waits between tries. Each is shortened at random, so that workers do not all come back at once. */
export const RETRY_WAITS_MS: number[] = [100, 300, 700, 1500];
const PASSING_STATUSES = [429, 500, 502, 503, 504];

/** S3 refused the call, and would again. */
class Refused extends Error {}

/**
 * Makes signed calls to a bucket, set up as AWS's own tools are. A call that fails in a way that may pass is tried
 * again, and one that does not succeed throws.
 */
export function connectS3(bucket: string, env: NodeJS.ProcessEnv = process.env): S3Call {
  const profile = readProfiles(env).get(env.AWS_PROFILE || 'default');
  const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || profile?.region || 'us-east-1';
  const endpoint =
    env.AWS_ENDPOINT_URL_S3 ||
    env.AWS_ENDPOINT_URL ||
    profile?.endpoint_url ||
    `https://s3.${region}.amazonaws.com`;
  const credentials = keepCredentials(() =>
    findCredentials(env, region).catch((cause: unknown) => {
      throw new SetupError(
        `There are no credentials for s3://${bucket}: ${messageOf(cause)}.\nSet AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or give the machine a role. Set AWS_ENDPOINT_URL if it is not at Amazon.`,
      );
    }),
  );
  const cache = new Map<string, ArrayBuffer>();

  const callOnce: S3Call = async (method, { key, query = {}, headers, body, signal } = {}) => {
    const address = [
      endpoint.replace(/\/+$/, ''),
      bucket,
      ...(key?.split('/').map(encodeURIComponent) ?? []),
    ].join('/');
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    const url = search.length > 0 ? `${address}?${search.join('&')}` : address;
    const signing = { ...(await credentials()), region, service: 's3', cache };
    const signed = await new AwsV4Signer({ ...signing, method, url, headers }).sign();
    const response = await request(signed.url, {
      ...{ method, body, signal, dispatcher },
      headers: Object.fromEntries(signed.headers),
    });
    if (response.statusCode < 300) return response;
    const [code = ''] = xmlValues(await response.body.text(), 'Code');
    const mayPass = PASSING_STATUSES.includes(response.statusCode) || code === 'RequestTimeout';
    throw new (mayPass ? Error : Refused)(
      `${method} ${address} was answered with ${response.statusCode} ${code}`.trim(),
    );
  };

  return async (method, asked = {}) => {
    for (let tries = 0; ; tries++) {
      try {
        return await callOnce(method, asked);
      } catch (error) {
        asked.signal?.throwIfAborted();
        const waitMs = RETRY_WAITS_MS[tries];
        if (!waitMs || error instanceof Refused || error instanceof SetupError)
          return storageUnavailable(error);
        await sleep((waitMs * (1 + Math.random())) / 2);
      }
    }
  };
}
