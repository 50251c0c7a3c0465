import { decodeHTML } from 'entities';
import { isRecordingName } from '../../../files/is-recording-name.ts';
import type { ReadContext } from '../../../transcript/reading/draft.ts';
import { parseXml, textIn, type XmlElement } from '../../../transcript/reading/parse-xml.ts';
import { quote } from '../../../transcript/reading/read-context.ts';

/** Every link is http or https. */
export type Episode = {
  id: string;
  link: string;
  title?: string;
  show?: string;
  /** Best first: the episode's own, then the show's. */
  art: string[];
  /** Best first. */
  transcripts: { link: string; extension: string }[];
};

const LONGEST_TITLE = 200;
const MOST_TRANSCRIPTS = 4;
/** JSON may time each word and name each speaker. A page or plain text is the last resort. */
const TRANSCRIPT_TYPES: [RegExp, string][] = [
  [/json/, 'json'],
  [/vtt/, 'vtt'],
  [/srt|subrip/, 'srt'],
  [/html?\b/, 'html'],
  [/./, 'txt'],
];

const childrenOf = (parent: XmlElement, ...names: string[]): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => typeof child !== 'string' && names.includes(child.name),
  );

/** The first of these children that has text, on one line. */
function textOf(parent: XmlElement, ...names: string[]): string | undefined {
  const texts = names.flatMap((name) => childrenOf(parent, name)).map((child) => textIn(child).trim());
  return texts.find(Boolean)?.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Feeds often escape a title twice, or put HTML's entities in CDATA. */
function titleOf(parent: XmlElement): string | undefined {
  const title = textOf(parent, 'title')?.slice(0, LONGEST_TITLE * 10);
  return title && [...decodeHTML(title).replace(/\p{Cc}/gu, ' ')].slice(0, LONGEST_TITLE).join('');
}

/** The episodes of an RSS or Atom feed, newest first. `base` is the feed's own address, if it has one. */
export function parseFeed(text: string, base: string | undefined, context: ReadContext): Episode[] {
  const root = parseXml(text, context);
  const channel =
    root.name === 'feed' ? root : root.name === 'rss' ? childrenOf(root, 'channel')[0] : undefined;
  if (!channel)
    return context.fail('it is not an RSS or Atom feed', "Give the podcast's feed, or a recording.");

  const webLinks = (written: (string | undefined)[]): string[] =>
    written.flatMap((link = '') => {
      const url = link.trim() && URL.canParse(link.trim(), base) ? new URL(link.trim(), base) : undefined;
      return url && /^https?:$/.test(url.protocol) ? [url.href] : [];
    });
  const artOf = (parent: XmlElement): string[] => {
    const images = childrenOf(parent, 'image');
    // Apple's tag has the large picture. RSS's own is a small logo.
    const links = [
      ...images.map(({ attributes }) => attributes.href),
      ...images.map((image) => textOf(image, 'url')),
    ];
    return webLinks([...links, textOf(parent, 'logo')]).slice(0, 1);
  };
  const primary = (tag = ''): string => tag.toLowerCase().split(/[-_]/)[0]!;
  const [show, showArt, language] = [titleOf(channel), artOf(channel), primary(textOf(channel, 'language'))];

  const transcriptsOf = (item: XmlElement): Episode['transcripts'] =>
    childrenOf(item, 'transcript')
      // One in another language is a translation.
      .filter(
        ({ attributes }) => !language || !attributes.language || primary(attributes.language) === language,
      )
      .flatMap(({ attributes: { url, type } }) =>
        webLinks([url]).map((link) => {
          const kind = (type || new URL(link).pathname.slice(-5)).toLowerCase();
          return { link, rank: TRANSCRIPT_TYPES.findIndex(([pattern]) => pattern.test(kind)) };
        }),
      )
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_TRANSCRIPTS)
      .map(({ link, rank }) => ({ link, extension: TRANSCRIPT_TYPES.at(rank)![1] }));

  const refused: string[] = [];
  const dated = childrenOf(channel, 'item', 'entry').flatMap((item) => {
    const offered = childrenOf(item, 'enclosure', 'link', 'content').flatMap(({ name, attributes }) => {
      const { url, href, rel, type = '' } = attributes;
      const link = name === 'link' ? rel === 'enclosure' && href : url;
      const isMedia =
        /^(?:audio|video)\//i.test(type) || (name !== 'content' && !/^(?:image|text)\/|pdf/i.test(type));
      return link && (isMedia || isRecordingName(link)) ? [link] : [];
    });
    const [link] = webLinks(offered);
    const title = titleOf(item);
    if (!link && offered.length > 0) refused.push(quote(title ?? offered[0]!));
    if (!link) return [];
    const id = textOf(item, 'guid', 'id') ?? link;
    const episode = {
      id,
      link,
      title,
      show,
      art: [...artOf(item), ...showArt],
      transcripts: transcriptsOf(item),
    };
    return [{ episode, date: Date.parse(textOf(item, 'pubdate', 'published', 'updated', 'date') ?? '') }];
  });
  if (refused.length > 0)
    context.warn(
      `${refused[0]}${refused.length > 1 ? ` and ${refused.length - 1} more were` : ' was'} left out, since only http and https links are followed.`,
    );
  if (dated.length === 0)
    context.fail('the feed has no episode with sound or video', 'Check that it is the right feed.');
  // An item whose date cannot be read stays beside its neighbour.
  let last = dated.find(({ date }) => !Number.isNaN(date))?.date ?? 0;
  for (const each of dated) last = each.date = Number.isNaN(each.date) ? last : each.date;
  return dated.sort((a, b) => b.date - a.date).map(({ episode }) => episode);
}
