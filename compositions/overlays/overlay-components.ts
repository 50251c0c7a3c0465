import type { FC } from 'react';
import type { Overlay } from '../../src/clip/schema/edit-schema.ts';
import { Card } from './Card.tsx';
import { Emoji } from './Emoji.tsx';
import { Image } from './Image.tsx';
import { Label } from './Label.tsx';
import { Shape } from './Shape.tsx';
import type { OverlayProps } from './overlay-props.ts';

/** The component that draws each type, in both engines. Footage has none. The compiler asks for every type. */
export const OVERLAY_COMPONENTS: { [Type in Overlay['type']]: FC<OverlayProps<Type>> | null } = {
  text: Label,
  emoji: Emoji,
  box: Shape,
  circle: Shape,
  arrow: Shape,
  image: Image,
  broll: null,
  card: Card,
};
