import assert from 'node:assert/strict';
import { decodeText } from '../../src/files/decode-text.ts';
import { parseJson } from '../../src/files/parse-json.ts';
import { parsePlan } from '../../src/plan-file/read-plan.ts';
import { formatTranscript } from '../../src/transcript/format-transcript.ts';
import { parseTranscript } from '../../src/transcript/parse-transcript.ts';
import { fixTranscript } from '../../src/transcript/tools/fix-transcript.ts';
import { pick, type Random } from './mutate.ts';
import { planSamples, transcriptSamples, WRITINGS } from './samples.ts';

export type Reader = {
  samples: Uint8Array[];
  /** Its share of the inputs, beside the other readers'. */
  weight: number;
  /** Returns, or throws an `InputError` that starts with `name`. Anything else is a fault. */
  read: (bytes: Uint8Array, name: string, random: Random) => void;
};

const transcript: Reader = {
  samples: transcriptSamples(),
  weight: 9,
  read(bytes, name, random) {
    const result = parseTranscript(bytes, { name, wordsPerMinute: 150 });
    for (const { text, startMs, endMs } of [...result.words, ...result.cues]) {
      const sound = Number.isSafeInteger(startMs) && Number.isSafeInteger(endMs) && startMs >= 0;
      if (!sound || endMs < startMs) assert.fail(`"${text.slice(0, 40)}" is at ${startMs}-${endMs}`);
    }
    // Whatever was read must also be fit to mend and to write, though a format may refuse its script or times.
    try {
      formatTranscript(random(4) ? result : fixTranscript(result), pick(WRITINGS, random));
    } catch (error) {
      if ((error as Error).name !== 'InputError') throw error;
    }
  },
};

const plan: Reader = {
  samples: planSamples(),
  weight: 1,
  read: (bytes, name) => void parsePlan(parseJson(decodeText(bytes, { name, kind: 'plan' }), name), name),
};

export const READERS = { transcript, plan };
