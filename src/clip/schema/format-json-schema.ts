import { z } from 'zod';

/** A JSON Schema of what a person may write, in the draft that editors support best. */
export function formatJsonSchema(schema: z.ZodType, title: string): string {
  const described = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any', target: 'draft-7' });
  return `${JSON.stringify({ title, ...described })}\n`;
}
