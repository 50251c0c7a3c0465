import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Word } from '../../src/text/word.ts';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { PEOPLE, type Case } from './truth.ts';

const PANEL = {
  upperRight: { x: 0.69, y: 0.205, size: 0.145 },
  lowerRight: { x: 0.69, y: 0.565, size: 0.145 },
};

/** The test recordings as they are. Who speaks when is model-labelled. */
export function recordings(mediaDir: string): Case[] {
  const seated = (file: string, seconds: number, speakerAt: Case['speakerAt']): Case => ({
    name: file,
    file: path.join(mediaDir, file),
    range: { startMs: 0, endMs: seconds * 1000 },
    speakerAt,
    isStill: true,
  });
  const { diner, orator, anchor, guest, actor } = PEOPLE;
  return [
    seated(diner.file, 9, () => [diner.face]),
    seated(orator.file, 8.6, () => [orator.face]),
    seated(guest.file, 17.5, (at) =>
      at > 16.2 ? [anchor.face] : at > 9 && at < 15 ? [guest.face] : [guest.face, anchor.face],
    ),
    seated('four-person-panel.mp4', 15, (at) =>
      at > 10 ? [PANEL.upperRight] : at > 4.5 && at < 9.5 ? [PANEL.lowerRight] : Object.values(PANEL),
    ),
    { ...seated(actor.file, 19.6, () => [actor.face]), isStill: false },
  ];
}

const DEMO_FACES = { A: { x: 0.28, y: 0.405, size: 0.24 }, B: { x: 0.72, y: 0.405, size: 0.24 } };
const DEMO_RANGE = { startMs: 0, endMs: 30_000 };

/** The drawn demo, whose script is the truth: once with its speaker labels, and once without. */
export function demoCases(): Case[] {
  const [file, transcript] = ['demo.mp4', 'demo.json'].map((name) =>
    path.join(PACKAGE_ROOT, 'public/demo', name),
  );
  const all: (Word & { speaker: 'A' | 'B' })[] = JSON.parse(readFileSync(transcript!, 'utf8'));
  const words = all.filter(({ endMs }) => endMs <= DEMO_RANGE.endMs);
  const starts = words.filter(({ speaker }, at) => at > 0 && speaker !== words[at - 1]!.speaker);
  const demo: Case = {
    name: 'demo',
    file: file!,
    range: DEMO_RANGE,
    speakerAt: (seconds) =>
      words
        .filter(({ startMs, endMs }) => startMs <= seconds * 1000 && seconds * 1000 < endMs)
        .map(({ speaker }) => DEMO_FACES[speaker]),
    // A turn with under two seconds until the next, or the end, need not be cut to.
    turns: starts
      .filter(({ startMs }, at) => (starts[at + 1]?.startMs ?? DEMO_RANGE.endMs) - startMs > 2000)
      .map(({ startMs }) => startMs / 1000),
    isStill: true,
  };
  return [demo, { ...demo, name: 'demo, with labels', transcript }];
}
