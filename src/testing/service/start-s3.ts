import { execSync } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { cachedFile } from '../../files/cached-file.ts';
import { xmlValues } from '../../service/storage/xml-values.ts';
import { freePort, restartable } from './start-redis.ts';

/** It brings a hundred old packages, so it is installed in the cache and not beside the project's own. */
const S3RVER = 's3rver@3.7.1';
const BUCKET = 'clips';

const installS3rver = () =>
  cachedFile(['test-tools', S3RVER], async (folder) => {
    await mkdir(folder);
    await writeFile(path.join(folder, 'package.json'), '{}');
    execSync(`npm install --no-audit --no-fund --ignore-scripts --loglevel=error --prefix . ${S3RVER}`, {
      cwd: folder,
    });
  });

/** An S3-compatible server on loopback, with one bucket. `env` is what a client of it needs. */
export async function startS3(folder: string) {
  const program = path.join(await installS3rver(), 'node_modules/s3rver/bin/s3rver.js');
  const port = await freePort();
  await mkdir(folder, { recursive: true });
  const args = [
    '--directory',
    folder,
    '--address',
    '127.0.0.1',
    '--port',
    String(port),
    '--configure-bucket',
    BUCKET,
  ];
  const endpoint = `http://127.0.0.1:${port}`;
  return {
    ...(await restartable(process.execPath, ['--no-deprecation', program, '--silent', ...args], /listening/)),
    location: `s3://${BUCKET}/test`,
    env: {
      ...{ AWS_ENDPOINT_URL: endpoint, AWS_ENDPOINT_URL_S3: endpoint, AWS_SESSION_TOKEN: '' },
      AWS_EC2_METADATA_DISABLED: 'true',
      ...{ AWS_ACCESS_KEY_ID: 'S3RVER', AWS_SECRET_ACCESS_KEY: 'S3RVER' },
    },
    /** The names in a folder of keys. */
    async list(folder: string) {
      const prefix = `test/${folder}/`;
      const page = await (await fetch(`${endpoint}/${BUCKET}?prefix=${prefix}`)).text();
      return xmlValues(page, 'Key').map((key) => key.slice(prefix.length));
    },
  };
}
