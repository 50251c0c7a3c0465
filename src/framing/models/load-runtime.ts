import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';

/** Runs a network on one square RGB picture, and gives its outputs in order. */
export type Network = (input: Float32Array<ArrayBuffer>) => Promise<Float32Array[]>;

const require = createRequire(import.meta.url);

export const packageFolder = (name: string): string => path.dirname(require.resolve(`${name}/package.json`));

/** Starts LiteRT's WebAssembly build, once a process, and gives a function that compiles a .tflite model. */
export async function loadRuntime(): Promise<(model: Uint8Array) => Promise<Network>> {
  const { loadLiteRt, loadAndCompile, getGlobalLiteRtPromise, Tensor } = await import('@litertjs/core');
  const folder = path.join(packageFolder('@litertjs/core'), 'wasm');
  await (getGlobalLiteRtPromise() ?? asWebWorker(folder, () => loadLiteRt(folder)));
  return async (bytes) => {
    const model = await loadAndCompile(bytes, { accelerator: 'wasm' });
    const shape = [...model.getInputDetails()[0]!.shape];
    return async (input) => {
      const tensor = new Tensor(input, shape);
      const outputs = await model.run([tensor]);
      const values = outputs.map((output) => output.toTypedArray() as Float32Array);
      for (const used of [tensor, ...outputs]) used.delete();
      return values;
    };
  };
}

/** The runtime itself supports Node, but its loader expects a web worker's globals. They last only for the load. */
async function asWebWorker(folder: string, load: () => Promise<unknown>): Promise<void> {
  const scope = globalThis as Record<string, unknown>;
  const importScripts = (file: string): void => {
    const source = `${readFileSync(file, 'utf8')}\nreturn ModuleFactory;`;
    const factory = compileFunction(source, ['require', '__dirname'], { filename: file })(require, folder);
    scope.ModuleFactory = () => factory({ print() {}, printErr() {} });
  };
  const navigator = (scope.navigator ?? {}) as { gpu?: unknown };
  const restore = [
    lend(scope, 'self', globalThis),
    lend(scope, 'importScripts', importScripts),
    lend(scope, 'navigator', navigator),
    lend(navigator, 'gpu', { requestAdapter: async () => NO_GPU }),
  ];
  try {
    await load();
  } finally {
    for (const undo of restore) undo();
  }
}

/** With no adapter at all, the loader prints a warning. One that offers no device leaves it quietly on the CPU. */
const NO_GPU = { limits: {}, features: new Set(), requestDevice: async () => null };

function lend(owner: object, name: string, value: unknown): () => void {
  if (name in owner) return () => {};
  Reflect.set(owner, name, value);
  return () => Reflect.deleteProperty(owner, name);
}
