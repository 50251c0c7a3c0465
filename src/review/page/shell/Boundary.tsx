import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { Message } from '../controls/Message.tsx';

/** Keeps a fault in one part of the page from taking the rest, and its undo history, with it. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error): { error: Error } => ({ error });

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Message icon="warning" title="This could not be shown" detail={this.state.error.message}>
        <Button onClick={() => this.setState({ error: undefined })}>Try again</Button>
      </Message>
    );
  }
}
