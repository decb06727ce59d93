import type { Reporter, TestModule } from 'vitest/node';
import { isFullRun, OMITTED } from './full-run.ts';

/** Ends a run by saying what it skipped or shortened, and fails a full run that skipped anything. */
export class OmissionsReporter implements Reporter {
  readonly #notes = new Set<string>();

  onUserConsoleLog({ content }) {
    for (const line of content.split('\n'))
      if (line.startsWith(OMITTED)) this.#notes.add(line.slice(OMITTED.length));
  }

  onTestRunEnd(files: readonly TestModule[]) {
    const skips = files.flatMap((file) => {
      const { length } = [...file.children.allTests('skipped')];
      return length > 0 ? `${length} skipped in ${file.relativeModuleId}` : [];
    });
    const lines = [...skips.sort(), ...[...this.#notes].sort()];
    console.log(lines.length > 0 ? ['Skipped or shortened:', ...lines].join('\n  ') : 'No test was skipped.');
    if (isFullRun && skips.length > 0) {
      console.error('Failed: with TENFOUR_FULL_TESTS=1, no test may be skipped.');
      process.exitCode = 1;
    }
  }
}
