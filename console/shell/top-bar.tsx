import { CircleHelp, LogOut, SunMoon, Volume2, VolumeX } from 'lucide-react';
import { muted, soundAllowed } from '../alerts/sound.ts';
import { Tag } from '../controls/notes.tsx';
import { inWords } from '../incident/wording.ts';
import { useOpen } from '../live/board.ts';
import { connection } from '../live/connection.ts';
import type { Screen } from '../screens.ts';
import { useCentre } from '../session/centre.ts';
import { signOut } from '../session/credential.ts';
import { useStore } from '../session/store.ts';
import { useNotices } from '../tasks/use-notices.ts';
import { localStamp } from '../time/format.ts';
import { useTicking } from '../time/timers.tsx';
import { linkTo } from './route.ts';
import { switchTheme } from './theme.ts';

function Tabs({ screens, current }: { screens: Screen[]; current: Screen | undefined }) {
  const tasks = useOpen('task');
  const owed = (kind: string) => tasks.filter((task) => task.kind === kind).length;
  const counts: Record<string, number> = {
    supervisor: new Set(useNotices().map(({ event }) => event)).size + owed('approval'),
    referrals: owed('referral'),
    bolos: useOpen('bolo').length,
  };
  return (
    <nav aria-label="Screens">
      {screens.map((screen, at) => (
        <a
          key={screen.path}
          href={linkTo(screen.path)}
          title={`Alt+${at + 1}`}
          aria-current={screen === current ? 'page' : undefined}
        >
          {screen.title}
          {!!counts[screen.path] && (
            <Tag tone={screen.path === 'supervisor' ? 'warning' : 'plain'}>{counts[screen.path]}</Tag>
          )}
        </a>
      ))}
    </nav>
  );
}

function WallClock() {
  const { timeZone } = useCentre().policy;
  const stamp = useTicking((now) => localStamp(timeZone, now));
  return (
    <time className="wall-clock timer" title={`${stamp.slice(0, 10)}, ${timeZone}`}>
      {stamp.slice(11)}
    </time>
  );
}

function Liveness() {
  const { state } = useStore(connection);
  const [allowed, silent] = [useStore(soundAllowed), useStore(muted)];
  const heard = allowed && !silent;
  return (
    <>
      <Tag tone={state === 'live' ? 'good' : 'warning'}>
        {{ live: 'Live', lost: 'Offline', connecting: 'Connecting' }[state]}
      </Tag>
      <button
        type="button"
        className="quiet"
        aria-label={heard ? 'Mute all but emergencies' : 'Turn sound on'}
        title={heard ? 'Mute all but emergencies' : 'Sound is off'}
        onClick={() => muted.set(heard)}
      >
        {heard ? <Volume2 /> : <VolumeX data-tone="warning" className="toned" />}
      </button>
    </>
  );
}

export function TopBar(props: { screens: Screen[]; current: Screen | undefined; live: boolean }) {
  const { actor, policy } = useCentre();
  return (
    <header className="top-bar">
      <div className="brand">
        <img src="/icon.svg" alt="" width={22} height={22} />
        <b>Tenfour</b>
        <span className="muted clip">{policy.name}</span>
      </div>
      {props.screens.length > 1 && <Tabs screens={props.screens} current={props.current} />}
      <span className="push" />
      <span className="who muted clip" title={inWords(actor.role)}>
        {actor.name}
      </span>
      {props.live && <Liveness />}
      <button
        type="button"
        className="quiet"
        aria-label="Dark or light"
        title="Dark or light"
        onClick={switchTheme}
      >
        <SunMoon />
      </button>
      <button
        type="button"
        className="quiet help-button"
        aria-label="Keys and commands"
        title="Keys and commands (F1)"
        popoverTarget="help"
      >
        <CircleHelp />
      </button>
      <button
        type="button"
        className="quiet"
        aria-label="Sign out"
        title="Sign out"
        onClick={() => signOut()}
      >
        <LogOut />
      </button>
      <WallClock />
    </header>
  );
}
