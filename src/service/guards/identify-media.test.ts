import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, test } from 'vitest';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { identifyMedia } from './identify-media.ts';

const at = scratch();
beforeAll(() => makeNumberedRecording(at('real.mp4'), { seconds: 1 }));

test('measures a recording', async () => {
  expect((await identifyMedia(at('real.mp4')))?.durationMs).toBeCloseTo(1000, -2);
});

test('turns away lists that pose as a video, without opening what they name', async () => {
  const { url, requests } = await loopbackServer((response) => response.end());
  const hls = (piece: string) => `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${piece}\n#EXT-X-ENDLIST\n`;
  const posers = {
    'local.mp4': hls(at('real.mp4')),
    'local.m3u8': hls('real.mp4'),
    'remote.m3u8': hls(`${url}/piece.ts`),
    'concat.mp4': "ffconcat version 1.0\nfile 'real.mp4'\n",
    'dash.mp4': `<MPD profiles="urn:mpeg:dash:profile:isoff-on-demand:2011" type="static"><Period><AdaptationSet mimeType="video/mp4"><Representation id="1"><BaseURL>${url}/piece.mp4</BaseURL></Representation></AdaptationSet></Period></MPD>`,
    'logo.png': `<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"><image href="${url}/a.png"/></svg>`,
  };
  for (const [name, text] of Object.entries(posers)) {
    await writeFile(at(name), text);
    expect([name, await identifyMedia(at(name))]).toEqual([name, null]);
  }
  expect(requests).toEqual([]);
});
