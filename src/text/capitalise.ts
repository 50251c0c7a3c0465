/** Gives a text a capital first letter, and leaves a name such as "iPad" as it is. */
export const capitalise = (text: string): string =>
  text.replace(
    /^([¿¡"“]?)(\p{Ll})(?!\p{L}*\p{Lu})/u,
    (_, mark: string, letter: string) => mark + letter.toUpperCase(),
  );
