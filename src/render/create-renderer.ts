import path from 'node:path';
import pLimit from 'p-limit';
import { ASPECTS } from '../clip/geometry/aspect.ts';
import type { Plan } from '../clip/schema/plan-schema.ts';
import { messageOf } from '../errors.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { trimCache } from '../files/trim-cache.ts';
import { watchInputs } from '../files/watch-inputs.ts';
import type { JobOptions } from '../job.ts';
import { RENDER_OPTIONS, type RenderOptions } from '../options/render-options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { createBrowserKeeper } from './browser/browser-keeper.ts';
import { checkFonts } from './check-fonts.ts';
import { chooseEncoder } from './choose-encoder.ts';
import { claimStem } from './claim-stem.ts';
import { writeContactSheet } from './contact-sheet.ts';
import { countLanes, createEncodeTurns } from './encode-turns.ts';
import { loadClips } from './load-clips.ts';
import { loadStyle } from '../style/load-style.ts';
import { renderOrReuse } from './render-or-reuse.ts';
import type { RenderResult } from './render-result.ts';
import { together } from './together.ts';

/** Keeps its browser and bundle from one call to the next. */
export type Renderer = {
  /** Takes what `renderPlan` takes. Calls may overlap. */
  render: (
    plans: string | Plan | (string | Plan)[],
    options?: RenderOptions & JobOptions,
  ) => Promise<RenderResult>;
  /** Starts the browser ahead of the first call. */
  warm: () => void;
  /** Ends the browser. */
  close: () => Promise<void>;
};

/**
 * A renderer for a script that renders many plans, which then pays for the browser's start once. Close it when done.
 *
 * @example
 * const renderer = createRenderer();
 * try {
 *   for (const plan of plans) await renderer.render(plan, { aspect: ['9:16'] });
 * } finally {
 *   await renderer.close();
 * }
 */
export function createRenderer(): Renderer {
  const browser = createBrowserKeeper();
  const lanes = countLanes();
  const encodeTurn = createEncodeTurns(lanes);
  // One clip more than can be encoded, so that its sprites and sound are ready when its turn comes.
  const clipTurn = pLimit(lanes + 1);

  return {
    warm: browser.warm,
    close: browser.close,
    async render(given, asked = {}) {
      const { settings, job } = resolveOptions(RENDER_OPTIONS, asked);
      const { signal, onProgress, onWarning } = job;
      const options = { ...settings.source, ...settings.output, ...settings.render };
      const { restyle } = settings.style;
      const plans = [given].flat();
      const out = path.resolve(
        options.out ?? (typeof plans[0] === 'string' ? path.dirname(plans[0]) : 'out'),
      );
      const style = restyle && (await loadStyle(restyle));
      const aspects = [...new Set(options.aspect ?? style?.sizes ?? ASPECTS)];
      const clips = await loadClips(plans, { ...options, style, aspects, out, signal, onWarning });
      // One clip at a time, or a thousand clips would open a thousand files.
      const inTurn = pLimit(1);
      const watches = await Promise.all(
        clips.map(({ media }) =>
          inTurn(
            watchInputs,
            Object.values(media).map(({ original, file }) => original ?? file),
          ),
        ),
      );
      await checkFonts(clips, { browser, aspects, signal });
      await prepareFolder(out);
      const encoding = await chooseEncoder(options.encoder, options.quality, {
        signal,
        onWarning,
      });
      const run = { ...options, out, aspects, encoding, browser, encodeTurn, onProgress, onWarning };

      const done = await together(signal, (start, signal) =>
        Promise.all(
          clips.map((checked, index) =>
            start(() =>
              clipTurn(() => renderOrReuse(checked, { ...run, signal, checkUnchanged: watches[index]! })),
            ),
          ),
        ),
      );
      const result = {
        clips: done.map(({ clip }) => clip),
        failures: done.flatMap(({ failures }) => failures),
      };
      await trimCache().catch((error: unknown) =>
        onWarning?.(`The cache could not be trimmed: ${messageOf(error)}`),
      );
      if (!options.contactSheet || !clips[0]) return result;
      const contactSheet = await claimStem(clips[0], { out }, 'contact-sheet')
        .then(({ stem, release }) => writeContactSheet(result.clips, { out, stem, signal }).finally(release))
        .catch((error: unknown) => {
          signal?.throwIfAborted();
          onWarning?.(`The contact sheet could not be made: ${messageOf(error)}`);
          return undefined;
        });
      return { ...result, contactSheet };
    },
  };
}
