export type ClipOrigin = {
  /** What the clip's paths are relative to. */
  folder: string;
  /** Names one of the clip's fields for an error: "plan.json: clips[2].source". */
  nameOf: (path: PropertyKey[]) => string;
};
