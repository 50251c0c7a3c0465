/** The number in a label such as "B", "SPEAKER_01" or "spk 2". */
function numberIn(label: string): number | undefined {
  if (/^[A-Z]$/.test(label)) return label.charCodeAt(0) - 65;
  const digits = /^(?:speaker|spk|s)?[\s_-]*(\d{1,3})$/i.exec(label)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether a speaker's label is a name, and not one that a recogniser made up. */
export const isName = (label: string): boolean =>
  numberIn(label.replace(/^speaker[\s_-]*/i, '')) === undefined && numberIn(label) === undefined;

/** Numbers the speakers. Made-up labels keep their own number, so that one has it in every clip of a recording. */
export function speakerOrder(labels: string[]): Map<string, number> {
  const sorted = [...new Set(labels)].sort();
  const numbers = sorted.map(numberIn);
  const numbered = !numbers.includes(undefined) && new Set(numbers).size === sorted.length;
  return new Map(sorted.map((label, index) => [label, numbered ? numbers[index]! : index]));
}
