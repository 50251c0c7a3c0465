import { InputError } from '../../errors.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { FootageBySource } from '../footage.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { camerasOf, tracksOf } from './tracks-of.ts';

/** Refuses tracks that share an id, and a keyframe or face that names no camera. */
export function checkTracks(
  clip: ClipProps,
  footage: FootageBySource,
  nameOf: (field: PropertyKey[]) => string,
): void {
  const refuse = (field: PropertyKey[], fault: string): never => {
    throw new InputError(`${nameOf(field)} ${fault}`, { field: nameOf(field) });
  };
  clip.tracks?.forEach((track, index, all) => {
    if (all.slice(0, index).some(({ id }) => id === track.id))
      refuse(['tracks', index, 'id'], `is "${track.id}", as an earlier track's is.\nGive each its own.`);
    if (track === tracksOf(clip)[0] && (track.offsetMs || track.driftPpm)) {
      refuse(
        ['tracks', index, track.offsetMs ? 'offsetMs' : 'driftPpm'],
        "must be 0, since the clip's times are this file's.\nMove the other tracks instead.",
      );
    }
  });

  const ids = camerasOf(clip, footage).map(({ id }) => id);
  const checkName = (id: string | undefined, field: PropertyKey[]): void => {
    if (id === undefined || ids.includes(id)) return;
    const fix = ids.length > 0 ? didYouMean(id, ids) : 'List the camera in "tracks".';
    refuse([...field, 'track'], `is "${id}", but no track of that id has a picture.\n${fix}`);
  };
  const holders = [
    { crop: clip.crop, at: [] },
    ...clip.segments.map(({ crop }, index) => ({ crop, at: ['segments', index] })),
    ...Object.entries(clip.aspects ?? {}).map(([name, look]) => ({
      crop: look?.crop,
      at: ['aspects', name],
    })),
  ];
  for (const { crop = [], at } of holders) {
    crop.forEach(({ track, faces = [] }, index) => {
      checkName(track, [...at, 'crop', index]);
      faces.forEach((face, place) => checkName(face.track, [...at, 'crop', index, 'faces', place]));
    });
  }
}
