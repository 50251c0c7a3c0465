import type { Place, ReadContext } from '../../reading/draft.ts';
import { looseTime, unitOfName, type LooseTime } from '../../reading/loose-times.ts';
import { quote } from '../../reading/read-context.ts';
import type { Entry } from '../../reading/read-entries.ts';

export type Json = Record<string, unknown>;
export type JsonContext = ReadContext & { placeOf: (object: Json) => Place };

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const objectOf = (value: unknown): Json => (isObject(value) ? value : {});
export const objectsIn = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isObject) : []);
/** `String` and `Number` throw on an object that has a field called "toString". */
export const textOf = (value: unknown): string => (typeof value === 'object' ? '' : String(value ?? ''));
export const numberOf = (value: unknown): number => (typeof value === 'object' ? NaN : Number(value));

/** The names that tools give each field, best first, in lower case and without punctuation. */
const NAMES = {
  text: 'punctuatedword word text body content value transcript sentence displaytext display token caption name',
  start:
    'startms starttimems startmilliseconds offsetmilliseconds offsetinticks start starttime startoffset startseconds startsec begin begintime from ts offset time s timestampms',
  end: 'endms endtimems endmilliseconds end endtime endoffset endseconds endsec stop to endts e',
  duration: 'durationms durationmilliseconds durationinticks duration dur',
  speaker: 'speakername speaker speakerlabel speakerid speakertag spk',
  confidence: 'confidence probability score conf p alignmentconfidence',
  words: 'words wdlist elements items result tokens',
  interval: 'offsets timeinterval timestamps timestamp',
};
type Field = keyof typeof NAMES;
const FIELDS = new Map(
  Object.entries(NAMES).flatMap(([field, names]) =>
    names.split(' ').map((name, rank) => [name, { field: field as Field, rank }]),
  ),
);

type Found = Partial<Record<Field, { key: string; value: unknown; rank: number }>>;

export function fieldsOf(object: Json): Found {
  const found: Found = {};
  for (const key in object) {
    const known = FIELDS.get(key) ?? FIELDS.get(key.toLowerCase().replace(/[^a-z]/g, ''));
    const value = object[key];
    if (!known || value === null || known.rank >= (found[known.field]?.rank ?? Infinity)) continue;
    if (known.field === 'words' && !(Array.isArray(value) && isObject(value[0]))) continue;
    if (known.field === 'text' && typeof value === 'object') continue;
    found[known.field] = { key, value, rank: known.rank };
  }
  return found;
}

/** Reads a word or a phrase, whatever its tool calls the fields. `source` is the object in the file. */
export function entryOf(object: Json, context: JsonContext, source = object): Entry {
  const place = context.placeOf(source);
  const own = fieldsOf(object);
  const fields = own.interval ? { ...intervalOf(own.interval), ...own } : own;
  const text = textOf(fields.text?.value);
  const time = (field: Field): LooseTime | undefined => {
    const { key = '', value } = fields[field] ?? {};
    const read = looseTime(value, unitOfName(key));
    if (!read && value !== undefined && value !== '') {
      context.broken(
        place,
        `${quote(text)} has "${key}": ${quote(JSON.stringify(value)).replace(/^""|""$/g, '"')}, which is not a time`,
        'The value was ignored.',
      );
    }
    return read;
  };
  // A caption's `timestampMs` is its middle, so it does not stand in for a start that is missing.
  const start = fields.start?.key === 'timestampMs' && fields.end ? undefined : time('start');
  const end = time('end');
  if (!fields.text && !fields.words && start) context.broken(place, 'the entry has times but no text');
  const speaker = isObject(fields.speaker?.value)
    ? (fields.speaker.value.name ?? fields.speaker.value.id)
    : fields.speaker?.value;
  const confidence = numberOf(fields.confidence?.value);
  return {
    text: object.type === 'audio_event' ? '' : text,
    start,
    end,
    duration: end ? undefined : time('duration'),
    speaker: textOf(speaker).trim() || undefined,
    confidence: confidence >= 0 && confidence <= 1 ? confidence : undefined,
    overlap: object.overlap === true,
    rough: object.rough === true,
    emphasis: object.emphasis === true,
    pageBreakAfter: object.pageBreakAfter === true,
    words: fields.words && objectsIn(fields.words.value).map((word) => entryOf(word, context)),
    place,
  };
}

/** Times nested one level down: whisper.cpp's `offsets`, or the `[start, end]` of Transformers. */
function intervalOf({ key, value }: { key: string; value: unknown }): Found {
  if (!isObject(value))
    return fieldsOf(Array.isArray(value) ? { start: value[0], end: value[1] ?? null } : { start: value });
  const { start, end } = fieldsOf(value);
  return fieldsOf(
    key === 'offsets'
      ? { startMs: start?.value, endMs: end?.value }
      : { start: start?.value, end: end?.value },
  );
}
