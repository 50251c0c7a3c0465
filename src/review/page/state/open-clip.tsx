import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { runTemplate } from '../../../../compositions/template-files/run-template.ts';
import { sharedModules } from '../../../../compositions/template-files/shared-modules.ts';
import type { Template } from '../../../../templates/template.ts';
import type { StandardAspect } from '../../../clip/geometry/aspect.ts';
import { mediaFiles } from '../../../clip/schema/clip-files.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { templateFilesOf } from '../../../clip/schema/template-files.ts';
import { buildTimeline, type Timeline } from '../../../clip/time/timeline.ts';
import type { Word } from '../../../text/word.ts';
import { buildScript } from '../../edits/script.ts';
import type { Preview } from '../../protocol.ts';
import { api } from '../api.ts';
import { editClip, useEditor } from './editor.ts';
import { outlineClip } from './outline-clip.ts';
import { useImprovedWords } from './rehear.ts';
import { useFetched } from './use-fetched.ts';

export type Playable = Preview & { templates: Template[] };

/** The clip on screen, and all that is worked out from it. */
export type OpenClip = {
  clip: ClipProps;
  aspect: StandardAspect;
  timeline: Timeline;
  script: Word[];
  /** `error` is why the whole recording's words are not in the script. */
  transcript: { isLoading: boolean; error?: Error };
  /** Missing while its files are looked at, or if `error` tells what is wrong with them. */
  playable?: Playable;
  error?: Error;
  retry: () => void;
  edit: (change: (clip: ClipProps) => ClipProps, gesture?: string) => void;
};

/** Lets the words and times be edited while the recording is missing. */
const ASSUMED_FPS = 30;
const NO_WORDS: Word[] = [];

const Context = createContext<OpenClip | null>(null);
const transcripts = new Map<string, Word[]>();
const templatesByScript = new Map<string, Template>();

export const useOpenClip = (): OpenClip => use(Context)!;

export function OpenClipProvider({ clip, children }: { clip: ClipProps; children: ReactNode }): ReactNode {
  const aspect = useEditor((editor) => editor.aspect);
  const [tries, setTries] = useState(0);
  const outline = useMemo(() => outlineClip(clip), [clip]);
  const preview = useFetched(JSON.stringify([outline, tries]), (signal) => fetchPlayable(outline, signal));
  const words = useFetched(clip.transcript, (signal) => api.words(clip.transcript!, signal), transcripts);
  const recording = useImprovedWords(clip.transcript) ?? words.value ?? NO_WORDS;
  const script = useMemo(() => buildScript(clip, recording), [clip, recording]);

  const playable =
    preview.value ?? (preview.stale && serves(preview.stale, clip) ? preview.stale : undefined);
  const value = useMemo(
    (): OpenClip => ({
      ...{ clip, aspect, script, playable, error: preview.error },
      timeline: buildTimeline(clip, playable?.footage[clip.source]?.fps ?? ASSUMED_FPS),
      transcript: { isLoading: Boolean(clip.transcript) && !words.value && !words.error, error: words.error },
      retry: () => setTries((count) => count + 1),
      edit: (change, gesture) => editClip(clip.id, change, gesture),
    }),
    [clip, aspect, script, playable, preview.error, words.value, words.error],
  );
  return <Context value={value}>{children}</Context>;
}

/** The last answer serves until the next, so that a trim does not take the player away. */
const serves = ({ footage, templateCode }: Preview, clip: ClipProps): boolean =>
  mediaFiles(clip).every(({ file }) => footage[file]) &&
  templateFilesOf(clip).every((name) => templateCode[name]);

async function fetchPlayable(outline: ClipProps, signal: AbortSignal): Promise<Playable> {
  const preview = await api.preview(outline, signal);
  const templates = Object.entries(preview.templateCode).map(([name, { script, styles }]) => {
    const key = `${name}\n${script}`;
    if (!templatesByScript.has(key)) {
      document.head.appendChild(document.createElement('style')).textContent = styles;
      templatesByScript.set(key, runTemplate(name, script, { modules: sharedModules }));
    }
    return templatesByScript.get(key)!;
  });
  return { ...preview, templates };
}
