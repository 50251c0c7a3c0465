import type { Posts } from '../clip/schema/post-platforms.ts';
import type { TimeRange } from '../text/word.ts';

/** What a score is made of. Each part runs from 0 to 100. */
export type ScoreParts = {
  /** How well the first seconds grab. */
  hook: number;
  /** How well it makes sense to someone who has heard nothing else. */
  selfContained: number;
  /** How surely it ends on a finished thought. */
  payoff: number;
  /** How much of it is pointed, fluent claims in one voice. */
  quotability: number;
  /** How near it is to the recording's main subject, or to `about`. */
  relevance: number;
};

/** A moment worth a clip, with the words to publish it under. */
export type Highlight = {
  /** Its rank and title, safe as a file name: "01-the-pendulum". */
  id: string;
  /** In source time, in playing order, lead-in and lead-out included. */
  segments: TimeRange[];
  title: string;
  /** From 0 to 100. Offline, it is the chance that an editor would post the clip as it is cut. */
  score: number;
  scoreParts: ScoreParts;
  /** One line on why it was chosen. */
  reason: string;
  /** A whole claim or question to draw over the first seconds. Empty where the clip has no good one. */
  hook: string;
  /** Other lines that a person might choose as the hook, best first. */
  otherHooks?: string[];
  /** Whether the offline selector doubts that it starts and ends cleanly. */
  roughCut?: boolean;
  /** Words of the clip for the captions to stress, best first. */
  keywords: string[];
  /** Text for the post. */
  description: string;
  /** Each with its "#". */
  hashtags: string[];
  /** A post for each platform, if a language model wrote them. */
  posts?: Posts;
};
