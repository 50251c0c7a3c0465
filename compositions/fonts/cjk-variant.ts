/** Common characters that only traditional Chinese writes this way. */
const TRADITIONAL = /[這們說會對麼來國學與為沒裡於讓點關體]/;

/** Whose shapes Han characters take: by the clip's language, or else by the scripts beside them. */
export function cjkVariant(text: string, language: string = ''): 'SC' | 'TC' | 'JP' | 'KR' {
  if (/^ja\b/i.test(language)) return 'JP';
  if (/^ko\b/i.test(language)) return 'KR';
  if (/^(yue\b|zh\b.*\b(hant|tw|hk|mo)\b)/i.test(language)) return 'TC';
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return 'JP';
  if (/\p{sc=Hangul}/u.test(text)) return 'KR';
  return TRADITIONAL.test(text) ? 'TC' : 'SC';
}
