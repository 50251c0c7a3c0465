/** Slaney's mel scale, which Whisper was trained on: linear to 1 kHz and logarithmic above. */
const MELS_AT_KNEE = 15;
const KNEE_HZ = 1000;
const LOG_STEP = Math.log(6.4) / 27;

const toHz = (mel: number): number =>
  mel < MELS_AT_KNEE ? (mel / MELS_AT_KNEE) * KNEE_HZ : KNEE_HZ * Math.exp((mel - MELS_AT_KNEE) * LOG_STEP);

/** Triangular filters of equal area: for each band, the weight of each bin of the spectrum. */
export function melFilters(bands: number, fftSize: number, sampleRate: number): number[][] {
  const highestMel = MELS_AT_KNEE + Math.log(sampleRate / 2 / KNEE_HZ) / LOG_STEP;
  const edge = (index: number): number => toHz((highestMel * index) / (bands + 1));
  return Array.from({ length: bands }, (_, band) => {
    const [low, peak, high] = [edge(band), edge(band + 1), edge(band + 2)];
    return Array.from({ length: fftSize / 2 + 1 }, (_, bin) => {
      const hz = (bin * sampleRate) / fftSize;
      const height = Math.min((hz - low) / (peak - low), (high - hz) / (high - peak));
      return (Math.max(0, height) * 2) / (high - low);
    });
  });
}
