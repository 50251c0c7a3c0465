import { Option } from 'commander';
import { PLATFORM_NAMES } from '../clip/platforms.ts';

export const platformOption = (): Option =>
  new Option('--platform <name>', "keep to this app's safe area and length limit").choices(PLATFORM_NAMES);
