import './preview.css';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { DEFAULT_TEMPLATE, findTemplate } from '../../../../templates/index.ts';
import { ASPECTS, frameSize, type StandardAspect } from '../../../clip/geometry/aspect.ts';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import { changeTemplate } from '../../edits/change-template.ts';
import { Doubts } from '../clips/Doubts.tsx';
import { Button } from '../controls/Button.tsx';
import { Choice } from '../controls/Choice.tsx';
import { spellOut } from '../controls/fields.tsx';
import { Message } from '../controls/Message.tsx';
import { Handles } from '../overlays/Handles.tsx';
import { Boundary } from '../shell/Boundary.tsx';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { togglePlay } from '../state/playback.ts';
import { LivePlayer } from './LivePlayer.tsx';

const VIEWS = [
  ...ASPECTS.map((value) => ({ value, label: value })),
  { value: 'all' as const, label: 'All three' },
];

export function Stage(): ReactNode {
  const { aspect, playable, error, retry } = useOpenClip();
  const showAll = useEditor((editor) => editor.showAllAspects && !editor.comparedTemplate);
  const showSafeArea = useEditor((editor) => editor.showSafeArea);
  const show = (view: StandardAspect | 'all'): void =>
    useEditor.setState(
      view === 'all'
        ? { showAllAspects: true, comparedTemplate: undefined }
        : { showAllAspects: false, aspect: view },
    );
  return (
    <section className="stage" aria-label="Preview">
      <div className="toolbar">
        <Choice label="Aspect" options={VIEWS} value={showAll ? 'all' : aspect} onChange={show} />
        <span className="spacer" />
        <Button
          tone="quiet"
          icon="guides"
          shortcut="G"
          aria-pressed={showSafeArea}
          onClick={() => useEditor.setState({ showSafeArea: !showSafeArea })}
        >
          Safe area
        </Button>
      </div>
      {error ? (
        <Message icon="warning" title="This clip cannot be played" detail={error.message}>
          <Button onClick={retry}>Try again</Button>
        </Message>
      ) : playable ? (
        <Boundary>
          <Screens showAll={showAll} />
        </Boundary>
      ) : (
        <Message
          title="Preparing the preview"
          detail="A recording that browsers cannot play is converted first, once."
        />
      )}
      <Doubts />
    </section>
  );
}

function Screens({ showAll }: { showAll: boolean }): ReactNode {
  const { clip, aspect, playable, edit } = useOpenClip();
  const showSafeArea = useEditor((editor) => editor.showSafeArea);
  const compared = useEditor((editor) => editor.comparedTemplate);
  const other = compared === undefined ? undefined : findTemplate(compared, playable!.templates);
  const rival = useMemo(() => other && changeTemplate(clip, other), [clip, other]);
  const { template = DEFAULT_TEMPLATE.name } = clipForAspect(clip, aspect);
  const adopt = (): void => {
    edit((now) => changeTemplate(now, other!));
    useEditor.setState({ comparedTemplate: undefined });
  };

  return (
    <div className="screens-room">
      <div className={`screens ${showAll ? 'all' : rival ? 'pair' : 'one'}`} data-aspect={aspect}>
        {(showAll ? ASPECTS : [aspect]).map((each, index) => (
          <Screen
            key={index}
            aspect={each}
            caption={showAll ? each : rival && `${spellOut(template)} (now)`}
            isEdited={showAll && each === aspect}
            onClick={showAll ? () => useEditor.setState({ aspect: each }) : togglePlay}
          >
            <LivePlayer clip={clip} aspect={each} leads={index === 0} showSafeArea={showSafeArea} />
            {each === aspect && <Handles />}
          </Screen>
        ))}
        {rival && (
          <Screen
            aspect={aspect}
            onClick={togglePlay}
            caption={<Button tone="primary" onClick={adopt}>{`Use ${spellOut(compared!)}`}</Button>}
          >
            <LivePlayer clip={rival} aspect={aspect} showSafeArea={showSafeArea} />
          </Screen>
        )}
      </div>
    </div>
  );
}

type ScreenProps = {
  aspect: StandardAspect;
  caption?: ReactNode;
  isEdited?: boolean;
  onClick: () => void;
  children: ReactNode;
};

function Screen({ aspect, caption, isEdited, onClick, children }: ScreenProps): ReactNode {
  const { width, height } = frameSize(aspect);
  return (
    <figure
      className={isEdited ? 'screen edited' : 'screen'}
      aria-label={aspect}
      style={{ '--ratio': width / height } as CSSProperties}
    >
      <div className="picture" onClick={onClick}>
        {children}
      </div>
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}
