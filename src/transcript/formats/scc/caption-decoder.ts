import type { Draft, Run } from '../../reading/draft.ts';
import { BASIC, CODES, COLUMNS, EXTENDED, ROW_CODES, SPECIAL } from './cea-608.ts';

type Screen = Map<number, Run[]>;
/** Files made from other formats overrun the 32 columns, and their text is worth more than the rule. */
const WIDEST_ROW = COLUMNS * 8;

/** Follows a stream of CEA-608 codes as a television would, and notes each caption once. */
export class CaptionDecoder {
  readonly drafts: Draft[] = [];
  private mode: 'pop-on' | 'roll-up' | 'paint-on' | 'text' = 'pop-on';
  /** Pop-on text that waits to be shown, or else text on screen that is not yet in `drafts`. */
  private pending: Screen = new Map();
  private pendingSince: number | undefined;
  private shown: Draft | undefined;
  private row = ROW_CODES.length - 1;
  private column = 0;
  private italic = false;
  private otherChannel = false;
  private lastCode = 0;
  private ms = 0;
  private place = 0;

  feed(word: number, ms: number, place: number): void {
    [this.ms, this.place] = [ms, place];
    const code = word & 0x7f7f;
    const isControl = code >= 0x1000 && code < 0x2000;
    // Control codes are sent twice, in case one is lost.
    const repeated = isControl && code === this.lastCode;
    this.lastCode = repeated ? 0 : code;
    if (isControl) this.otherChannel = Boolean(code & 0x0800);
    if (repeated || this.otherChannel) return;
    if (isControl) return this.control(code);
    if (code >= 0x0100 && code < 0x1000) return;
    for (const byte of [code >> 8, code & 0xff]) if (byte >= 0x20) this.put(BASIC.charAt(byte - 0x20));
  }

  /** In paint-on mode, each line of the file is taken for a caption. */
  endLine(): void {
    if (this.mode === 'paint-on') this.flush();
  }

  end(): void {
    if (this.mode !== 'pop-on') this.flush();
  }

  private control(code: number): void {
    const [high, low] = [code >> 8, code & 0xff];
    if (low >= 0x40) {
      const row = ROW_CODES.indexOf(code & 0xffe0);
      if (this.mode === 'paint-on' && this.pending.has(row) && !(low & 0x10 && low & 0x0e)) this.flush();
      if (row >= 0) this.row = row;
      this.column = low & 0x10 ? (low & 0x0e) * 2 : 0;
      this.italic = (low & 0x1e) === 0x0e;
    } else if (high === 0x11 && low >= 0x30) this.put(SPECIAL.charAt(low - 0x30));
    else if (high === 0x11 && low >= 0x20) {
      this.put(' ');
      this.italic = low >= 0x2e;
    } else if ((high === 0x12 || high === 0x13) && low >= 0x20) {
      this.column = Math.max(0, this.column - 1);
      this.put(EXTENDED[high - 0x12]!.charAt(low - 0x20));
    } else if (code > CODES.tabOffset && code <= CODES.tabOffset + 3) this.column += code - CODES.tabOffset;
    // The second field of the picture has the same commands, from 0x15.
    else if (high === 0x14 || high === 0x15) this.command(0x1400 | low);
  }

  private command(code: number): void {
    if (code === CODES.resumeLoading) this.setMode('pop-on');
    else if (code === CODES.resumeDirect) this.setMode('paint-on');
    else if (code >= CODES.rollUp2 && code <= CODES.rollUp4) this.setMode('roll-up');
    else if (code === CODES.textRestart || code === CODES.resumeText) this.setMode('text');
    else if (code === CODES.backspace)
      this.pending.get(this.row)?.splice((this.column = Math.max(0, this.column - 1)), 1, { text: ' ' });
    else if (code === CODES.deleteToEndOfRow) this.pending.get(this.row)?.splice(this.column);
    else if (code === CODES.eraseLoaded && this.mode === 'pop-on') this.pending.clear();
    else if (code === CODES.carriageReturn && this.mode !== 'pop-on') {
      this.flush();
      this.column = 0;
    } else if (code === CODES.eraseDisplayed) {
      if (this.mode !== 'pop-on') this.flush();
      this.hide(this.ms);
    } else if (code === CODES.endOfCaption) {
      this.setMode('pop-on');
      this.hide(this.ms);
      this.pendingSince = this.ms;
      this.flush();
    }
  }

  private setMode(mode: typeof this.mode): void {
    if (mode !== this.mode && this.mode !== 'pop-on') this.flush();
    this.mode = mode;
  }

  private put(text: string): void {
    if (this.mode === 'text') return;
    this.pendingSince ??= this.ms;
    const cells = this.pending.get(this.row) ?? [];
    cells[Math.min(this.column++, WIDEST_ROW)] = { text, styles: this.italic ? ['i'] : [] };
    this.pending.set(this.row, cells);
  }

  private hide(ms: number): void {
    if (this.shown) this.shown.endMs = Math.max(ms, this.shown.startMs);
    this.shown = undefined;
  }

  private flush(): void {
    const rows = [...this.pending].sort(([a], [b]) => a - b);
    const startMs = this.pendingSince ?? this.ms;
    [this.pending, this.pendingSince] = [new Map(), undefined];
    if (!rows[0]) return;
    this.hide(startMs);
    const runs = rows.flatMap(([, cells]) => [
      ...Array.from(cells, (cell) => cell ?? { text: ' ' }),
      { text: '\n' },
    ]);
    this.shown = { startMs, runs, top: rows[0][0] < 4, place: this.place };
    this.drafts.push(this.shown);
  }
}
