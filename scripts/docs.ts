import { writeFileSync } from 'node:fs';
import { GENERATED_PARTS, regenerated } from './docs/generated-parts.ts';

for (const page of Object.keys(GENERATED_PARTS)) writeFileSync(page, await regenerated(page));
