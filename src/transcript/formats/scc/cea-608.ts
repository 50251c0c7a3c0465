/** The codes and characters of CEA-608 captions, without their parity bits, for channel 1. */
export const CODES = {
  resumeLoading: 0x1420,
  backspace: 0x1421,
  deleteToEndOfRow: 0x1424,
  rollUp2: 0x1425,
  rollUp4: 0x1427,
  resumeDirect: 0x1429,
  textRestart: 0x142a,
  resumeText: 0x142b,
  eraseDisplayed: 0x142c,
  carriageReturn: 0x142d,
  eraseLoaded: 0x142e,
  endOfCaption: 0x142f,
  tabOffset: 0x1720,
};

export const COLUMNS = 32;
export const FRAME_MS = 1001 / 30;

/** The code that puts the cursor at the start of each row, from the top. */
export const ROW_CODES = [
  0x1140, 0x1160, 0x1240, 0x1260, 0x1540, 0x1560, 0x1640, 0x1660, 0x1740, 0x1760, 0x1040, 0x1340, 0x1360,
  0x1440, 0x1460,
];

/** One byte each, from 0x20: ASCII, with ten places given to other characters. */
export const BASIC = ` !"#$%&'()á+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[é]íóúabcdefghijklmnopqrstuvwxyzç÷Ññ█`;
/** Two bytes each, from 0x1130. */
export const SPECIAL = '®°½¿™¢£♪à èâêîôû';
/** From 0x1220 and 0x1320. Each replaces the character before it, which stands in for it on old decoders. */
export const EXTENDED = ['ÁÉÓÚÜü‘¡*’—©℠•“”ÀÂÇÈÊËëÎÏïÔÙùÛ«»', 'ÃãÍÌìÒòÕõ{}\\^_|~ÄäÖöß¥¤¦ÅåØø┌┐└┘'];
