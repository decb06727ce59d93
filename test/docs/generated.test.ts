import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GENERATED_PARTS, regenerated } from '../../scripts/docs/generated-parts.ts';

// For docs/roles.md this is also the check that no role has been widened unnoticed.
test.each(Object.keys(GENERATED_PARTS))(
  '%s says what the code does; `npm run docs` rewrites it',
  async (page) => {
    expect(readFileSync(page, 'utf8')).toBe(await regenerated(page));
  },
);
