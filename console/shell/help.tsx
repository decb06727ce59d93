import { useRef } from 'react';
import { usageOf } from '../commands/verb.ts';
import { verbsFor } from '../commands/verbs.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { useKeys } from './keys.ts';

const KEYS = [
  ['F2', 'Send: the recommended units, or the call being entered'],
  ['F4', 'Take a new call'],
  ['F8', 'Mark the alerts seen, which silences them'],
  ['Alt+1…9', 'Change screen'],
  ['↑ ↓ Home', 'Choose a call'],
  ['PgUp PgDn', 'Choose a call, from the command line too'],
  ['/', 'Go to the command line, or just start typing'],
  ['Tab', 'Complete a word'],
  ['↑ ↓', 'Earlier commands, in an empty command line'],
  ['Y N', 'Answer a checklist question; Delete takes it back'],
  ['Esc', 'Leave the command line, or close this'],
];

/** Opens over the screen without stopping it. */
export function Help() {
  const { actor } = useCentre();
  const sheet = useRef<HTMLElement>(null);
  useKeys({ F1: () => sheet.current?.togglePopover() });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <aside id="help" className="help" popover="auto" ref={sheet} aria-label="Keys and commands" tabIndex={0}>
      <h2>Keys</h2>
      <dl>
        {KEYS.map(([keys, does]) => (
          <div key={does}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      {useMay('POST /v1/incidents/{id}/dispatch') && (
        <>
          <h2>Commands</h2>
          <p className="muted">
            A call is the end of its number, the call sign of a unit on it, or <kbd>.</kbd> for the one shown.
            Separate units with commas. The centre’s own status codes work too.
          </p>
          <dl>
            {verbsFor(actor).map((verb) => (
              <div key={verb.name}>
                <dt className="mono">{usageOf(verb)}</dt>
                <dd>{verb.does}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
      <a href="/reference.html" target="_blank" rel="noopener">
        API reference
      </a>
    </aside>
  );
}
