/** Markup that shows a file, whose pixels can differ in another render. `url(#…)` names an element beside it. */
const NAMES_A_FILE = /\b(src|srcset|href)="(?!#)|url\((?!(&quot;|['"])?#)|image-set\(|@import/i;

/** A digest of the markup that a layer shows from each frame on. Null if that does not settle its pixels. */
export async function digestMarkup(shown: [frame: number, markup: string][]): Promise<string | null> {
  if (!isSecureContext || shown.some(([, markup]) => NAMES_A_FILE.test(markup))) return null;
  // Which fonts the page has depends on the rest of the clip, and decides where a missing letter is taken from.
  const faces = new Set<string>();
  document.fonts.forEach(({ family, weight, style }) => faces.add(`${family} ${weight} ${style}`));
  const text = JSON.stringify([shown, [...faces].sort()]);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
