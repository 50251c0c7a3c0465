import { slotAt, type Layer } from '../layers/layer.ts';
import { withSound, type PlayingSound } from '../remotion-internals.ts';
import type { SoundCue } from './protocol.ts';

/** Renders a frame of a layer, and returns what its `<Audio>` and `<Video>` elements play on it. */
type Play = (layer: number, frame: number) => Promise<PlayingSound[]>;

/** The sounds that a clip's layers make, as stretches that each play on from one place in a file. */
export function listen(layers: Layer[], play: Play): Promise<SoundCue[]> {
  return withSound(async () => {
    const cues: SoundCue[] = [];
    for (const [index, layer] of layers.entries()) {
      const open = new Map<string, SoundCue>();
      for (let frame = layer.slots[0]!.from; !layer.slideAt && frame < layer.slots.at(-1)!.to; frame++) {
        for (const { id, volume, ...sound } of slotAt(layer, frame) ? await play(index, frame) : []) {
          const cue = open.get(id);
          const playsOn =
            cue &&
            cue.from + cue.volumes.length === frame &&
            Math.abs(cue.sourceFrame + cue.volumes.length * cue.speed - sound.sourceFrame) < 0.5;
          if (playsOn) cue.volumes.push(volume);
          else {
            cues.push({ ...sound, name: layer.name, from: frame, volumes: [volume] });
            open.set(id, cues.at(-1)!);
          }
        }
      }
    }
    return cues;
  });
}
