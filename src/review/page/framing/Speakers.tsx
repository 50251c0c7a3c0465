import type { ReactNode } from 'react';
import type { Size } from '../../../clip/geometry/rect.ts';
import type { ClipProps, Face } from '../../../clip/schema/plan-schema.ts';
import { assignFace } from '../../edits/crop.ts';
import { captionsOf } from '../../edits/script.ts';
import { Choice } from '../controls/Choice.tsx';
import { speakerName } from '../controls/speaker-name.ts';
import { Still } from '../controls/Still.tsx';
import { useOpenClip } from '../state/open-clip.tsx';

type Sighting = { face: Face; atMs: number };

/** A portrait's height, in face heights. */
const VIEW = 1.7;
const QUOTED_WORDS = 12;
const STILL_HEIGHT = 480;

/** Where each face is largest. */
function sightings({ crop = [] }: ClipProps): [string, Sighting][] {
  const best = new Map<string, Sighting>();
  for (const { faces = [], atMs } of crop) {
    for (const face of faces) {
      if (face.id && face.size > 1.2 * (best.get(face.id)?.face.size ?? 0)) best.set(face.id, { face, atMs });
    }
  }
  return [...best].sort(([, a], [, b]) => a.face.x - b.face.x);
}

/** Lets a person say which face each voice belongs to. */
export function Speakers(): ReactNode {
  const { clip, playable, edit } = useOpenClip();
  const faces = sightings(clip);
  if (!clip.speakers?.length || faces.length === 0) return null;
  const options = faces.map(([value, sighting]) => ({
    value,
    label: <Portrait {...sighting} source={clip.source} size={playable!.footage[clip.source]!} />,
  }));
  const captions = captionsOf(clip);
  return (
    <section>
      <h3>Who is speaking</h3>
      {clip.speakers.map(({ id, face }) => (
        <div key={id} className="speaker">
          <div>
            <b>{speakerName(id, clip.speakers)}</b>
            <p dir="auto">
              {captions
                .filter(({ speaker }) => speaker === id)
                .slice(0, QUOTED_WORDS)
                .map(({ text }) => text)}
            </p>
          </div>
          <Choice
            label={`Face of ${speakerName(id)}`}
            className="faces"
            options={options}
            value={face}
            onChange={(chosen) => edit((now) => assignFace(now, id, chosen))}
          />
        </div>
      ))}
    </section>
  );
}

function Portrait({ face, atMs, source, size }: Sighting & { source: string; size: Size }): ReactNode {
  const height = 100 / (face.size * VIEW);
  const width = (height * size.width) / size.height;
  const place = {
    width: `${width}%`,
    height: `${height}%`,
    left: `${50 - face.x * width}%`,
    top: `${50 - face.y * height}%`,
  };
  return (
    <span className="portrait" role="img" aria-label={`Face ${face.id}`}>
      <Still source={source} atMs={atMs} height={STILL_HEIGHT} style={place} />
    </span>
  );
}
