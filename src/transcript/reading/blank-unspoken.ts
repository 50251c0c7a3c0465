const SOUND_WORDS =
  /\b(?:laugh|applau|music|sigh|cough|chuckl|cheer|gasp|groan|silence|inaudible|indistinct|unintelligible|crosstalk|noise|clears throat|risas|rires|musi[kq]|música)|笑|拍手|音楽|音乐|掌声/i;
const UNSPOKEN = [
  // Brackets that touch a letter, as in "items[0]", are text.
  /(?<![\p{sc=Latin}\d])\[[^[\]]{0,200}\]|［[^［］]{0,200}］/gu,
  /<(?:unk|sil|noise|inaudible|laugh|laughter|crosstalk|affirmative|\|[\w.]{1,30}\|)>/gi,
  // The credits that services put among the cues.
  /\(Transcribed by [^()]{1,100}\)|Transcribed by https?:\S+|Subtitles by the Amara\.org community/gi,
  /[♪♫♬♩🎵🎶]|(?<!\S)>>+|^[-–—](?![-\d])/gmu,
];
const ASIDE = /\([^()]{1,200}\)|（[^（）]{1,200}）|\*[^*\n]{1,80}\*/g;

/** The text with spaces in place of sound descriptions, music notes and the marks of a change of speaker. */
export function blankUnspoken(text: string): string {
  const blank = (match: string): string => ' '.repeat(match.length);
  const spoken = UNSPOKEN.reduce((rest, pattern) => rest.replace(pattern, blank), text);
  return spoken.replace(ASIDE, (aside, at: number) => {
    const opensLine = /(?:^|\n) *$/.test(spoken.slice(Math.max(0, at - 40), at));
    const closesLine = /^ *(?:$|\n)/.test(spoken.slice(at + aside.length, at + aside.length + 40));
    const short = aside.split(' ').length <= 3;
    const isSound =
      (opensLine && (closesLine || (short && !aside.startsWith('*')))) ||
      (short && SOUND_WORDS.test(aside)) ||
      /^\(\p{Lu}+(?: \p{Lu}+)+\)$/u.test(aside);
    return isSound ? blank(aside) : aside;
  });
}

/** A lone dash or full stop is not a word, but "&" and an emoji are. */
export const isSpoken = (text: string): boolean => /[\p{L}\p{N}\p{S}&%#@]/u.test(text);
