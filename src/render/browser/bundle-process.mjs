// Bundles in a process of its own: the bundler changes the working folder and keeps its memory.
import { bundle } from '@remotion/bundler';

const { entryPoint, outDir, rootDir, publicDir } = JSON.parse(process.argv[2]);

try {
  await bundle({
    entryPoint,
    outDir,
    rootDir,
    publicDir,
    rspack: true,
    // Its cache would be written inside the installed package.
    enableCaching: false,
    ignoreRegisterRootWarning: true,
    rspackOverride: (config) => ({ ...config, devtool: false }),
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
