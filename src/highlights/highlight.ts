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
  /** From 0 to 100. It ranks the clips of one recording, and predicts no audience. */
  score: number;
  scoreParts: ScoreParts;
  /** One line on why it was chosen. */
  reason: string;
  /** A short, whole line to draw over the first seconds. Empty only for a range in which nobody speaks. */
  hook: string;
  /** Words of the clip for the captions to stress, best first. */
  keywords: string[];
  /** Text for the post. */
  description: string;
  /** Each with its "#". */
  hashtags: string[];
  /** A post for each platform, if a language model wrote them. */
  posts?: Posts;
};
