import { existsSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { SetupError } from '../../errors.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { discardIfDamaged, writeSealed } from '../../files/cache-seal.ts';
import type { JobOptions } from '../../job.ts';
import { downloadFolder, hubFile, HubError } from '../../models/hub-file.ts';
import { oneAtATime } from '../../models/one-at-a-time.ts';
import { openSession } from '../../models/onnx/open-session.ts';
import { readSafetensors, type Tensor } from '../../models/read-safetensors.ts';
import { normalise, type Vector } from '../../numbers/vectors.ts';
import { buildHeadEncoder, HEAD_SIZE } from './build-head-encoder.ts';

export type HeadEncoder = {
  /** Takes a square of `HEAD_SIZE`, as RGB from 0 to 1. */
  embed: (rgb: Float32Array) => Promise<Vector>;
  close: () => Promise<void>;
};

const REPOSITORY = 'facebook/dinov2-small';
const WEIGHTS = 'model.safetensors';
/** Raise this when the graph changes, so that a cached model is converted again. */
const FORMAT = 1;
const ADVICE = `Set REELWRIGHT_FACE_MODEL to a folder with the ${WEIGHTS} of ${REPOSITORY}, or to "none".`;

/** Loads the model in `REELWRIGHT_FACE_MODEL`, else the one from Hugging Face. Null, with a warning, if there is none. */
export async function openHeadEncoder(job: JobOptions): Promise<HeadEncoder | null> {
  const chosen = process.env.REELWRIGHT_FACE_MODEL || undefined;
  if (chosen === 'none') return null;
  try {
    const { session, Tensor } = await openSession(await obtain(chosen, job));
    return {
      async embed(rgb) {
        const pixels = new Tensor(rgb, [1, HEAD_SIZE, HEAD_SIZE, 3]);
        return normalise((await session.run({ pixels })).embedding!.data as Float32Array);
      },
      close: () => session.release(),
    };
  } catch (error) {
    if (chosen || !(error instanceof HubError || error instanceof SetupError)) throw error;
    const [cause, advice = ADVICE] = error.message.split('\n');
    job.onWarning?.(
      `There is no model to know people across shots: ${cause!.replace(/\.$/, '')}. They are known by their colours alone.\n${advice}`,
    );
    return null;
  }
}

async function obtain(chosen: string | undefined, job: JobOptions): Promise<string> {
  const given =
    chosen && [chosen, path.join(chosen, WEIGHTS)].find((at) => existsSync(at) && statSync(at).isFile());
  if (chosen && !given) throw new SetupError(`There is no face model at ${chosen}.\n${ADVICE}`);
  const name = given ? fingerprint(await fileFingerprint(given)) : 'dinov2-small';
  const file = cacheDir('models', `${name}.${FORMAT}.onnx`);
  return oneAtATime(file, async () => {
    await discardIfDamaged(file);
    if (existsSync(file)) return file;
    const source = given ?? (await hubFile(REPOSITORY, WEIGHTS, job));
    if (!source) throw new HubError('the hub answered 404');
    const tensors = await readSafetensors(source);
    const isSmall = tensors.some(({ name, shape }) => name === 'embeddings.cls_token' && shape[2] === 384);
    const tensor = (wanted: string): Tensor => {
      const found = isSmall && tensors.find(({ name }) => name === wanted);
      if (!found) throw new SetupError(`${source} is another model.\n${ADVICE}`);
      return found;
    };
    await writeSealed(file, (temporary) => buildHeadEncoder(tensor).save(temporary, job.signal));
    if (!given) await rm(downloadFolder(REPOSITORY), { recursive: true, force: true });
    return file;
  });
}
