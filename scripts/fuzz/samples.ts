import { formatTranscript, type FormatOptions } from '../../src/transcript/format-transcript.ts';
import { FORMATS } from '../../src/transcript/formats/formats.ts';
import { parseTranscript } from '../../src/transcript/parse-transcript.ts';

/** Every way in which a transcript can be written. */
export const WRITINGS = [
  ...Object.entries(FORMATS).flatMap(([format, { write }]) => (write ? { format, timestamps: true } : [])),
  ...['vtt', 'ttml', 'csv'].map((format) => ({ format, wordTimes: true })),
  ...['karaoke', 'fade'].map((style) => ({ format: 'ass', style })),
] as FormatOptions[];

const SPEECH = `WEBVTT

00:03.000 --> 00:06.000
<v Ana><i>One</i> <00:04.000>café

00:07.000 --> 00:09.000 line:0
<v Ben>three <00:08.000>four.
[laughs]
`;

const word = { word: 'Hi', start: 1, end: 1.5, speaker: 0 };
const item = { type: 'word', start_time: '1.0', end_time: '1.5', alternatives: [{ content: 'Hi' }] };
const mark = { type: 'punctuation', alternatives: [{ content: '.' }] };
const offsets = { from: 0, to: 500 };

/** The shapes that are read but never written. */
const SERVICES = [
  { language: 'en', text: 'Hi, hi.', segments: [{ start: 1, end: 2, text: 'Hi, hi.', words: [word, word] }] },
  { results: { channels: [{ alternatives: [{ words: [word, word] }] }] } },
  { results: { items: [item, mark], speaker_labels: { segments: [{ items: [item] }] } } },
  { results: [item, mark] },
  { speakers: [{ name: 'F1', time: '1' }], words: [{ name: 'Hi', time: '1', duration: '0.5' }] },
  {
    results: [
      {
        channelTag: 1,
        alternatives: [{ words: [{ word: 'Hi', startTime: { seconds: 1 }, endTime: '2s' }] }],
      },
    ],
  },
  { monologues: [{ speaker: 0, elements: [{ type: 'text', value: 'Hi', ts: 1, end_ts: 2 }] }] },
  { recognizedPhrases: [{ offsetInTicks: 1e7, durationInTicks: 1e7, nBest: [{ display: 'Hi there' }] }] },
  { transcription: [{ offsets, text: ' Hi', tokens: [{ text: ' Hi', offsets }] }] },
  { events: [{ tStartMs: 0, dDurationMs: 900, segs: [{ utf8: 'Hi' }, { utf8: ' you', tOffsetMs: 400 }] }] },
];
const TEXTS = [
  '<transcript><text start="1" dur="2">Hi &amp;amp; bye</text></transcript>',
  '# Show\n\n**Ana** [00:05](#t): Hello *there*.\n\nBen  1:10\nHi [01:12] again.\n',
  '00:00:01,000 --> 00:00:04,000\n今日は良い天気です。\n',
];

export function transcriptSamples(): Uint8Array[] {
  const speech = parseTranscript(SPEECH);
  return [
    ...WRITINGS.map((options) => formatTranscript(speech, options)),
    ...SERVICES.map((service) => JSON.stringify(service)),
    ...TEXTS,
  ].map((content) => Buffer.from(content));
}

export function planSamples(): Uint8Array[] {
  const clip = {
    id: 'one',
    source: 'talk.mp4',
    segments: [{ startMs: 1000, endMs: 9000 }],
    captions: [{ text: ' Now,', startMs: 1000, endMs: 1400, speaker: 'A' }],
    crop: [{ atMs: 1000, x: 0.3, y: 0.4, transition: 'cut', faces: [{ x: 0.3, y: 0.4, size: 0.2 }] }],
    template: 'pop',
    templateOptions: { color: '#ffffff' },
    hook: { text: 'Look', durationMs: 3000 },
    lowerThirds: [{ name: 'Ana', atMs: 2000 }],
    aspects: { '16:9': { progressBar: { position: 'top' } } },
  };
  return [0, 2].map((indent) => Buffer.from(JSON.stringify({ version: 1, clips: [clip] }, null, indent)));
}
