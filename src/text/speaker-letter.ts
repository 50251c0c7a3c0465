/** The label of the speaker who is heard in this place, from 0: "A" to "Z", then "A2" and so on. */
export const speakerLetter = (index: number): string =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);
