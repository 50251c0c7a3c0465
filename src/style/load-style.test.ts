import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { InputError } from '../errors.ts';
import { applyStyle } from './apply-style.ts';
import { OTHER_FONT } from '../testing/other-font.ts';
import { scratch } from '../testing/scratch.ts';
import { expandPresets } from '../render/expand-presets.ts';
import { loadStyle } from './load-style.ts';

const at = scratch();
const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 1000 }] };

function write(name: string, content: string | Buffer) {
  mkdirSync(path.dirname(at(name)), { recursive: true });
  writeFileSync(at(name), content);
  return at(name);
}

beforeAll(() => {
  write('kit/logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  copyFileSync(OTHER_FONT, at('kit/House Sans.woff2'));
  write('fake.ttf', '<html>Not found</html>');
});

describe('a preset', () => {
  it('reads alike as JSON, and as YAML from Windows', async () => {
    const yaml = '\ufeff# Ours\r\nextends: neon\r\n\r\nfontSize: 70\r\nglowColor: "#f00"\r\n';
    const json = await loadStyle({
      template: write('a.json', '{"extends":"neon","fontSize":70,"glowColor":"#f00"}'),
    });
    expect(json).toMatchObject({ template: 'neon', options: { fontSize: 70, glowColor: '#f00' } });
    expect(await loadStyle({ template: write('a.YML', Buffer.from(yaml, 'utf16le')) })).toEqual(json);
  });

  it('extends another, whose files are beside that one', async () => {
    write('kit/base.yaml', 'extends: clean\nfont: House Sans.woff2\nlines: 2\ncase: upper');
    const style = await loadStyle({ template: write('child.yaml', 'extends: kit/base.yaml\nlines: 3') });
    expect(applyStyle(clip, style, at('out'))).toMatchObject({
      template: 'clean',
      templateOptions: { font: 'House Sans', lines: 3, case: 'upper' },
      fonts: [{ name: 'House Sans', file: '../kit/House Sans.woff2' }],
    });
  });

  it("can be a plan's template, under the clip's own options, and for one aspect", async () => {
    write('plan.yaml', 'extends: fade\nlines: 3\nfontSize: 50');
    write('wide.yaml', 'extends: broadcast');
    const aspects = { '16:9': { template: 'wide.yaml' } };
    const given = { ...clip, template: 'plan.yaml', templateOptions: { lines: 1 }, aspects };
    expect(await expandPresets(given, at())).toMatchObject({
      template: 'fade',
      templateOptions: { lines: 1, fontSize: 50 },
      aspects: { '16:9': { template: 'broadcast' } },
    });
  });

  it.each([
    ['fontsise: 70', /bad\.yaml: fontsise is not a known field\.\nDid you mean "fontSize"\?/],
    ['stroke: 4', /Did you mean "strokeColor" or "strokeWidth"\?/],
    ['extend: pop', /Did you mean "extends"\?/],
    ['extends: karoake', /bad\.yaml: extends is "karoake".*\nDid you mean "karaoke"\?/],
    ['wordEntrance: bounse', /bad\.yaml: wordEntrance .*\nDid you mean "bounce"\?/],
    ['color: #ff0000', /bad\.yaml: color has no value.*\n.*in quotes/],
    ['color: redd', /bad\.yaml: color is "redd", which is not a colour/],
    ['fontSize: 9000', /fontSize is 9000, but must be at most 300/],
    ['font: gone.otf', /bad\.yaml: .*gone\.otf: there is no such file/],
    ['font: fake.ttf', /fake\.ttf is not a font/],
    ['extends: bad.yaml', /never reaches a template/],
    ['lines: 1\nlines: 2', /bad\.yaml is not valid YAML: .* line 2/],
    ['- pop', /bad\.yaml is not a preset/],
    [`a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /not valid YAML/],
  ])('is refused with the cause (%#)', async (text, message) => {
    const loading = loadStyle({ template: write('bad.yaml', text) });
    await expect(loading).rejects.toThrow(message);
    await expect(loading).rejects.toBeInstanceOf(InputError);
  });
});

describe('a brand kit', () => {
  const kit = () =>
    write(
      'kit/brand.yaml',
      `template: karaoke
fonts: { captions: ./House Sans.woff2, headings: Oswald }
colors: { accent: "#ff5a1f", card: "#fff4e0" }
logo: { file: logo.svg, position: top-left }
sizes: [9:16, 4x5]
censor: [darn]`,
    );

  it('gives a clip its template, fonts, colours and logo, once however often it is applied', async () => {
    const style = await loadStyle({ brand: kit(), censor: 'heck' });
    const styled = applyStyle(clip, style, at('out'));
    expect(style).toMatchObject({ sizes: ['9:16', '4:5'], censor: ['darn', 'heck'] });
    expect(styled).toMatchObject({
      template: 'karaoke',
      templateOptions: {
        font: 'House Sans',
        headingFont: 'Oswald',
        accentColor: '#ff5a1f',
        hookColor: '#101114',
      },
      overlays: [{ type: 'image', source: '../kit/logo.svg', x: 0, y: 0 }],
    });
    expect(applyStyle(styled, style, at('out'))).toEqual(styled);
  });

  it('gives way to a preset', async () => {
    const template = write('over.yaml', 'extends: neon\naccentColor: blue');
    expect(await loadStyle({ brand: kit(), template })).toMatchObject({
      template: 'neon',
      options: { accentColor: 'blue', headingFont: 'Oswald' },
    });
  });

  it.each([
    ['colours: {}', /brand\.yml: colours is not a known field\.\nDid you mean "colors"\?/],
    ['template: popp', /brand\.yml: template is "popp"/],
    ['logo: gone.png', /brand\.yml: .*gone\.png: there is no such file/],
    ['sizes: [square]', /brand\.yml: sizes\[0\] is "square"/],
  ])('is refused for %s', async (text, message) => {
    await expect(loadStyle({ brand: write('brand.yml', text) })).rejects.toThrow(message);
  });
});

it('reads the words to censor from a file, and never takes a missing file for a word', async () => {
  const censor = write('words.txt', '# Ours\r\ndarn\r\n\r\n gosh darn it \r\n');
  expect((await loadStyle({ censor })).censor).toEqual(['darn', 'gosh darn it']);
  await expect(loadStyle({ censor: 'wrods.txt' })).rejects.toThrow('no such file');
});
