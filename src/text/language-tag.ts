let byName: Map<string, string> | undefined;

/** A BCP 47 tag from what tools write: "en", "eng", "en_us" or "english". */
export function languageTag(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > 40) return undefined;
  const text = value.trim().replaceAll('_', '-');
  if (!/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(text))
    return text ? languageNames().get(text.toLowerCase()) : undefined;
  try {
    const [tag] = Intl.getCanonicalLocales(text);
    return tag === 'und' ? undefined : tag;
  } catch {
    return undefined;
  }
}

function languageNames(): Map<string, string> {
  if (byName) return byName;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  // Whisper's names, where they are not Unicode's.
  byName = new Map(
    Object.entries({
      bengali: 'bn',
      cantonese: 'yue',
      mandarin: 'zh',
      myanmar: 'my',
      nynorsk: 'nn',
      tagalog: 'fil',
    }),
  );
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    const name = names.of(code);
    if (name) byName.set(name.toLowerCase(), Intl.getCanonicalLocales(code)[0] ?? code);
  }
  return byName;
}
