export type Writer<Input> = (input: Input, warn: (message: string) => void) => string;
