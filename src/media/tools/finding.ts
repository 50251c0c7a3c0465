/** The outcome of one of `doctor`'s checks. */
export type Finding = {
  /** A `warning` is about something that only some jobs need. */
  status: 'ok' | 'warning' | 'failed';
  detail: string;
  /** What to do about a warning or a failure. */
  fix?: string;
};
