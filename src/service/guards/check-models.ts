import { DEFAULT_LLM } from '../../llm/model-defaults.ts';
import { SIZES } from '../../speech/whisper/obtain-model.ts';
import { refuseField } from '../faults.ts';

/** For each option that names a model or a service, the names that cost nothing and lead nowhere. */
const FREE: Record<string, (name: string) => boolean> = {
  llm: () => false,
  transcriber: (name) => name === 'local',
  model: (name) => Object.hasOwn(SIZES, name),
  synthesizer: (name) => name === 'piper',
  voiceModel: () => false,
  // A voice's name, perhaps after its speaker's. A file's would have a dot.
  voice: (name) => /^(?:[^=]*=)?[\p{L}\d_ -]+$/u.test(name),
};

/** Any other name may be a path, a stranger's repository or a charge on the operator's key, so the operator must list it. */
export function checkModels(options: Record<string, unknown>, allowModel: string[]): void {
  if (options.translate && !options.llm && !allowModel.includes(DEFAULT_LLM)) {
    throw refuseField(
      ['options', 'translate'],
      `needs a language model.\nName one that this service offers in options.llm, or have the operator pass --allow-model ${DEFAULT_LLM}.`,
    );
  }
  for (const [option, isFree] of Object.entries(FREE)) {
    const names = [options[option] ?? []].flat().map(String);
    if (names.every((name) => isFree(name) || allowModel.includes(name))) continue;
    throw refuseField(
      ['options', option],
      'is not one that this service offers.\nLeave it out, or have the operator name it with --allow-model.',
    );
  }
}
