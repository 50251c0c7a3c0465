// The browser half of the adapter for Remotion's private parts. src/render/remotion-internals has the rest, and the test.
import { createElement, useCallback, useContext, useMemo, type ContextType, type ReactNode } from 'react';
import { Internals } from 'remotion';

type Props = Record<string, unknown>;

/** The handles of `delayRender` calls that have not been continued yet. */
export const pendingDelays = (): number[] => window.remotion_delayRenderHandles;

/** The error given to `cancelRender`, as text, if it was called. */
export const renderFailure = (): string | undefined => window.remotion_cancelledError;

/**
 * The props in Studio's controls for a composition, and a setter for them. They are undefined until a control is
 * used, and can be set only after that.
 */
export function useStudioProps(id: string): [Props | undefined, (props: Props) => void] {
  const { props, updateProps } = useContext(Internals.EditorPropsContext);
  const held = props[id];
  const set = useCallback(
    (newProps: Props) => held && updateProps({ id, defaultProps: held, newProps }),
    [id, held, updateProps],
  );
  return [held, set];
}

/** What a media element plays on one frame. `src` is empty for one that decodes its own sound. */
export type PlayingSound = { id: string; src: string; sourceFrame: number; speed: number; volume: number };

/** Gives what the media elements under it play, by their ids, to `playing`. They report only within `withSound`. */
export function SoundTap({
  playing,
  children,
}: {
  playing: Map<string, PlayingSound>;
  children: ReactNode;
}): ReactNode {
  const value = useMemo(
    (): ContextType<typeof Internals.RenderAssetManager> => ({
      renderAssets: [],
      unregisterRenderAsset: (id) => void playing.delete(id),
      registerRenderAsset(asset) {
        const { id } = asset;
        if (asset.type === 'inline-audio')
          playing.set(id, { id, src: '', sourceFrame: 0, speed: 0, volume: 1 });
        if (asset.type !== 'audio' && asset.type !== 'video') return;
        const { src, volume, mediaFrame, audioStartFrame: trimmed, playbackRate: speed } = asset;
        playing.set(id, { id, src, volume, speed, sourceFrame: trimmed + (mediaFrame - trimmed) * speed });
      },
    }),
    [playing],
  );
  return createElement(Internals.RenderAssetManager.Provider, { value }, children);
}

/** Turns on the sound of a page that is otherwise silent, for what is rendered during `work`. */
export async function withSound<T>(work: () => Promise<T>): Promise<T> {
  window.remotion_audioEnabled = true;
  try {
    return await work();
  } finally {
    window.remotion_audioEnabled = false;
  }
}

/** Lets media elements sound inside a `<Freeze>`, which mutes them. */
export function Unmuted({ children }: { children: ReactNode }): ReactNode {
  const timeline = Internals.useTimelineContext();
  const value = useMemo(() => ({ ...timeline, isInsideFreeze: false }), [timeline]);
  return createElement(Internals.TimelineContext.Provider, { value }, children);
}

const savedByUs = new Set<string>();

/**
 * Stops Studio from trying to write a composition's props into its source, and from warning that it cannot. Studio has
 * no setting for that, so its two requests are answered here.
 */
export function takeOverSaving(id: string): void {
  const isFirst = savedByUs.size === 0;
  savedByUs.add(id);
  if (!isFirst) return;
  const send = window.fetch.bind(window);
  window.fetch = (address, request) => {
    const isSave = address === '/api/update-default-props';
    if (!isSave && address !== '/api/subscribe-to-default-props') return send(address, request);
    const { compositionId } = JSON.parse(request!.body as string) as { compositionId: string };
    if (!savedByUs.has(compositionId)) return send(address, request);
    // Either answer to whether it can save has an effect: no shows the warning, and yes resets the controls.
    return isSave
      ? Promise.resolve(Response.json({ success: true, data: { success: true } }))
      : new Promise(() => {});
  };
}
