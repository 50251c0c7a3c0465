export function keepStudioLocal(): void;
