import type { Presenter } from './cast.ts';

/** Each from 0 to 1. */
export type Expression = { mouthOpen: number; mouthRound: number; eyesClosed: number; browsRaised: number };

/** The features sit this far to the side, which turns the face towards the other presenter. */
const TURN = 8;

export function drawHead(presenter: Presenter, expression: Expression): string {
  const { skin, jaw } = presenter;
  const chin = 172 + expression.mouthOpen * 9;
  const outline = `M0 -160C-76 -160 -118 -104 -117 -20C-117 30 -112 72 ${-jaw} 114C${20 - jaw} 142 -34 ${chin} 6 ${chin}C44 ${chin} ${jaw - 16} 142 ${jaw + 2} 112C112 72 115 30 115 -20C116 -104 76 -160 0 -160Z`;
  return `${presenter.hairBehind}
    <clipPath id="face"><path d="${outline}"/></clipPath>
    <g clip-path="url(#face)">
      <rect x="-130" y="-170" width="260" height="370" fill="${skin.base}"/>
      <g fill="${skin.light}" filter="url(#blur12)">
        <ellipse cx="28" cy="-66" rx="62" ry="34"/><ellipse cx="66" cy="36" rx="34" ry="22"/>
        <ellipse cx="-40" cy="36" rx="24" ry="14" opacity=".6"/><ellipse cx="14" cy="${chin - 24}" rx="24" ry="12"/>
      </g>
      <path d="M-140 -160H-60C-96 -90 -84 -40 -92 0C-98 40 -76 66 -70 96C-60 140 -20 ${chin - 4} 40 ${chin}V220H-140Z" fill="${skin.shade}" opacity=".55" filter="url(#blur6)"/>
      <path d="M125 20C104 80 84 130 30 ${chin + 6}H140Z" fill="${skin.shade}" opacity=".3" filter="url(#blur6)"/>
      <g fill="${skin.blush}" opacity=".36" filter="url(#blur12)"><ellipse cx="-58" cy="54" rx="30" ry="20"/><ellipse cx="74" cy="54" rx="28" ry="20"/></g>
      ${presenter.onSkin}
    </g>
    <g transform="translate(${TURN} 0)">
      ${drawEye(presenter, expression, -1)}${drawEye(presenter, expression, 1)}
      ${drawNose(presenter)}${drawMouth(presenter, expression)}
    </g>
    ${presenter.hairInFront}`;
}

function drawEye({ skin, iris, brow, lashWeight }: Presenter, expression: Expression, side: number): string {
  const lid = -19 + expression.eyesClosed * 29;
  const upper = `M-24 4C-15 ${lid} 14 ${lid - 1} 25 1`;
  const opening = `${upper}C15 13 -10 13 -24 4Z`;
  const gaze = side * 3.5;
  return `<g transform="translate(${side * 49} 0) scale(${side} 1)">
    <ellipse cx="-4" cy="-8" rx="33" ry="19" fill="${skin.shade}" opacity=".42" filter="url(#blur6)"/>
    <path d="M-22 -7C-12 -23 15 -24 27 -8" fill="none" stroke="${skin.shade}" stroke-width="2" opacity=".8" stroke-linecap="round"/>
    <path d="M-16 17Q4 23 23 12" fill="none" stroke="${skin.shade}" stroke-width="2" opacity=".35" stroke-linecap="round"/>
    <clipPath id="eye${side}"><path d="${opening}"/></clipPath>
    <g clip-path="url(#eye${side})">
      <path d="${opening}" fill="#f8eee4"/>
      <circle cx="${gaze}" cy="-2" r="11.5" fill="${iris}" stroke="#24140f" stroke-width="1.6"/>
      <circle cx="${gaze}" cy="-2" r="5.6" fill="#120a0a"/>
      <path d="${upper}" fill="none" stroke="#3a1c14" stroke-width="11" opacity=".25"/>
      <circle cx="${gaze + side * 4.5}" cy="-5" r="2.7" fill="#fff"/>
    </g>
    <path d="M25 1C15 13 -10 13 -24 4" fill="none" stroke="${skin.shade}" stroke-width="1.6"/>
    <path d="${upper}l${lashWeight - 1} ${3 - lashWeight * 1.2}" fill="none" stroke="#26140f" stroke-width="${lashWeight}" stroke-linecap="round" stroke-linejoin="round"/>
    <path transform="translate(0 ${-31 - expression.browsRaised * 7})" d="M-28 2Q-31 ${-brow.weight / 2} -25 ${1 - brow.weight}Q0 ${-7 - brow.weight} 17 ${-4 - brow.weight}Q31 -7 37 4Q24 -4 14 -5Q-6 -4 -28 2Z" fill="${brow.color}"/>
  </g>`;
}

