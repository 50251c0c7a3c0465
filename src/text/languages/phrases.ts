/**
 * The phrases of one language that the selector listens for. Each field is the alternatives of a regular
 * expression, in lower case, and is matched as whole words where the script has spaces.
 */
export type Phrases = {
  /** Sounds that are no word, and can be cut from the recording: "um". */
  filler: string;
  /** Can be cut too, where commas set it off: "you know". */
  padding?: string;
  /** Words that are said twice only by a speaker who is stumbling: "the", but not "very". */
  stutter?: string;
  /** Can be left out of a quotation anywhere: "um". */
  noise: string;
  /** Holds the floor and says nothing: "um", "you know". */
  hesitation: string;
  /** Harmless first words: "so", "well". */
  warmUp: string;
  /** First words that react to someone else, and so mark a new voice: "yeah". */
  reply: string;
  /** First words that continue something: "and", "because". */
  continuation: string;
  /** Words that, early in a sentence, stand for something said before: "that", "they". */
  pointer: string;
  /** Mentions of another moment, or of the conversation itself: "as you said". */
  aside: string;
  /** Words that no sentence ends on: "the", "of". */
  unfinished: string;
  /** Words that seldom start one. */
  follower?: string;
  /** Words that often start a sentence, for text without punctuation. */
  opener: string;
  /** Words that often end one. */
  closer?: string;
  /** How a question starts or ends when it has no question mark. */
  question: string;
  /** Announces a view or a lesson: "the problem is". */
  claim: string;
  /** Absolutes, superlatives, stakes and strong feeling. */
  intensity: string;
  contrast: string;
  /** Gives a reason, a name or a likeness: "because", "think of it as". */
  explanation: string;
  /** Speaks of people or the world at large. */
  generality: string;
  conclusion: string;
  /** Promises more, so no clip ends on it: "let me give you an example". */
  promise?: string;
  /** Common in talk and about nothing, but missing from the language's stop list. */
  empty?: string;
  /** Opens the show. */
  welcome: string;
  /** Closes it. */
  farewell: string;
  sponsor: string;
  /** Links, subscribing, sound checks. */
  housekeeping: string;
};
