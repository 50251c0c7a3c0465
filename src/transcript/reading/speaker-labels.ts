import type { Span } from '../cues/split-words.ts';

export type Label = Span & { name: string };

const LABEL =
  /^(?:>>+ ?|[-–—] ?)?(?:\[([^[\]\n]{1,40})\]:|\[(speaker[ _-]?\w{1,3})\]|(\p{L}[^:：\n!?"“[\]<>]{0,59}?)(?::(?=\s|$)|：))\s?/gimu;
/** Words that open a sentence with a colon. */
const NOT_NAMES =
  /^(?:note|notes|warning|caution|step|tip|rule|part|chapter|lesson|example|question|answer|remember|first|second|third|one|two|three|number|next|finally|update|reminder|problem|solution|result|source|title|look|listen|so|and|but|well|okay|ok|yes|no|now|again|also|important|fact|p\.?s)\b|\b(?:is|are|was|said|says|this|that|it|you)\b/i;
const NUMBERED = /^(?:speaker|spk|voice|guest|host|person|話者|说话人)[ _-]?\w{1,3}$/i;
const CAPITALS = /^\p{Lu}[\p{Lu}\d .'#&_-]+(?: \([^()]*\))?$/u;
const NAME_PART = /^(?:[\p{Lu}\d(#&]\S*|\p{Lo}[\p{L}\p{M}\d]{0,7}|de|da|del|van|von|der|la|al|bin)$/u;

/**
 * Finds the "Name:" labels in each cue. Whether "Paris:" is a speaker or a spoken word cannot be told from one
 * line, so this goes by how the whole file uses labels. `known` are names that stand beside a time stamp.
 */
export function findSpeakerLabels(texts: string[], known: string[] = []): Label[][] {
  const candidates = texts.map((text) => (/[:：\]]/.test(text) ? candidatesIn(text) : []));
  const counts = new Map<string, number>();
  for (const { name } of candidates.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);

  const labelled = candidates.filter((labels) => labels[0]?.from === 0).length;
  // Meeting tools label every cue, with whatever people called themselves.
  const everyCue = labelled >= 3 && labelled >= texts.length * 0.8 && counts.size < labelled;
  const stamped = new Set(known);
  const certain = (name: string): boolean =>
    stamped.has(name) ||
    NUMBERED.test(name) ||
    (looksLikeName(name) && (CAPITALS.test(name) || (counts.get(name) ?? 0) > 1));
  const first = candidates[texts.findIndex(Boolean)]?.[0];
  const usesLabels =
    stamped.size > 0 || [...counts.keys()].some(certain) || (first?.from === 0 && looksLikeName(first.name));

  return candidates.map((labels, index) =>
    labels.filter(({ name, from }) => {
      if (from === 0) return everyCue || certain(name) || (usesLabels && looksLikeName(name));
      // A wrapped sentence can put any word at the start of a line.
      const opensTurn =
        /^[-–—>]/.test(texts[index]!.charAt(from)) || /[.!?…)\]]/.test(texts[index]!.charAt(from - 2));
      return opensTurn && (certain(name) || (usesLabels && looksLikeName(name)));
    }),
  );
}

function candidatesIn(text: string): Label[] {
  return [...text.matchAll(LABEL)].map((match) => ({
    name: (match[1] ?? match[2] ?? match[3] ?? '').trim(),
    from: match.index,
    to: match.index + match[0].length,
  }));
}

export function looksLikeName(name: string): boolean {
  const parts = name.replace(/ \([^()]*\)$/, '').split(' ');
  return (
    NUMBERED.test(name) ||
    (parts.length <= 5 &&
      parts.every((part) => NAME_PART.test(part)) &&
      !NOT_NAMES.test(name) &&
      !/\p{L}{5}\. /u.test(name))
  );
}
