export type WriteOptions = {
  /**
   * `true` also names each new speaker in the text, where the format has no field for it; `false` leaves
   * speakers out. By default they go in the format's own field, and stay in the text if they were there.
   */
  speakers?: boolean;
  /** Give each word its time, in WebVTT, TTML, CSV and TSV (off by default) and in LRC and SRV3 (on, if known). */
  wordTimes?: boolean;
  /** For ASS: `karaoke` colours each word as it is said, and `fade` fades each one in. */
  style?: 'plain' | 'karaoke' | 'fade';
  /** For TTML. */
  profile?: 'imsc1' | 'ebu-tt-d';
  /** For MicroDVD (23.976 by default) and EBU STL (25 or 30). */
  fps?: number;
  /** For text: a line for each cue, with its times. */
  timestamps?: boolean;
  /** Told of characters or times that the format cannot hold. */
  onWarning?: (message: string) => void;
};
