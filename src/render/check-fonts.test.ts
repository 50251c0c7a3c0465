import { copyFileSync, readdirSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { InputError } from '../errors.ts';
import { makeRecording } from '../testing/numbered-recording.ts';
import { OTHER_FONT } from '../testing/other-font.ts';
import { difference, readFrames } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';
import { spoken } from '../testing/test-stage.ts';

const at = scratch();
const { render } = testRenderer(at());
const clip = {
  source: 'ground.mp4',
  segments: [{ startMs: 0, endMs: 80 }],
  captions: spoken([' Hello'], 80),
};

beforeAll(() => makeRecording(at('ground.mp4'), 'color=gray:s=160x90:r=24:d=1', null));

it.each([
  // A private-use character, which no installed font is likely to have.
  [{ hook: { text: 'A \u{10fff0}' } }, /No font has a glyph for .*U\+10FFF0.*\nInstall a font/],
  [{ templateOptions: { font: 'Monserat' } }, /No font is named "Monserat".*\nDid you mean "Montserrat"\?/],
  [{ fonts: [{ name: 'Own', file: 'gone.ttf' }] }, /fonts\[0\]\.file: .*no such file/],
])('refuses what cannot be drawn, before rendering (%#)', async (fields, message) => {
  const rendering = render({ ...clip, ...fields });
  await expect(rendering).rejects.toThrow(message);
  await expect(rendering).rejects.toBeInstanceOf(InputError);
  expect(readdirSync(at())).toEqual(['ground.mp4']);
});

it('draws with a font file as with the same font bundled, in both engines', async () => {
  copyFileSync(OTHER_FONT, at('own.woff2'));
  const frameIn = async (font: string, engine: 'fast' | 'remotion' = 'fast') => {
    const fonts = [{ name: 'Own', file: 'own.woff2' }];
    const file = await render({ ...clip, fonts, templateOptions: { font } }, { engine, aspect: ['360x360'] });
    return (await readFrames(file, { width: 360, height: 360 }))[0];
  };
  const bundled = await frameIn('Bangers');
  expect(difference(await frameIn('Own'), bundled).worst).toBeLessThan(5);
  expect(difference(await frameIn('Own', 'remotion'), bundled).worst).toBeLessThan(14);
  expect(difference(await frameIn('Not Installed, Inter'), bundled).worst).toBeGreaterThan(40);
});
