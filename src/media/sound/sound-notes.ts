import type { AudioInfo, ChannelFault, MediaInfo } from '../media-info.ts';
import { chooseAudioTrack } from './choose-audio-track.ts';
import { usualTrack } from './usual-track.ts';

const FAULTS: Record<ChannelFault['kind'], string> = {
  'one-sided': 'its sound is in one channel at a time, so it is put in both ears.',
  'out-of-phase': 'its channels are out of phase and would cancel on a phone, so one is used for both ears.',
};

/** What the user should know of how a recording's sound is read. Each follows the file's name and a colon. */
export function soundNotes(media: MediaInfo, audioTrack?: number): string[] {
  const track = chooseAudioTrack(media, audioTrack);
  if (!track) return [];
  const notes = track.fault ? [FAULTS[track.fault.kind]] : [];
  if (audioTrack !== undefined) return notes;

  const numberOf = (each: AudioInfo): number => media.audio.indexOf(each) + 1;
  const usual = usualTrack(media.audio)!;
  const others = media.audio.filter((each) => each.hasOtherSpeech).map(numberOf);
  const reasons = [
    ...(track === usual ? [] : [`track ${numberOf(usual)} seems to have no speech`]),
    ...(others.length > 0 ? [`there may be other speech on track ${others.join(' and ')}`] : []),
  ];
  if (reasons.length === 0) return notes;
  return [
    `sound track ${numberOf(track)} is used; ${reasons.join(', and ')}. Choose another with options.audioTrack.`,
    ...notes,
  ];
}
