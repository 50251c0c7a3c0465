import { writeFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { scratch } from '../../testing/scratch.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { Unavailable } from '../faults.ts';
import { openS3Storage } from './open-s3-storage.ts';
import { checkStorage } from './open-storage.ts';

const at = scratch();
const KEYS = { AWS_ACCESS_KEY_ID: 'GIVEN', AWS_SECRET_ACCESS_KEY: 'secret' };
/** Every address is the stand-in's, and no file of this machine's is read. */
const bucketAt = (url: string, env: Record<string, string>) =>
  openS3Storage('s3://clips', {
    ...{ HOME: at('home'), AWS_ENDPOINT_URL: url },
    ...{ AWS_EC2_METADATA_DISABLED: 'true', AWS_EC2_METADATA_SERVICE_ENDPOINT: url },
    ...env,
  });

test('a call is tried again after 500, 503 or a dropped connection, and not after 403', async () => {
  const statuses = [500, 503, 0, 200, 403];
  const { url, requests } = await loopbackServer((response) => {
    const status = statuses.shift()!;
    return status ? response.writeHead(status).end() : response.destroy();
  });
  await writeFile(at('file'), 'whole');
  const bucket = bucketAt(url, KEYS);
  await bucket.put('a', at('file'));
  expect(requests.map(({ body }) => body)).toEqual(Array(4).fill('whole'));
  await expect(bucket.read('a')).rejects.toThrow(Unavailable);
  expect(requests).toHaveLength(5);
});

test('a download that breaks off carries on from there', async () => {
  const { url, requests } = await loopbackServer((response, { headers }) => {
    if (headers.range) return response.writeHead(206).end('56789');
    response.writeHead(200, { 'content-length': 10 }).write('01234');
    return setTimeout(() => response.destroy(), 300);
  });
  expect(await text(await bucketAt(url, KEYS).read('a'))).toBe('0123456789');
  expect(requests[1]!.headers.range).toBe('bytes=5-');
});

/** Plays S3, STS, a container's agent and an instance's metadata service. What it issues lasts `minutes`. */
async function standIn(minutes = 60) {
  let count = 0;
  const issue = (name: string) => ({
    ...{ AccessKeyId: `${name}${++count}`, SecretAccessKey: 'secret', SessionToken: 'token' },
    Expiration: new Date(Date.now() + minutes * 60_000).toISOString(),
  });
  const server = await loopbackServer((response, { url = '', headers }) => {
    const asXml = (fields: object) =>
      Object.entries(fields).map(([name, value]) => `<${name}>${value}</${name}>`);
    if (url.startsWith('/clips')) return response.end();
    if (url === '/') return response.end(asXml(issue('STS')).join(''));
    if (url === '/task' && headers.authorization === 'pod')
      return response.end(JSON.stringify(issue('TASK')));
    if (url === '/latest/api/token') return response.end('session');
    if (headers['x-aws-ec2-metadata-token'] !== 'session') return response.writeHead(401).end();
    return response.end(url.endsWith('/worker') ? JSON.stringify(issue('EC2')) : 'worker\n');
  });
  const signers = () =>
    server.requests.flatMap(
      ({ headers }) =>
        /Credential=(\w+)\/\d+\/([\w-]+\/\w+)/
          .exec(headers.authorization ?? '')
          ?.slice(1)
          .join(' ') ?? [],
    );
  return { ...server, signers };
}

test('credentials come from a profile, its role or process, a web identity or a container', async () => {
  const files = { AWS_CONFIG_FILE: at('config'), AWS_SHARED_CREDENTIALS_FILE: at('credentials') };
  await writeFile(
    at('credentials'),
    '\uFEFF[show]\r\naws_access_key_id = SHOW ; ours\r\naws_secret_access_key=s\r\n',
  );
  await writeFile(at('issue.cjs'), 'console.log(`{"AccessKeyId":"PROCESS","SecretAccessKey":"s"}`)');
  await writeFile(at('token'), 'jwt\n');
  const config = [
    '[profile show]\nregion = eu-west-1',
    '[profile role]\nrole_arn = arn:clips\nsource_profile = show',
    `[profile program]\ncredential_process = "${process.execPath}" "${at('issue.cjs')}"`,
  ];
  await writeFile(at('config'), config.join('\n\n'));
  const { url, signers, requests } = await standIn();
  const cases: Record<string, string>[] = [
    { AWS_PROFILE: 'show' },
    { AWS_PROFILE: 'show', ...KEYS },
    { AWS_PROFILE: 'role' },
    { AWS_PROFILE: 'program' },
    { AWS_ROLE_ARN: 'arn:clips', AWS_WEB_IDENTITY_TOKEN_FILE: at('token') },
    { AWS_CONTAINER_CREDENTIALS_FULL_URI: `${url}/task`, AWS_CONTAINER_AUTHORIZATION_TOKEN: 'pod' },
  ];
  for (const env of cases) await bucketAt(url, { ...files, ...env }).check();
  expect(signers()).toEqual([
    ...['SHOW eu-west-1/s3', 'GIVEN eu-west-1/s3', 'SHOW us-east-1/sts', 'STS1 us-east-1/s3'],
    ...['PROCESS us-east-1/s3', 'STS2 us-east-1/s3', 'TASK3 us-east-1/s3'],
  ]);
  expect(requests.filter(({ body }) => body.endsWith('WebIdentityToken=jwt'))).toHaveLength(1);
  await expect(checkStorage(bucketAt(url, { ...files, AWS_PROFILE: 'shwo' }))).rejects.toThrow(
    'no profile "shwo"',
  );
});

test.each([
  [60, ['EC21', 'EC21']],
  [1, ['EC21', 'EC22']],
])("an instance's role that lasts %i minutes is renewed only near its end", async (minutes, keys) => {
  const { url, signers } = await standIn(minutes);
  const bucket = bucketAt(url, { AWS_EC2_METADATA_DISABLED: 'false' });
  await bucket.check().then(bucket.check);
  expect(signers()).toEqual(keys.map((key) => `${key} us-east-1/s3`));
});

test('with no credentials and the metadata service off, it says what to set and asks nobody', async () => {
  const { url, requests } = await standIn();
  await expect(checkStorage(bucketAt(url, {}))).rejects.toThrow(/no credentials.*\n.*AWS_PROFILE/);
  expect(requests).toEqual([]);
});
