import type { Keyframe, Speaker } from '../../clip/schema/plan-schema.ts';
import { median } from '../../numbers/statistics.ts';
import type { Angle } from './angle.ts';

/** A camera's owner as the plan gives it, and what framing found in it over all the clips. */
export type Sighting = { owner?: string; crop: Keyframe[]; speakers: Speaker[] };

export type Role = Pick<Angle, 'faces' | 'headcount' | 'isScreen'>;

/**
 * Says who is in each camera. A close-up is of its microphone's owner, or else of whoever its lips follow, or else
 * of the next speaker who has no camera. A picture with no faces, beside one that has them, is a screen.
 */
export function castCameras(cameras: Sighting[], speakers: string[]): Role[] {
  const headcounts = cameras.map(({ crop }) => {
    const counts = crop.map(({ faces = [] }) => faces.length);
    return median(counts.filter(Boolean));
  });
  const owned = (speaker: string | undefined): boolean =>
    cameras.some(({ owner }, index) => speaker !== undefined && owner === speaker && headcounts[index]! > 0);
  const roles = cameras.map(({ owner, crop, speakers: found }, index): Role => {
    const headcount = headcounts[index]!;
    const byLips = found.filter(({ face }) => face !== undefined).map(({ id, face }) => [id, face] as const);
    const faces: Role['faces'] = new Map(
      byLips.filter(([id]) => headcount > 1 || (owner === undefined && !owned(id))),
    );
    if (owner !== undefined && !faces.has(owner))
      faces.set(owner, headcount > 1 ? undefined : crop.find((key) => key.faces?.length)?.faces![0]!.id);
    const isScreen = headcount === 0 && headcounts.some(Boolean) && (owner === undefined || owned(owner));
    return { faces: isScreen ? new Map<string, undefined>() : faces, headcount, isScreen };
  });

  const closeUps = roles.filter(({ headcount, isScreen }) => headcount <= 1 && !isScreen);
  const unseen = speakers.filter((id) => !closeUps.some(({ faces }) => faces.has(id)));
  for (const role of closeUps) {
    if (role.faces.size === 0 && unseen.length > 0) role.faces.set(unseen.shift()!, undefined);
  }
  return roles;
}
