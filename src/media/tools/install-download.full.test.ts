import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { handOverTo } from '../../testing/bare-machine.ts';
import { scratch } from '../../testing/scratch.ts';
import { findFfmpeg } from './find-ffmpeg.ts';
import { downloadFfmpeg } from './install-download.ts';
import { locateFfmpeg } from './locate-ffmpeg.ts';

const folder = scratch();
const real = await findFfmpeg();
afterEach(() => vi.unstubAllEnvs());

// The npm packages are the real ones. Their mirror setting points at a server that has this machine's ffmpeg.
test.runIf(process.platform === 'linux')(
  'a failed download leaves nothing, and a good one is found',
  async () => {
    let available = false;
    const mirror = createServer((request, response) => {
      const program = /\/(ffmpeg|ffprobe)-.*\.gz$/.exec(request.url!)?.[1] as
        'ffmpeg' | 'ffprobe' | undefined;
      if (available && program) response.end(gzipSync(`#!/bin/sh\n${handOverTo(real[program])}\n`));
      else response.writeHead(404).end();
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void mirror.close());
    await once(mirror, 'listening');
    const url = `http://127.0.0.1:${(mirror.address() as AddressInfo).port}`;
    vi.stubEnv('FFMPEG_BINARIES_URL', url);
    vi.stubEnv('FFPROBE_BINARIES_URL', url);
    vi.stubEnv('XDG_CACHE_HOME', folder('http'));
    vi.stubEnv('REELWRIGHT_CACHE', folder('cache'));
    const onWarning = vi.fn();

    await expect(downloadFfmpeg({ onWarning })).rejects.toThrow(/Failed to download/);
    expect(readdirSync(folder('cache/downloads'))).toEqual([]);

    available = true;
    await downloadFfmpeg({ onWarning });
    expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('Downloading'));
    for (const name of ['PATH', 'REELWRIGHT_FFMPEG', 'REELWRIGHT_FFPROBE']) vi.stubEnv(name, '');
    expect((await locateFfmpeg()).found).toEqual({
      ffmpeg: folder('cache/downloads/ffmpeg/ffmpeg'),
      ffprobe: folder('cache/downloads/ffmpeg/ffprobe'),
      major: real.major,
    });
  },
);
