import { writeFile } from 'node:fs/promises';
import { expect, it, vi } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { parseSpeakers } from '../options/parse-speakers.ts';
import { scratch } from '../testing/scratch.ts';
import { describeWithData, testData } from '../testing/test-data.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();

/** Plans one range, with unlabelled stand-in words over these stretches of speech, in seconds. */
async function plan(
  media: string,
  range: [number, number],
  speech: [number, number][],
  names: string,
  out: string,
) {
  const words = speech.flatMap(([from, to]) =>
    Array.from({ length: Math.round((to - from) * 4) }, (_, word) => {
      const startMs = from * 1000 + word * 250;
      return {
        text: word + 1 < Math.round((to - from) * 4) ? ' word' : ' word.',
        startMs,
        endMs: startMs + 250,
      };
    }),
  );
  await writeFile(at('words.json'), JSON.stringify(words));
  const onWarning = vi.fn();
  const result = await planClips({
    media,
    transcript: at('words.json'),
    range: [{ startMs: range[0] * 1000, endMs: range[1] * 1000 }],
    speakers: parseSpeakers(names),
    out: at(out),
    onWarning,
  });
  return { ...result, clip: result.plan.clips[0], warnings: onWarning.mock.calls.flat().join('\n') };
}

const keyframeAt = ({ crop }: ClipProps, ms: number) => crop!.findLast(({ atMs }) => atMs <= ms)!;

describeWithData('who speaks in real footage', () => {
  const talkShow = testData('footage/talk-show.mp4');
  const talk: [number, number][] = [
    [0.1, 4.2],
    [4.4, 6],
    [6.3, 11.7],
    [12, 15.9],
    [16.2, 19.9],
  ];

  it('names the host of a talk show A and the guest B, each over their own shot', async () => {
    const { clip, speakers } = await plan(talkShow, [0, 20], talk, 'A=Host,B=Guest', 'show');
    expect(speakers).toMatchObject([
      { label: 'A', name: 'Host', thumbnail: expect.stringContaining('faces/') },
      { label: 'B', name: 'Guest', thumbnail: expect.stringContaining('faces/') },
    ]);
    const [host, guest] = clip.lowerThirds!;
    expect(host.atMs! + host.durationMs!).toBeLessThanOrEqual(4200);
    expect(guest).toMatchObject({ name: 'Guest', atMs: expect.closeTo(12_000, -3) });
    const faces = [2000, 5000, 9000, 15_000].map((ms) => keyframeAt(clip, ms).faces![0].id);
    expect(faces).toEqual([0, 1, 0, 1].map((speaker) => clip.speakers![speaker].face));
  });

  it('gives a reaction shot no name, and finds the face elsewhere in the recording', async () => {
    const { clip, warnings } = await plan(talkShow, [4.3, 6.7], talk, 'A=Host', 'reaction');
    expect(clip.lowerThirds).toBeUndefined();
    expect(warnings).toContain('no lower third for Host');
    expect(clip.doubts).toContainEqual(expect.objectContaining({ kind: 'speaker' }));
    expect(clip.speakers).toMatchObject([{ id: 'A', face: expect.any(String) }]);
    expect(clip.speakers![0].face).not.toBe(keyframeAt(clip, 5000).faces![0].id);
  });

  it('knows people in the next episode by a saved voice or a sample, and not someone who is absent', async () => {
    const reader = (name: string) => testData(`voices/readers/${name}.flac`);
    const episode = async (file: string, ...names: string[]) => {
      const graph = '[0]atrim=0:9[a];[1]atrim=0:9[b];[a][b]concat=v=0:a=1';
      await ffmpeg([
        ...names.flatMap((name) => ['-i', fileArg(reader(name))]),
        '-lavfi',
        graph,
        fileArg(at(file)),
      ]);
      return at(file);
    };
    const speech: [number, number][] = [
      [0, 9],
      [9, 18],
    ];
    await plan(
      await episode('1.wav', '1998-15444-0000', '1688-142285-0000'),
      [0, 18],
      speech,
      'A=Host',
      'first',
    );
    const names = `Host=${at('first/voices/Host.json')},Guest=${reader('2033-164914-0002')},Absent=${reader('1688-142285-0001')}`;
    const second = await episode('2.wav', '2033-164914-0000', '1998-15444-0002');
    const { clip, warnings } = await plan(second, [0, 18], speech, names, 'second');
    expect(clip.lowerThirds).toMatchObject([
      { name: 'Guest' },
      { name: 'Host', atMs: expect.closeTo(9000, -3) },
    ]);
    expect(warnings).toContain('nobody is named Absent');
  });
});
