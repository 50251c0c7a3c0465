const SIZE = { width: 640, height: 360 };
/** In pixels: short enough that a blur flattens the waves, and long enough that a pixel's shift hardly shows. */
const WAVELENGTH = 26;

/** Writes a PNG on which blurs, blends, colour filters and misplaced footage all show: waves of three colours. */
export async function writeTestGround(file: string): Promise<void> {
  const { default: sharp } = await import('sharp');
  const wave = (distance: number): number => Math.sin((2 * Math.PI * distance) / WAVELENGTH);
  const data = Buffer.alloc(SIZE.width * SIZE.height * 3);
  for (let pixel = 0; pixel < data.length / 3; pixel++) {
    const [x, y] = [pixel % SIZE.width, Math.floor(pixel / SIZE.width)];
    const light = 128 + 36 * (wave(x) + wave(y));
    data.set([light + 55 * wave(x / 5), light + 45 * wave((x + y) / 7), light - 55 * wave(y / 4)], pixel * 3);
  }
  await sharp(data, { raw: { ...SIZE, channels: 3 } }).toFile(file);
}
