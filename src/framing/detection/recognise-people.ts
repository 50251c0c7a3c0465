import type { Size } from '../../clip/geometry/rect.ts';
import type { Shot, FaceTrack } from '../shot.ts';
import { appearanceDistance } from './describe-appearance.ts';
import { placeDistance, sizeRatio } from './link-tracks.ts';

/** Two tracks whose appearance distance is under this are the same person. */
const SAME_PERSON = 0.17;
/** Cameras stay put, so a face in a seat where someone sat before is likelier to be theirs. */
const SAME_SEAT_BONUS = 0.05;
/** Limits on the tracks kept per person and on the recent people compared, since a montage has hundreds. */
const REMEMBERED = { tracks: 8, people: 60 };

/** Gives each track a `person`: "1", "2" and so on, in order of appearance and then from the left. */
export function recognisePeople(shots: Shot[], source: Size): void {
  const people: { id: string; tracks: FaceTrack[] }[] = [];
  const distance = (a: FaceTrack, b: FaceTrack): number => {
    const isSameSeat =
      placeDistance(a.seat, b.seat, source.width / source.height) < 0.6 && sizeRatio(a.seat, b.seat) < 1.2;
    return appearanceDistance(a.appearance, b.appearance) - (isSameSeat ? SAME_SEAT_BONUS : 0);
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
      if (distance > SAME_PERSON || track.person || tracks.some((other) => other.person === person.id))
        continue;
      track.person = person.id;
      if (person.tracks.length < REMEMBERED.tracks) person.tracks.push(track);
    }
    for (const track of tracks.filter(({ person }) => !person).sort((a, b) => a.seat.x - b.seat.x)) {
      track.person = String(people.length + 1);
      people.push({ id: track.person, tracks: [track] });
    }
  }
}
