/** A whole number from 0 up to but not including `bound`. */
export type Random = (bound: number) => number;

export const pick = <T>(items: readonly T[], random: Random): T => items[random(items.length)]!;

/** Park and Miller's generator: the same seed gives the same inputs on every machine. */
export function seededRandom(seed: number): Random {
  const MODULUS = 2 ** 31 - 1;
  let state = (Math.abs(seed) % (MODULUS - 1)) + 1;
  return (bound) => (state = (state * 48_271) % MODULUS) % Math.max(1, bound);
}

/** Pieces of the formats' syntax, and characters that text seldom has. */
const FRAGMENTS = [
  ...'"\'<>{}[]()\\/|,;:.-*&# \t\n\0\u200b\u2028\ufeff\u0301猫ก😀',
  ...'--> <i> </p> <span> <br/> &amp; &#0; &#x110000; {\\k50} {\\p1} <00:01.000> [00:01] \\ud800'.split(' '),
  'Ana: ',
  '\n\n',
];
const NUMBERS = ['0', '-1', '-0', '0.0001', '99', '9999999999', '1e308', '1e999', 'NaN', '9'.repeat(400)];
const VALUES = ['null', 'true', '[]', '{}', '[[]]', '[null]', '""', '"__proto__"', '{"toString":0}', '-1'];
const KEYS = ['"__proto__"', '"constructor"', '"words"', '"text"', '"start"', '"speaker"', '"results"'];
/** Long enough that quadratic work exceeds the time cap. */
const FLOOD_BYTES = 200_000;

/** Works on bytes, as Latin-1 text, so that it can break an encoding too. */
type Mutation = (file: string, random: Random, other: string) => string;

const splice = (file: string, at: number, length: number, text = ''): string =>
  file.slice(0, at) + text + file.slice(at + length);
const fragment = (random: Random): string => Buffer.from(pick(FRAGMENTS, random)).toString('latin1');
const piece = (file: string, random: Random, longest: number): string =>
  file.slice(random(file.length)).slice(0, 1 + random(longest));

const replaceOne =
  (pattern: RegExp, choices: string[]): Mutation =>
  (file, random) => {
    const match = pick([...file.matchAll(pattern)], random) as RegExpExecArray | undefined;
    return match ? splice(file, match.index, match[0].length, pick(choices, random)) : file;
  };

const MUTATIONS: Mutation[] = [
  (file, random) => splice(file, random(file.length), 1, String.fromCharCode(random(256))),
  (file, random) => splice(file, random(file.length), 1 + random(30)),
  (file, random) => splice(file, random(file.length), random(3), fragment(random)),
  (file, random) => splice(file, random(file.length), 0, piece(file, random, 100)),
  (file, random, other) => splice(file, random(file.length), 0, piece(other, random, 100)),
  (file, random) => file.slice(0, random(file.length)),
  replaceOne(/\d+/g, NUMBERS),
  replaceOne(/(?<=": ?)(?:"[^"]*"|[\d.]+|\[[^[\]]*\]|\{[^{}]*\})/g, VALUES),
  replaceOne(/"\w+"(?=:)/g, KEYS),
  replaceOne(/.+\n/g, ['', '\n']),
];

/** Repeats a short piece in place, which shows loops and patterns that are not linear. */
const flood: Mutation = (file, random) => {
  const at = random(file.length);
  const unit = (random(2) && file.slice(at, at + 1 + random(random(2) ? 4 : 80))) || fragment(random);
  return splice(file, at, 0, unit.repeat(FLOOD_BYTES / unit.length));
};

/** One of the samples, damaged in one to three ways. */
export function mutate(samples: Uint8Array[], random: Random, { floods }: { floods: boolean }): Buffer {
  const sample = (): string => Buffer.from(pick(samples, random)).toString('latin1');
  let file = sample();
  for (let left = floods ? random(2) : 1 + random(3); left > 0; left--)
    file = pick(MUTATIONS, random)(file, random, sample());
  return Buffer.from(floods ? flood(file, random, '') : file, 'latin1');
}
