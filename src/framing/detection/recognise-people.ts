import type { Size } from '../../clip/geometry/rect.ts';
import { dot, type Vector } from '../../numbers/vectors.ts';
import type { Shot, FaceTrack } from '../shot.ts';
import { appearanceDistance } from './describe-appearance.ts';
import { placeDistance, sizeRatio } from './link-tracks.ts';

/** Two tracks are the same person under this distance: of their colours alone, or of those and their embeddings. */
const SAME_PERSON = { colours: 0.17, both: 0.28 };
/** Embeddings this near are one person in any light, and those this far are two, however alike they dress. */
const EMBEDDINGS = { same: 0.14, different: 0.42 };
/** Cameras stay put, so a face in a seat where someone sat before is likelier to be theirs. */
const SAME_SEAT_BONUS = 0.05;
/** Limits on the tracks kept per person and on the recent people compared, since a montage has hundreds. */
const REMEMBERED = { tracks: 8, people: 60 };

/** Gives each track a `person`: "1", "2" and so on, in order of appearance and then from the left. */
export function recognisePeople(shots: Shot[], source: Size, embeddings?: Map<FaceTrack, Vector>): void {
  for (const { tracks } of shots) for (const track of tracks) track.person = '';
  const people: { id: string; tracks: FaceTrack[] }[] = [];
  /** Under 1 for the same person. */
  const distance = (a: FaceTrack, b: FaceTrack): number => {
    const isSameSeat =
      placeDistance(a.seat, b.seat, source.width / source.height) < 0.6 && sizeRatio(a.seat, b.seat) < 1.2;
    const colours = appearanceDistance(a.appearance, b.appearance) - (isSameSeat ? SAME_SEAT_BONUS : 0);
    const [one, other] = [embeddings?.get(a), embeddings?.get(b)];
    if (!one || !other) return colours / SAME_PERSON.colours;
    const learned = 1 - dot(one, other);
    if (learned > EMBEDDINGS.different) return Infinity;
    return Math.min(learned / EMBEDDINGS.same, (learned + colours) / 2 / SAME_PERSON.both);
  };

  for (const { tracks } of shots) {
    const pairs = tracks.flatMap((track) =>
      people.slice(-REMEMBERED.people).map((person) => ({
        track,
        person,
        distance: Math.min(...person.tracks.map((known) => distance(known, track))),
      })),
    );
    for (const { track, person, distance } of pairs.sort((a, b) => a.distance - b.distance)) {
      if (distance > 1 || track.person || tracks.some((other) => other.person === person.id)) continue;
      track.person = person.id;
      if (person.tracks.length < REMEMBERED.tracks) person.tracks.push(track);
    }
    for (const track of tracks.filter(({ person }) => !person).sort((a, b) => a.seat.x - b.seat.x)) {
      track.person = String(people.length + 1);
      people.push({ id: track.person, tracks: [track] });
    }
  }
}
