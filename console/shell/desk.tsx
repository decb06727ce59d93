import { WifiOff } from 'lucide-react';
import { Suspense, useEffect } from 'react';
import { actsAs } from '../../domain/ledger/actor.ts';
import { AlertBar } from '../alerts/alert-bar.tsx';
import { Empty } from '../controls/notes.tsx';
import { DemoControls } from '../demo/demo-controls.tsx';
import { connection, stayLive } from '../live/connection.ts';
import { SCREENS } from '../screens.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { At } from '../time/timers.tsx';
import { FaultBoundary } from './fault-boundary.tsx';
import { Help } from './help.tsx';
import { useKeys } from './keys.ts';
import { goTo, useRoute } from './route.ts';
import { TopBar } from './top-bar.tsx';

function LostConnection() {
  const link = useStore(connection);
  if (link.state !== 'lost') return null;
  return (
    <p className="lost" role="alert">
      <WifiOff />
      <span>
        <b>Connection lost</b> at <At at={link.since} seconds />. What you see may be out of date; what you
        type is kept. Reconnecting…
      </span>
    </p>
  );
}

export function Desk() {
  const { actor } = useCentre();
  const atDesk = useMay('GET /v1/board');
  const live = atDesk || actor.role === 'responder';
  useEffect(() => (live ? stayLive(actor) : undefined), [live, actor]);

  const [path] = useRoute();
  const screens = SCREENS.filter(({ roles }) => roles.some((role) => actsAs(actor, role)));
  const screen = screens.find((it) => it.path === path) ?? screens[0];
  useKeys({
    ...Object.fromEntries(screens.map((it, at) => [`Alt+${at + 1}`, () => goTo(it.path)])),
    F4: atDesk && screen?.path !== 'calls' ? () => goTo('calls', 'next') : undefined,
  });

  return (
    <div className="desk">
      <TopBar screens={screens} current={screen} live={live} />
      <LostConnection />
      <aside className="alert-row" aria-label="Alerts">
        {atDesk && <AlertBar />}
        <DemoControls />
      </aside>
      <main>
        <FaultBoundary key={screen?.path}>
          <Suspense>
            {screen ? (
              <screen.View />
            ) : (
              <Empty>The role “{actor.role}” has no screen. It works through the API.</Empty>
            )}
          </Suspense>
        </FaultBoundary>
      </main>
      <Help />
    </div>
  );
}
