import './people.css';
import { useMemo, useState, type ReactNode } from 'react';
import { describeSpeakers, type FoundSpeaker } from '../../../clip/describe-speakers.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { toTrackMs } from '../../../clip/tracks/track-time.ts';
import { updateAllClips } from '../../edits/clips.ts';
import { clipsOf, nameSpeakers, namesOf } from '../../edits/names.ts';
import { captionsOf, segmentFinder } from '../../edits/script.ts';
import { api } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { CommitInput } from '../controls/CommitInput.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Icon } from '../controls/Icon.tsx';
import { Message } from '../controls/Message.tsx';
import { speakerName } from '../controls/speaker-name.ts';
import { editDraft, useDraft } from '../state/editor.ts';
import { pause } from '../state/playback.ts';

const MAX_NAME = 200;

function sampleAddress({ source, tracks, audioTrack }: ClipProps, { label, sample }: FoundSpeaker): string {
  const own = tracks?.find(({ speaker, source: file }) => speaker === label && file !== source);
  const startMs = Math.max(0, Math.round(toTrackMs(own ?? {}, sample.startMs)));
  const range = { startMs, lengthMs: Math.max(1, sample.endMs - sample.startMs) };
  return api.voiceAddress(own ? { path: own.source, ...range } : { path: source, audioTrack, ...range });
}

/** Each voice in the clips of one recording, to be heard and named. */
export function WhoIsWho({ clip }: { clip: ClipProps }): ReactNode {
  const draft = useDraft();
  const clips = clipsOf(draft, clip.source);
  const names = namesOf(draft, clip.source);
  const found = useMemo(() => {
    const words = clips.flatMap((each) => captionsOf(each).filter(segmentFinder(each)));
    const faces = clips.flatMap(({ speakers = [] }) => speakers);
    return describeSpeakers(words, faces).sort((a, b) => a.label.localeCompare(b.label));
  }, [draft]);
  const [playing, setPlaying] = useState<FoundSpeaker>();
  const [isUnplayable, setUnplayable] = useState(false);

  const rename = (label: string, changes: { name?: string; title?: string }): void => {
    const given = { [label]: { ...(names[label] ?? { name: '' }), ...changes } };
    editDraft((now) =>
      updateAllClips(now, (each) => (each.source === clip.source ? nameSpeakers(each, given, names) : each)),
    );
  };
  const whereNamed = (label: string): string => {
    const heard = clips.filter((each) =>
      captionsOf(each)
        .filter(segmentFinder(each))
        .some(({ speaker }) => speaker === label),
    );
    const named = heard.filter(({ lowerThirds }) =>
      lowerThirds?.some(({ name }) => name === names[label]?.name),
    );
    const count = `${heard.length} ${heard.length === 1 ? 'clip' : 'clips'}`;
    if (!names[label]?.name) return `Heard in ${count}.`;
    const why = named.length < heard.length ? ' A name needs a second or two of its owner on camera.' : '';
    return `Named in ${named.length} of ${count}.${why}`;
  };

  return (
    <Dialog title="Who is who">
      {found.length === 0 && (
        <Message
          icon="person"
          title="No voices were told apart"
          detail="Add a name under Overlays, as a lower third."
        />
      )}
      <ul className="people">
        {found.map((speaker) => {
          const { label, thumbnail, sentence } = speaker;
          const isPlaying = playing?.label === label;
          const field = (key: 'name' | 'title', placeholder: string): ReactNode => (
            <CommitInput
              label={`${placeholder} of ${speakerName(label)}`}
              placeholder={placeholder}
              text={names[label]?.[key] ?? ''}
              parse={(text) => (text.length <= MAX_NAME ? text : undefined)}
              onCommit={(text) => rename(label, { [key]: key === 'title' ? text || undefined : text })}
            />
          );
          return (
            <li key={label}>
              <span className="face">
                {thumbnail ? (
                  <img src={api.fileAddress(thumbnail)} alt={`Face of ${speakerName(label)}`} />
                ) : (
                  <Icon name="person" />
                )}
              </span>
              <div>
                <p className="sample-line">
                  <Button
                    icon={isPlaying ? 'pause' : 'play'}
                    label={`${isPlaying ? 'Stop' : 'Hear'} ${speakerName(label)}`}
                    onClick={() => {
                      pause();
                      setUnplayable(false);
                      setPlaying(isPlaying ? undefined : speaker);
                    }}
                  />
                  <q dir="auto">{sentence}</q>
                </p>
                <div className="field-pair">
                  {field('name', 'Name')}
                  {field('title', 'Title')}
                </div>
                <p className="hint">
                  {speakerName(label)}. {whereNamed(label)}
                </p>
              </div>
            </li>
          );
        })}
      </ul>
      {isUnplayable && <p className="failure">That voice could not be played.</p>}
      {playing && (
        <audio
          autoPlay
          src={sampleAddress(clip, playing)}
          onEnded={() => setPlaying(undefined)}
          onError={() => {
            setUnplayable(true);
            setPlaying(undefined);
          }}
        />
      )}
      <footer>
        <p className="hint">
          {found.length > 1 && 'A voice with the wrong face is put right under Framing.'}
        </p>
      </footer>
    </Dialog>
  );
}
