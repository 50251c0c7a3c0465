import { Component, type ReactNode } from 'react';
import { messageOf } from '../src/errors.ts';

type Props = {
  /** The children are tried again once these props or templates change. */
  inputs: { templates?: unknown[] };
  fallback: (failure: { error: Error }) => ReactNode;
  onError?: (error: Error) => void;
  children: ReactNode;
};
type State = { error: Error | null };

const toError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(messageOf(thrown)));

/** An error boundary that clears. Those of Remotion's Player and Studio stay failed, whatever props follow. */
export class Recovering extends Component<Props, State> {
  override state: State = { error: null };

  static getDerivedStateFromError(thrown: unknown): State {
    return { error: toError(thrown) };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.onError?.(toError(thrown));
  }

  override componentDidUpdate({ inputs }: Props, before: State): void {
    if (before.error && this.state.error && !areAlike(inputs, this.props.inputs))
      this.setState({ error: null });
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? this.props.fallback({ error }) : this.props.children;
  }
}

/** By value: a page that answers an error by rendering a new copy of the same clip would otherwise loop. */
function areAlike({ templates: a = [], ...first }: Props['inputs'], next: Props['inputs']): boolean {
  const { templates: b = [], ...second } = next;
  return (
    a.length === b.length &&
    a.every((template, index) => template === b[index]) &&
    JSON.stringify(first) === JSON.stringify(second)
  );
}
