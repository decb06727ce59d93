import type { Command } from 'commander';
import { connect } from '../client/connect.ts';
import { addCommand, commandGroup, lazily } from '../terminal/options.ts';
import { print } from '../terminal/output.ts';

export function tenantCommands(program: Command): void {
  const tenant = commandGroup(program, 'tenant', 'create, list and export centres');

  addCommand(tenant, 'create <id>', 'create a centre and its first admin key (operator)', [
    'tenfour tenant create river-county --template starter',
  ])
    .requiredOption('--template <name>', 'the policy to start from')
    .action(async (id: string, options: { template: string; json?: boolean }) => {
      const api = connect('operator');
      const created = await api.POST('/v1/tenants', { body: { id, template: options.template } });
      const body = { name: 'First admin', role: 'admin' } as const;
      const { token } = await api.POST('/v1/tenants/{tenant}/keys', { tenant: id, body });
      print(options, { ...created, token }, () =>
        [
          `Created ${id} from the template ${options.template}. Its admin key is shown only now:`,
          `  export TENFOUR_URL=${api.url}`,
          `  export TENFOUR_TOKEN=${token}`,
          `Or open ${api.url}/#token=${token}&screen=admin`,
        ].join('\n'),
      );
    });

  addCommand(tenant, 'list', 'list the centres (operator)', ['tenfour tenant list']).action(
    async (options) => {
      const api = connect('operator');
      const items = await api.list('/v1/tenants');
      print(options, { items }, () => items.map(({ id }) => id).join('\n') || 'There is no tenant yet.');
    },
  );

  addCommand(tenant, 'export <folder>', 'write everything the centre owns to a new folder (admin)', [
    'tenfour tenant export ./river-county-export',
  ]).action(lazily(() => import('../access/export-tenant.ts'), 'exportTenant'));
}
