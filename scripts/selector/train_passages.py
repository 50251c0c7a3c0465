"""Fits a passage model. Usage: train_passages.py PASSAGES.jsonl TEASERS.jsonl OUT.json"""

import json
import sys

import numpy as np
from scipy.optimize import minimize
from sklearn.metrics import roc_auc_score

POSTED = 60
# Length and position may say what is posted, but not whether a cut is clean.
START = ["opens", "opensCleanly", "startsClip", "firstInterests", "firstAsks", "firstWords", "firstStumbles",
         "endsBefore", "startsBefore", "asksBefore", "asides"]
END = ["ends", "lands", "endsClip", "lastQuotable", "lastInterests", "startsAfter", "landsAfter", "quotableAfter",
       "endsTurn", "changes", "beforeLastTurn"]
TEASER = ["interest", "quotable", "mainVoice", "position"]
# Most labelled passages were chosen for scoring well, which can turn a weak feature's weight the wrong way round, and a
# search then finds the passages that it misjudges. So a weight has the sign that the feature's meaning gives it.
HELPS = {"opens", "opensCleanly", "startsClip", "firstInterests", "endsBefore", "ends", "lands", "endsClip", "lastQuotable",
         "lastInterests", "startsAfter", "endsTurn", "content", "interest", "quotable", "peak", "inClip", "inGoodClip",
         "mainVoice", "points", "own", "post", "start", "end"}
HARMS = {"firstStumbles", "startsBefore", "asksBefore", "landsAfter", "quotableAfter", "changes", "startsInside",
         "endsInside", "stumbles", "asides", "beforeLastTurn", "lengthSquared"}
PENALTY = 12

with open(sys.argv[1], encoding="utf8") as file:
    examples = [json.loads(line) for line in file]
shows = np.array([example["show"] for example in examples])


def fit(names, values, chances):
    """A regularised logistic regression on targets between 0 and 1, as weights on the unscaled features."""
    mean, spread = values.mean(0), values.std(0) + 1e-6
    scaled = (values - mean) / spread

    def loss(point):
        logits = point[0] + scaled @ point[1:]
        errors = 1 / (1 + np.exp(-logits)) - chances
        return ((np.logaddexp(0, logits) - chances * logits).sum() + PENALTY * point[1:] @ point[1:],
                np.concatenate([[errors.sum()], errors @ scaled + 2 * PENALTY * point[1:]]))

    bounds = [(None, None)] + [(0 if name in HELPS else None, 0 if name in HARMS else None) for name in names]
    point = minimize(loss, np.zeros(len(bounds)), jac=True, bounds=bounds).x
    weights = point[1:] / spread
    return point[0] - weights @ mean, weights


def regression(names, bias, weights):
    return {"bias": round(bias, 3), "weights": dict(zip(names, weights.round(3).tolist()))}


grades = np.array([example["grade"] for example in examples])
targets = {
    # A grade just under the mark is nearly a yes, and says so to the model.
    "post": (list(examples[0]["features"]), 1 / (1 + np.exp((POSTED - 2 - grades) / 5))),
    "start": (START, np.array([example["start"] for example in examples], float)),
    "end": (END, np.array([example["end"] for example in examples], float)),
}
model = {}
criticised = np.array(["critic" in example for example in examples])
for name, (names, chances) in targets.items():
    values = np.array([[example["features"][key] for key in names] for example in examples])
    unseen = np.zeros(len(examples))
    for show in set(shows):
        bias, weights = fit(names, values[shows != show], chances[shows != show])
        unseen[shows == show] = bias + values[shows == show] @ weights
    best = chances[np.argsort(-unseen)[:len(examples) // 5]] > 0.5
    print(f"{name}: {(chances > 0.5).mean():.0%} of all, {best.mean():.0%} of the best fifth,",
          f"area under the ROC curve {roc_auc_score(chances > 0.5, unseen):.3f}, each show left out in turn")
    model[name] = regression(names, *fit(names, values, chances))
    if criticised.any():
        names = ["own", *(targets if name == "post" else [name])]
        values = np.array([[{**example["critic"], "own": own}[key] for key in names]
                           for example, own in zip(examples, unseen) if "critic" in example])
        bias, weights = fit(names, values, chances[criticised])
        model.setdefault("revised", {})[name] = regression(names, bias, weights)
        print("  on the shows that the critic left out:", *(
            f"{label} {roc_auc_score(chances[criticised] > 0.5, guess):.3f}"
            for label, guess in (("alone", values[:, 0]), ("critic", values[:, 1]), ("both", values @ weights))))

with open(sys.argv[2], encoding="utf8") as file:
    windows = [json.loads(line) for line in file]
values = np.array([[window["features"][key] for key in TEASER] for window in windows])
_, weights = fit(TEASER, values, np.array([window["teaser"] for window in windows], float))
# Teasers are too rare for their chance to mean much, so an average window gets one half.
model["teaser"] = regression(TEASER, -weights @ values.mean(0), weights)

with open(sys.argv[3], "w", encoding="utf8") as file:
    json.dump(model, file, indent=2)
    file.write("\n")
