declare module '@echogarden/espeak-ng-emscripten' {
  export default function load(): Promise<{
    eSpeakNGWorker: new () => {
      /** 0 if there is such a voice. */
      set_voice(name: string): number;
      /** A line for each clause, with "_" between phonemes. */
      synthesize_ipa(text: string): { ipa: string };
    };
  }>;
}
