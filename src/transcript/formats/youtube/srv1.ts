import type { Draft } from '../../reading/draft.ts';
import { parseMarkup } from '../../reading/parse-markup.ts';
import { descendants, parseXml, textIn, xmlRootName } from '../../reading/parse-xml.ts';
import { quote } from '../../reading/read-context.ts';
import type { TextFormat } from '../format.ts';

export const srv1: TextFormat = {
  extensions: ['srv1'],
  detect: (head) => xmlRootName(head) === 'transcript',

  read(text, context) {
    const drafts = descendants(parseXml(text, context), 'text').flatMap((element): Draft[] => {
      const { attributes, place } = element;
      const startMs = Number(attributes.start) * 1000;
      const endMs = attributes.dur === undefined ? undefined : startMs + Number(attributes.dur) * 1000;
      // The text is HTML, escaped once more for XML.
      if (!Number.isNaN(endMs ?? startMs))
        return [{ startMs, endMs, runs: parseMarkup(textIn(element)), place }];
      context.broken(place, `${quote(textIn(element))} has no times that can be read`);
      return [];
    });
    const overlaps = drafts.filter(({ startMs }, index) => startMs < (drafts[index - 1]?.endMs ?? 0));
    return { drafts, rolling: overlaps.length > drafts.length / 2 };
  },
};
