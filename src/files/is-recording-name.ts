const RECORDING =
  /\.(mp[34g]|mpeg|m4[av]|mov|mkv|webm|avi|(m2?)?ts|mxf|wmv|flv|3gp|wav|aiff?|flac|og[gav]|opus|aac|wma)$/i;

/** Whether a file's name says that it is video or sound. */
export const isRecordingName = (file: string): boolean => RECORDING.test(file);
