/** Seconds, or minutes and seconds, after the last "@". */
const OFFSET = /^(.+)@\s*([+-]?)((?:\d+:){0,2}(?:\d+[.,]?\d*|\.\d+))\s*s?$/s;

/** Reads `guest.mp4` or `guest.mp4@-1.5`. Any other "@" is part of the name. */
export function parseTrack(text: string): { name: string; offsetMs?: number } {
  const [, name, sign, clock] = OFFSET.exec(text) ?? [];
  if (!name) return { name: text };
  const seconds = clock!.split(':').reduce((total, part) => total * 60 + Number(part.replace(',', '.')), 0);
  return { name, offsetMs: Math.round((sign === '-' ? -seconds : seconds) * 1000) + 0 };
}
