import { drawn, ground, rect, text, write, type Dice } from './draw.ts';
import { CANVAS, faceOf, inFractions, type Camera, type Staging } from './stage.ts';

const FULL: Camera = { host: 0, box: { x: 0, y: 0, ...CANVAS }, share: 0.24 };

/** A banner, and a ticker that crawls under it. */
export async function news(dice: Dice): Promise<Staging> {
  const [top, [plate, ink]] = [
    dice.between(800, 880),
    dice.pick([
      ['#ffffff', '#111111'],
      ['#b3121d', '#ffffff'],
      ['#0a2a66', '#ffe14d'],
    ]),
  ];
  const banner = await write(
    dice.words(8).toUpperCase(),
    160,
    top + 70,
    { size: dice.between(44, 60), fill: ink!, more: 'font-weight="bold"' },
    1600,
  );
  const crawl = Array.from({ length: 9 }, () => dice.words(5)).join('     •     ');
  const strip = { x: 0, y: 1010, width: 1920, height: 56 };
  return {
    height: dice.pick([540, 720]),
    under: () => ground('black'),
    cameras: [FULL],
    over: (seconds) =>
      rect({ x: 120, y: top, width: 1680, height: 100 }, plate!) +
      banner.svg +
      rect(strip, '#101010') +
      text(crawl, -170 * seconds, 1050, { size: 34, fill: 'white' }),
    areas: ['text', 'ticker'],
    at: () => ({ uncut: [banner.box, inFractions(strip)] }),
  };
}

/** Subtitles with an outline or on a band, at the bottom or across the chest. */
export async function subtitled(dice: Dice): Promise<Staging> {
  const [baseline, hasBand] = [dice.pick([1000, 940, 760]), dice.pick([true, false])];
  const type = {
    size: dice.between(42, 62),
    fill: dice.pick(['white', '#ffe600']),
    more: hasBand ? '' : 'stroke="black" stroke-width="7" paint-order="stroke"',
  };
  const lines = await Promise.all(
    [7, 4, 9, 5].map((count) => write(dice.words(count), 'centre', baseline, type, 1500)),
  );
  const lineAt = (seconds: number): (typeof lines)[number] => lines[Math.floor(seconds / 1.8)]!;
  const band = hasBand
    ? rect({ x: 0, y: baseline - 70, width: 1920, height: 100 }, 'black', 'opacity="0.6"')
    : '';
  return {
    height: dice.pick([540, 720]),
    under: () => ground('black'),
    cameras: [FULL],
    over: (seconds) => band + lineAt(seconds).svg,
    areas: ['subtitles'],
    at: (seconds) => ({ uncut: [lineAt(seconds).box] }),
  };
}

/** A narrow picture between bars that are its own blur, or a colour. */
export function bordered(dice: Dice): Staging {
  const width = dice.pick([608, 608, 810]);
  const camera: Camera = {
    host: 0,
    box: { x: 2 * Math.round((1920 - width) / 4), y: 0, width, height: 1080 },
    share: 0.24,
  };
  const colour = dice.pick([undefined, undefined, '#e8e8e8', '#2450a0']);
  const bar = { x: 0, y: 0, width: camera.box.x - 4, height: 1080 };
  return {
    height: 720,
    under: () => ground(colour ?? 'black'),
    cameras: colour ? [camera] : [{ ...FULL, isBlurred: true }, camera],
    areas: ['picture'],
    at: () => ({ hidden: [bar, { ...bar, x: 1920 - bar.width }].map(inFractions), face: faceOf(camera) }),
  };
}

/** A call's gallery with a name in each tile. With the cameras off, each tile has an avatar or a large name. */
export async function call(dice: Dice, areCamerasOn: boolean): Promise<Staging> {
  const [count, gap] = [dice.pick([2, 3, 4]), dice.between(6, 24)];
  const [width, height] = [2 * Math.floor((1920 - 3 * gap) / 4), 2 * Math.floor((1080 - 3 * gap) / 4)];
  const tiles = Array.from({ length: count }, (_, at) => ({
    x: count === 3 && at === 2 ? 480 : gap + (at % 2) * (width + gap),
    y: count === 2 ? 280 : gap + Math.floor(at / 2) * (height + gap),
    width,
    height,
  }));
  const names = await Promise.all(
    tiles.map(({ x, y }) => write(dice.words(2), x + 20, y + height - 20, { size: 28, fill: 'white' })),
  );
  const plates = names.map(({ box }) =>
    rect(
      { x: box.x * 1920 - 10, y: box.y * 1080 - 8, width: box.width * 1920 + 20, height: 42 },
      '#000000b0',
    ),
  );
  const [dark, hasAvatars] = [dice.pick(['#000000', '#1a1a1a', '#202124']), dice.pick([true, true, false])];
  const avatars = tiles.map((tile) => {
    const [x, y] = [tile.x + width / 2, tile.y + height / 2];
    const middle = { fill: 'white', more: 'text-anchor="middle"' };
    const avatar = `<circle cx="${x}" cy="${y}" r="90" fill="${dice.pick(['#7e57c2', '#00897b', '#d84315'])}"/>${text(dice.words(1)[0]!, x, y + 32, { size: 90, ...middle })}`;
    return (
      rect(tile, '#303134', 'rx="12"') +
      (hasAvatars ? avatar : text(dice.words(2), x, y + 20, { size: 64, ...middle }))
    );
  });
  const cameras = tiles.map((box, at): Camera => ({ host: at === 0 ? 0 : 1, box, share: 0.44 }));
  return {
    height: 720,
    under: (seconds) =>
      ground(dark) +
      (areCamerasOn
        ? ''
        : avatars.join('') +
          rect(tiles[Number(seconds > 4)]!, 'none', 'stroke="#4c9aff" stroke-width="6" rx="12"')),
    cameras: areCamerasOn ? cameras : [],
    over: () => plates.join('') + drawn(names),
    isAudiogram: !areCamerasOn,
    areas: areCamerasOn ? ['tile'] : [],
    at: () => (areCamerasOn ? { tiles: tiles.map(inFractions), uncut: names.map(({ box }) => box) } : {}),
  };
}
