import path from 'node:path';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { createReadContext } from '../../../transcript/reading/read-context.ts';
import { folderNameOfTitle } from '../folder-name.ts';
import { parseFeed } from './parse-feed.ts';

const BASE = 'https://example.com/show/feed';
const parse = (text: string, onWarning?: () => void) =>
  parseFeed(text, BASE, createReadContext({ name: 'feed', onWarning }));
const rss = (items: string) =>
  `<rss><channel><title>Show</title><language>en-GB</language>${items}</channel></rss>`;

it('reads episodes newest first, with their art and the transcripts in their language', () => {
  const episodes = parse(
    rss(`<image><url>small.png</url></image><itunes:image href="big.png"/>
      <item><title>Old</title><pubDate>Mon, 01 Jan 2024 10:00:00 GMT</pubDate><enclosure url="1.mp3"/></item>
      <item><title>A post with no sound</title></item>
      <item><title><![CDATA[Q&amp;A
        time]]></title><guid>two</guid><pubDate>Mon, 08 Jan 2024 10:00:00 +0100</pubDate>
        <enclosure url="/2.mp3?a=1&amp;b=2" type="audio/mpeg"/><itunes:image href="2.jpg"/>
        <podcast:transcript url="2.html" type="text/html"/><podcast:transcript url="2.vtt" type="text/vtt" language="en"/>
        <podcast:transcript url="es.json" type="application/json" language="es"/></item>`),
  );
  expect(episodes.map(({ title }) => title)).toEqual(['Q&A time', 'Old']);
  expect(episodes[0]).toMatchObject({
    id: 'two',
    show: 'Show',
    link: 'https://example.com/2.mp3?a=1&b=2',
    art: ['https://example.com/show/2.jpg', 'https://example.com/show/big.png'],
    transcripts: [{ extension: 'vtt' }, { extension: 'html' }],
  });
});

it('reads Atom', () => {
  const atom =
    '<feed><entry><id>a</id><link href="page"/><link rel="enclosure" href="a.m4a"/></entry></feed>';
  expect(parse(atom)).toMatchObject([{ id: 'a', link: 'https://example.com/show/a.m4a' }]);
});

it('follows no link to a local file', () => {
  const onWarning = vi.fn();
  const items = `<item><title>Local</title><enclosure url="file:///show/a.mp3"/></item>
    <item><enclosure url="b.mp3"/><itunes:image href="file:///a.png"/><podcast:transcript url="C:\\a.srt"/></item>`;
  expect(parse(rss(items), onWarning)).toMatchObject([{ art: [], transcripts: [] }]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('"Local" was left out'));
  const saved = rss('<item><enclosure url="/show/a.mp3"/></item>');
  expect(() => parseFeed(saved, undefined, createReadContext({ name: 'feed' }))).toThrow(/no episode/);
});

it.each([
  [`<!DOCTYPE rss [<!ENTITY a "b">]>${rss('&a;')}`, /declares XML entities/],
  [rss('<a>'.repeat(100)), /nests more than 64/],
  ['<html></html>', /not an RSS or Atom feed/],
])('refuses bad feed %#', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

it('makes one plain folder name of any title', () => {
  expect(['../../x', '..', 'CON', 'Ep. 12: Ça va?'].map(folderNameOfTitle)).toEqual([
    'x',
    'recording',
    'recording-con',
    'ep-12-ça-va',
  ]);
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 400, size: 'max' }), (title) => {
    const name = folderNameOfTitle(title);
    expect(path.win32.basename(name)).toBe(name);
    expect(name).toMatch(/^[^-.\s][^.\s]*$/u);
    expect(Buffer.byteLength(name)).toBeLessThan(250);
  });
  fc.assert(property, { seed: 1 });
});
