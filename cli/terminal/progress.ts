import { cut, oneLine } from '../../domain/ledger/text.ts';

const WIDTH = 24;

export interface Progress {
  /** `share` runs from 0 to 1. `detail` is called only when a line is drawn. */
  update(share: number, detail: () => string): void;
  finish(): void;
}

/** A bar on standard error: redrawn in place on a terminal, and a line every few seconds in a log. */
export function progressBar(label: string): Progress {
  const { stderr } = process;
  const interval = stderr.isTTY ? 100 : 5000;
  let drawnAt = Date.now();
  let latest: Parameters<Progress['update']> | undefined;
  const draw = (share: number, detail: () => string) => {
    const done = Math.min(1, Math.max(0, share));
    const bar = '#'.repeat(Math.round(done * WIDTH)).padEnd(WIDTH, '-');
    const line = `${label} [${bar}] ${Math.floor(done * 100)}% ${oneLine(detail())}`;
    stderr.write(stderr.isTTY ? `\r${cut(line, (stderr.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    drawnAt = Date.now();
  };
  return {
    update(share, detail) {
      latest = [share, detail];
      if (Date.now() - drawnAt >= interval) draw(share, detail);
    },
    finish() {
      if (!latest) return;
      draw(...latest);
      if (stderr.isTTY) stderr.write('\n');
    },
  };
}
