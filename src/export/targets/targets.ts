import type { Part } from '../list-left-out.ts';
import type { MarkedRecording } from '../list-passages.ts';
import type { Sequence } from '../sequence.ts';
import type { Writer } from './writer.ts';

type Format<Input> = { about: string; extension: string; load: () => Promise<Writer<Input>> };

export type ClipTarget = Format<Sequence> & {
  per: 'clip';
  /** It holds the crop, so each aspect gets a file. */
  perAspect?: boolean;
  /** Given for a whole timeline, which gets an SRT beside it: what it cannot hold that others can. */
  lacks?: Part[];
};
export type RecordingTarget = Format<MarkedRecording> & { per: 'recording' };
export type Target = ClipTarget | RecordingTarget;

/** A new format is one file and one entry here. They load when used, since `--help` reads this table. */
export const TARGETS = {
  fcpxml: {
    about: 'timelines for Final Cut Pro and DaVinci Resolve',
    extension: 'fcpxml',
    per: 'clip',
    perAspect: true,
    lacks: [],
    load: async () => (await import('./write-fcpxml.ts')).writeFcpxml,
  },
  premiere: {
    about: 'timelines for Premiere Pro, as Final Cut Pro 7 XML',
    extension: 'xml',
    per: 'clip',
    perAspect: true,
    lacks: [],
    load: async () => (await import('./write-premiere.ts')).writePremiere,
  },
  otio: {
    about: 'OpenTimelineIO timelines',
    extension: 'otio',
    per: 'clip',
    perAspect: true,
    lacks: ['audioTrack'],
    load: async () => (await import('./write-otio.ts')).writeOtio,
  },
  edl: {
    about: 'CMX 3600 edit decision lists',
    extension: 'edl',
    per: 'clip',
    lacks: ['crop', 'B-roll and images', 'sounds', 'audioTrack'],
    load: async () => (await import('./write-edl.ts')).writeEdl,
  },
  avid: {
    about: "each clip's captions for Media Composer, as Avid DS text",
    extension: 'avid.txt',
    per: 'clip',
    load: async () => (await import('./write-avid-captions.ts')).writeAvidCaptions,
  },
  audition: {
    about: 'where the clips are in the recording, as Audition markers',
    extension: 'audition.csv',
    per: 'recording',
    load: async () => (await import('./write-marker-tables.ts')).writeAuditionMarkers,
  },
  edimarker: {
    about: 'the same for Pro Tools, through EdiMarker',
    extension: 'edimarker.csv',
    per: 'recording',
    load: async () => (await import('./write-marker-tables.ts')).writeEdiMarkers,
  },
  chapters: {
    about: 'YouTube chapters of the recording, one for each clip',
    extension: 'chapters.txt',
    per: 'recording',
    load: async () => (await import('./write-chapters.ts')).writeChapters,
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof TARGETS;
