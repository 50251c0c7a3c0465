type Decode = (bytes: Buffer, encoding: string) => string;

/**
 * For each code page, the letters beyond ASCII that are common in each of its languages. The right code page
 * turns a file's high bytes into the letters of one language; a wrong one gives a mixture, or rare letters.
 * Earlier entries win a tie.
 */
const ALPHABETS: [encoding: string, ...languages: string[]][] = [
  [
    'windows-1252',
    'éèêàâçùûîïôëœ',
    'äöüßé',
    'áéíóúñü¿¡ºª',
    'ãõáéíóúâêôçàºª',
    'àèéìòù',
    'åæøé',
    'åäöé',
    'àèéíòóúçïü·',
    'áðéíóúýþæö',
  ],
  ['windows-1250', 'ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'],
  ['windows-1254', 'çğıöşüâİ'],
  ['windows-1257', 'ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
  ['iso-8859-2', 'ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'čćđšž'],
  ['macintosh', 'éèêàâçùûîïôëœ', 'äöüßé', 'áéíóúñü¿¡'],
  ['cp850', 'éèêàâçùûîïôë', 'äöüßé', 'áéíóúñü¿¡'],
];
/** Scripts whose words hold no ASCII letters, with the letters that make up most of any text in them. */
const SCRIPTS: [encoding: string, common: string][] = [
  ['windows-1251', 'оеаинтсрвлкмдпуяыьі'],
  ['koi8-r', 'оеаинтсрвлкмдпуяыь'],
  ['cp866', 'оеаинтсрвлкмдпуяыь'],
  ['windows-1253', 'αοειτνσςηυρπκμλάέίόή'],
  ['windows-1255', 'יוהלאתמרבנשעםד'],
  ['windows-1256', 'اليمونرتهبعدأةكف'],
  ['windows-874', 'านรอกเง่ม้ยวัีลดทิตสะบค'],
];
const KANA = 'のいたしてなにはとかですまるっうんがもらこれをりきあだくよおそさどねけつわせちー日本人今';
const KATAKANA = String.fromCharCode(...Array.from({ length: 83 }, (_, index) => 0x30a1 + index));
const HAN =
  '的一是不了我你他在有人到大上也就要好那都能可以和去想天生中子得看下出道如自事多很什她小心之年所家今世界';
const MULTI_BYTE: [encoding: string, common: string][] = [
  // Other code pages put common letters where EUC-JP has katakana, but none does so for Shift JIS.
  ['shift_jis', KANA + KATAKANA],
  ['euc-jp', KANA],
  ['gb18030', `${HAN}这们个来说为么会时没对过还吗国后里现欢谢`],
  ['big5', `${HAN}這們個來說為麼會時沒對過還嗎國後裡現歡謝`],
  ['euc-kr', '이다는에가고하지을의요어그한서나도은를로기니아리사게해있자시들수내안것만라대세습오'],
];
/** Marks that any language may use. */
const PUNCTUATION = '‘’“”„…–—«»€£°©®™×\u00a0';
const SAMPLE_BYTES = 16_384;

/** The likeliest legacy encoding of text that is not Unicode. */
export function guessCodePage(bytes: Buffer, decode: Decode): string {
  const lines = bytes.toString('latin1').split(/[\r\n]/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  const first = Math.max(0, telling.search(/[\x80-\xff]/) - 1);
  const sample = Buffer.from(telling.slice(first, first + SAMPLE_BYTES), 'latin1');
  const scores = [
    ...ALPHABETS.map(([encoding, ...languages]) => ({
      encoding,
      score: Math.max(...languages.map((letters) => latinScore(decode(sample, encoding), letters))),
    })),
    // The listed letters are about 80% of a text in an alphabet, and half of one in an East Asian script.
    ...SCRIPTS.map(([encoding, common]) => ({
      encoding,
      score: scriptScore(decode(sample, encoding), common) / 0.8,
    })),
    ...MULTI_BYTE.map(([encoding, common]) => ({
      encoding,
      score: scriptScore(decode(sample, encoding), common, encoding === 'gb18030' ? 0.25 : 0.2) / 0.55,
    })),
  ];
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}

function latinScore(text: string, letters: string): number {
  return share(text, (letter, before, after) => {
    // Three accented letters in a row are another script in disguise.
    if (
      before > '\x7f' &&
      after > '\x7f' &&
      (/^\p{L}{3}$/u.test(before + letter + after) || !/\p{L}/u.test(letter))
    )
      return 0;
    if (PUNCTUATION.includes(letter))
      return /^\p{L}[^’…–—\u00a0]\p{L}$/u.test(before + letter + after) ? 0 : 1;
    if (/^\p{Ll}\p{Lu}$/u.test(before + letter)) return 0;
    return letters.includes(letter) || letters.includes(letter.toLowerCase()) ? 1 : 0;
  });
}

/** `rare` rates the other East Asian characters, so that a few uncommon ones are still taken for Chinese. */
function scriptScore(text: string, common: string, rare = 0): number {
  return share(text, (letter, before, after) => {
    if (letter === '\ufffd') return -2;
    if (/[a-z]/i.test(before + after) || (before <= '\x7f' && after <= '\x7f')) return 0;
    if (common.includes(letter) || '、。，！？'.includes(letter)) return 1;
    if (/[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/.test(letter)) return rare;
    return common.includes(letter.toLowerCase()) && !/\p{Ll}/u.test(before) ? 0.7 : 0;
  });
}

/** The mean rating of the characters beyond ASCII. */
function share(text: string, rate: (letter: string, before: string, after: string) => number): number {
  let total = 0;
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) < 0x80) continue;
    total += rate(text.charAt(index), text[index - 1] ?? ' ', text[index + 1] ?? ' ');
    count++;
  }
  return total / Math.max(1, count);
}
