import { isNoFont } from '../../compositions/fonts/no-font.ts';
import { bundledFont, fontNames } from '../../templates/parts/fonts.ts';
import type { Aspect } from '../clip/geometry/aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { InputError } from '../errors.ts';
import type { BrowserKeeper } from './browser/browser-keeper.ts';
import type { CheckedClip } from './checked-clip.ts';

/** What the bundled fonts are known to cover: the everyday blocks of their scripts, punctuation and emoji. */
const COVERED =
  /[\0-\u017f\u0386-\u03ce\u0400-\u045f\u05d0-\u05ea\u2000-\u2026€\u3000-\u30ff\u4e00-\u9fa5\uac00-\ud7a3\uff01-\uff5e]|[\u0600-\u06ff]|[\u0900-\u097f]|[\u0e01-\u0e5b\u1ea0-\u1ef9]|\p{Emoji_Component}|\p{Emoji}/gu;

/**
 * Refuses a character or a font that cannot be drawn, before any clip is rendered. Only a browser can tell, so it
 * is asked about those clips alone that go beyond the bundled fonts. The others are checked as they are drawn.
 */
export async function checkFonts(
  clips: CheckedClip[],
  {
    browser,
    aspects,
    signal = new AbortController().signal,
  }: { browser: BrowserKeeper; aspects: Aspect[]; signal?: AbortSignal },
): Promise<void> {
  for (const checked of clips.filter(({ clip }) => isDoubtful(clip))) {
    await browser
      .withStage({ ...checked, aspects, signal }, async () => {})
      .catch((error: unknown) => {
        signal.throwIfAborted();
        // Any other fault comes up again in the clip's render, and fails that clip alone.
        if (isNoFont(error))
          throw new InputError(`Clip "${checked.clip.id}": ${error.message}`, { cause: error });
      });
  }
}

function isDoubtful(clip: ClipProps): boolean {
  const given = new Set(clip.fonts?.map(({ name }) => name));
  const isKnown = (name: string): boolean => given.has(name) || bundledFont(name) !== undefined;
  const hasDoubt = (value: unknown, field: string): boolean => {
    if (typeof value !== 'string')
      return Object.entries(value ?? {}).some(([key, inner]) => hasDoubt(inner, key));
    if (/^font$|Font$/.test(field)) return !fontNames(value).some(isKnown);
    return /^(text|name|title|detail)$/.test(field) && value.replace(COVERED, '') !== '';
  };
  return hasDoubt(clip, '');
}
