import type { Command } from 'commander';
import { accessCommands } from './access.ts';
import { importCommand, replayCommand, unimportCommand } from './call-files.ts';
import { geographyCommands } from './geography.ts';
import { operationCommands } from './operations.ts';
import { policyCommands } from './policy.ts';
import { reportCommands } from './report.ts';
import { rosterCommands } from './roster.ts';
import { serveCommand } from './serve.ts';
import { tenantCommands } from './tenant.ts';
import { ticketsCommand } from './tickets.ts';

/** Every command, in the order `--help` lists them. Each loads its heavy modules only when it runs. */
export const commands: ((program: Command) => void)[] = [
  // The server
  serveCommand,
  // Files
  replayCommand,
  importCommand,
  unimportCommand,
  rosterCommands,
  geographyCommands,
  ticketsCommand,
  // Policies and tenants
  policyCommands,
  tenantCommands,
  accessCommands,
  // Reports
  reportCommands,
  // Operations
  operationCommands,
];
