import type { TranscriptFormat } from '../transcript.ts';
import type { BinaryFormat, TextFormat } from './format.ts';
import { json } from './json/json.ts';
import { srt } from './srt.ts';
import { vtt } from './vtt.ts';

export const FORMATS = { json, vtt, srt } as Record<TranscriptFormat, TextFormat | BinaryFormat>;
