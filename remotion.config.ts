// For `npx remotion` in a clone. The `reelwright` command does not read it.
import { Config } from '@remotion/cli/config';
import { keepStudioLocal } from './src/render/remotion-internals/keep-studio-local.mjs';

keepStudioLocal();
Config.setEntryPoint('compositions/index.ts');
Config.setRspack(true);
Config.setColorSpace('bt709');
if (process.env.REELWRIGHT_BROWSER) Config.setBrowserExecutable(process.env.REELWRIGHT_BROWSER);
