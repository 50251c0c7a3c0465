import type { ReactNode } from 'react';
import { trackSchema, type Track } from '../../../clip/tracks/schema.ts';
import { tracksOf } from '../../../clip/tracks/tracks-of.ts';
import { updateTrack } from '../../edits/tracks.ts';
import { CommitInput } from '../controls/CommitInput.tsx';
import { SliderField, SwitchField } from '../controls/fields.tsx';
import { speakerName } from '../controls/speaker-name.ts';
import { useOpenClip } from '../state/open-clip.tsx';

const MOST_GAIN_DB = 12;

function parseOffset(text: string): number | undefined {
  const ms = Math.round(Number(text.trim().replace(',', '.') || NaN) * 1000);
  return trackSchema.shape.offsetMs.safeParse(ms).data;
}

/** The sync and the level of each of the clip's files. */
export function Tracks(): ReactNode {
  const { clip, edit } = useOpenClip();
  return tracksOf(clip).map(({ id, speaker, offsetMs = 0, gainDb = 0, muted = false }, index) => {
    const change = (changes: Partial<Track>, gesture?: string): void =>
      edit((now) => updateTrack(now, id, changes), gesture);
    return (
      <section key={id} aria-label={`Track ${id}`}>
        <h3 dir="auto">
          Track: {id}
          {speaker !== undefined && ` · ${speakerName(speaker)}`}
        </h3>
        {index > 0 && (
          <div className="field">
            <span>Starts at (s)</span>
            <CommitInput
              label={`Start of ${id}`}
              text={(offsetMs / 1000).toFixed(3)}
              parse={parseOffset}
              onCommit={(ms) => change({ offsetMs: ms })}
            />
          </div>
        )}
        <SwitchField
          label="In the mix"
          value={!muted}
          onChange={(heard) => change({ muted: !heard || undefined })}
        />
        {!muted && (
          <SliderField
            label="Volume"
            unit=" dB"
            min={-MOST_GAIN_DB}
            max={MOST_GAIN_DB}
            step={1}
            value={gainDb}
            onChange={(value) => change({ gainDb: value || undefined }, 'gain')}
          />
        )}
      </section>
    );
  });
}
