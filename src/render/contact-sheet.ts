import path from 'node:path';
import type { OverlayOptions } from 'sharp';
import { frameSize } from '../clip/geometry/aspect.ts';
import { even } from '../clip/geometry/rect.ts';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import { writeWhole } from '../files/write-whole.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { readReceipt, writeReceipt } from './receipts.ts';
import type { ClipResult } from './render-result.ts';

const TILE_HEIGHT = 360;
const LABEL_HEIGHT = 40;
const GAP = 16;
/** A taller picture is of no use at a glance. */
const MOST_ROWS = 50;
const GROUND = '#15161b';

type Tile = { file: string; seconds: number; width: number };

/** One row for each clip: its opening in each aspect, and two later moments. Returns the file, if there is a clip. */
export async function writeContactSheet(
  clips: ClipResult[],
  { out, stem = 'contact-sheet', signal }: { out: string; stem?: string; signal?: AbortSignal },
): Promise<string | undefined> {
  const rows = clips
    .filter(({ files }) => files.length > 0)
    .slice(0, MOST_ROWS)
    .map((clip) => ({ label: clip.id, tiles: tilesOf(clip) }));
  if (rows.length === 0) return undefined;
  const file = path.join(out, `${stem}.png`);
  const inputs = fingerprint(
    rows,
    await Promise.all(rows.flatMap(({ tiles }) => tiles.map((tile) => fileFingerprint(tile.file)))),
  );
  if (await readReceipt(file, inputs)) return file;

  const loading = import('sharp');
  const pieces: OverlayOptions[] = [];
  for (const [index, { label, tiles }] of rows.entries()) {
    const top = index * (LABEL_HEIGHT + TILE_HEIGHT);
    const text = `<span foreground="#e8e9ee">${label.slice(0, 60).replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</span>`;
    pieces.push(
      {
        input: await drawRow(tiles, signal),
        raw: { width: widthOf(tiles), height: TILE_HEIGHT, channels: 3 },
        left: GAP,
        top: top + LABEL_HEIGHT,
      },
      ...(label.trim()
        ? [{ input: { text: { text, font: 'sans 16', rgba: true } }, left: GAP, top: top + GAP }]
        : []),
    );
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

function tilesOf({ files, durationMs }: ClipResult): Tile[] {
  const tile = ({ path: file, aspect }: ClipResult['files'][number], seconds: number): Tile => {
    const { width, height } = frameSize(aspect);
    return { file, seconds, width: even((TILE_HEIGHT * width) / height) };
  };
  const length = durationMs / 1000;
  const [opening, ...others] = files.map((file) => tile(file, Math.min(0.6, length / 4)));
  return [opening!, tile(files[0]!, length * 0.4), tile(files[0]!, length * 0.75), ...others];
}

const widthOf = (tiles: Tile[]): number => tiles.reduce((sum, { width }) => sum + width + GAP, 0);

async function drawRow(tiles: Tile[], signal?: AbortSignal): Promise<Buffer> {
  // Far into a clip the keyframe before a moment serves as well, and saves decoding up to it.
  const inputs = tiles.flatMap(({ file, seconds }) => [
    ...(seconds > 10 ? ['-noaccurate_seek'] : []),
    '-ss',
    (Math.floor(seconds * 10) / 10).toFixed(1),
    '-threads',
    '1',
    '-i',
    fileArg(file),
  ]);
  const scaled = tiles.map(
    ({ width }, index) =>
      `[${index}:v]trim=end_frame=1,setpts=0,scale=${width}:${TILE_HEIGHT}:flags=area,format=rgb24,setsar=1,pad=${width + GAP}:ih:0:0:${GROUND}[t${index}];`,
  );
  const row = `${scaled.join('')}${tiles.map((_, index) => `[t${index}]`).join('')}hstack=${tiles.length}`;
  return (
    await ffmpeg(
      [
        ...inputs,
        '-filter_complex',
        row,
        '-an',
        '-frames:v',
        '1',
        '-f',
        'rawvideo',
        '-pix_fmt',
        'rgb24',
        'pipe:1',
      ],
      { signal },
    )
  ).stdout;
}
