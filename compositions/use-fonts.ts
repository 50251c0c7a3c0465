import { useEffect, useState } from 'react';
import { useDelayRender } from 'remotion';
import { loadFonts, type FontRequest } from './fonts/load-fonts.ts';

/** Loads the parts of these fonts that the text needs, and holds the render until they are there. */
export function useFonts(fonts: FontRequest[], text: string): boolean {
  const { delayRender, continueRender, cancelRender } = useDelayRender();
  const [firstLoad] = useState(() => delayRender('Loading fonts'));
  const [loaded, setLoaded] = useState<string | null>(null);
  const [failure, setFailure] = useState<{ wanted: string; error: unknown } | null>(null);
  const wanted = `[[${[...new Set(fonts.map((font) => JSON.stringify(font)))].join()}],${JSON.stringify(text)}]`;

  useEffect(() => {
    let current = true;
    const loading = loadFonts(...(JSON.parse(wanted) as [FontRequest[], string])).then(
      (faces) => {
        if (current) setLoaded(wanted);
        return faces;
      },
      (error: unknown) => {
        if (current) setFailure({ wanted, error });
        return [];
      },
    );
    return () => {
      current = false;
      // The next clip may give the same name to another file.
      void loading.then((faces) => faces.forEach((face) => document.fonts.delete(face)));
    };
  }, [wanted]);

  useEffect(() => {
    if (loaded !== null) continueRender(firstLoad);
  }, [loaded, firstLoad, continueRender]);

  // While rendering, so that a preview shows the error too.
  if (failure?.wanted === wanted) cancelRender(failure.error);
  return loaded === wanted;
}
