/** EBU Tech 3264: a header of 1024 bytes, then blocks of 128, each with 112 bytes of text. */
export const HEADER_BYTES = 1024;
export const BLOCK_BYTES = 128;
export const TEXT_OFFSET = 16;
export const BYTES = {
  italicsOn: 0x80,
  italicsOff: 0x81,
  underlineOn: 0x82,
  underlineOff: 0x83,
  newLine: 0x8a,
  unused: 0x8f,
  lastBlock: 0xff,
  userData: 0xfe,
};

/** Languages by their code in the header: the first list counts up from 0x01, and the second down from 0x7F. */
const EUROPEAN =
  'sq br ca hr cy cs da de en es eo et eu fo fr fy ga gd gl is it se la lv lb lt hu mt nl no oc pl pt ro rm sr sk sl fi sv tr nl-BE wa';
const OTHERS =
  'am ar hy as az bm be bn bg my zh cv fa-AF ff ka el gu gn ha he hi id ja kn kk km ko lo mk mg ms ro-MD mr nd ne or pap fa pa ps qu ru rue sh sn si so srn sw tg ta tt te th uk ur uz vi zu';
export const LANGUAGES = new Map([
  ...EUROPEAN.split(' ').map((tag, index): [number, string] => [1 + index, tag]),
  ...OTHERS.split(' ').map((tag, index): [number, string] => [0x7f - index, tag]),
]);

/** ISO 6937 from 0xA0, with `·` doubling as a filler. 0xC1 to 0xCF are accents, which come before their letter. */
const LATIN =
  '\u00a0¡¢£$¥#§¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿' +
  '·\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308·\u030a\u0327\u0332\u030b\u0328\u030c' +
  '—¹®©™♪¬¦····⅛⅜⅝⅞ΩÆĐªĦ·ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ\u00ad';
const OTHER_TABLES = ['iso-8859-5', 'iso-8859-6', 'iso-8859-7', 'iso-8859-8'];
export const TABLE_COUNT = 1 + OTHER_TABLES.length;

/** The character of each byte in one of the header's code tables, or '' for a control code. */
export function codeTable(table: number): string[] {
  const encoding = OTHER_TABLES[table - 1];
  const upper = encoding
    ? new TextDecoder(encoding).decode(Uint8Array.from({ length: 96 }, (_, index) => 0xa0 + index))
    : LATIN;
  return Array.from({ length: 256 }, (_, byte) =>
    byte >= 0xa0
      ? upper.charAt(byte - 0xa0).replace('\ufffd', '')
      : byte >= 0x20 && byte < 0x7f
        ? String.fromCharCode(byte)
        : '',
  );
}
