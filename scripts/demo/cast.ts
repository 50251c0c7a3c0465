export const WIDTH = 1920;
export const HEIGHT = 1080;
export const FPS = 30;

/**
 * A presenter is drawn facing right, in pixels from the point between the eyes, and mirrored by `facing`.
 * The parts are SVG.
 */
export type Presenter = {
  speaker: string;
  x: number;
  y: number;
  facing: 1 | -1;
  skin: { light: string; base: string; shade: string; blush: string };
  lips: { upper: string; lower: string; fullness: number };
  iris: string;
  brow: { color: string; weight: number };
  lashWeight: number;
  /** Half the width of the jaw. */
  jaw: number;
  /** What shows behind the neck, and so stays still. */
  nape?: string;
  hairBehind: string;
  /** Drawn on the skin, inside the outline of the face. */
  onSkin: string;
  hairInFront: string;
  clothes: string;
};

const headphoneBand = (color: string, top: number): string => `
  <path d="M-137 -10C-162 ${top} 156 ${top} 131 -10" fill="none" stroke="#1d1719" stroke-width="19"/>
  <path d="M-139 -14C-162 ${top - 4} 156 ${top - 4} 133 -14" fill="none" stroke="${color}" stroke-width="12"/>`;

const earCups = (color: string, shade: string): string =>
  [-1, 1]
    .map(
      (side) => `<g transform="translate(${side * 127 - 3} 20) scale(${side} 1) rotate(5)">
        <rect x="-15" y="-52" width="34" height="104" rx="17" fill="#211a1c"/>
        <path d="M9 -46Q38 -40 38 0T9 46Z" fill="${side > 0 ? color : shade}"/>
        <path d="M22 -30Q30 -18 30 2" fill="none" stroke="#fff" stroke-opacity=".35" stroke-width="4" stroke-linecap="round"/>
        <rect x="6" y="-66" width="11" height="34" rx="5" fill="#d9a75c"/></g>`,
    )
    .join('');

const strands = (color: string, width: number, d: string): string =>
  `<path d="${d}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round"/>`;

const TORSO =
  'M-58 205C-100 238 -178 244 -216 284C-258 330 -272 450 -290 600H290C272 450 258 330 216 284C178 244 100 238 58 205';

const host: Presenter = {
  speaker: 'A',
  x: 538,
  y: 400,
  facing: 1,
  skin: { light: '#dfa070', base: '#c58152', shade: '#874830', blush: '#cf5a48' },
  lips: { upper: '#8e3434', lower: '#b84c47', fullness: 1.2 },
  iris: '#54301a',
  brow: { color: '#2a1718', weight: 8 },
  lashWeight: 4.6,
  jaw: 84,
  nape: '<path d="M-110 90H110V260H-110Z" fill="#1c0f13"/>',
  hairBehind: `
    <path d="M0 -186C-92 -196 -152 -130 -160 -44C-166 6 -190 40 -180 92C-174 126 -202 150 -190 192C-180 232 -132 258 -88 238C-60 222 -56 190 -56 120H54C54 190 60 220 90 236C134 254 178 226 184 186C190 146 166 124 172 88C180 40 160 6 154 -44C146 -130 92 -190 0 -186Z" fill="#27161a"/>
    ${strands('#482829', 6, 'M-158 84C-150 122 -180 150 -166 190M-128 96C-120 140 -150 170 -128 214M-98 150C-92 180 -104 196 -98 214')}
    ${strands('#6b3c31', 6, 'M152 84C146 120 172 146 162 188M124 96C116 140 146 170 126 212M96 152C90 180 102 196 98 212')}`,
  onSkin: `<path d="M36 -128C0 -66 -70 -70 -112 4L-130 -150H130L116 0C104 -58 62 -80 36 -128Z" fill="#5c2c22" opacity=".5" filter="url(#blur6)"/>`,
  hairInFront: `
    <path d="M36 -132C8 -84 -62 -82 -96 -38C-108 -22 -112 0 -114 30L-146 10C-160 -120 -90 -194 4 -186C100 -190 156 -110 142 10L113 26C114 -50 66 -78 36 -132Z" fill="#2e1a1d"/>
    <path d="M24 -160C-20 -120 -84 -122 -118 -62C-104 -136 -40 -168 24 -160ZM50 -156C78 -120 112 -104 126 -52C128 -110 96 -148 50 -156Z" fill="#7d4636" opacity=".6" filter="url(#blur3)"/>
    ${strands('#5d352e', 3.5, 'M26 -142C-10 -102 -70 -104 -104 -52M16 -160C-30 -138 -86 -128 -116 -76M46 -140C68 -102 104 -84 118 -40')}
    ${headphoneBand('#efdfc4', -246)}${earCups('#efdfc4', '#c9b092')}`,
  clothes: `
    <clipPath id="sweater"><path d="${TORSO}Q0 300 -58 205Z"/></clipPath>
    <g clip-path="url(#sweater)">
      <rect x="-300" y="190" width="600" height="420" fill="#e2a02f"/>
      <path d="M-300 190H-40C-150 290 -130 440 -110 600H-300Z" fill="#a85c1e" opacity=".6" filter="url(#blur22)"/>
      <path d="M80 230C170 250 230 280 250 400C200 320 150 300 80 300Z" fill="#ffd877" opacity=".8" filter="url(#blur22)"/>
      <path d="M-178 370C-168 440 -166 520 -176 600H-200C-186 520 -182 440 -178 370ZM180 370C170 440 168 520 176 600H198C186 520 184 440 180 370Z" fill="#8f4a19" opacity=".55"/>
      ${strands('#b9741f', 3, 'M-190 268Q-168 310 -176 372M190 268Q168 310 178 372')}
    </g>
    <path d="M-58 203Q0 292 58 203L80 220Q0 330 -80 220Z" fill="#c47e22"/>
    <path d="M-68 213Q0 310 68 213" fill="none" stroke="#9c5a1a" stroke-width="18" stroke-dasharray="2.5 8" opacity=".6"/>
    ${strands('#fff0c2', 2.2, 'M-52 218Q-36 296 2 326Q38 296 52 218')}
    <circle cx="2" cy="334" r="12" fill="#1f6467" stroke="#fff0c2" stroke-width="3"/>`,
};

