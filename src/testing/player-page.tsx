// A page for the Player's test. It shows whatever `show` is given, on a fixed frame.
import type { PlayerRef } from '@remotion/player';
import { createRoot } from 'react-dom/client';
import { ClipPlayer, type ClipPlayerProps } from '../../compositions/ClipPlayer.tsx';
import { defineTemplate, Words } from '../../templates/kit.ts';

const templates = [
  defineTemplate({
    name: 'own',
    Captions: ({ page }) => (
      <Words page={page}>{(word) => <span className="own-word layered">{word.text}</span>}</Words>
    ),
  }),
];
const root = createRoot(document.getElementById('root')!);
const errors: string[] = [];

function listen(player: PlayerRef | null): void {
  player?.addEventListener('error', ({ detail }) => errors.push(detail.error.message));
}

function show(props: ClipPlayerProps): void {
  root.render(
    <ClipPlayer
      ref={listen}
      controls={false}
      initialFrame={20}
      style={{ width: 360 }}
      templates={templates}
      {...props}
    />,
  );
}

Object.assign(window, { show, errors });
