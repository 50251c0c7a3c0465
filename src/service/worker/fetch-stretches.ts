import { joinStretches } from '../../render/faults/find-losses.ts';
import type { TimeRange } from '../../text/word.ts';
import { Unavailable } from '../faults.ts';
import type { Storage } from '../storage/storage.ts';
import type { Upload } from '../uploads/upload.ts';
import { openSparseCopy } from './open-sparse-copy.ts';

/** Rendering decodes through a gap of up to a minute, and does not seek over it. */
const READ_THROUGH_MS = 65_000;
/** Rendering looks this far back for a keyframe, and reads a little past its end. */
const MARGIN_MS = { before: 14_000, after: 4000 };
/** A probe reads this much of each end of a recording. */
const PROBED_MS = 4000;
/** Past this share of a recording, the whole is the better buy: later clips then find it on this machine. */
const MOST_SHARE = 0.6;
const LEAST_BYTES = 2 ** 20;

/**
 * Makes `file` a copy of an upload with only its index, its two ends and some stretches, each at its own offset, so that
 * ffmpeg reads it like the whole. False if the whole should be fetched, as for a container that has no index.
 */
export async function fetchStretches(
  storage: Storage,
  upload: Upload,
  { stretches, file, signal }: { stretches: TimeRange[]; file: string; signal: AbortSignal },
): Promise<boolean> {
  const durationMs = upload.media?.durationMs ?? 0;
  const wanted = joinStretches([
    { startMs: 0, endMs: PROBED_MS },
    { startMs: durationMs - PROBED_MS, endMs: durationMs + PROBED_MS },
    ...joinStretches(stretches, READ_THROUGH_MS).map(({ startMs, endMs }) => ({
      startMs: startMs - MARGIN_MS.before,
      endMs: endMs + MARGIN_MS.after,
    })),
  ]);
  const wantedMs = wanted.reduce(
    (sum, each) => sum + Math.min(each.endMs, durationMs) - Math.max(each.startMs, 0),
    0,
  );
  if (upload.bytes < LEAST_BYTES || wantedMs >= MOST_SHARE * durationMs) return false;

  const { CustomSource, EncodedPacketSink, Input, MATROSKA, MP4, QTFF, WEBM } = await import('mediabunny');
  const copy = await openSparseCopy(storage, upload, file, signal);
  const input = new Input({
    formats: [MP4, QTFF, MATROSKA, WEBM],
    source: new CustomSource({
      getSize: () => upload.bytes,
      read: copy.read,
      handleUnhandledError: () => {},
    }),
  });
  try {
    const tracks = await input.getTracks();
    const origin = await (tracks.find((track) => track.isVideoTrack()) ?? tracks[0]!).getFirstTimestamp();
    for (const { startMs, endMs } of wanted) {
      for (const track of tracks) {
        // Walking over the packets is what fetches them.
        const sink = new EncodedPacketSink(track);
        let packet = (await sink.getKeyPacket(origin + startMs / 1000)) ?? (await sink.getFirstPacket());
        while (packet && packet.timestamp < origin + endMs / 1000) packet = await sink.getNextPacket(packet);
      }
    }
    // The last byte gives the copy its length.
    await copy.read(upload.bytes - 1, upload.bytes);
    return true;
  } catch (error) {
    if (error instanceof Unavailable || signal.aborted) throw error;
    return false;
  } finally {
    input.dispose();
    await copy.close();
  }
}
