/** True under `.ci/run`, where a test takes its full size and none may be skipped. */
export const isFullRun = process.env.TENFOUR_FULL_TESTS === '1';

export const OMITTED = 'Omitted: ';

/** Says what a test skips or shortens and how to get it. The run repeats this at its end. */
export const noteOmission = (sentences: string) => console.warn(OMITTED + sentences);
