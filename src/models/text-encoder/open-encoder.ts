import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { openSession, type Session } from '../onnx/open-session.ts';
import { GRAPH_FILE, TOKENIZER_FILE } from './obtain-encoder.ts';

/** The low-rank matrices that fit an encoder to one task. */
export type Adapter = { name: string; shape: number[]; values: Float32Array }[];

export type TextEncoder = {
  tokenize: (text: string) => number[];
  /** The ids of the tokens that open and close a text. */
  markers: [number, number];
  /** Yields, for each text in turn, one state for each of its tokens. */
  encode: (adapter: Adapter, texts: number[][]) => AsyncGenerator<Float32Array[]>;
};

/** Short texts are run together, up to this many tokens, since the runtime is slow on few rows. */
const RUN_TOKENS = 160;
/** Added to a score, this leaves no attention between tokens of different texts. */
const APART = -1e4;
/** A session that has been idle for this long gives its memory back, in time for rendering. */
const IDLE_MS = 500;

/** Reads the folder that `obtainEncoder` gives. */
export async function openEncoder(folder: string): Promise<TextEncoder> {
  const tokenizer = new Tokenizer(
    JSON.parse(await readFile(path.join(folder, TOKENIZER_FILE), 'utf8')) as object,
    {},
  );
  let opened: Promise<Session> | undefined;
  let users = 0;
  let idle: NodeJS.Timeout | undefined;
  const release = (): void => {
    opened?.then(({ session }) => session.release()).catch(() => {});
    opened = undefined;
  };

  return {
    tokenize: (text) => tokenizer.encode(text, { add_special_tokens: false }).ids,
    markers: tokenizer.encode('').ids as [number, number],
    async *encode(adapter, texts) {
      clearTimeout(idle);
      users++;
      try {
        for (const run of inRuns(texts))
          yield* await encodeRun(await (opened ??= openSession(path.join(folder, GRAPH_FILE))), adapter, run);
      } finally {
        if (--users === 0) idle = setTimeout(release, IDLE_MS).unref();
      }
    },
  };
}

function inRuns(texts: number[][]): number[][][] {
  const runs: number[][][] = [];
  let room = 0;
  for (const ids of texts) {
    if (ids.length > room) {
      runs.push([]);
      room = RUN_TOKENS;
    }
    runs.at(-1)!.push(ids);
    room -= ids.length;
  }
  return runs;
}

async function encodeRun(
  { session, Tensor }: Session,
  adapter: Adapter,
  texts: number[][],
): Promise<Float32Array[][]> {
  const owners = texts.flatMap((ids, owner) => ids.map(() => owner));
  const count = owners.length;
  const mask = new Float32Array(count * count).fill(APART);
  owners.forEach((owner, row) =>
    mask.fill(0, row * count + owners.indexOf(owner), row * count + owners.lastIndexOf(owner) + 1),
  );
  const { states } = await session.run({
    ids: new Tensor(BigInt64Array.from(texts.flat(), BigInt), [count]),
    positions: new Tensor(
      BigInt64Array.from(
        texts.flatMap((ids) => [...ids.keys()]),
        BigInt,
      ),
      [count],
    ),
    mask: new Tensor(mask, [count, count]),
    ...Object.fromEntries(adapter.map(({ name, shape, values }) => [name, new Tensor(values, shape)])),
  });
  const [values, width] = [states!.data as Float32Array, states!.dims[1]!];
  const rows = owners.map((_, row) => values.subarray(row * width, (row + 1) * width));
  return texts.map((ids) => rows.splice(0, ids.length));
}
