/**
 * Whisper was trained on subtitles, which leave hesitations out, but it follows the style of its prompt. Each of these
 * has its language's fillers and a repeated word, and says nothing that could be mistaken for the recording.
 */
const PROMPTS: Record<string, string> = {
  en: "Um, so, uh, I, I was, um, thinking that, uh, we, we could... Uh, well, it's, um, it's the, the other one.",
  de: 'Ähm, also, äh, ich, ich dachte, ähm, dass wir, äh, wir könnten... Äh, na ja, es ist, ähm, ein, ein anderes.',
  es: 'Eh, bueno, em, yo, yo pensaba, eh, que, em, podríamos... Eh, pues es, em, es el, el otro.',
  fr: "Euh, alors, euh, je, je pensais, euh, qu'on, on pourrait... Euh, enfin, c'est, euh, un, un autre.",
  pt: 'Ahn, então, hum, eu, eu pensei, ahn, que, que podíamos... Hum, bem, é, ahn, um, um outro.',
  it: 'Ehm, allora, ehm, io, io pensavo, ehm, che, che potremmo... Ehm, beh, è, ehm, un, un altro.',
  nl: 'Ehm, dus, uh, ik, ik dacht, ehm, dat we, uh, we konden... Uh, nou, het is, ehm, de, de andere.',
  ru: 'Эм, ну, э, я, я думал, эм, что, э, мы, мы могли бы... Э, это, эм, это другое.',
  ja: 'えーと、あのー、それは、えー、そうですね。えっと、もう一つの、あのー、ほうです。',
  zh: '嗯，那个，呃，我，我觉得，嗯，我们可以，呃，是另一个。',
};

/** Undefined for a language that has none: a prompt in another would make Whisper translate. */
export const verbatimPrompt = (whisperCode: string): string | undefined => PROMPTS[whisperCode];
