// Runs Remotion's own `studio` command, in a process of its own since it takes over signals and the exit.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cli } from '@remotion/cli';
import { Config } from '@remotion/cli/config';
import { keepStudioLocal } from '../render/remotion-internals/keep-studio-local.mjs';

const { kit, shared, packageFolders, port, open } = JSON.parse(readFileSync('settings.json', 'utf8'));

keepStudioLocal();

const alias = Object.fromEntries(shared.map((id) => [`${id}$`, fileURLToPath(import.meta.resolve(id))]));

Config.setRspack(true);
Config.overrideRspackConfig((config) => ({
  ...config,
  // The default keeps an asset's path, which cannot be served from outside the project.
  output: { ...config.output, assetModuleFilename: '[hash][ext]' },
  resolve: {
    ...config.resolve,
    alias: { ...alias, 'reelwright/template$': kit, ...config.resolve.alias },
    modules: ['node_modules', ...packageFolders],
  },
}));
Config.setShouldOpenBrowser(open);
Config.setForceNewStudioEnabled(true);
// These two would change the project's files, which are made anew on each run.
Config.setInteractivityEnabled(false);
Config.setAskAIEnabled(false);
Config.setEntryPoint('index.tsx');
if (port) Config.setStudioPort(port);

await cli();
process.exit(0);
