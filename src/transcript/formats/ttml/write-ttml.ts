import { formatClock } from '../../clock.ts';
import type { Cue, Transcript } from '../../transcript.ts';
import { cueRuns, wordGroups, type CueRun } from '../../writing/cue-runs.ts';
import { escapeAttribute, escapeMarkup } from '../../writing/escape-markup.ts';
import { labelSpeakers } from '../../writing/label-speakers.ts';
import type { WriteOptions } from '../../writing/write-options.ts';

const TTML = 'http://www.w3.org/ns/ttml';
const PROFILES = {
  imsc1: { attributes: `\n    ttp:profile="${TTML}/profile/imsc1/text"`, metadata: [] },
  'ebu-tt-d': {
    attributes: '\n    xmlns:ebuttm="urn:ebu:tt:metadata"',
    metadata: [
      '<ebuttm:documentMetadata><ebuttm:conformsToStandard>urn:ebu:tt:distribution:2014-01</ebuttm:conformsToStandard></ebuttm:documentMetadata>',
    ],
  },
};

/** Keeps to what all three profiles allow: clock times, styles by reference, and regions in per cent. */
export function writeTtml(
  { cues, language = '' }: Transcript,
  { profile, wordTimes, onWarning }: WriteOptions,
): string {
  const byWord = Boolean(wordTimes) && profile !== 'ebu-tt-d';
  if (wordTimes && !byWord)
    onWarning?.('EBU-TT-D cannot time both a subtitle and its words, so word times were left out.');
  const labelled = cues.some((cue) => cue.labelled);
  const names = [...new Set(labelled ? [] : cues.flatMap(({ speaker }) => speaker ?? []))];
  const agents = new Map(names.map((name, index) => [name, `speaker${index + 1}`]));
  const metadata = [
    ...(profile ? PROFILES[profile].metadata : []),
    ...names.map(
      (name) =>
        `<ttm:agent xml:id="${agents.get(name)}" type="person"><ttm:name type="full">${escapeMarkup(name)}</ttm:name></ttm:agent>`,
    ),
  ];
  const paragraphs = labelSpeakers(cues, { speakers: false }).map((cue, index) => {
    const agent = agents.get(cue.speaker ?? '');
    const times = `begin="${formatClock(cue.startMs)}" end="${formatClock(cue.endMs)}"`;
    const body = byWord ? timedSpans(cue) : spans(cueRuns(cue));
    return `      <p xml:id="cue${index + 1}" ${times} region="${cue.top ? 'top' : 'bottom'}"${agent ? ` ttm:agent="${agent}"` : ''}>${body}</p>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<tt xmlns="${TTML}" xmlns:ttp="${TTML}#parameter"
    xmlns:tts="${TTML}#styling" xmlns:ttm="${TTML}#metadata"${profile ? PROFILES[profile].attributes : ''}
    xml:lang="${escapeAttribute(language)}" ttp:timeBase="media" ttp:cellResolution="32 15">
  <head>
    <metadata>${metadata.map((line) => `\n      ${line}`).join('')}
    </metadata>
    <styling>
      <style xml:id="block" tts:fontFamily="proportionalSansSerif" tts:fontSize="80%" tts:lineHeight="125%" tts:textAlign="center"/>
      <style xml:id="text" tts:color="#FFFFFF" tts:backgroundColor="#000000C0"/>
      <style xml:id="i" tts:fontStyle="italic"/>
      <style xml:id="b" tts:fontWeight="bold"/>
      <style xml:id="u" tts:textDecoration="underline"/>
    </styling>
    <layout>
      <region xml:id="top" tts:origin="5% 5%" tts:extent="90% 40%" tts:displayAlign="before"/>
      <region xml:id="bottom" tts:origin="5% 55%" tts:extent="90% 40%" tts:displayAlign="after"/>
    </layout>
  </head>
  <body style="block">
    <div>
${paragraphs.join('')}    </div>
  </body>
</tt>
`;
}

const spans = (runs: CueRun[]): string =>
  runs
    .map(
      ({ text, styles }) =>
        `<span style="${['text', ...styles].join(' ')}">${escapeMarkup(text).replaceAll('\n', '<br/>')}</span>`,
    )
    .join('');

const timedSpans = (cue: Cue): string =>
  wordGroups(cue)
    .map(({ word, runs, space }) => {
      const inner = spans(space ? [...runs, { text: space, styles: [] }] : runs);
      return word ? `<span begin="${formatClock(word.startMs - cue.startMs)}">${inner}</span>` : inner;
    })
    .join('');
