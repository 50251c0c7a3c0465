/** Whether this is an MPEG transport or program stream, in which a seek can land between keyframes. */
export const isUnindexed = (container: string): boolean => container === 'mpegts' || container === 'mpeg';
