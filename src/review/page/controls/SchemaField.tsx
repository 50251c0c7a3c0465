import type { ReactNode } from 'react';
import { z } from 'zod';
import { FONTS } from '../../../../templates/parts/fonts.ts';
import { color } from '../../../clip/schema/color.ts';
import { CommitInput } from './CommitInput.tsx';
import { ColorField, SelectField, SliderField, spellOut, SwitchField } from './fields.tsx';

type Props = { name: string; schema: z.ZodType; value: unknown; onChange: (value: unknown) => void };

/** A slider has about this many stops or more. */
const LEAST_STOPS = 40;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The control that suits a field of a zod schema. It never reports a value that the schema refuses. */
export function SchemaField({ name, schema, value: given, onChange: report }: Props): ReactNode {
  const described = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  const { type, minimum: min, maximum: max, description } = described;
  const label = spellOut(name);
  const value = given ?? described.default;
  const accepts = (candidate: unknown): boolean => schema.safeParse(candidate).success;
  const onChange = (candidate: unknown): void => void (accepts(candidate) && report(candidate));
  const common = { label, onChange };

  if (description === color.description)
    return <ColorField {...common} value={String(value ?? '')} accepts={accepts} />;
  if (type === 'boolean') return <SwitchField {...common} value={value === true} />;
  if (type === 'string' && described.enum) {
    return <SelectField {...common} value={String(value ?? '')} options={described.enum as string[]} />;
  }
  if (type === 'string' && /^font$|Font$/.test(name)) {
    return (
      <SelectField {...common} value={String(value ?? '')} options={Object.keys(FONTS)} spell={String} />
    );
  }
  if (min !== undefined && max !== undefined && max < Number.MAX_SAFE_INTEGER) {
    const step =
      described.multipleOf ??
      (type === 'integer' ? 1 : Math.min(1, 10 ** Math.floor(Math.log10((max - min) / LEAST_STOPS))));
    return <SliderField {...common} {...{ min, max, step }} value={Number(value ?? min)} />;
  }
  const parse = (text: string): unknown => [type === 'string' ? text : parseJson(text)].find(accepts);
  return (
    <label className="field">
      <span>{label}</span>
      <CommitInput
        label={label}
        text={type === 'string' ? String(value ?? '') : (JSON.stringify(value) ?? '')}
        parse={parse}
        onCommit={onChange}
      />
    </label>
  );
}
