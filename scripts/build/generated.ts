import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Part } from './part.ts';
import { filesUnder } from './project.ts';

function generator(name: string, output: string, folders: string[]): Part {
  const script = `scripts/${name}.ts`;
  return {
    name,
    output,
    sources: [script, ...filesUnder(...folders)],
    async make() {
      await promisify(execFile)(process.execPath, ['--import', 'tsx', script]);
      return [];
    },
  };
}

/** What is derived from the schemas into `generated/`, before anything that imports it is bundled. */
export const generatedParts = () => [
  generator('policy-schema', 'generated/policy.schema.json', ['domain']),
  generator('openapi', 'generated/openapi.json', ['domain', 'files', 'functions', 'scripts/openapi']),
];
