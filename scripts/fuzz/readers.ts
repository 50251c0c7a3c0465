import assert from 'node:assert/strict';
import { decodeText } from '../../src/files/decode-text.ts';
import { parseJson } from '../../src/files/parse-json.ts';
import { parseCube } from '../../src/media/decode/read-lut.ts';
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

const lut: Reader = {
  samples: [
    'TITLE "Two"\nLUT_1D_SIZE 2\nDOMAIN_MAX 1 1 1\n0 0 0\n1 0.9 1\n',
    `# A note\nLUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 1\n${'0.5 1e-2 1\n'.repeat(8)}`,
  ].map((text) => Buffer.from(text)),
  weight: 1,
  read: (bytes, name) => void parseCube(decodeText(bytes, { name, kind: 'LUT' }), name),
};

export const READERS = { transcript, plan, lut };
