import { SIZES } from '../../whisper/obtain-model.ts';

/** The time that each size takes for the same speech, with that of `tiny` as 1. Those above `small` go by their sizes. */
const COSTS: Record<string, number> = { tiny: 1, base: 1.4, small: 4.3, medium: 13, large: 15 };
const QUICK_SIZES = ['tiny', 'base', 'small'];
/** Two passes must be expected to take no more than this share of one, or the worse choice of clips is not worth it. */
const WORTHWHILE_SHARE = 0.75;

type Case = {
  /** The accurate model. */
  model: string;
  /** Whisper's code. */
  language: string;
  /** The share of the speech that the accurate model must hear all the same. */
  share: number;
  /** A first pass was asked for, whether it pays or not. */
  isForced?: boolean;
};

/** The models worth trying for a first pass, the quickest first. A model of unknown size gets none unless forced. */
export function quickModels({ model, language, share, isForced }: Case): string[] {
  const cost = Object.hasOwn(SIZES, model) ? COSTS[/^[a-z]+/.exec(SIZES[model]!)![0]] : undefined;
  // Outside English, tiny so seldom passes its trial that it is not worth the download.
  return QUICK_SIZES.filter((size) => size !== 'tiny' || language === 'en').filter((size) =>
    isForced
      ? COSTS[size]! < (cost ?? COSTS.small!)
      : cost !== undefined && COSTS[size]! / cost + share <= WORTHWHILE_SHARE,
  );
}
