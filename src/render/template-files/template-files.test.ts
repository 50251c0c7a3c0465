import { writeFile } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createTemplate } from '../../studio/create-template.ts';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { readFrames } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { createRenderer } from '../create-renderer.ts';
import { checkTemplate } from '../../style/check-template.ts';

const at = scratch();
const renderer = createRenderer();
beforeAll(() => makeRecording(at('grey.mp4'), 'color=gray:s=160x160:r=24:d=1', null));
afterAll(() => renderer.close());

async function write(name: string, parts: string) {
  const head = `import { defineTemplate } from 'reelwright/template';`;
  await writeFile(at(name), `${head}\nexport default defineTemplate({ ${parts} });\n`);
  return name;
}

function render(template: string, more = {}) {
  const captions = [{ text: ' Marmalade', startMs: 0, endMs: 250 }];
  const clip = { id: 'own', source: 'grey.mp4', segments: [{ startMs: 0, endMs: 250 }], captions, template };
  return renderer.render(
    { version: 1, clips: [{ ...clip, ...more }] },
    { baseDir: at(), out: at(), aspect: ['216x216'], quality: 'draft', contactSheet: false },
  );
}

it('renders the starter on the fast engine, from a folder with no packages, with its options', async () => {
  await createTemplate(at('label'));
  const { clips } = await render('label.tsx', { templateOptions: { accentColor: '#00ff00', tilt: 0 } });
  expect(clips[0].files[0]).toMatchObject({ engine: 'fast', cached: false });
  const { data } = (await readFrames(clips[0].files[0].path, { width: 216, height: 216 }))[3];
  const green = data.filter((value, index) => index % 3 === 1 && value > 200 && data[index - 1] < 70);
  expect(green.length).toBeGreaterThan(500);
  await expect(createTemplate(at('label'))).rejects.toThrow(/label\.tsx already exists/);
});

it.each([
  ['fontsize: 80', /style\.fontsize is not a known field.\nDid you mean "fontSize"/],
  ["accentColor: 'oragne'", /style\.accentColor is "oragne", which is not a colour/],
])('refuses the style { %s }', async (style, fault) => {
  await expect(render(await write('slip.tsx', `style: { ${style} }, Captions: () => null`))).rejects.toThrow(
    fault,
  );
});

describe('names a template that', () => {
  it.each([
    ['throws', `Captions: () => { throw new Error('out of jam'); }`, 'failed: out of jam'],
    [
      'uses-a-transition',
      `Captions: () => <b style={{ transition: 'color 1s' }}>A</b>`,
      'uses a CSS or SVG animation',
    ],
    [
      'animates-a-pseudo-element',
      `Captions: () => <b>A<style>{'b::after { content: "B"; animation: spin 1s infinite } @keyframes spin { to { opacity: 0 } }'}</style></b>`,
      'uses a CSS or SVG animation',
    ],
    ['is-random', `Captions: () => <b style={{ opacity: Math.random() }}>A</b>`, 'differently each time'],
    [
      'draws-at-random',
      `Captions: () => <canvas ref={(canvas) => canvas?.getContext('2d').fillRect(99 * Math.random(), 0, 9, 9)} />`,
      'differently each time',
    ],
  ])('%s', async (name, parts, fault) => {
    const { failures } = await render(await write(`${name}.tsx`, parts));
    expect(failures[0]?.message).toContain(`The template "${name}.tsx"`);
    expect(failures[0].message).toContain(fault);
  });
});

describe('refuses before rendering', () => {
  const check = (template: string, templateOptions = {}) =>
    checkTemplate({ template, templateOptions }, (field) => field.join('.'), at());

  it('a syntax error, by its line', async () => {
    await expect(check(await write('typo.tsx', 'Captions: () => <b>'))).rejects.toThrow(
      /typo\.tsx:\d+:\d+: /,
    );
  });

  it('a file that exports no template', async () => {
    await writeFile(at('bare.tsx'), 'export const answer = 42;');
    await expect(check('bare.tsx')).rejects.toThrow(
      /"bare.tsx" cannot be loaded: It does not export a template/,
    );
  });

  it('a misspelt option, with the nearest right one', async () => {
    await expect(
      check(await write('plain.tsx', 'Captions: () => null'), { acentColor: 'red' }),
    ).rejects.toThrow(/acentColor is not a known field[^]*accentColor/);
  });
});
