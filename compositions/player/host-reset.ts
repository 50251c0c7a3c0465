// Keeps a page's styles out of the Player. A shadow root would keep out a template's own style sheets and fonts too.
import type { CSSProperties } from 'react';

/** Around the whole player. Its boxes have no `left`, so these properties would move them out of view. */
export const PLAYER_STYLE: CSSProperties = {
  direction: 'ltr',
  textAlign: 'left',
  writingMode: 'horizontal-tb',
};

/** Around the clip: it inherits what it does in a render. `all` leaves out `direction`. */
export const CLIP_STYLE: CSSProperties = {
  all: 'initial',
  direction: 'ltr',
  colorScheme: 'light',
  position: 'absolute',
  inset: 0,
  visibility: 'inherit',
  pointerEvents: 'inherit',
  cursor: 'inherit',
  userSelect: 'inherit',
};

/** A player whose controls are all Remotion's. */
export const PLAIN_PLAYER = 'reelwright-plain-player';
/** A clip in a template of the library, which has inline styles alone. */
export const LIBRARY_CLIP = 'reelwright-library-clip';
/** A clip in a template of the page's, which may have style sheets. */
export const OWN_CLIP = 'reelwright-own-clip';
/** A clip in a template file, whose style sheet comes with it and may select by tag. Nothing in it is undone. */
export const FILE_CLIP = 'reelwright-file-clip';
export const ANY_PLAYER = 'reelwright-player';

// Each matches every element, and is there for its specificity alone.
const OVER_TAGS = ':is(*, a a a a a a a a)';
const OVER_IDS = ':is(*, #a #a #a)';

/** An SVG's attributes count as styles, so it is left alone. */
const inside = (name: string): string => `:where(.${name}) :where(:not(svg, svg *))`;

/** `revert-layer` undoes the page's rules, and spares inline styles and layers such as Tailwind's utilities. */
const UNDO =
  'all: revert-layer; direction: revert-layer; unicode-bidi: revert-layer; box-sizing: border-box;';

export const RESET_SHEET: string = [
  `${inside(PLAIN_PLAYER)}:where(:not(.${FILE_CLIP} *))${OVER_TAGS}`,
  `${inside(OWN_CLIP)}${OVER_TAGS}`,
  `${inside(LIBRARY_CLIP)}${OVER_IDS}`,
  `:where(.${ANY_PLAYER}) :has(.${LIBRARY_CLIP}, .${OWN_CLIP}, .${FILE_CLIP})${OVER_IDS}`,
]
  .map((selector) => `${selector}, ${selector}::before, ${selector}::after { ${UNDO} }`)
  .join('\n');
