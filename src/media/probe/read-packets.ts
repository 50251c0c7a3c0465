import { createInterface } from 'node:readline';
import { ffprobe, fileArg } from '../ffmpeg.ts';

export type Packet = { streamIndex: number; startSeconds: number; endSeconds: number; keyframe: boolean };

/** Visits the packets in an interval (ffprobe's `-read_intervals` form) without decoding them. Returns its errors. */
export async function readPackets(
  file: string,
  { interval, signal }: { interval: string; signal?: AbortSignal },
  visit: (packet: Packet) => void,
): Promise<string> {
  const entries = 'packet=stream_index,pts_time,dts_time,duration_time,flags';
  const { stderr } = await ffprobe(
    ['-read_intervals', interval, '-show_entries', entries, '-of', 'csv=p=0', fileArg(file)],
    {
      signal,
      read: (stdout) =>
        new Promise((resolve) => {
          stdout.on('close', resolve);
          createInterface({ input: stdout }).on('line', (line) => {
            const [index, pts, dts, duration, flags] = line.split(',');
            const startSeconds = Number(pts === 'N/A' ? dts : pts);
            // "D" marks what an edit list hides.
            if (!flags || flags.includes('D') || Number.isNaN(startSeconds)) return;
            const endSeconds = startSeconds + (Number(duration) || 0);
            visit({ streamIndex: Number(index), startSeconds, endSeconds, keyframe: flags.includes('K') });
          });
        }),
    },
  );
  return stderr;
}
