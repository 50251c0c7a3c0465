import path from 'node:path';
import type { OverlayOptions } from 'sharp';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import { writeWhole } from '../files/write-whole.ts';
import { decodeTile, TILE_HEIGHT, tileImage, tileSize, type Tile } from './post/tiles.ts';
import { readReceipt, writeReceipt } from './receipts.ts';
import type { ClipResult } from './render-result.ts';

const LABEL_HEIGHT = 40;
const GAP = 16;
/** A taller picture is of no use at a glance. */
const MOST_ROWS = 50;
const GROUND = '#15161b';

/** One row for each clip: its opening in each aspect, and two later moments. Returns the file, if there is a clip. */
export async function writeContactSheet(
  clips: ClipResult[],
  { out, stem = 'contact-sheet', signal }: { out: string; stem?: string; signal?: AbortSignal },
): Promise<string | undefined> {
  const rows = clips
    .filter(({ files }) => files.length > 0)
    .slice(0, MOST_ROWS)
    .map((clip) => ({ label: clip.id, length: clip.durationMs / 1000, tiles: tilesOf(clip) }));
  if (rows.length === 0) return undefined;
  const file = path.join(out, `${stem}.png`);
  const inputs = fingerprint(
    rows,
    await Promise.all(rows.flatMap(({ tiles }) => tiles.map((tile) => fileFingerprint(tile.path)))),
  );
  if (await readReceipt(file, inputs)) return file;

  const loading = import('sharp');
  const pieces: OverlayOptions[] = [];
  for (const [index, { label, length, tiles }] of rows.entries()) {
    const top = index * (LABEL_HEIGHT + TILE_HEIGHT);
    const text = `<span foreground="#e8e9ee">${label.slice(0, 60).replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</span>`;
    for (const [column, tile] of tiles.entries()) {
      const input = await tileImage(tile, () => decodeTile(tile, length, signal));
      pieces.push({ input, left: GAP + widthOf(tiles.slice(0, column)), top: top + LABEL_HEIGHT });
    }
    if (label.trim())
      pieces.push({ input: { text: { text, font: 'sans 16', rgba: true } }, left: GAP, top: top + GAP });
  }
  const { default: sharp } = await loading;
  const size = {
    width: Math.max(1000, ...rows.map(({ tiles }) => widthOf(tiles) + GAP)),
    height: rows.length * (LABEL_HEIGHT + TILE_HEIGHT) + GAP,
  };
  const sheet = sharp({ create: { ...size, channels: 3, background: GROUND } }).composite(pieces);
  await writeWhole(file, await sheet.png({ compressionLevel: 2 }).toBuffer());
  await writeReceipt(file, inputs, true);
  return file;
}

function tilesOf({ files }: ClipResult): Tile[] {
  const [opening, ...others] = files.map(({ path, aspect }) => ({ path, aspect, moment: 0 }));
  return [opening!, { ...opening!, moment: 1 }, { ...opening!, moment: 2 }, ...others];
}

const widthOf = (tiles: Tile[]): number =>
  tiles.reduce((sum, { aspect }) => sum + tileSize(aspect).width + GAP, 0);
