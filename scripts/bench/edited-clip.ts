import path from 'node:path';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { buildTimeline } from '../../src/clip/time/timeline.ts';
import { withWorkFolder } from '../../src/files/with-work-folder.ts';
import { writeWhole } from '../../src/files/write-whole.ts';
import { planClips } from '../../src/planning/plan-clips.ts';
import { standardClip } from './contenders.ts';
import { made, type Material } from './material.ts';

const CHORD = "aevalsrc='0.2*(sin(2*PI*220*t)+sin(2*PI*277*t)+sin(2*PI*330*t))':d=20";

/** The standard clip, tightened by the planner, with punch-ins, music, a logo and B-roll. */
export async function editedClip(
  minute: Material,
): Promise<{ edited: ClipProps; seconds: number; summary: string }> {
  const { segments } = await withWorkFolder(async (out) => {
    const transcript = path.join(out, 'words.json');
    await writeWhole(transcript, JSON.stringify(minute.words));
    const range = [{ startMs: 0, endMs: 60_000 }];
    return (await planClips({ media: minute.file, transcript, range, tighten: true, crop: 'center', out }))
      .plan.clips[0]!;
  });
  const logo = await made('logo.png', ['-f', 'lavfi', '-i', 'testsrc2=s=400x400', '-frames:v', '1']);
  const edited: ClipProps = {
    ...standardClip(minute, 60),
    segments,
    effects: [8000, 24_000, 40_000].map((clipAtMs) => ({ type: 'zoom', clipAtMs })),
    overlays: [
      ...[14_000, 32_000].map((clipAtMs) => ({
        type: 'broll' as const,
        source: minute.file,
        startMs: 5000,
        clipAtMs,
      })),
      { type: 'image', source: logo, x: 1, y: 0 },
    ],
    sounds: [{ source: await made('music.m4a', ['-f', 'lavfi', '-i', CHORD]) }],
  };
  const seconds = buildTimeline(edited, 30).durationInFrames / 30;
  return { edited, seconds, summary: `${segments.length} segments, ${seconds.toFixed(0)} s` };
}
