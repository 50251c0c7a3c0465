import type { TranscriptFormat } from '../transcript.ts';
import { ass } from './ass/ass.ts';
import type { BinaryFormat, TextFormat } from './format.ts';
import { json } from './json/json.ts';
import { lrc } from './lrc.ts';
import { microdvd } from './microdvd.ts';
import { mpl2 } from './mpl2.ts';
import { sami } from './sami.ts';
import { sbv } from './sbv.ts';
import { scc } from './scc/scc.ts';
import { srt } from './srt.ts';
import { stl } from './stl/stl.ts';
import { csv, tsv } from './table/table.ts';
import { txt } from './text/text.ts';
import { textgrid } from './textgrid.ts';
import { tmp } from './tmp.ts';
import { ttml } from './ttml/ttml.ts';
import { vtt } from './vtt.ts';
import { json3 } from './youtube/json3.ts';
import { srv1 } from './youtube/srv1.ts';
import { srv3 } from './youtube/srv3.ts';

/** In the order they are tried: those with a signature first, and the loosest last. */
export const FORMATS: Record<TranscriptFormat, TextFormat | BinaryFormat> = {
  stl,
  vtt,
  scc,
  ass,
  textgrid,
  json3,
  json,
  ttml,
  srv3,
  srv1,
  sami,
  microdvd,
  mpl2,
  lrc,
  srt,
  sbv,
  tmp,
  tsv,
  csv,
  txt,
};
