import './framing.css';
import type { ReactNode } from 'react';
import { setOwnCamera } from '../../edits/crop.ts';
import { Button } from '../controls/Button.tsx';
import { SelectField, SliderField, SwitchField } from '../controls/fields.tsx';
import { Message } from '../controls/Message.tsx';
import { useOpenClip } from '../state/open-clip.tsx';
import { reframe, useFramingIds } from '../state/reframe.ts';
import { CropEditor, MOST_ZOOM } from './CropEditor.tsx';
import { LayoutPicker, toLayout } from './LayoutPicker.tsx';
import { Speakers } from './Speakers.tsx';
import { useCameraControl } from './use-camera-control.ts';
import { LAYOUT_KINDS, type Layout } from '../../../clip/layouts/layouts.ts';
import { camerasOf } from '../../../clip/tracks/tracks-of.ts';
import { toCamera, withOtherCameras } from '../../edits/tracks.ts';
import { Tracks } from './Tracks.tsx';

const ARRIVALS = { cut: 'With a cut', ease: 'With a smooth pan', linear: 'With a steady pan' };

export function FramingPanel(): ReactNode {
  const { clip, aspect, playable, edit } = useOpenClip();
  const isReframing = useFramingIds().includes(clip.id);
  if (!playable || playable.footage[clip.source]!.kind === 'sound') {
    if (playable && clip.tracks?.length)
      return (
        <div className="panel-body">
          <Tracks />
        </div>
      );
    return <Message icon="crop" title="There is no picture to frame" />;
  }
  return (
    <div className="panel-body">
      <ShotControls />
      {camerasOf(clip, playable.footage).every(({ source }) => source === clip.source) && <Speakers />}
      <section>
        <h3>Whole clip</h3>
        <SwitchField
          label={`Frame ${aspect} apart from the other aspects`}
          value={clip.aspects?.[aspect]?.crop !== undefined}
          onChange={(own) => edit((now) => setOwnCamera(now, aspect, own))}
        />
        <Button icon="target" disabled={isReframing} onClick={() => void reframe(clip)}>
          {isReframing ? 'Looking for faces…' : 'Frame again automatically'}
        </Button>
      </section>
      <Tracks />
    </div>
  );
}

function ShotControls(): ReactNode {
  const control = useCameraControl();
  const { keyframe } = control.camera;
  const { layout = 'solo', zoom = 1, transition = 'cut' } = keyframe;
  if (control.footage.kind === 'sound') return null;
  const { angles } = control;
  const changeLayout = (chosen: Layout): void => {
    const joined = withOtherCameras(keyframe, chosen, angles);
    const isShared = keyframe.faces?.some(({ track }) => track !== undefined && track !== keyframe.track);
    const subject = keyframe.faces?.[0]?.track;
    const alone = chosen === 'solo' && isShared && subject ? toCamera(keyframe, subject, angles) : {};
    control.change({
      ...(joined !== keyframe && { faces: joined.faces, area: joined.area }),
      ...alone,
      ...toLayout(joined, chosen),
    });
  };
  return (
    <>
      <section>
        {control.views.map((view) => (
          <CropEditor key={view.track ?? ''} {...{ control, view }} />
        ))}
        <p className="hint">{LAYOUT_KINDS[layout].hint ?? 'Drag a face to move its pane.'}</p>
      </section>
      <section>
        <h3>This shot</h3>
        {angles.cameras.length > 1 && (
          <>
            <SelectField
              label="Camera"
              options={angles.cameras}
              spell={(id) => id}
              value={keyframe.track ?? angles.cameras[0]!}
              onChange={(id) => control.change(toCamera(keyframe, id, angles))}
            />
            <Button icon="crop" onClick={() => control.setHere({})}>
              Start a new shot here
            </Button>
          </>
        )}
        <LayoutPicker value={layout} onChange={changeLayout} />
        {layout === 'solo' && (
          <SliderField
            label="Zoom"
            unit="×"
            min={1}
            max={MOST_ZOOM}
            step={0.05}
            value={zoom}
            onChange={(value) => control.change({ zoom: value }, 'zoom')}
          />
        )}
        <SelectField
          label="Arrives"
          options={['cut', 'ease', 'linear']}
          spell={(option) => ARRIVALS[option as typeof transition]}
          value={transition}
          onChange={(value) => control.change({ transition: value })}
        />
      </section>
    </>
  );
}
