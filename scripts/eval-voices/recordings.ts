import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { wordsOf, type Case, type Turn } from './case.ts';

type Recording = { file: string; setAside?: boolean; turns?: 'rttm' | [string, number, number][] };

/** With no turns, one person speaks throughout. The turns given here, in seconds, are model-labelled. */
export const RECORDINGS: Recording[] = [
  { file: 'voices/phone-call.flac', turns: 'rttm' },
  { file: 'voices/meeting-dev00.flac', turns: 'rttm' },
  { file: 'voices/meeting-dev01.flac', turns: 'rttm', setAside: true },
  {
    file: 'footage/talk-show.mp4',
    turns: [
      ['host', 0, 12],
      ['guest', 12, 21],
    ],
  },
  {
    file: 'footage/debate.mp4',
    turns: [
      ['woman', 0, 3.6],
      ['man', 3.6, 5.5],
      ['woman', 6, 9.4],
      ['man', 8, 14],
    ],
  },
  { file: 'voices/fillers.flac' },
  { file: 'media/spacewalk.flac' },
  { file: 'media/sonnet.mp3' },
  { file: 'media/lecture.webm' },
  { file: 'media/one-speaker-left.mp4' },
  { file: 'footage/slides.mp4' },
  { file: 'footage/screencast.mp4', setAside: true },
  { file: 'footage/stage.mp4', setAside: true },
];

export async function recordingCase(data: string, { file: name, turns }: Recording): Promise<Case> {
  const file = path.join(data, name);
  return {
    name: path.basename(name),
    file,
    words: await wordsOf(file, turns ? 'base' : 'tiny'),
    turns:
      turns === 'rttm'
        ? await readRttm(file.replace(/\.\w+$/, '.rttm'))
        : (turns ?? [['only', 0, Infinity]]).map(([speaker, from, to]) => turn(speaker, from, to)),
  };
}

const turn = (speaker: string, from: number, to: number): Turn => ({
  speaker,
  startMs: from * 1000,
  endMs: to * 1000,
});

async function readRttm(file: string): Promise<Turn[]> {
  const rows = (await readFile(file, 'utf8')).trim().split('\n');
  return rows
    .map((row) => row.split(' '))
    .map((fields) => turn(fields[7]!, Number(fields[3]), Number(fields[3]) + Number(fields[4])));
}
