import type { ErrorData } from '../../errors.ts';
import type { Progress } from '../../job.ts';
import type { Operations } from './create-operations.ts';

export type Order = { id: number } & (
  { type: 'run'; name: keyof Operations; input: unknown } | { type: 'abort' }
);

export type Report = { id: number } & (
  | { type: 'progress'; progress: Progress }
  | { type: 'warning'; message: string }
  | { type: 'result'; result: unknown }
  | ({ type: 'error'; stack?: string; isBadInput: boolean } & ErrorData)
);
