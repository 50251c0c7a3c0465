import { TAG_NAMES } from '../reading/parse-markup.ts';

export const escapeMarkup = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const escapeAttribute = (text: string): string => escapeMarkup(text).replaceAll('"', '&quot;');

const LIKE_A_TAG = new RegExp(`<(?=/?(?:${TAG_NAMES})[\\s./>]|\\d[\\d:.,]{3,15}>)`, 'gi');

/** Hides the ASS codes that readers of other formats also obey. */
export const escapeAssCodes = (text: string): string =>
  text.replace(/\{(?=\\|\/?[ibu]\})|\\(?=[Nh])/gi, (mark) => `&#${mark.charCodeAt(0)};`);

/** SRT has no escapes and many players show entities as typed, so only what would be misread is escaped. */
export function escapeSparingly(text: string): string {
  return escapeAssCodes(
    text
      .replace(/&(?=#?\w+;)/g, '&amp;')
      .replace(LIKE_A_TAG, '&lt;')
      .replace(/^(?=[^\n]{0,40}\d:\d[^\n]{0,40}(?:>|→)|\d+:\d\d:\d\d[,.]\d)/gm, '\u2060'),
  );
}
