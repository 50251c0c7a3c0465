import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test, vi } from 'vitest';
import { findTranscript } from '../../planning/find-transcript.ts';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { pythonWith } from '../../testing/python-with.ts';
import { scratch } from '../../testing/scratch.ts';
import { answer, serveRoutes } from '../../testing/serve-routes.ts';
import { downloadMedia } from './download-media.ts';

const folder = scratch();
const recording = readFileSync(await makeNumberedRecording(folder('talk.mp4'), { rate: '5', seconds: 2 }));
vi.stubEnv('REELWRIGHT_YT_DLP', pythonWith('yt-dlp')('yt-dlp'));
vi.stubEnv('no_proxy', '127.0.0.1');
afterAll(() => vi.unstubAllEnvs());

test("a page's video comes with its captions, and only once", async () => {
  const player = '<video src="/v/1.mp4"><track kind="subtitles" srclang="en" src="/c/1.vtt"></video>';
  const { origin, requests } = await serveRoutes({
    '/watch': answer('text/html', `<!doctype html><title>A talk</title>${player}`),
    '/v/1.mp4': answer('video/mp4', recording),
    '/c/1.vtt': answer('text/vtt', 'WEBVTT\n\n00:00.200 --> 00:01.800\nHello there\n'),
  });
  const media = await downloadMedia(`${origin}/watch`, { dir: folder('page') });
  expect(readFileSync(media)).toEqual(recording);
  expect((await findTranscript({ media })).transcript).toMatchObject({
    language: 'en',
    cues: [{ text: 'Hello there' }],
  });

  requests.length = 0;
  expect(await downloadMedia(`${origin}/watch`, { dir: folder('page') })).toBe(media);
  expect(requests.map(({ url }) => url)).not.toContain('/v/1.mp4');
});

test('a video that cannot be fetched is an error, and leaves nothing', async () => {
  const { origin } = await serveRoutes({ '/watch': answer('text/html', '<video src="/gone.mp4"></video>') });
  await expect(downloadMedia(`${origin}/watch`, { dir: folder('gone') })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining('404'),
  });
  expect(readdirSync(folder('gone'))).toEqual([]);
});
