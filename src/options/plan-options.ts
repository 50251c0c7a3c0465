import { audiogramOptions } from './groups/audiogram.ts';
import { editOptions } from './groups/edits.ts';
import { checkFraming, framingOptions } from './groups/framing.ts';
import { checkLlm, llmOptions } from './groups/llm.ts';
import { outputOptions } from './groups/output.ts';
import { renderOptions } from './groups/render.ts';
import { checkSelect, clipLengths, selectOptions } from './groups/select.ts';
import { sourceOptions, trackOptions } from './groups/source.ts';
import { speechOptions } from './groups/speech.ts';
import { styleOptions } from './groups/style.ts';
import { checkVoice, voiceOptions } from './groups/voice.ts';
import type { Given, Merged, SettingsOf } from './option.ts';

export const PLAN_OPTIONS = {
  source: { ...sourceOptions, ...trackOptions },
  output: outputOptions,
  select: selectOptions,
  llm: llmOptions,
  speech: speechOptions,
  voice: voiceOptions,
  edits: editOptions,
  framing: framingOptions,
  audiogram: audiogramOptions,
  style: styleOptions,
};

export const CLIP_OPTIONS = { ...PLAN_OPTIONS, render: renderOptions };

export type PlanOptions = Given<Merged<typeof PLAN_OPTIONS>>;
export type PlanSettings = SettingsOf<typeof PLAN_OPTIONS>;
export type MakeClipsOptions = Given<Merged<typeof CLIP_OPTIONS>>;

/** Refuses options that are each valid, but contradict one another. */
export function checkPlanSettings({ select, llm, framing, voice }: PlanSettings): void {
  clipLengths(select);
  checkSelect(select);
  checkLlm(llm, select.mode);
  checkFraming(framing);
  checkVoice(voice);
}
