export type Bench = {
  /** The folder of the recordings. */
  folder: string;
  work: string;
  /** A Python that has the peers installed. */
  python?: string;
};

export type Row = Record<string, string | number>;

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
