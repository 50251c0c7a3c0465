import { existsSync } from 'node:fs';
import path from 'node:path';
import { formatJsonSchema } from '../../clip/schema/format-json-schema.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { projectSchema } from '../../options/project/project-schema.ts';
import { writePlanSchema } from '../../plan-file/write-plan-schema.ts';
import { brandKitSchema } from '../../style/read-brand-kit.ts';
import { PROJECT_FILES } from '../read-project.ts';
import { BRAND_FILE, formatBrandKit, formatProject, SCHEMAS, type Answers } from './format-project.ts';

/** Writes the JSON Schemas of project files, brand kits and plans for the working folder. Returns their paths. */
export async function writeSchemas(): Promise<string[]> {
  await prepareFolder(SCHEMAS);
  const [project, brand] = [
    path.join(SCHEMAS, 'project.schema.json'),
    path.join(SCHEMAS, 'brand.schema.json'),
  ];
  await writeWhole(project, formatJsonSchema(projectSchema(), 'Reelwright project'));
  await writeWhole(brand, formatJsonSchema(brandKitSchema, 'Reelwright brand kit'));
  return [project, brand, path.normalize(await writePlanSchema('.'))];
}

/** Writes a project file, a brand kit and their schemas into the working folder, over no file of the user's. */
export async function writeProject(answers: Answers): Promise<string[]> {
  const files: [string, string][] = [
    [PROJECT_FILES[0], formatProject(answers)],
    [BRAND_FILE, formatBrandKit(answers)],
  ];
  const schemas = await writeSchemas();
  const missing = files.filter(([file]) => !existsSync(file));
  for (const [file, text] of missing) await writeWhole(file, text);
  return [...missing.map(([file]) => file), ...schemas];
}
