// The browser half of the adapter for Remotion's private parts. src/render/remotion-internals has the rest, and the test.
import { useCallback, useContext } from 'react';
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
