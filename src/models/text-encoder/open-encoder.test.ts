import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { isolateModelCaches } from '../../testing/isolate-model-caches.ts';
import { scratch } from '../../testing/scratch.ts';
import { isAdapted } from './encoder-card.ts';
import { obtainEncoder } from './obtain-encoder.ts';
import { openEncoder } from './open-encoder.ts';

const at = scratch();
isolateModelCaches(at);

const WIDTH = 24;
const CARD = { repository: 'toy/bert', layers: 3, width: WIDTH, vocabulary: 20 };
const MATRICES = ['attention.output.dense', 'intermediate.dense', 'output.dense'];
const TOKENIZER = {
  added_tokens: [],
  normalizer: null,
  pre_tokenizer: { type: 'Whitespace' },
  post_processor: null,
  decoder: null,
  model: { type: 'WordPiece', unk_token: '?', vocab: { '?': 0 } },
};

let seed = 1;
const random = (length: number, size: number) =>
  Float32Array.from({ length }, () => size * ((seed = (seed * 48_271) % 2_147_483_647) / 2 ** 30 - 1));

/** Saves a BERT that knows nothing, and gives its folder. */
function toyFolder() {
  const shapes = {
    'embeddings.word_embeddings.weight': [CARD.vocabulary, WIDTH],
    'embeddings.position_embeddings.weight': [200, WIDTH],
    'embeddings.token_type_embeddings.weight': [1, WIDTH],
  };
  const norms = ['embeddings'];
  for (let layer = 0; layer < CARD.layers; layer++) {
    const name = `encoder.layer.${layer}`;
    norms.push(`${name}.attention.output`, `${name}.output`);
    for (const part of [...MATRICES, ...['query', 'key', 'value'].map((each) => `attention.self.${each}`)])
      Object.assign(shapes, {
        [`${name}.${part}.weight`]: [WIDTH, WIDTH],
        [`${name}.${part}.bias`]: [WIDTH],
      });
  }
  for (const name of norms)
    Object.assign(shapes, { [`${name}.LayerNorm.weight`]: [WIDTH], [`${name}.LayerNorm.bias`]: [WIDTH] });

  const [header, data] = [{}, []];
  for (const [name, shape] of Object.entries(shapes)) {
    const values = random(shape[0] * (shape[1] ?? 1), 0.3);
    const from = Buffer.concat(data).length;
    header[name] = { dtype: 'F32', shape, data_offsets: [from, from + values.byteLength] };
    data.push(Buffer.from((name.endsWith('LayerNorm.weight') ? values.fill(1) : values).buffer));
  }
  const json = Buffer.from(JSON.stringify(header));
  const length = Buffer.from(BigUint64Array.of(BigInt(json.length)).buffer);
  mkdirSync(at('toy'), { recursive: true });
  writeFileSync(at('toy/model.safetensors'), Buffer.concat([length, json, ...data]));
  writeFileSync(at('toy/tokenizer.json'), JSON.stringify(TOKENIZER));
  return at('toy');
}

const adapterOf = (size: number) =>
  Array.from({ length: CARD.layers }, (_, layer) =>
    ['attention.self', ...MATRICES].map((part) => `encoder.layer.${layer}.${part}`),
  )
    .flat()
    .filter(isAdapted)
    .flatMap((name) => {
      const outputs = name.endsWith('self') ? 3 * WIDTH : WIDTH;
      return [
        { name: `down.${name}`, shape: [2, WIDTH], values: random(2 * WIDTH, size) },
        { name: `up.${name}`, shape: [outputs, 2], values: random(2 * outputs, size) },
      ];
    });

async function statesOf(encoder, adapter, texts: number[][]) {
  const all = [];
  for await (const states of encoder.encode(adapter, texts)) all.push(states.flatMap((state) => [...state]));
  return all;
}

const distance = (a: number[], b: number[]) =>
  Math.max(...a.map((value, index) => Math.abs(value - b[index])));

it('reads each text as it does alone, whatever runs beside it, and as the adapter of that run says', async () => {
  const encoder = await openEncoder(await obtainEncoder(CARD, toyFolder(), {}));
  const texts = [[1, 2, 3], [4], Array(170).fill(5), [3, 2, 1, 6], [1, 2, 3]];
  const [plain, adapted] = [adapterOf(0), adapterOf(0.5)];
  const together = await statesOf(encoder, plain, texts);
  expect(together.map(({ length }) => length / WIDTH)).toEqual(texts.map(({ length }) => length));
  for (const [index, ids] of texts.entries())
    expect(distance((await statesOf(encoder, plain, [ids]))[0], together[index])).toBeLessThan(0.1);
  expect(distance((await statesOf(encoder, adapted, texts))[0], together[0])).toBeGreaterThan(0.5);
});

it("refuses a folder with another model's files", async () => {
  await expect(
    obtainEncoder({ ...CARD, repository: 'toy/other', vocabulary: 21 }, toyFolder(), {}),
  ).rejects.toThrow(/model\.safetensors is not toy\/other/);
});
