export const RULES = [
  'readable',
  'container',
  'index',
  'size',
  'video',
  'color',
  'frame-rate',
  'audio',
  'channels',
  'loudness',
  'peak',
  'length',
  'shape',
  'black',
  'frozen',
  'silence',
] as const;

export type Rule = (typeof RULES)[number];

export type CheckProblem = {
  rule: Rule;
  /** Only an error fails the file. */
  severity: 'error' | 'warning';
  message: string;
  /** For black or frozen picture and for silence. */
  startMs?: number;
  endMs?: number;
};

export const errorIf = (isBroken: boolean, rule: Rule, message: string): CheckProblem[] =>
  isBroken ? [{ rule, severity: 'error', message }] : [];