function drawNose({ skin }: Presenter): string {
  return `
    <path d="M-16 -14C-6 10 -10 34 -24 56C-26 72 -6 78 14 72C-6 62 -6 54 -3 40C0 20 -2 0 -16 -14Z" fill="${skin.shade}" opacity=".55" filter="url(#blur3)"/>
    <path d="M6 0L9 48" stroke="${skin.light}" stroke-width="7" stroke-linecap="round" opacity=".8"/>
    <ellipse cx="3" cy="56" rx="17" ry="11" fill="${skin.blush}" opacity=".3" filter="url(#blur3)"/>
    <ellipse cx="8" cy="51" rx="7" ry="6" fill="${skin.light}" filter="url(#blur1.5)"/>
    <path d="M-19 50Q-29 62 -18 67M23 50Q31 62 21 67M-7 68Q2 74 11 68" fill="none" stroke="${skin.shade}" stroke-width="2.6" stroke-linecap="round"/>
    <path d="M-17 66Q-11 59 -4 68Q-10 69 -17 66ZM21 66Q15 59 8 68Q14 69 21 66Z" fill="#4a2018" opacity=".8"/>
    <path d="M-30 62Q-48 78 -52 100M33 62Q50 78 53 100" fill="none" stroke="${skin.shade}" stroke-width="4" opacity=".35" filter="url(#blur3)"/>`;
}

function drawMouth({ skin, lips }: Presenter, { mouthOpen, mouthRound }: Expression): string {
  const half = 41 - mouthRound * 11 - mouthOpen * 3;
  const corner = -5 + mouthRound * 7 + mouthOpen * 3;
  const top = 5 - mouthOpen * 9;
  const bottom = 5 + mouthOpen * 29;
  const across = (y: number, way: number): string =>
    `C${-way * half * 0.55} ${y} ${way * half * 0.55} ${y} ${way * half} ${corner}`;
  const start = `M${-half} ${corner}`;
  const inside = `${start}${across(top, 1)}${across(bottom, -1)}Z`;
  const middleOf = (y: number): number => y * 0.75 + corner * 0.25;
  const peak = middleOf(top) - 10 * lips.fullness;
  const underLip = bottom + 19 * lips.fullness;
  return `<g transform="translate(1 104)">
    <ellipse cx="-2" cy="${middleOf(underLip) + 5}" rx="22" ry="7" fill="${skin.shade}" opacity=".5" filter="url(#blur3)"/>
    <path d="${start}${across(top, 1)}${across(underLip, -1)}Z" fill="${lips.lower}"/>
    <ellipse cx="6" cy="${middleOf(bottom) + 6 * lips.fullness}" rx="12" ry="2.6" fill="#ffd9c8" opacity=".4"/>
    <path d="${start}Q-20 ${peak + 2} -9 ${peak}L0 ${peak + 2.5}L9 ${peak}Q20 ${peak + 2} ${half} ${corner}${across(top, -1)}Z" fill="${lips.upper}"/>
    <clipPath id="mouth"><path d="${inside}"/></clipPath>
    <g clip-path="url(#mouth)">
      <path d="${inside}" fill="#391214"/>
      <ellipse cy="${middleOf(bottom) + 2}" rx="20" ry="9" fill="#b5504f"/>
      <ellipse cy="${middleOf(top) - 5}" rx="${half - 3}" ry="${12 - mouthRound * 3}" fill="#fbf3e8"/>
    </g>
    <path d="${inside}" fill="none" stroke="#55201d" stroke-width="1.8" stroke-linejoin="round"/>
    <path d="M${-half - 4} ${corner + 2}q1 -5 5 -7M${half + 4} ${corner + 2}q-1 -5 -5 -7" fill="none" stroke="${skin.shade}" stroke-width="2" stroke-linecap="round" opacity=".7"/>
  </g>`;
}
