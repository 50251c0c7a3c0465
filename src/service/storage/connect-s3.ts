import { AwsV4Signer } from 'aws4fetch';
import { decodeXML } from 'entities';
import { Agent, request, type Dispatcher } from 'undici';
import { SetupError } from '../../errors.ts';
import { storageUnavailable } from './storage.ts';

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

/** The text of every element of this name. S3's answers are flat enough for that. */
export const xmlValues = (xml: string, name: string): string[] =>
  [...xml.matchAll(new RegExp(`<${name}>([^<]*)</${name}>`, 'g'))].map(([, text]) => decodeXML(text!));

/** Makes signed calls to a bucket, set up by the usual AWS_ variables. A call that does not succeed throws. */
export function connectS3(bucket: string, env: NodeJS.ProcessEnv = process.env): S3Call {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (!accessKeyId || !secretAccessKey) {
    throw new SetupError(
      `There are no credentials for s3://${bucket}.\nSet AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and AWS_ENDPOINT_URL if it is not at Amazon.`,
    );
  }
  const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1';
  const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || `https://s3.${region}.amazonaws.com`;
  const signing = { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN || undefined, region };
  const cache = new Map<string, ArrayBuffer>();

  return async (method, { key, query = {}, headers, body, signal } = {}) => {
    const address = [
      endpoint.replace(/\/+$/, ''),
      bucket,
      ...(key?.split('/').map(encodeURIComponent) ?? []),
    ].join('/');
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    const url = search.length > 0 ? `${address}?${search.join('&')}` : address;
    try {
      const signed = await new AwsV4Signer({ ...signing, service: 's3', cache, method, url, headers }).sign();
      const response = await request(signed.url, {
        ...{ method, body, signal, dispatcher },
        headers: Object.fromEntries(signed.headers),
      });
      if (response.statusCode < 300) return response;
      const [code = ''] = xmlValues(await response.body.text(), 'Code');
      throw new Error(`${method} ${address} was answered with ${response.statusCode} ${code}`.trim());
    } catch (error) {
      signal?.throwIfAborted();
      return storageUnavailable(error);
    }
  };
}
