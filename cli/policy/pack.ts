import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MAX_YAML_CHARACTERS } from '../../domain/policy/check/read-yaml.ts';
import { oneOf } from '../../domain/policy/nearest.ts';
import { FileQuestion } from '../../files/tables/file-error.ts';
import { decoderFor } from '../../files/tables/text/code-pages.ts';
import { detectEncoding } from '../../files/tables/text/encoding.ts';
import { fileSource } from '../files/file-source.ts';
import { Failure } from '../terminal/failure.ts';

export interface PackFile {
  file: string;
  text: string;
}

export interface Pack {
  policy: PackFile;
  scenarios?: PackFile;
}

// Two folders up is the package's root from both cli/policy and the bundle in dist/cli.
const TEMPLATES = fileURLToPath(new URL('../../tenants', import.meta.url));

async function readText(file: string): Promise<PackFile> {
  const source = await fileSource(file);
  if (source.size > MAX_YAML_CHARACTERS * 4) {
    throw new Failure(
      'input',
      `${file} is too large: a policy has at most ${MAX_YAML_CHARACTERS} characters.`,
    );
  }
  const encoding = await detectEncoding(source).catch((error: unknown) => {
    throw error instanceof FileQuestion ? new Failure('input', `${error.message} Save it as UTF-8.`) : error;
  });
  return { file, text: decoderFor(encoding)(await source.read(0, source.size)) };
}

const yamlIn = (folder: string, name: string) =>
  ['yaml', 'yml'].map((ending) => join(folder, `${name}.${ending}`)).find((file) => existsSync(file));

function policyFile(pack: string): string {
  if (pack === '-' || (existsSync(pack) && !statSync(pack).isDirectory())) return pack;
  const templates = readdirSync(TEMPLATES).filter((name) => yamlIn(join(TEMPLATES, name), 'policy'));
  const template = templates.includes(pack) ? relative('.', join(TEMPLATES, pack)) || '.' : undefined;
  const file = yamlIn(pack, 'policy') ?? (template && yamlIn(template, 'policy'));
  if (file) return file;
  if (existsSync(pack)) throw new Failure('input', `The folder ${pack} has no policy.yaml.`);
  throw new Failure(
    'input',
    `${pack} is not a folder, a file or a template. The templates are ${oneOf(templates, 'and')}.`,
  );
}

/** Reads a pack, named as a template, a folder or a policy file. Its scenarios are those beside the policy. */
export async function readPack(pack: string, scenariosFile?: string): Promise<Pack> {
  const file = policyFile(pack);
  const scenarios = scenariosFile ?? (file === '-' ? undefined : yamlIn(dirname(file), 'scenarios'));
  return { policy: await readText(file), ...(scenarios && { scenarios: await readText(scenarios) }) };
}
