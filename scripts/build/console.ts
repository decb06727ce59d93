import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle } from './bundle.ts';
import type { Part } from './part.ts';
import { filesUnder } from './project.ts';

const output = 'dist/console';
const page = 'console/index.html';
const copied = ['generated/public', 'console/public'];
/** What draws `reference.html`. It comes bundled, with the licences of what is in it. */
const swaggerUi = ['swagger-ui.css', 'swagger-ui-bundle.js', 'swagger-ui-bundle.js.LICENSE.txt'].map(
  (name) => `node_modules/swagger-ui-dist/${name}`,
);

export const consolePart = (): Part => ({
  name: 'console',
  output,
  sources: [page, ...filesUnder(...copied)],
  async make() {
    const read = await bundle(output, {
      entryPoints: ['console/main.tsx'],
      target: 'es2022',
      minify: true,
      splitting: true,
      loader: { '.svg': 'file', '.png': 'file', '.woff2': 'file' },
    });
    // A bundle of its own: a chunk shared with the page could run before zod is told not to use eval.
    const searching = await bundle(`${output}/workers`, {
      entryPoints: ['console/admin/policy/search-worker.ts'],
      target: 'es2022',
      minify: true,
    });
    cpSync(page, `${output}/index.html`);
    for (const file of swaggerUi) cpSync(file, `${output}/reference/${basename(file)}`);
    for (const folder of copied) cpSync(folder, output, { recursive: true });
    return [...new Set([...read, ...searching]), ...swaggerUi];
  },
});
