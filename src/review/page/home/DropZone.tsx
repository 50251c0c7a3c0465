import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isRecordingName } from '../../../files/is-recording-name.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import type { Picked } from './use-planning.ts';

export type Files = { media?: Picked; transcript?: Picked };

type Props = { files: Files; recordings: string[]; onChange: (files: Files) => void };

export const nameOf = (picked: Picked): string =>
  typeof picked === 'string' ? picked.split(/[/\\]/).at(-1)! : picked.name;

/** Takes a recording and its transcript, together or one by one, dropped anywhere on the page or chosen. */
export function DropZone({ files, recordings, onChange }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const take = (list: FileList | null | undefined): void => {
    const given = [...(list ?? [])];
    onChange({
      media: given.find(({ name }) => isRecordingName(name)) ?? files.media,
      transcript: given.find(({ name }) => !isRecordingName(name)) ?? files.transcript,
    });
  };
  useEffect(() => {
    const listening = new AbortController();
    const follow = (event: DragEvent): void => {
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') take(event.dataTransfer?.files);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, follow, listening);
    return () => listening.abort();
  });

  const chosen = (key: keyof Files, label: string): ReactNode =>
    files[key] && (
      <p className="chosen">
        <span>{label}</span>
        <b dir="auto">{nameOf(files[key])}</b>
        <Button
          icon="close"
          label={`Remove the ${label.toLowerCase()}`}
          onClick={() => onChange({ ...files, [key]: undefined })}
        />
      </p>
    );
  return (
    <div className={isOver ? 'drop-zone over' : 'drop-zone'}>
      {!files.media && (
        <>
          <Icon name="upload" />
          <p>Drop a video or sound recording here, with its transcript if you have one</p>
        </>
      )}
      {chosen('media', 'Recording')}
      {chosen('transcript', 'Transcript')}
      <div>
        {!(files.media && files.transcript) && (
          <Button onClick={() => picker.current!.click()}>
            {files.media ? 'Add a transcript…' : 'Choose files…'}
          </Button>
        )}
        {!files.media && recordings.length > 0 && (
          <select
            aria-label="A recording in this folder"
            value=""
            onChange={({ target }) => onChange({ ...files, media: target.value })}
          >
            <option value="">Or one in this folder</option>
            {recordings.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        )}
      </div>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          take(target.files);
          target.value = '';
        }}
      />
    </div>
  );
}