const guest: Presenter = {
  speaker: 'B',
  x: 1382,
  y: 392,
  facing: -1,
  skin: { light: '#fbd2ad', base: '#ebb088', shade: '#b06c52', blush: '#e57462' },
  lips: { upper: '#984743', lower: '#c4665e', fullness: 1.1 },
  iris: '#41695f',
  brow: { color: '#4d2c1e', weight: 12 },
  lashWeight: 3.2,
  jaw: 98,
  hairBehind: `<path d="M-124 20C-150 -90 -110 -176 0 -176S146 -90 120 20Z" fill="#3c2219"/>${headphoneBand('#3d3a41', -244)}`,
  onSkin: `
    <path d="M-125 -10H-108C-102 60 -80 96 -52 92C-34 76 -8 76 9 80C24 76 50 76 68 92C92 92 104 50 106 -10H125V220H-125Z" fill="#6b3a22" opacity=".42" filter="url(#blur3)"/>
    <path d="M-120 -30C-90 -110 -20 -84 30 -92S100 -90 120 -30V-160H-120Z" fill="#8a4c38" opacity=".45" filter="url(#blur6)"/>
    ${strands('#c4866655', 2.2, 'M-40 -66Q8 -74 54 -66')}`,
  hairInFront: `
    <path d="M-110 14L-126 -10C-142 -70 -130 -128 -92 -150C-76 -190 -20 -208 30 -204C62 -204 88 -208 108 -198C104 -190 102 -184 104 -176C128 -166 136 -146 130 -122C138 -84 130 -40 122 -6L110 12C108 -30 102 -70 84 -100C40 -88 -14 -100 -66 -112C-96 -90 -104 -40 -110 14Z" fill="#53301f"/>
    <path d="M-66 -112C-96 -90 -104 -40 -110 14L-126 -10C-142 -70 -130 -128 -92 -150Z" fill="#3c2219"/>
    <path d="M-56 -140C-20 -186 50 -186 96 -186C84 -164 110 -150 112 -128C60 -112 0 -130 -56 -140Z" fill="#9a6038" opacity=".65" filter="url(#blur6)"/>
    ${strands('#3c2219', 4, 'M-68 -124C-10 -118 50 -96 104 -122M-70 -140C-10 -146 50 -128 108 -156M-66 -156C-20 -180 40 -164 88 -184')}
    ${strands('#b47646', 3, 'M-30 -130C10 -128 56 -116 96 -134M-24 -156C14 -160 46 -150 80 -162M-26 -182C4 -194 36 -186 62 -193')}
    ${earCups('#4a464f', '#332f37')}`,
  clothes: `
    <g transform="scale(1.07 1)">
      <clipPath id="shirt"><path d="${TORSO}Q0 290 -58 205Z"/></clipPath>
      <g clip-path="url(#shirt)">
        <rect x="-300" y="190" width="600" height="420" fill="#246a6e"/>
        <path d="M-62 200H62L72 600H-58Z" fill="#f2e4cc"/>
        <path d="M-62 200H-34L-30 600H-58Z" fill="#a9937b" opacity=".6" filter="url(#blur6)"/>
        ${strands('#d5c1a3', 12, 'M-58 213Q0 296 58 213')}
        <path d="M-300 190H-110C-170 290 -150 440 -130 600H-300Z" fill="#0e3540" opacity=".7" filter="url(#blur22)"/>
        <path d="M110 240C180 250 230 280 250 400C210 330 160 300 110 300Z" fill="#6db5a3" opacity=".7" filter="url(#blur22)"/>
        <path d="M-186 360C-174 440 -172 520 -180 600H-204C-192 520 -188 440 -186 360ZM186 360C176 440 174 520 180 600H202C192 520 188 440 186 360Z" fill="#0c2f39" opacity=".6"/>
        ${strands('#17494f', 3, 'M-78 300L-78 600M84 300L92 600M-158 384H-96V446Q-127 462 -158 446ZM-158 402H-96M-194 270Q-176 310 -185 362M194 270Q176 310 185 362')}
        ${[350, 430, 510].map((y) => `<circle cx="-68" cy="${y}" r="5.5" fill="#d9a75c"/>`).join('')}
      </g>
      <path d="M-58 196L-104 236L-116 312L-76 298L-56 322Q-48 250 -58 196ZM58 196L104 236L118 312L80 298L62 322Q50 250 58 196Z" fill="#0c2f39" opacity=".55" filter="url(#blur3)"/>
      <path d="M-56 188L-100 228L-110 300L-72 286L-54 308Q-46 250 -56 188Z" fill="#27727a"/>
      <path d="M56 188L100 228L112 300L76 286L60 308Q48 250 56 188Z" fill="#3b8d8a"/>
    </g>`,
};

export const CAST: Presenter[] = [host, guest];
