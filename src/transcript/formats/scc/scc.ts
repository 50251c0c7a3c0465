import { quote } from '../../reading/read-context.ts';
import type { TextFormat } from '../format.ts';
import { CaptionDecoder } from './caption-decoder.ts';
import { FRAME_MS } from './cea-608.ts';
import { writeScc } from './write-scc.ts';

const LINE = /^(\d{2,3}):(\d\d):(\d\d)([:;.,])(\d\d)\s+([\da-f\s]+)$/i;

export const scc: TextFormat = {
  extensions: ['scc'],
  detect: (head) => /^Scenarist_SCC/i.test(head),

  read(text, context) {
    const decoder = new CaptionDecoder();
    text.split('\n').forEach((raw, index) => {
      const line = raw.trim();
      if (!line || /^Scenarist_SCC/i.test(line)) return;
      const [, hours, minutes, seconds, separator, frames, data] = LINE.exec(line) ?? [];
      const words = data?.split(/\s+/);
      if (!words?.every((word) => word.length === 4))
        return context.broken(index + 1, `${quote(line)} is not a timecode followed by codes`);
      const wholeMinutes = Number(hours) * 60 + Number(minutes);
      const dropped = separator === ':' ? 0 : 2 * (wholeMinutes - Math.floor(wholeMinutes / 10));
      const frame = (wholeMinutes * 60 + Number(seconds)) * 30 + Number(frames) - dropped;
      words.forEach((word, order) => decoder.feed(parseInt(word, 16), (frame + order) * FRAME_MS, index + 1));
      decoder.endLine();
    });
    decoder.end();
    // Lines that overrun the next one's timecode would put captions out of order.
    let latest = 0;
    const drafts = decoder.drafts.map((draft) => {
      latest = latest - draft.startMs < 3000 ? Math.max(latest, draft.startMs) : draft.startMs;
      return {
        ...draft,
        startMs: latest,
        endMs: draft.endMs === undefined ? undefined : Math.max(latest, draft.endMs),
      };
    });
    return { drafts };
  },

  write: writeScc,
};
