import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { documentOf } from './openapi/document.ts';
import { rolesByRoute } from './openapi/roles.ts';
import { loadRoutes } from './openapi/route-tables.ts';

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
const routes = await loadRoutes();
const document = documentOf(routes, version);
const text = `${JSON.stringify(document, null, 2)}\n`;

// Most changes to the functions leave the API as it was, and rewriting these would rebuild the console too.
const generator = readdirSync('scripts/openapi').map((name) =>
  readFileSync(`scripts/openapi/${name}`, 'utf8'),
);
const stamp = hash('sha256', text + generator.join());
const stampFile = 'generated/.openapi-stamp';

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  const { typesOf } = await import('./openapi/client-types.ts');
  mkdirSync('generated/public', { recursive: true });
  writeFileSync('generated/openapi.json', text);
  writeFileSync('generated/roles.json', JSON.stringify(rolesByRoute(routes)));
  writeFileSync('generated/api.d.ts', await typesOf(document));
  writeFileSync('generated/public/openapi.json', text);
  writeFileSync(stampFile, stamp);
}
