import { areaOf, bottomOf, overlapShare, type Rect } from '../../clip/geometry/rect.ts';
import { centreX } from '../../clip/layouts/geometry.ts';
import { mean } from '../../numbers/statistics.ts';
import type { Shot } from '../shot.ts';
import type { Moment, TimedLook } from './scenery.ts';

/** Every calling app draws a tile without a camera in black or dark grey. */
const DARK = 75;
/** Tiles are one grey and the gaps another, and all but the avatars and names is flat. */
const MIN_BARE = 0.3;
const MIN_PLAIN = 0.72;
/** A name, with perhaps a company or pronouns. */
const MAX_NAME_LETTERS = 32;
const MAX_NAMES = 14;
/** The face in a profile picture, as a fraction of the frame's height. */
const MAX_AVATAR_FACE = 0.2;
/** A speaker's ring lights up now and then, but a picture changes all the time. */
const MAX_RESTLESS = 0.5;

/** Whether a shot has nothing to look at: it is dark and still, with at most some avatars and names. */
export function isBlank({ tracks }: Shot, looks: TimedLook[], moments: Moment[], aspect: number): boolean {
  const isEmpty = ({ ground, lines }: TimedLook): boolean => {
    // Lines one under another from one margin are a terminal or a slide.
    const isProse = lines.some((line) =>
      lines.some(
        ({ x, y }) =>
          y > line.y + line.height &&
          y < line.y + 2.6 * line.height &&
          Math.abs(x - line.x) < 0.08 &&
          line.letters > 5,
      ),
    );
    const isPrompt =
      lines.some((line) => line.y < 0.1 && centreX(line) < 0.3) && ground.figures.length <= 2 * lines.length;
    const hasHeading = lines.some(({ y, size }) => y < 0.17 && size > 0.035);
    const hasPicture = ground.figures.some((figure) => !belongsInCall(figure, lines, aspect));
    return (
      ground.brightness < DARK &&
      ground.share > MIN_BARE &&
      lines.length <= MAX_NAMES &&
      lines.every(({ letters }) => letters <= MAX_NAME_LETTERS) &&
      !(isProse || hasHeading || isPrompt || hasPicture)
    );
  };
  const isLive = tracks.some(({ seat }) => {
    const middle = { x: seat.x - 0.005, y: seat.y, width: 0.01, height: 0.01 };
    const stirs = moments.map(({ activity }) =>
      Number(activity.some((box) => overlapShare(middle, box) > 0)),
    );
    return seat.size > MAX_AVATAR_FACE || mean(stirs) > MAX_RESTLESS / 2;
  });
  const restless = mean(moments.map(({ activity }) => Number(activity.length > 0)));
  return (
    !isLive &&
    restless < MAX_RESTLESS &&
    mean(looks.map((look) => Number(isEmpty(look)))) > 0.8 &&
    looks.every(({ ground }) => ground.plain > MIN_PLAIN)
  );
}

/** An icon, a name, a toolbar, an avatar, or the outline of one or more tiles. */
function belongsInCall(figure: Rect, lines: Rect[], aspect: number): boolean {
  const shape = (figure.width * aspect) / figure.height;
  const isToolbar = figure.y > 0.85 || bottomOf(figure) < 0.1;
  const isName = figure.height < 0.12 && lines.some((line) => overlapShare(line, figure) > 0.8);
  const isAvatar = Math.abs(Math.log(shape)) < 0.2;
  const isTile = figure.height > 0.28 && figure.width > 0.22;
  return (
    areaOf(figure) < 0.006 ||
    figure.width < 0.04 ||
    figure.height < 0.04 ||
    isToolbar ||
    isName ||
    isAvatar ||
    isTile
  );
}
