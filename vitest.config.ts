import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { OmissionsReporter } from './test/support/omissions-reporter.ts';

const PACKS = 'test/policy/packs.test.ts';

/** Started first, so that the run does not end with one of them alone on a core. */
const LONGEST = [
  'replay/albuquerque',
  'policy/prove',
  'console/',
  'faults/',
  'dispatch/long-hold',
  'dispatch/limits',
  'reports/history',
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLong = ({ moduleId }: TestSpecification) =>
      Number(LONGEST.some((part) => moduleId.includes(`test/${part}`)));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    // Most tests spend part of their time waiting for a server, so three keep two cores busy.
    maxWorkers: 3,
    reporters: ['default', new OmissionsReporter()],
    sequence: { sequencer: LongestFirst },
    // Generous on purpose: a timeout here only catches a hang. Speed is the benchmark's job.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      // These change no globals, so files can share a process and what it has loaded. They need no build.
      {
        extends: true,
        test: { name: 'domain', include: ['{domain,files}/**/*.test.ts', PACKS], isolate: false },
      },
      {
        extends: true,
        test: {
          name: 'product',
          include: ['test/**/*.test.ts'],
          exclude: [PACKS],
          isolate: false,
          globalSetup: 'test/support/set-up.ts',
        },
      },
      {
        extends: true,
        test: { name: 'parts', include: ['{cli,console,functions,infra,local,workflows}/**/*.test.ts'] },
      },
    ],
  },
});
