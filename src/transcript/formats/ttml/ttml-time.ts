import type { XmlElement } from '../../reading/parse-xml.ts';

/** Makes the reader of a document's time expressions, which gives NaN for one that it cannot read. */
export function ttmlTime({ attributes }: XmlElement): (expression: string) => number {
  const frameRate = Number(attributes.frameRate) || 30;
  const [numerator = 1, denominator = 1] =
    attributes.frameRateMultiplier
      ?.trim()
      .split(/[\s:]+/)
      .map(Number) ?? [];
  const frameMs = 1000 / ((frameRate * numerator) / denominator);
  const subFrames = Number(attributes.subFrameRate) || 1;
  const tickMs = Number(attributes.tickRate)
    ? 1000 / Number(attributes.tickRate)
    : attributes.frameRate
      ? frameMs / subFrames
      : 1000;
  const units: Record<string, number> = {
    h: 3_600_000,
    m: 60_000,
    s: 1000,
    ms: 1,
    f: frameMs,
    t: tickMs,
    '': 1000,
  };

  return (expression) => {
    const offset = /^(-?\d+(?:\.\d+)?)(h|ms|m|s|f|t|)$/.exec(expression.trim());
    if (offset) return Number(offset[1]) * units[offset[2]!]!;
    const clock = /^(?:(\d+):)?(\d+):(\d+(?:[.,]\d+)?)(?:[:;](\d+)(?:\.(\d+))?)?$/.exec(expression.trim());
    if (!clock) return NaN;
    const minutes = Number(clock[1] ?? 0) * 60 + Number(clock[2]);
    const seconds = minutes * 60 + Number(clock[3]!.replace(',', '.'));
    const frames = Number(clock[4] ?? 0) + Number(clock[5] ?? 0) / subFrames;
    if (attributes.timeBase !== 'smpte') return seconds * 1000 + frames * frameMs;
    // A SMPTE time is a frame's label, not a reading of a clock.
    const dropped = attributes.dropMode === 'dropNTSC' ? 2 * (minutes - Math.floor(minutes / 10)) : 0;
    return (seconds * frameRate + frames - dropped) * frameMs;
  };
}
