import type { Aspect } from '../clip/geometry/aspect.ts';
import { restingWindow } from '../clip/geometry/camera.ts';
import { placeSounds } from '../clip/sound/place-sounds.ts';
import { buildScene, type Scene } from '../clip/scene.ts';
import { nearestFrame } from '../clip/time/timeline.ts';

import type { CheckedClip } from '../render/checked-clip.ts';
import { clipTranscript } from '../transcript/clip-transcript.ts';
import type { Assets } from './describe-assets.ts';
import { findMarkers } from './find-markers.ts';
import type { Caption, Item, Sequence } from './sequence.ts';
import { canDropFrames } from './timecode.ts';
import { place, tracePlacements } from './trace-placements.ts';
import { mediaOf } from '../clip/overlays/overlay-kinds.ts';
import { cameraItems } from './camera-items.ts';
import { channelsOf, itemOf } from './item-of.ts';

type Setting = { scene: Scene; assets: Assets; media: CheckedClip['media'] };

/** Turns one aspect of a clip into tracks. Timing and geometry come from the scene that the engines draw. */
export function buildSequence(
  checked: CheckedClip,
  aspect: Aspect,
  { assets, microphones }: { assets: Assets; microphones: Item[][] },
  dropFrame?: boolean,
): Sequence {
  const { clip, footage, media, rate } = checked;
  const scene = buildScene(clip, aspect, footage);
  const setting = { scene, assets, media };
  const shots = mainItems(setting);
  return {
    name: clip.id,
    rate,
    dropFrame: canDropFrames(rate) && (dropFrame ?? assets.get(clip.source)!.timecode.dropFrame),
    size: scene.size,
    durationInFrames: scene.timeline.durationInFrames,
    main: shots.map(([lowest]) => lowest!),
    overlays: onTracks([...shots.flatMap((items) => items.slice(1)), ...overlayItems(setting)]),
    sounds: [...microphones, ...onTracks(soundItems(setting))],
    microphones: microphones.length,
    captions: captionsOf(scene),
    markers: findMarkers(scene),
    language: clip.language,
  };
}

/** Each shot's item, and then those of any other cameras that it shows. */
function mainItems({ scene, assets, media }: Setting): Item[][] {
  const { source: own, audioTrack, muted, tracks = [] } = scene.clip;
  return scene.timeline.spans.flatMap((span) => {
    const { source, sourceFrame, speed, tail } = span;
    if (source === own && tracks.length > 0) return cameraItems(scene, span, assets);
    const asset = assets.get(source)!;
    const item = itemOf(asset, span, {
      sourceFrame,
      speed,
      tail,
      placements: asset.kind === 'sound' ? [] : tracePlacements(scene, span),
      channels:
        muted || speed === 0 ? [] : channelsOf(media[source]!, source === own ? audioTrack : undefined),
    });
    return [[item]];
  });
}

function overlayItems({ scene, assets }: Setting): Item[] {
  return scene.overlays.flatMap(({ overlay, from, to, box, size }) => {
    const media = mediaOf(overlay);
    if (!media) return [];
    const [asset, source] = [assets.get(media.source)!, scene.footage[media.source]!];
    const sourceFrame = nearestFrame(media.startMs, scene.timeline.fps);
    const unturned = {
      x: box.x + (box.width - size.width) / 2,
      y: box.y + (box.height - size.height) / 2,
      ...size,
    };
    const placement = place(
      { from: restingWindow({}, source, size), to: unturned },
      from,
      source,
      scene.size,
    );
    const end = Math.min(to, from + asset.durationInFrames - sourceFrame);
    return end > from ? itemOf(asset, { from, to: end }, { sourceFrame, placements: [placement] }) : [];
  });
}

/** A sound that loops is laid down again and again. Music is set to the level it has under speech. */
function soundItems({ scene, assets, media }: Setting): Item[] {
  return placeSounds(scene.clip, scene.timeline).flatMap((sound) => {
    const asset = assets.get(sound.source)!;
    const channels = channelsOf(media[sound.source]!);
    const gainDb = sound.levelDb - (sound.role === 'music' ? sound.duckDb : 0);
    const items: Item[] = [];
    let [from, sourceFrame] = [sound.from, nearestFrame(sound.startMs, scene.timeline.fps)];
    while (from < sound.to && sourceFrame < asset.durationInFrames && (sound.loop || items.length === 0)) {
      const to = Math.min(sound.to, from + asset.durationInFrames - sourceFrame);
      items.push(itemOf(asset, { from, to }, { sourceFrame, channels, gainDb }));
      [from, sourceFrame] = [to, 0];
    }
    return items;
  });
}

/** Puts each item on the track above the earlier ones that it overlaps, which keeps the stacking order. */
function onTracks(items: Item[]): Item[][] {
  const tracks: Item[][] = [];
  for (const item of items) {
    const highest = tracks.findLastIndex((track) =>
      track.some(({ from, to }) => from < item.to && item.from < to),
    );
    (tracks[highest + 1] ??= []).push(item);
  }
  return tracks.map((track) => track.sort((a, b) => a.from - b.from));
}

/** Editors refuse captions that overlap, or that last no frame. */
function captionsOf({ clip, timeline }: Scene): Caption[] {
  const captions: Caption[] = [];
  for (const { startMs, endMs, text } of clipTranscript(clip, timeline)?.cues ?? []) {
    const last = captions.at(-1);
    const from = Math.max(nearestFrame(startMs, timeline.fps), last ? last.from + 1 : 0);
    if (from >= timeline.durationInFrames) continue;
    if (last) last.to = Math.min(last.to, from);
    captions.push({ from, to: Math.max(from + 1, nearestFrame(endMs, timeline.fps)), text });
  }
  return captions;
}
