// The part of the adapter that Studio's process loads. That process runs uncompiled, so this is plain JavaScript.
import { RenderInternals } from '@remotion/renderer';

/** Studio can edit files and start programs, yet listens on every interface and has no setting for that. */
export function keepStudioLocal() {
  RenderInternals.getPortConfig(true).host = '127.0.0.1';
}
