import path from 'node:path';
import sharp from 'sharp';
import { TEMPLATES } from '../../../templates/index.ts';
import { aspectOfSize, frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import { even, type Size } from '../../clip/geometry/rect.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { JobOptions } from '../../job.ts';
import { createBrowserKeeper } from '../../render/browser/browser-keeper.ts';
import { loadStyle } from '../../style/load-style.ts';
import { chooseBackdrop } from './choose-backdrop.ts';
import { drawTile } from './draw-tile.ts';
import type { GalleryOptions } from './gallery-options.ts';

/** A tile's shorter side. */
const TILE = 360;
const GAP = 8;
const GROUND = '#15161b';
/** The shape that the whole picture aims for. */
const WIDTH_TO_HEIGHT = 1.6;
/** An empty place in the grid looks as bad as a shape that is off by this share. */
const EMPTY_PLACE = 0.25;

/** Draws templates side by side on one frame of a recording, each with its name as the hook. Returns the file. */
export async function drawGallery(options: GalleryOptions & JobOptions): Promise<string> {
  const { brand, text, signal = new AbortController().signal, onProgress } = options;
  const names = options.template ?? TEMPLATES.map(({ name }) => name);
  const styles = [];
  for (const template of names)
    styles.push({ label: path.basename(template), style: await loadStyle({ template, brand }) });
  const file = path.resolve(options.out);
  await prepareFolder(path.dirname(file));

  const aspect = tileAspect(options.aspect);
  const backdrop = await withWorkFolder((workDir) => chooseBackdrop({ ...options, aspect, workDir }));
  const browser = createBrowserKeeper();
  const tiles: Buffer[] = [];
  try {
    for (const styled of styles) {
      tiles.push(await drawTile({ ...styled, backdrop, text, aspect, browser, signal }));
      onProgress?.({ stage: 'render', task: 'Drawing templates', progress: tiles.length / styles.length });
    }
  } finally {
    await browser.close();
  }
  await writeWhole(file, (temporary) =>
    arrange(tiles, frameSize(aspect)).jpeg({ mozjpeg: true, force: false }).toFile(temporary),
  );
  return file;
}

function tileAspect(aspect: Aspect): Aspect {
  const { width, height } = frameSize(aspect);
  const scale = TILE / Math.min(width, height);
  return aspectOfSize({ width: even(width * scale), height: even(height * scale) });
}

/** The grid that is nearest the wanted shape and leaves the fewest places empty. */
function columnsFor(count: number, tileShape: number): number {
  const costOf = (columns: number): number => {
    const rows = Math.ceil(count / columns);
    return (
      Math.abs(Math.log((columns * tileShape) / rows / WIDTH_TO_HEIGHT)) +
      EMPTY_PLACE * (columns * rows - count)
    );
  };
  return Array.from({ length: count }, (_, index) => index + 1).sort((a, b) => costOf(a) - costOf(b))[0]!;
}

function arrange(tiles: Buffer[], { width, height }: Size): ReturnType<typeof sharp> {
  const columns = columnsFor(tiles.length, width / height);
  const corner = (column: number, row: number): { left: number; top: number } => ({
    left: GAP + column * (width + GAP),
    top: GAP + row * (height + GAP),
  });
  const end = corner(columns, Math.ceil(tiles.length / columns));
  return sharp({ create: { width: end.left, height: end.top, channels: 3, background: GROUND } }).composite(
    tiles.map((input, index) => ({ input, ...corner(index % columns, Math.floor(index / columns)) })),
  );
}
