// What the decoders mend must reach the finished file, from both engines and from planning.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ffmpeg, ffprobe } from '../media/ffmpeg.ts';
import { planClips } from '../planning/plan-clips.ts';
import { decodeSound, probeWithWarnings } from '../testing/decode-recording.ts';
import { joinStreams } from '../testing/join-recordings.ts';
import { beeps, makeRecording, PLAIN_H264 } from '../testing/numbered-recording.ts';
import { readFrames, toneLevel } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { render, compareEngines } = testRenderer(at());
const small = { aspect: ['240x240'] };

it('a picture that changes size stays centred and captioned, and a one-sided voice is in both ears', async () => {
  const parts = [];
  for (const size of ['160x90', '320x180', '128x72']) {
    const picture = `color=blue:s=${size}:r=30:d=0.2,drawbox=iw*3/8:0:iw/4:ih/3:lime:fill`;
    const sound = "aevalsrc='0.2*sin(2*PI*400*t)|0':s=48000:d=0.2";
    parts.push(await makeRecording(at(`${size}.mov`), picture, sound, [...PLAIN_H264, '-c:a', 'pcm_s16le']));
  }
  await joinStreams(at('call.mov'), parts, 0.2);
  const clip = {
    source: 'call.mov',
    segments: [{ startMs: 0, endMs: 600 }],
    captions: [{ text: ' Hello', startMs: 0, endMs: 600 }],
    templateOptions: { accentColor: '#ff0000' },
  };
  const { files, frames, mean } = await compareEngines(clip, small, { width: 240, height: 240 });
  expect([frames.length, mean < 4]).toEqual([18, true]);
  for (const frame of frames.slice(4)) {
    const green = [40, 80, 160, 200].map((x) => frame.at(x, 40)[1] > 150);
    const hasCaption = frame.data.some((value, index) => index % 3 === 0 && index > 86_400 && value > 180);
    expect([green, hasCaption]).toEqual([[false, true, true, false], true]);
  }
  const { media, warnings } = await probeWithWarnings(files.fast);
  const stereo = await decodeSound(media, 0, 0.5, { channels: 2 });
  const right = stereo.filter((_, index) => index % 2 === 1);
  expect(warnings).toBe('');
  expect(toneLevel(right, 400, 0.1, 0.4)).toBeGreaterThan(0.1);
});

it('a phone’s rotation and HDR levels are applied, and left out of the clip', async () => {
  const levels =
    'master-display=G(8500,39850)B(6550,2300)R(35400,14600)WP(15635,16450)L(10000000,1):max-cll=1000,400';
  const tags = 'colorprim=bt2020:transfer=smpte2084:colormatrix=bt2020nc';
  // Skin, on the left half alone.
  const half = (value: number, black: number) => `'if(lt(X,W/2),${value},${black})'`;
  const picture = `color=s=128x64:r=30:d=0.3,format=yuv420p10le,geq=${half(463, 64)}:${half(483, 512)}:${half(537, 512)}`;
  const hevc = [
    '-c:v',
    'libx265',
    '-preset',
    'ultrafast',
    '-x265-params',
    `log-level=none:${tags}:${levels}`,
  ];
  const bytes = readFileSync(await makeRecording(at('phone.mp4'), picture, null, hevc));
  [0, 0x10000, 0, -0x10000, 0].forEach((value, index) =>
    bytes.writeInt32BE(value, bytes.indexOf('tkhd') + 44 + 4 * index),
  );
  writeFileSync(at('phone.mp4'), bytes);

  const file = await render({ source: 'phone.mp4', segments: [{ startMs: 0, endMs: 200 }] }, small);
  const { stdout } = await ffprobe(['-select_streams', 'v', '-show_streams', '-show_frames', file]);
  expect(String(stdout)).not.toMatch(/Display ?Matrix|Mastering|Content light|bt2020|smpte2084/i);
  const [frame] = await readFrames(file, { width: 8, height: 8 });
  [200, 140, 110].forEach((value, channel) =>
    expect(Math.abs(frame.at(4, 2)[channel] - value)).toBeLessThan(9),
  );
  expect(Math.max(...frame.at(4, 6))).toBeLessThan(15);
});

it('a plan names the track that has the sound, and says so', async () => {
  const sources = ['color=s=64x64:d=1', 'anullsrc=d=1', beeps(1)].flatMap((each) => [
    '-f',
    'lavfi',
    '-i',
    each,
  ]);
  await ffmpeg([...sources, '-map', '0', '-map', '1', '-map', '2', ...PLAIN_H264, at('screen.mkv')]);
  const warnings: string[] = [];
  const { plan } = await planClips({
    media: at('screen.mkv'),
    range: [{ startMs: 0, endMs: 1000 }],
    captions: false,
    layout: 'fit',
    out: at('planned'),
    onWarning: (message) => warnings.push(message),
  });
  expect(plan.clips[0].audioTrack).toBe(2);
  expect(warnings.filter((message) => /sound track 2 is used/.test(message))).toHaveLength(1);
});
