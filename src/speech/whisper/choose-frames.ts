/** Whisper's input window is 30 s, which the encoder turns into 1,500 frames. */
export const ENCODER_FRAMES = 1500;
export const ENCODER_FRAME_MS = 20;

/** The decoder tells that speech has ended from the first second of padding, and attends to the last frames too. */
const WHOLE = { afterSound: 50, atEnd: 8 };
/** Between those, one frame stands for this many. With 16, the decoder's predictions begin to drift. */
const STRIDE = 8;

export type Frames = {
  /** How many frames hold sound. They come first. */
  heard: number;
  /** The frames to encode, by their place in the window. */
  places: Int32Array;
  /** Added to each frame's attention scores: the logarithm of how many frames it stands for. */
  bias: Float32Array;
};

/**
 * Whisper was trained on sound padded to 30 s. With the padding cut off it misjudges the end of the speech, and whether
 * there is any. But frames of padding are much alike, so a sample of them, weighted, draws the same attention.
 */
export function chooseFrames(durationMs: number, stride = STRIDE): Frames {
  const heard = Math.max(1, Math.min(ENCODER_FRAMES, Math.round(durationMs / ENCODER_FRAME_MS)));
  const [from, to] = [heard + WHOLE.afterSound, ENCODER_FRAMES - WHOLE.atEnd];
  const places: number[] = [];
  const bias: number[] = [];
  for (let frame = 0; frame < ENCODER_FRAMES;) {
    const count = frame >= from && frame < to ? Math.min(stride, to - frame) : 1;
    places.push(frame + Math.floor(count / 2));
    bias.push(Math.log(count));
    frame += count;
  }
  return { heard, places: Int32Array.from(places), bias: Float32Array.from(bias) };
}
