import { CAST, HEIGHT, WIDTH, type Presenter } from './cast.ts';

const DESK_TOP = 944;

/** Everything that stays still: the room, the presenters from the neck down, and the desk. */
export function drawStudio(): string {
  return `
    <radialGradient id="glow"><stop stop-color="#ffc879" stop-opacity=".75"/><stop offset=".4" stop-color="#ffab5c" stop-opacity=".25"/><stop offset="1" stop-color="#ff9d52" stop-opacity="0"/></radialGradient>
    <linearGradient id="wall" x2="0" y2="1"><stop stop-color="#4a2823"/><stop offset=".45" stop-color="#683729"/><stop offset="1" stop-color="#2f1a1b"/></linearGradient>
    <linearGradient id="desk" x2="0" y2="1"><stop stop-color="#c07f48"/><stop offset="1" stop-color="#74402a"/></linearGradient>
    <rect width="${WIDTH}" height="${HEIGHT}" fill="url(#wall)"/>
    <g filter="url(#blur3)">
      ${slats(0)}${slats(WIDTH - 208)}
      ${arch(CAST[0]!.x, '#3f8f86', '#143c45')}${arch(CAST[1]!.x, '#ec9a5c', '#923c2c')}
      ${shelves()}${lamp(960, 150)}${lamp(112, 270)}${lamp(1808, 270)}
      ${plant(120, 960, 1.5)}${plant(1810, 960, 1.35)}
    </g>
    ${CAST.map((presenter) => place(presenter, drawBody(presenter))).join('')}
    <rect y="${DESK_TOP}" width="${WIDTH}" height="${HEIGHT - DESK_TOP}" fill="url(#desk)"/>
    <rect y="${DESK_TOP}" width="${WIDTH}" height="4" fill="#eab072"/>
    <ellipse cx="960" cy="1000" rx="520" ry="56" fill="url(#glow)" opacity=".6"/>
    ${CAST.map((presenter) => place({ ...presenter, y: DESK_TOP }, microphone())).join('')}
    ${mug(350, '#f2e4cc', -1)}${mug(1570, '#e2a02f', 1)}
    <path d="M880 984H1030L1056 1044H862Z" fill="#4d2a1e" opacity=".4" filter="url(#blur3)"/>
    <path d="M882 976H1030L1052 1034H864Z" fill="#f2e4cc"/>
    <path d="M898 992H1010M894 1005H1020M890 1018H970" stroke="#b39c80" stroke-width="3"/>`;
}

export const place = ({ x, y, facing }: Presenter, content: string): string =>
  `<g transform="translate(${x} ${y}) scale(${facing} 1)">${content}</g>`;

function drawBody({ skin, jaw, clothes, speaker, nape = '' }: Presenter): string {
  const half = jaw * 0.6;
  const neck = `M${-half} 90V180Q${-half} 210 ${-half - 24} 226L0 310L${half + 24} 226Q${half} 210 ${half} 180V90Z`;
  return `
    <ellipse cx="-50" cy="440" rx="260" ry="230" fill="#140c10" opacity=".35" filter="url(#blur22)"/>
    ${nape}
    <clipPath id="neck${speaker}"><path d="${neck}"/></clipPath>
    <g clip-path="url(#neck${speaker})">
      <path d="${neck}" fill="${skin.base}"/>
      <path d="M-90 80H80V150Q40 210 -10 206Q-34 220 -30 290H-90Z" fill="${skin.shade}" opacity=".75" filter="url(#blur6)"/>
    </g>${clothes}`;
}

const slats = (left: number): string =>
  [0, 48, 96, 144, 192]
    .map((x) => `<rect x="${left + x}" y="-40" width="16" height="1040" fill="#261416" opacity=".5"/>`)
    .join('');

function arch(x: number, light: string, dark: string): string {
  const shape = `M${x - 272} 1000V352a272 272 0 0 1 544 0V1000`;
  return `
    <radialGradient id="arch${x}" cy=".3" r=".7"><stop stop-color="${light}"/><stop offset="1" stop-color="${dark}"/></radialGradient>
    <path d="${shape}" fill="none" stroke="#ffab5c" stroke-width="40" opacity=".4" filter="url(#blur22)"/>
    <path d="${shape}" fill="url(#arch${x})" stroke="#ffd9a0" stroke-width="7"/>`;
}

