import './admin.css';
import { useCentre } from '../session/centre.ts';
import { linkTo, useRoute } from '../shell/route.ts';
import { AuditTrail } from './access/audit-trail.tsx';
import { Keys } from './access/keys.tsx';
import { People } from './access/people.tsx';
import { Files } from './files/files.tsx';
import { Partners } from './partners.tsx';
import { History } from './policy/history.tsx';
import { PolicyDraft } from './policy/policy-draft.tsx';
import { Webhooks } from './webhooks.tsx';

const PAGES = [
  { path: 'policy', title: 'Policy', View: PolicyDraft },
  { path: 'history', title: 'History', View: History },
  { path: 'files', title: 'Roster and map', View: Files },
  { path: 'people', title: 'People', View: People },
  { path: 'keys', title: 'Keys', View: Keys },
  { path: 'webhooks', title: 'Webhooks', View: Webhooks },
  { path: 'partners', title: 'Mutual aid', View: Partners },
  { path: 'audit', title: 'Audit trail', View: AuditTrail },
] as const;

export function Admin() {
  const { policy } = useCentre();
  const [, path] = useRoute();
  const page = PAGES.find((it) => it.path === path) ?? PAGES[0];
  return (
    <div className="page">
      <div className="admin-head">
        <h1>{policy.name}</h1>
        <nav className="row sub-screens" aria-label="Administration">
          {PAGES.map((it) => (
            <a key={it.path} href={linkTo('admin', it.path)} aria-current={it === page ? 'page' : undefined}>
              {it.title}
            </a>
          ))}
        </nav>
      </div>
      <page.View />
    </div>
  );
}
