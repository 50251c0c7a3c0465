// One playhead for every player on the page. The leading player has the sound and keeps the time.
import type { PlayerRef } from '@remotion/player';
import { create } from 'zustand';

export const usePlayback = create(() => ({ frame: 0, isPlaying: false, isMuted: false }));

/** Seeking a player stalls it, so one that is less than this many frames off is left alone. */
const MOST_DRIFT = 5;

const followers = new Set<PlayerRef>();
let leader: PlayerRef | undefined;

const players = (): PlayerRef[] => (leader ? [leader, ...followers] : [...followers]);

export function seek(frame: number): void {
  const whole = Math.max(0, Math.round(frame));
  usePlayback.setState({ frame: whole });
  for (const player of players()) player.seekTo(whole);
}

/** Brings paused players that are elsewhere to the playhead. */
export function catchUp(): void {
  const { frame, isPlaying } = usePlayback.getState();
  for (const player of isPlaying ? [] : players())
    if (player.getCurrentFrame() !== frame) player.seekTo(frame);
}

export function play(): void {
  if (!leader) return;
  usePlayback.setState({ isPlaying: true });
  for (const player of players()) player.play();
}

export function pause(): void {
  if (!usePlayback.getState().isPlaying) return;
  usePlayback.setState({ isPlaying: false });
  for (const player of players()) player.pause();
  catchUp();
}

export const togglePlay = (): void => (usePlayback.getState().isPlaying ? pause() : play());

export function rewind(): void {
  pause();
  seek(0);
}

export function toggleMute(): void {
  const isMuted = !usePlayback.getState().isMuted;
  usePlayback.setState({ isMuted });
  if (isMuted) leader?.mute();
  else leader?.unmute();
}

/** Puts a player on the playhead, and gives the function that takes it off again. */
export function joinPlayback(player: PlayerRef, leads: boolean): () => void {
  const { frame, isPlaying, isMuted } = usePlayback.getState();
  if (player.getCurrentFrame() !== frame) player.seekTo(frame);
  if (leads && !isMuted) player.unmute();
  else player.mute();
  if (isPlaying) player.play();
  if (!leads) {
    followers.add(player);
    return () => void followers.delete(player);
  }

  const keepTime = ({ detail }: { detail: { frame: number } }): void => {
    if (!usePlayback.getState().isPlaying) return;
    usePlayback.setState({ frame: detail.frame });
    for (const follower of followers) {
      if (Math.abs(follower.getCurrentFrame() - detail.frame) > MOST_DRIFT) follower.seekTo(detail.frame);
    }
  };
  leader = player;
  player.addEventListener('frameupdate', keepTime);
  return () => {
    player.removeEventListener('frameupdate', keepTime);
    if (leader === player) leader = undefined;
  };
}
