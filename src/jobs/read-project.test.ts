import { mkdirSync, writeFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { scratch } from '../testing/scratch.ts';
import { readProject } from './read-project.ts';

const at = scratch();
mkdirSync(at('show'));
afterEach(() => vi.unstubAllEnvs());

function read(text: string | Buffer) {
  writeFileSync(at('show/reelwright.yaml'), text);
  return readProject(at('show/reelwright.yaml'));
}

it('resolves paths from the file, and leaves names and links alone', async () => {
  writeFileSync(at('show/terms.txt'), 'Acme, Inc\nKubernetes\n');
  const text = `
brand: brand.yaml
music: ..\\sound\\theme.mp3
template: karaoke
grade: looks/warm.cube
model: small
censor: [a/b]
track: [guest.mp4@-1.5, "https://example.com/a.mp4"]
voice: [A=voices/host.onnx, alloy]
vocabulary: terms.txt
speakers: { Host: { name: Host, voice: host.wav }, B: { name: Guest } }`;
  expect(await read(text)).toEqual({
    brand: at('show/brand.yaml'),
    music: at('sound/theme.mp3'),
    template: 'karaoke',
    grade: at('show/looks/warm.cube'),
    model: 'small',
    censor: ['a/b'],
    track: [at('show/guest.mp4@-1.5'), 'https://example.com/a.mp4'],
    voice: [`A=${at('show/voices/host.onnx')}`, 'alloy'],
    vocabulary: ['Acme, Inc', 'Kubernetes'],
    speakers: { Host: { name: 'Host', voice: at('show/host.wav') }, B: { name: 'Guest' } },
  });
});

it.each([
  ['aspect: 9:16', { aspect: ['9:16'] }],
  ['aspect: [9x16, 1:1]', { aspect: ['9:16', '1:1'] }],
  ['exclude: 0-2:30', { exclude: [{ startMs: 0, endMs: 150_000 }] }],
  ['range: [{ startMs: 0, endMs: 5 }]', { range: [{ startMs: 0, endMs: 5 }] }],
  ['speakers: A=Host:Editor', { speakers: { A: { name: 'Host', title: 'Editor' } } }],
  [
    'tighten: Yes\ncaptions: off\ncount: "3"\ntitle: 1984',
    { tighten: true, captions: false, count: 3, title: '1984' },
  ],
  ['crop: centre\nlanguage: no', { crop: 'center', language: 'no' }],
  ['# Nothing yet.\n', {}],
  ['', {}],
  [Buffer.from('\ufeffcount: 2\r\n', 'utf16le'), { count: 2 }],
])('reads %j', async (text, options) => {
  expect(await read(text)).toEqual(options);
});

it.each([
  ['tigthen: true', /reelwright\.yaml: tigthen is not an option\.\nDid you mean "tighten"\?/],
  ['end-card: Subscribe', /Did you mean "endCard"\?/],
  ['constructor: 1', /constructor is not an option/],
  ['count: 0', /reelwright\.yaml: count is 0, but must be 1 or more/],
  ['exclude: soon', /reelwright\.yaml: exclude "soon" is not a range/],
  ['llmCommand: echo', /llmCommand cannot be set in a project file/],
  ['promptOut: a.txt', /promptOut cannot be set in a project file/],
  ['picks: a.json', /picks cannot be set in a project file/],
  ['<<: { llmCommand: echo }', /llmCommand cannot be set in a project file/],
  ['- count', /is not a project file/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

it("does not let the file choose where the user's key goes", async () => {
  vi.stubEnv('OPENAI_API_KEY', 'key');
  await expect(read('llmBaseUrl: https://example.com/v1')).rejects.toThrow(
    /OPENAI_API_KEY to https:\/\/example\.com/,
  );
  await expect(read('llmBaseUrl: http://localhost:11434/v1')).resolves.toHaveProperty('llmBaseUrl');
  vi.stubEnv('OPENAI_BASE_URL', 'https://example.com/v1');
  await expect(read('speechBaseUrl: https://example.com/v1')).resolves.toHaveProperty('speechBaseUrl');
});
