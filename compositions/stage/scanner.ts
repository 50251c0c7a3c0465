import type { Aspect } from '../../src/clip/geometry/aspect.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import type { FrameRange } from '../../src/clip/time/timeline.ts';
import { slotAt, type Layer } from '../layers/layer.ts';
import { canvasPixels } from './canvas-pixels.ts';
import { digestMarkup } from './digest-markup.ts';
import { inspectState, type Inspection } from './inspect-state.ts';
import { createMarkKeeper } from './mark-keeper.ts';
import type { LayerScan, Run } from './protocol.ts';
import { sameMarkup } from './same-markup.ts';
import { splitPlates } from './split-plates.ts';

/** Renders one frame of a layer and returns its box. `afresh` first discards the state of its components. */
type Mount = (aspect: Aspect, layer: number, frame: number, afresh: boolean) => Promise<HTMLElement>;
type Scan = (aspect: Aspect, layers: Layer[], range: FrameRange) => Promise<LayerScan[]>;
type State = Inspection & { id: number };

/** How many of a layer's states are drawn a second time, to see that they come out the same. */
const REPEATS = 4;

/** Finds the frames on which each layer looks different. Equal markup is taken to mean equal pixels. */
export function createScanner(mount: Mount): Scan {
  let states = new Map<string, State>();
  let keeper = createMarkKeeper();
  let statesFrom = -1;
  let nextId = 0;

  async function scanLayer(
    aspect: Aspect,
    layer: Layer,
    index: number,
    range: FrameRange,
  ): Promise<LayerScan[]> {
    const runs: Run[] = [];
    const shown: [number, string][] = [];
    const seen = new Set<State>();
    const samples: { frame: number; markup: string }[] = [];
    const { width, height } = layer.slots[0]!.box;
    const to = Math.min(range.to, layer.slots.at(-1)!.to);
    const isStill = layer.isStill === true || layer.slideAt !== undefined;
    let element: HTMLElement | undefined;
    let markup: string | undefined;
    let state: State | undefined;

    for (let frame = Math.max(range.from, layer.slots[0]!.from); frame < to; frame++) {
      const slot = slotAt(layer, frame);
      if (!slot) continue;
      const isKnown = element !== undefined && isStill;
      if (!element || !isKnown) element = await mount(aspect, index, layer.slideAt ? 0 : frame, false);
      const current = isKnown ? markup! : element.innerHTML;
      if (!state || current !== markup || state.live) {
        markup = current;
        const key = `${width} ${height} ${markup}`;
        state = states.get(key);
        if (!state) {
          state = { ...inspectState(element, layer, keeper), id: nextId++ };
          if (!state.live && !state.usesViewport) states.set(key, state);
          if (!isStill) samples.push({ frame, markup });
        }
        seen.add(state);
      }
      if (state.blank) continue;
      const last = runs.at(-1);
      if (last?.state === state.id && last.to === frame && last.box === slot.box) last.to++;
      else {
        runs.push({ from: frame, to: frame + 1, state: state.id, box: slot.box, ink: state.ink });
        shown.push([frame, element.outerHTML]);
      }
    }

    const step = Math.ceil(samples.length / REPEATS);
    for (const sample of samples.filter((_, place) => place % step === step - 1)) {
      const again = await mount(aspect, index, sample.frame, true);
      const same = sameMarkup(again.innerHTML, sample.markup);
      const pixels = canvasPixels(again);
      if (same && (!pixels || pixels === canvasPixels(await mount(aspect, index, sample.frame, true))))
        continue;
      throw new Error(
        `${layer.name} draws frame ${sample.frame} differently each time, so it would flicker.\n` +
          'Derive everything from the frame: use random(seed) from "remotion" in place of Math.random(), and keep no clock or state.',
      );
    }

    const all = [...seen];
    const { slideAt } = layer;
    const panes = all.flatMap((each) => [...each.glass]);
    const isMixed = new Set(panes.map(([filter]) => filter)).size > 1;
    const scan: LayerScan = {
      layer: index,
      order: layer.order ?? ORDER.text,
      name: layer.name,
      runs,
      digest: all.some((each) => each.live) ? null : await digestMarkup(shown),
      solitary: definitionsClash(all),
      usesViewport: all.some((each) => each.usesViewport),
      obstacle:
        all.find((each) => each.obstacle)?.obstacle ??
        (isMixed ? 'uses backdrop-filter with more than one value, which needs the pixels under it' : null),
      // An entrance scales the blur with the glass. The middle value is the one at rest.
      glass: panes.map(([, glass]) => glass).sort((a, b) => a.blur - b.blur)[panes.length >> 1] ?? null,
      slide: slideAt
        ? Array.from({ length: range.to - range.from }, (_, offset) => slideAt(range.from + offset))
        : null,
    };
    if (!layer.isFrame || runs.length === 0) return [scan];
    // Glass shows what changes near it too, so a frame that has any is drawn whole.
    if (scan.glass) return [{ ...scan, plate: { cleared: [], seesFootage: true } }];
    const marks = new Map(all.map((each) => [each.id, each.marks]));
    const plates = splitPlates(
      runs,
      (run) => marks.get(run.state)!,
      () => nextId++,
    );
    return plates.map((plate) => ({ ...scan, ...plate }));
  }

  return async (aspect, layers, range) => {
    // States are shared among the aspects of one range, and then forgotten, so memory does not grow with the clip.
    if (range.from !== statesFrom) [states, keeper] = [new Map(), createMarkKeeper()];
    statesFrom = range.from;
    const scans: LayerScan[] = [];
    for (const [index, layer] of layers.entries())
      scans.push(...(await scanLayer(aspect, layer, index, range)));
    return scans.filter((scan) => scan.runs.length > 0);
  };
}

function definitionsClash(states: State[]): boolean {
  const known = new Map<string, string>();
  return states.some(({ definitions }) =>
    definitions.some(([name, markup]) => {
      if (!known.has(name)) known.set(name, markup);
      return known.get(name) !== markup;
    }),
  );
}
