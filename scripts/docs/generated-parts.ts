import { readFileSync } from 'node:fs';
import { COMMANDS } from '../../domain/dispatch/commands.ts';
import { CATALOGUE } from '../../domain/integrations/webhooks/event-types.ts';
import { rolesByRoute } from '../openapi/roles.ts';
import { loadRoutes } from '../openapi/route-tables.ts';

const quoted = (words: readonly string[]) => words.map((word) => `\`${word}\``).join(', ');

const table = (head: string[], rows: string[][]) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

async function rolesTable(): Promise<string> {
  const routes = Object.entries(rolesByRoute(await loadRoutes()));
  const pathOf = ([name]: (typeof routes)[number]) => name.split(' ').reverse().join(' ');
  return table(
    ['Route', 'Roles'],
    routes
      .sort((a, b) => (pathOf(a) < pathOf(b) ? -1 : 1))
      .map(([name, roles]) => [quoted([name]), roles.join(', ') || 'anyone']),
  );
}

const withoutImports = (file: string) => readFileSync(file, 'utf8').replace(/^import [^;]*;\n+/gm, '');

/** What stands between the `generated` comments of each page. */
export const GENERATED_PARTS: Record<string, () => string | Promise<string>> = {
  'docs/events.md': () =>
    table(
      ['Type', 'When', 'Facts'],
      CATALOGUE.map(({ type, when, facts }) => [quoted([type]), when, quoted(facts)]),
    ),
  'docs/roles.md': rolesTable,
  'docs/scenarios.md': () =>
    table(
      ['Action', 'Does', 'As the route'],
      COMMANDS.map(({ name, summary, route }) => [quoted([name]), summary, quoted([route])]),
    ),
  'docs/contributing.md': () =>
    `\`\`\`ts\n${withoutImports('domain/dispatch/incidents/sequestering.ts')}\`\`\``,
};

/** A page as it should be. */
export async function regenerated(page: string): Promise<string> {
  const [before, , after] = readFileSync(page, 'utf8').split(/<!-- \/?generated -->/);
  if (after === undefined) throw new Error(`${page} needs <!-- generated --> and <!-- /generated -->.`);
  return `${before}<!-- generated -->\n${await GENERATED_PARTS[page]?.()}\n<!-- /generated -->${after}`;
}
