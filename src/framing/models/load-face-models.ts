import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf, SetupError } from '../../errors.ts';
import { detectFaces, type Detection } from './detect-faces.ts';
import { fitMesh, type Mesh } from './fit-mesh.ts';
import { loadNetwork, packageFolder } from './load-network.ts';
import type { Frame, Region } from './sample-region.ts';

export type FaceModels = {
  detect: (frame: Frame, region: Region) => Promise<Detection[]>;
  fitMesh: (frame: Frame, expected: Region) => Promise<Mesh | null>;
};

let loading: Promise<FaceModels> | undefined;

/** Loads the models on first use. Their weights are files of MediaPipe's own npm packages. */
export function loadFaceModels(): Promise<FaceModels> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    const [cause, advice = 'Run npm install again.'] =
      error instanceof SetupError ? error.message.split('\n') : [messageOf(error)];
    throw new SetupError(
      `The face models could not be loaded. ${cause}\n${advice} Or skip them with options.crop: "center".`,
      { cause: error },
    );
  });
  return loading;
}

async function load(): Promise<FaceModels> {
  const detector = await loadNetwork(
    await readFile(
      path.join(packageFolder('@mediapipe/face_detection'), 'face_detection_full_range_sparse.tflite'),
    ),
  );
  const assets = path.join(packageFolder('@mediapipe/face_mesh'), 'face_mesh_solution_packed_assets');
  const mesh = await loadNetwork(await readPacked(assets, 'face_landmark.tflite'));
  return {
    detect: (frame, region) => detectFaces(detector, frame, region),
    fitMesh: (frame, expected) => fitMesh(mesh, frame, expected),
  };
}

/** Reads a file from an Emscripten data package, whose table of contents is JSON in its loader script. */
async function readPacked(assets: string, name: string): Promise<Buffer> {
  const contents = /"files": *(\[.*?\])/.exec(await readFile(`${assets}_loader.js`, 'utf8'))?.[1];
  const files: { filename: string; start: number; end: number }[] = JSON.parse(contents ?? '[]');
  const file = files.find(({ filename }) => filename.endsWith(`/${name}`));
  if (!file) throw new Error(`${assets}.data has no ${name}.`);
  return (await readFile(`${assets}.data`)).subarray(file.start, file.end);
}
