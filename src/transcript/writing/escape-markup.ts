import { TAG_NAMES } from '../reading/parse-markup.ts';

/**
 * The word joiner. Most subtitle formats have no escapes, so text that looks like a code is broken up with
 * this: players draw nothing for it, and our readers drop it.
 */
export const JOINER = '\u2060';

export const escapeMarkup = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const escapeAttribute = (text: string): string => escapeMarkup(text).replaceAll('"', '&quot;');

const LIKE_A_TAG = new RegExp(`<(?=/?(?:${TAG_NAMES})[\\s./>]|\\d[\\d:.,]{3,15}>)|&(?=#?\\w+;)`, 'gi');
const LIKE_A_CODE = /\{(?=\\|\/?[ibu]\}|[a-z]:)|\\(?=[Nh])/gi;
const LIKE_TIMES =
  /^(?=.{0,40}\d:.{0,40}(?:>|→)|.{0,40}-->.{0,20}\d:\d|.{0,20}\d[.,:].{0,30}-->|\S{1,3}:\S\S:\S{2,8} -->|-?\d+:\d\d?:\d\d?[,.]\d)/gm;

/** Breaks up what would be taken for an ASS code or a timing line. */
export const defuseCodes = (text: string): string =>
  text.replace(LIKE_A_CODE, `$&${JOINER}`).replace(LIKE_TIMES, JOINER);

/** For formats with tags but no entities. */
export const defuseMarkup = (text: string): string => defuseCodes(text).replace(LIKE_A_TAG, `$&${JOINER}`);

/** For JSON, whose words are read without their markup. Nearly all text comes back as it is. */
export const defuseTags = (text: string): string => (/[<&{]/.test(text) ? defuseMarkup(text) : text);

/** For formats with HTML's tags and entities. */
export const escapeHtml = (text: string): string => escapeMarkup(defuseCodes(text));
