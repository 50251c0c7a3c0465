import { createContext, type FC } from 'react';

/** What fills a `<Footage>`: the clip's picture, or on the fast engine's page a flat colour that stands for it. */
export const FootageView = createContext<FC | null>(null);
