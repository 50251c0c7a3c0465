import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import { SetupError } from '../../errors.ts';
import { isolateModelCaches } from '../../testing/isolate-model-caches.ts';
import { scratch } from '../../testing/scratch.ts';
import { startHub } from '../../testing/start-hub.ts';
import { hubFile } from '../../models/hub-file.ts';
import { floatToHalf, halfToFloat } from '../../models/half-float.ts';
import { obtainModel, resolveModel } from './obtain-model.ts';
import { readSafetensors } from '../../models/read-safetensors.ts';
import { tokensToWords } from './tokens-to-words.ts';

const at = scratch();
isolateModelCaches(at);

it('carries on with a download that broke off, and fetches a file only once', async () => {
  const ranges: unknown[] = [];
  await startHub(({ headers: { range } }, response) => {
    ranges.push(range);
    if (range) return void response.writeHead(206).end('0123456789'.slice(parseInt(range.slice(6))));
    response.writeHead(200, { 'content-length': 10 }).write('0123', () => response.socket!.end());
  });
  const file = await hubFile('ana/whisper', 'weights', {});
  expect(readFileSync(file!, 'utf8')).toBe('0123456789');
  expect(ranges.splice(0).at(-1)).toBe('bytes=4-');
  expect(await hubFile('ana/whisper', 'weights', {})).toBe(file);
  expect(ranges).toEqual([]);
});

it("finds a file in Hugging Face's own cache", async () => {
  vi.stubEnv('HF_HUB_OFFLINE', '1');
  for (const [name, text] of Object.entries({ 'refs/main': 'abc', 'snapshots/abc/config.json': '{}' })) {
    mkdirSync(path.dirname(at('hub/models--ana--held', name)), { recursive: true });
    writeFileSync(at('hub/models--ana--held', name), text);
  }
  expect(await hubFile('ana/held', 'config.json', {})).toBe(
    at('hub/models--ana--held/snapshots/abc/config.json'),
  );
});

it('names the missing model and the ways round it when the hub is out of reach', async () => {
  await startHub((request) => request.socket.destroy());
  const failure = await obtainModel(await resolveModel('base'), {}).catch((error) => error);
  expect(failure).toBeInstanceOf(SetupError);
  expect(failure.message).toMatch(/openai\/whisper-base[^]*options.model[^]*options.transcript/);
});

it('refuses what is no model', async () => {
  await expect(resolveModel('smal')).rejects.toThrow('"small"');
  await expect(resolveModel('models/gone.safetensors')).rejects.toThrow('is not a size');
  await startHub((_, response) => response.end('{"model_type":"bert"}'));
  await expect(obtainModel(await resolveModel('ana/bert'), {})).rejects.toThrow("not Whisper's");
  writeFileSync(at('cut.safetensors'), 'a page that says 404');
  await expect(readSafetensors(at('cut.safetensors'))).rejects.toThrow('not a whole safetensors file');
});

it('reads weights of 16 bits in both layouts', async () => {
  const header = JSON.stringify({
    half: { dtype: 'F16', shape: [1], data_offsets: [0, 2] },
    brain: { dtype: 'BF16', shape: [1], data_offsets: [2, 4] },
  });
  const parts = [
    BigUint64Array.of(BigInt(header.length)),
    new TextEncoder().encode(header),
    Uint16Array.of(0xbe00, 0xbfc0),
  ];
  writeFileSync(at('two.safetensors'), Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer))));
  for (const { read } of await readSafetensors(at('two.safetensors')))
    expect([...(await read())]).toEqual([-1.5]);
  const finite = Array.from({ length: 0x7c00 }, (_, bits) => bits);
  expect(finite.map((bits) => floatToHalf(halfToFloat(bits)))).toEqual(finite);
});

it('makes words of tokens that split a character', () => {
  const bytes = Buffer.from(' café, 東京');
  const cuts = [0, 5, 6, 7, 10, bytes.length];
  const tokens = cuts.slice(1).map((to, index) => ({
    bytes: bytes.subarray(cuts[index], to),
    probability: 1,
    startMs: index * 100,
    endMs: index * 100 + 100,
  }));
  expect(tokensToWords(tokens)).toMatchObject([
    { text: ' café,', startMs: 0, endMs: 200 },
    { text: ' 東京', startMs: 300, endMs: 500 },
  ]);
});
