import type { FrameRate } from '../../clip/time/frame-rate.ts';

/** Makes time stamps count frames. */
export const timeBase = (rate: FrameRate): string => `settb=${rate.denominator}/${rate.numerator}`;

/** Builds an ffmpeg filter graph and its inputs. Only numbers and our own words go in: never a user's text. */
export class FilterGraph {
  readonly inputArgs: string[] = [];
  private inputs = 0;
  private labels = 0;
  private readonly chains: string[] = [];
  private readonly shared = new Map<string, string[]>();

  /** Returns the label of one stream of the new input. */
  input(args: string[], streamIndex: number = 0): string {
    this.inputArgs.push(...args);
    return `${this.inputs++}:${streamIndex}`;
  }

  /** Returns the label of the chain's output. */
  chain(inputs: string[], ...filters: string[]): string {
    const output = `s${this.labels++}`;
    this.chains.push(`${bracket(inputs)}${filters.join(',') || 'null'}[${output}]`);
    return output;
  }

  /** ffmpeg lets a label be read only once, so each call returns a new label for the same stream. */
  tap(label: string): string {
    const copy = `s${this.labels++}`;
    this.shared.set(label, [...(this.shared.get(label) ?? []), copy]);
    return copy;
  }

  /**
   * Lays one stream on another for as long as it lasts. To repeat its last frame, as it does by default, `overlay`
   * would copy every frame that it draws on.
   */
  overlay(under: string, over: string, ...options: string[]): string {
    return this.chain([under, over], `overlay=${[...options, 'eof_action=pass'].join(':')}`);
  }

  toString(): string {
    const splits = [...this.shared].map(
      ([label, copies]) => `[${label}]split=${copies.length}${bracket(copies)}`,
    );
    return [...this.chains, ...splits].join(';\n');
  }
}

const bracket = (labels: string[]): string => labels.map((label) => `[${label}]`).join('');