const lamp = (x: number, y: number): string => `
  <circle cx="${x}" cy="${y + 40}" r="260" fill="url(#glow)"/>
  <path d="M${x} -40V${y - 50}" stroke="#1c1113" stroke-width="5"/>
  <circle cx="${x}" cy="${y + 6}" r="24" fill="#fff3d2"/>
  <path d="M${x - 68} ${y}a68 60 0 0 1 136 0Z" fill="#cf9246"/>
  <path d="M${x - 68} ${y}a68 60 0 0 1 68 -60q-36 20 -38 60Z" fill="#96602f"/>`;

function shelves(): string {
  const colors = ['#e2a02f', '#246a6e', '#e6d2b0', '#b5482f', '#35505c'];
  const books = (left: number, base: number, heights: number[]): string =>
    heights
      .map((height, n) => {
        const x = left + n * 25;
        return `<rect x="${x}" y="${base - height}" width="22" height="${height}" fill="${colors[(n + base) % 5]}"/>`;
      })
      .join('');
  const board = (y: number): string => `
    <rect x="852" y="${y + 10}" width="216" height="26" fill="#1f1012" opacity=".4" filter="url(#blur6)"/>
    <rect x="848" y="${y}" width="224" height="14" fill="#c07f48"/>`;
  return `${board(452)}${books(864, 452, [104, 118, 96, 110])}${plant(1018, 416, 0.3)}
    <path d="M992 408H1044L1037 452H999Z" fill="#e6d2b0"/>
    ${board(660)}${books(984, 660, [100, 116, 108])}
    <circle cx="918" cy="606" r="54" fill="#1d1719"/><circle cx="918" cy="606" r="37" fill="none" stroke="#443a3c" stroke-width="3"/>
    <circle cx="918" cy="606" r="18" fill="#e2a02f"/>`;
}

function plant(x: number, y: number, scale: number): string {
  const leaves = [-38, 34, -20, 18, -2, -52, 50].map((angle, n) => {
    const length = 300 - Math.abs(angle) * 2.8;
    return `<g transform="rotate(${angle * 0.8})">
      <path d="M0 0C-10 -80 -56 ${-length * 0.66} 0 ${-length}C56 ${-length * 0.66} 10 -80 0 0Z" fill="${['#27503a', '#386a45', '#4e8350'][n % 3]}"/>
      <path d="M0 0V${-length}C56 ${-length * 0.66} 10 -80 0 0Z" fill="#c9d67a" opacity=".18"/></g>`;
  });
  return `<g transform="translate(${x} ${y}) scale(${scale})">${leaves.join('')}</g>`;
}

const microphone = (): string => `
  <ellipse cx="168" cy="72" rx="84" ry="16" fill="#2f1812" opacity=".5" filter="url(#blur6)"/>
  <ellipse cx="186" cy="62" rx="64" ry="15" fill="#1d1719"/><ellipse cx="186" cy="56" rx="62" ry="13" fill="#3d3a41"/>
  <path d="M186 54V-120" stroke="#211a1c" stroke-width="14"/><path d="M190 54V-120" stroke="#6c6468" stroke-width="3"/>
  <g transform="translate(180 -140) rotate(-32)">
    <rect x="-56" y="-110" width="76" height="190" rx="36" fill="#1a0e0c" opacity=".3" filter="url(#blur12)"/>
    <rect x="-33" y="-40" width="66" height="104" rx="14" fill="#2c282e"/>
    <rect x="-39" y="-138" width="78" height="112" rx="34" fill="#1f1b20"/>
    <path d="M18 -112V-48M18 -10V46" stroke="#8a7d7c" stroke-width="10" stroke-linecap="round" opacity=".4"/>
    <rect x="-37" y="-34" width="74" height="10" rx="3" fill="#d9a75c"/>
    <circle cy="18" r="14" fill="#171316"/><circle cy="18" r="7" fill="#d9a75c"/>
  </g>`;

const mug = (x: number, color: string, side: number): string => `
  <g transform="translate(${x} 1024) scale(${side} 1)">
    <ellipse cx="16" cy="2" rx="62" ry="13" fill="#2f1812" opacity=".5" filter="url(#blur6)"/>
    <path d="M38 -74C82 -80 82 -20 36 -24" fill="none" stroke="${color}" stroke-width="12"/>
    <path d="M-42 -94H42V-14Q42 6 0 6T-42 -14Z" fill="${color}"/>
    <path d="M16 -94H42V-14Q42 2 16 5Z" fill="#74402a" opacity=".25"/>
    <ellipse cy="-94" rx="40" ry="9" fill="#3c2219" stroke="${color}" stroke-width="5"/>
  </g>`;
