import { parseJson } from '../../../files/parse-json.ts';
import { textOfRuns, type Draft } from '../../reading/draft.ts';
import { quote } from '../../reading/read-context.ts';
import type { TextFormat } from '../format.ts';
import { numberOf, objectOf, objectsIn, textOf } from '../json/entry-of.ts';
import { objectPlaces } from '../json/object-places.ts';

export const json3: TextFormat = {
  extensions: ['json3'],
  detect: (head) => head.startsWith('{') && /"(?:wireMagic|tStartMs)"\s*:/.test(head),

  read(text, context) {
    const root = parseJson(text, context.name);
    const placeOf = objectPlaces(root, text);
    const events = objectsIn(objectOf(root).events);
    const byWord = events.some(({ segs }) => objectsIn(segs).some((seg) => 'tOffsetMs' in seg));
    const drafts = events.flatMap((event): Draft[] => {
      const startMs = numberOf(event.tStartMs ?? 0);
      const endMs = event.dDurationMs === undefined ? undefined : startMs + numberOf(event.dDurationMs);
      const runs = objectsIn(event.segs).map(({ utf8, tOffsetMs }, index) => ({
        text: textOf(utf8),
        startMs:
          byWord && (index === 0 || tOffsetMs !== undefined) ? startMs + numberOf(tOffsetMs ?? 0) : undefined,
      }));
      if (!textOfRuns(runs).trim()) return [];
      if (!Number.isNaN(endMs ?? startMs)) return [{ startMs, endMs, runs, place: placeOf(event) }];
      context.broken(placeOf(event), `${quote(textOfRuns(runs))} has no times that can be read`);
      return [];
    });
    return { drafts, rolling: events.some((event) => 'wWinId' in event) };
  },
};
