import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findTemplate } from '../../../templates/index.ts';
import { describeWithData, testData } from '../../testing/test-data.ts';
import { parseTranscript } from '../../transcript/parse-transcript.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import { keepAssStyles } from './keep-ass-styles.ts';
import { readAssStyles } from './read-ass-styles.ts';

const plain = { options: {}, fonts: [], wordStyles: [], censor: [] };

const script = (...events: string[]) =>
  parseTranscript(`[Script Info]
PlayResY: 720

[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, BackColour, Bold, BorderStyle, Outline, Shadow, Alignment
Style: Aside,Oswald,30,&H00FF0000,&H000000FF,&H00000000,&H00000000,0,3,2,0,2
Style: Main,Georgia,46,&H0000FFFF,&H00808080,&H00400000,&H80000000,-1,1,4,2,8

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
${events.map((event, at) => `Dialogue: 0,0:00:0${at}.00,0:00:0${at + 1}.00,${event.replace(':', ',,0,0,0,,')}`).join('\n')}`);

it('makes options of the most used style, and word styles of the others and of override tags', async () => {
  const given = await script(
    'Aside:Psst',
    'Main:One {\\c&H0000FF&\\i1}red{\\r} word\\N{\\b0\\blur2\\clip(0,0,9,9)}here',
  );
  const { style, transcript } = keepAssStyles(given, plain);
  expect(style).toMatchObject({
    template: 'subtitle',
    options: {
      font: 'Georgia, Playfair Display',
      fontSize: 60,
      fontWeight: 700,
      color: '#ffff00',
      strokeColor: '#000040',
      strokeWidth: 10,
      shadowColor: '#0000007f',
      position: 'top',
    },
  });
  expect(transcript.words.map(({ text, style, pageBreakAfter }) => [text, style, pageBreakAfter])).toEqual([
    [' Psst', { font: 'Oswald', fontWeight: 400, color: '#0000ff' }, true],
    [' One', undefined, undefined],
    [' red', { color: '#ff0000', italic: true }, undefined],
    [' word', undefined, undefined],
    [' here', { fontWeight: 400 }, true],
  ]);
});

it('sweeps karaoke from the secondary colour to the primary', async () => {
  expect(keepAssStyles(await script('Main:{\\k40}La {\\k60}laa'), plain).style).toMatchObject({
    template: 'karaoke',
    options: { color: '#808080', accentColor: '#ffff00' },
  });
});

it('keeps an opaque box, under the options that were asked for', async () => {
  const { style } = keepAssStyles(await script('Aside:Boxed'), {
    ...plain,
    template: 'pop',
    options: { color: 'red' },
  });
  expect(style).toMatchObject({
    template: 'pop',
    options: { boxColor: '#000000', strokeWidth: 0, color: 'red' },
  });
});

it('refuses another format', async () => {
  const subRip = await parseTranscript('1\n00:00:00,000 --> 00:00:01,000\nHello\n');
  expect(() => keepAssStyles(subRip, plain)).toThrow('no ASS styles');
});

it('makes valid options of any style line', () => {
  const columns =
    'Name,Fontname,Fontsize,PrimaryColour,OutlineColour,BorderStyle,Outline,Shadow,Spacing,Alignment';
  const field = fc.oneof(
    fc.string(),
    fc.double().map(String),
    fc.constantFrom('3', '0', '&HFF', '-2147483640'),
  );
  const check = fc.property(
    fc.array(field, { maxLength: 12, size: 'max' }),
    fc.boolean(),
    (fields, isAss) => {
      const header = `[V4${isAss ? '+' : ''} Styles]\nFormat: ${columns}\nStyle: ${fields.join()}`;
      const [{ options }] = readAssStyles(header).byName.values();
      expect(findTemplate('subtitle')!.options.safeParse(options).error).toBeUndefined();
    },
  );
  fc.assert(check, { seed: 6, numRuns: 300 });
});

describeWithData('real scripts', () => {
  it.each(readdirSync(testData('formats/ass')))('%s gives valid options and the same words', async (name) => {
    const given = await readTranscript(testData('formats/ass', name));
    const { style, transcript } = keepAssStyles(given, plain);
    expect(findTemplate(style.template)!.options.safeParse(style.options).error).toBeUndefined();
    expect(transcript.words).toMatchObject(given.words);
  });
});
