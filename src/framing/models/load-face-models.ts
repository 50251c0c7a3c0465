import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf, SetupError } from '../../errors.ts';
import { detectFaces, type Detection } from './detect-faces.ts';
import { fitMesh, type Mesh } from './fit-mesh.ts';
import { loadRuntime, packageFolder } from './load-runtime.ts';
import type { Frame, Region } from './sample-region.ts';

export type FaceModels = {
  detect: (frame: Frame, region: Region) => Promise<Detection[]>;
  fitMesh: (frame: Frame, expected: Region) => Promise<Mesh | null>;
};

/** Where face_landmark.tflite lies in the package's archive. This is why package.json pins its version. */
const MESH_BYTES = [2_495_952, 3_737_848] as const;

let loading: Promise<FaceModels> | undefined;

/** Loads the models on first use. Their weights are files of MediaPipe's own npm packages. */
export function loadFaceModels(): Promise<FaceModels> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw new SetupError(
      `The face models could not be loaded: ${messageOf(error)}\nRun npm install again, or skip them with options.crop: "center".`,
      { cause: error },
    );
  });
  return loading;
}

async function load(): Promise<FaceModels> {
  const read = (name: string, file: string): Promise<Buffer> =>
    readFile(path.join(packageFolder(name), file));
  const compile = await loadRuntime();
  const detector = await compile(
    await read('@mediapipe/face_detection', 'face_detection_full_range_sparse.tflite'),
  );
  const archive = await read('@mediapipe/face_mesh', 'face_mesh_solution_packed_assets.data');
  const mesh = await compile(archive.subarray(...MESH_BYTES));
  return {
    detect: (frame, region) => detectFaces(detector, frame, region),
    fitMesh: (frame, expected) => fitMesh(mesh, frame, expected),
  };
}
