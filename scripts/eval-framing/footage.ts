import path from 'node:path';
import { box, type PictureCase } from './expectation.ts';

/** The recordings of slides, screens and broadcasts. Where things are in them is model-labelled from single frames. */
export function footage(dataDir: string): PictureCase[] {
  const of = (file: string, from: number, to: number): Pick<PictureCase, 'name' | 'file' | 'range'> => ({
    name: path.basename(file),
    file: path.join(dataDir, file),
    range: { startMs: from * 1000, endMs: to * 1000 },
  });
  const bullets = { ...box(0.06, 0.145, 0.35, 0.29), fontSize: 30 / 1080 };
  return [
    {
      ...of('footage/slides.mp4', 60, 80),
      at: () => ({ shown: [bullets, box(0.385, 0.18, 0.76, 0.62)], face: { x: 0.83, y: 0.62, size: 0.18 } }),
      areas: ['screen', 'text'],
    },
    {
      ...of('footage/screencast.mp4', 0, 24),
      at: () => ({ shown: [{ ...box(0.35, 0.28, 0.6, 0.32), fontSize: 24 / 1080 }] }),
      areas: ['screen'],
    },
    {
      ...of('footage/burned-in-captions.mp4', 0, 14),
      at: () => ({ uncut: [box(0.15, 0.56, 0.85, 0.7)] }),
      areas: ['subtitles'],
    },
    {
      ...of('footage/debate.mp4', 0, 13),
      at: () => ({
        uncut: [box(0.14, 0.84, 0.86, 0.9), box(0.38, 0.93, 0.62, 0.99)],
        tiles: [box(0, 0, 0.497, 0.82), box(0.503, 0, 1, 0.82)],
      }),
      areas: ['subtitles', 'tile'],
    },
    {
      ...of('media/four-person-panel.mp4', 0, 15),
      name: 'four-person-panel.mp4, banners',
      at: () => ({
        uncut: [box(0.055, 0.675, 0.39, 0.715), box(0.055, 0.735, 0.84, 0.8), box(0.77, 0.49, 0.95, 0.66)],
        tiles: [
          box(0.12, 0.04, 0.495, 0.42),
          box(0.503, 0.04, 0.88, 0.42),
          box(0.12, 0.428, 0.495, 0.8),
          box(0.503, 0.428, 0.88, 0.8),
        ],
      }),
      areas: ['text', 'tile'],
    },
    {
      ...of('footage/two-comedians.mp4', 0, 19),
      at: () => ({ uncut: [box(0.27, 0.015, 0.73, 0.06)] }),
      areas: ['subtitles'],
    },
    {
      ...of('footage/talk-show.mp4', 0, 19),
      at: () => ({ uncut: [box(0.235, 0.8, 0.355, 0.9)] }),
      areas: ['logo'],
    },
    {
      ...of('footage/pillarbox.mp4', 0, 9.8),
      at: () => ({ hidden: [box(0, 0, 0.285, 1), box(0.715, 0, 1, 1)], shown: [box(0.3, 0.03, 0.7, 0.97)] }),
      areas: ['picture'],
    },
  ];
}
