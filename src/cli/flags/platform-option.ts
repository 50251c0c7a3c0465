import { Option } from 'commander';
import { PLATFORM_NAMES } from '../../clip/schema/platforms.ts';

export const platformOption = (
  description: string = "keep to this app's safe area and length limit",
): Option => new Option('--platform <name>', description).choices(PLATFORM_NAMES);
