import { codeFingerprint } from '../files/code-fingerprint.ts';
import { compositionsFingerprint } from './browser/bundle-compositions.ts';

/** The code outside the browser that decides a rendered file's pixels and samples. */
const RENDERER = ['src/render', 'src/media', 'src/style/template-files'];

let known: string | undefined;

/** Changes whenever the code that makes a rendered file does, in the browser or out of it. */
export const rendererFingerprint = (): string =>
  (known ??= `${compositionsFingerprint()}-${codeFingerprint(RENDERER)}`);
