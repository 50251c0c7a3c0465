import type { z } from 'zod';
import type { FootageBySource } from '../footage.ts';
import type { Size } from '../geometry/rect.ts';

/** What an overlay's size may depend on. Sizes are in output pixels. */
export type OverlaySetting = { frame: Size; shorterSide: number; safeArea: Size; footage: FootageBySource };

/** An input in the review page that edits one field. `width` is a slider that starts at the present width. */
export type Control = { label: string; field: string } & (
  | { input: 'text' | 'color' | 'width' }
  | { input: 'short-text'; maxLength: number }
  | { input: 'select'; options: readonly string[] }
  | { input: 'slider'; min: number; max: number; step: number; initial: number; unit?: string }
);

/** How the review page shows one `type`. */
export type OverlayListing<Overlay> = {
  name: string;
  /** An SVG path, stroked on a 16 px grid. Left out, it is a strip of film. */
  icon?: string;
  /** What its "Add" button adds. Without it, there is no button. */
  starter?: Overlay;
};

/** All that the schema, the geometry, export and the review page know about one kind of overlay. */
export type OverlayKind<Overlay extends { type: string }> = {
  /** Its size before it is rotated and shrunk into the safe area. */
  size(overlay: Overlay, setting: OverlaySetting): Size;
  /** If true, it covers the whole frame, and its size and position are ignored. */
  fillsFrame?(overlay: Overlay): boolean;
  /**
   * Set if it is just the file in its `source`. Export then puts that file on a track, where other kinds become
   * markers. `footage` is decoded like the recording, and `image` is drawn by the browser.
   */
  media?: 'image' | 'footage';
  /** The text that it shows, for loading fonts and naming it in markers and lists. */
  text?(overlay: Overlay): { main: string; detail?: string; font?: string };
  types: { [Type in Overlay['type']]?: OverlayListing<Overlay> };
  controls: Control[];
};

/** Infers the overlay's type from its schema. */
export const defineOverlay = <Schema extends z.ZodType<{ type: string }>>(
  schema: Schema,
  kind: OverlayKind<z.output<Schema>>,
): OverlayKind<z.output<Schema>> & { schema: Schema } => ({ ...kind, schema });
