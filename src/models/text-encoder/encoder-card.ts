/** A BERT or RoBERTa on Hugging Face, and the part of it that is used. */
export type EncoderCard = {
  repository: string;
  /** The layers above these are left out: they serve the model's own training task, and take time. */
  layers: number;
  width: number;
  /** The rows of its table of tokens, by which a folder with another model's files is told. */
  vocabulary: number;
};

/** The lowest layers have no adapter. */
const FIRST_ADAPTED = 2;

/** Whether an adapter changes this matrix, such as "encoder.layer.3.output.dense". */
export const isAdapted = (matrix: string): boolean => Number(matrix.split('.')[2]) >= FIRST_ADAPTED;
