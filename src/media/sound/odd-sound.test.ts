// Sound that is not where or what a player expects. Planning, speech and both engines read it through decodeAudio.
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { decodeSound, probeWithWarnings } from '../../testing/decode-recording.ts';
import { joinBytes, joinStreams } from '../../testing/join-recordings.ts';
import { countFrom, findBeeps, makeRecording } from '../../testing/numbered-recording.ts';
import { toneLevel } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { ffmpeg } from '../ffmpeg.ts';
import { chooseAudioTrack } from './choose-audio-track.ts';

const at = scratch();
let made = 0;

const TONE = '0.2*sin(2*PI*400*t)';
const OTHER = '0.2*sin(2*PI*700*t)';
const HISS = '0.002*(random(0)-0.5)';

const record = async (channels: string[], seconds = 2) =>
  probeWithWarnings(
    await makeRecording(
      at(`${made++}.wav`),
      `aevalsrc='${channels.join('|')}':s=8000:d=${seconds}`,
      null,
      [],
    ),
  );
const ears = (stereo: Float32Array) => [0, 1].map((ear) => stereo.filter((_, index) => index % 2 === ear));

describe('channels', () => {
  it.each([
    ['on the left alone', [TONE, '0']],
    ['on the right, beside hiss and an offset', [`0.05+${HISS}`, TONE]],
    ['on the third of four inputs', ['0', HISS, TONE, '0']],
  ])('a voice %s goes to both ears, as loud as it was', async (_, channels) => {
    const { media, warnings } = await record(channels);
    for (const ear of ears(await decodeSound(media, 0, 1, { channels: 2 })))
      expect(toneLevel(ear, 400, 0, 1)).toBeCloseTo(0.2 * Math.SQRT1_2, 2);
    expect(warnings).toMatch(/put in both ears/);
  });

  it('a microphone on each side keeps both voices, also one that speaks between the stretches surveyed', async () => {
    const { media } = await record([`${TONE}*gt(t,1)`, `${OTHER}*lt(t,1)`], 90);
    for (const ear of ears(await decodeSound(media, 0, 2, { channels: 2 })))
      expect(Math.min(toneLevel(ear, 700, 0, 1), toneLevel(ear, 400, 1, 2))).toBeGreaterThan(0.13);
  });

  it.each([
    ['throughout', `-${TONE}`],
    ['after an opening that is in phase', `${TONE}*if(lt(t,1),1,-1)`],
  ])('out of phase %s sound as they do in phase', async (_, right) => {
    const { media, warnings } = await record([TONE, right]);
    const mended = await decodeSound(media, 0, 2);
    const inPhase = await decodeSound((await record([TONE, TONE])).media, 0, 2);
    for (const from of [0, 1.2])
      expect(toneLevel(mended, 400, from, from + 0.5)).toBeCloseTo(
        toneLevel(inPhase, 400, from, from + 0.5),
        2,
      );
    expect(warnings).toMatch(/out of phase/);
  });

  it.each([
    ['wide stereo', [TONE, OTHER]],
    ['a voice a little to one side', [TONE, `0.5*${TONE}`]],
    ['5.1 with dialogue in the centre', ['0', '0', TONE, '0', '0', '0']],
    ['silence', ['0', '0']],
  ])('%s is left alone', async (_, channels) => {
    const { media, warnings } = await record(channels);
    expect([media.audio[0].fault, warnings]).toEqual([undefined, '']);
  });
});

describe('tracks', () => {
  const VOICE = '[0:a]atrim=0:6';
  const MUSIC = `aevalsrc='(${TONE}+${OTHER})*(0.5+0.1*sin(9*t))':d=6`;
  async function recordTracks(...tracks: string[]) {
    const file = at(`${made++}.mka`);
    const graph = tracks.map((track, index) => `${track},aformat=r=16000:cl=mono[t${index}]`).join(';');
    const maps = tracks.flatMap((_, index) => ['-map', `[t${index}]`]);
    const demo = path.join(PACKAGE_ROOT, 'public/demo/demo.mp4');
    await ffmpeg(['-t', '20', '-i', demo, '-filter_complex', graph, ...maps, '-c:a', 'pcm_s16le', file]);
    return file;
  }

  it.each([
    ['after a silent track', ['anullsrc=d=6', VOICE], 2, /track 2 is used; track 1 seems to have no speech/],
    ['after hiss and music', [`aevalsrc='${HISS}':d=6`, MUSIC, VOICE], 3, /track 3 is used/],
    ['after music', [MUSIC, VOICE], 2, /track 2 is used/],
    ['in a mix, which is kept', [`${MUSIC},volume=0.3[m];${VOICE}[v];[m][v]amix`, VOICE], 1, /^$/],
    ['before music', [VOICE, MUSIC], 1, /^$/],
    ['on two tracks', [VOICE, '[0:a]atrim=9:15,asetpts=N/SR/TB'], 1, /other speech on track 2/],
  ])('speech is found %s', async (_, tracks, number, note) => {
    const { media, warnings } = await probeWithWarnings(await recordTracks(...tracks));
    expect(chooseAudioTrack(media)).toBe(media.audio[number - 1]);
    expect(warnings).toMatch(note);
  });

  it('a track that is asked for is used, silent or not', async () => {
    const { media, warnings } = await probeWithWarnings(await recordTracks('anullsrc=d=6', VOICE), 1);
    expect([await decodeSound(media, 0, 1, { audioTrack: 1 }), warnings]).toEqual([
      new Float32Array(48_000),
      '',
    ]);
  });
});

describe('a format that changes in mid-stream', () => {
  const part = (name: string, sound: string, rate: number, args: string) =>
    makeRecording(at(name), `aevalsrc='${sound}':s=${rate}:d=2`, null, args.split(' '));

  it.each([
    ['mono to stereo', 48_000, 2],
    ['48 to 44.1 kHz', 44_100, 1],
    ['mono to 5.1', 48_000, 6],
  ])('from %s has no gap, and stays in step', async (name, rate, channels) => {
    const sound = `${TONE}/4+0.6*sin(2*PI*2000*t)*between(t,1,1.04)`;
    const parts = [
      await part(`${name}0.ts`, sound, 48_000, '-c:a aac -output_ts_offset 1'),
      await part(`${name}1.ts`, sound, rate, `-c:a aac -ac ${channels} -output_ts_offset 3`),
    ];
    const { media } = await probeWithWarnings(joinBytes(at(`${name}.ts`), parts));
    const heard = await decodeSound(media, 0.5, 3);
    // The encoder's own padding lies at the join.
    const tenths = countFrom(0, 30).filter((tenth) => tenth !== 15);
    const levels = tenths.map((tenth) => toneLevel(heard, 400, tenth / 10, (tenth + 1) / 10));
    expect([heard.length, Math.min(...levels) > 0.02]).toEqual([144_000, true]);
    const [first, second] = findBeeps(heard);
    expect(Math.abs(second - first - 2)).toBeLessThan(0.01);
  });

  it('is followed at another speed', async () => {
    const parts = [
      await part('slow0.mka', TONE, 48_000, '-c:a mp2'),
      await part('slow1.mka', `${OTHER}|${OTHER}`, 48_000, '-c:a mp2'),
    ];
    const { media } = await probeWithWarnings(await joinStreams(at('slow.mka'), parts, 2));
    const heard = await decodeSound(media, 0, 2, { speed: 2 });
    expect(Math.min(toneLevel(heard, 400, 0.5, 0.6), toneLevel(heard, 700, 1.7, 1.8))).toBeGreaterThan(0.1);
  });
});
