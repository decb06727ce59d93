import type { ClockOptions } from './core/clock.ts';
import type { FaultOptions } from './core/faults.ts';

export interface RuntimeOptions {
  /** A cloud assembly: the folder that holds one `*.template.json` and the assets it names. */
  assembly: string;
  /** Holds `runtime.db` and `runtime.log`. Made if it is missing. */
  dataDir: string;
  /** Default `127.0.0.1`. */
  host?: string;
  /** Default 0, a free port. */
  port?: number;
  /** The address that people use, if it is not `url`: behind a proxy, or with `host` 0.0.0.0. */
  publicUrl?: string;
  /** Default: the real clock. */
  clock?: ClockOptions;
  /** Values for the template's parameters. */
  parameters?: Record<string, string> | undefined;
  /** The output that names the secret whose value opens `/_local/*`. Without it those routes are closed. */
  controlSecretOutput?: string;
  /** Refuses a request whose Host is not a loopback name, against DNS rebinding. Default: when `host` is loopback and there is no `publicUrl`. */
  loopbackOnly?: boolean;
  faults?: FaultOptions;
}

export interface Runtime {
  /** The front door, without a trailing slash. */
  url: string;
  outputs: Record<string, string>;
  secret(arn: string): string;
  /** The runtime's time, in epoch milliseconds. */
  now(): number;
  /** Resolves once no stream, queue, function or execution has anything due. */
  settle(): Promise<void>;
  /** Lets requests in progress finish, then frees the port and the data folder. */
  stop(): Promise<void>;
}
