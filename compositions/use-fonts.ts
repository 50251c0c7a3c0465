import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/montserrat/index.css';
import '@fontsource/poppins/800.css';
import { useEffect, useState } from 'react';
import { useDelayRender } from 'remotion';

/** Loads the parts of these fonts that the text needs, and holds the render until they are there. */
export function useFonts(fonts: string[], text: string): boolean {
  const { delayRender, continueRender, cancelRender } = useDelayRender();
  const [firstLoad] = useState(() => delayRender('Loading fonts'));
  const [loaded, setLoaded] = useState<string | null>(null);
  const wanted = JSON.stringify([fonts, text]);

  useEffect(() => {
    let current = true;
    const [faces, characters] = JSON.parse(wanted) as [string[], string];
    Promise.all(faces.map((face) => document.fonts.load(face.replace(' ', ' 16px '), characters))).then(
      () => current && setLoaded(wanted),
      cancelRender,
    );
    return () => {
      current = false;
    };
  }, [wanted, cancelRender]);

  useEffect(() => {
    if (loaded !== null) continueRender(firstLoad);
  }, [loaded, firstLoad, continueRender]);

  return loaded === wanted;
}
