import { unitFrom } from '../commands/orders.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';

/** For a unit that has never signed on, and so has no agency or kind yet. */
export function SignOn({ callSign }: { callSign: string }) {
  const { policy, actor } = useCentre();
  const { run, problem } = useAction();
  const signOn = (agency: string, kind: string) =>
    run(() => unitFrom(api.PUT('/v1/units/{callSign}', { callSign, body: { agency, kind } })));
  return (
    <div className="my-shift stack">
      <h1>Sign {callSign} on as</h1>
      <ProblemNote problem={problem} />
      {policy.agencies
        .filter(({ id }) => id === (actor.agency ?? id))
        .flatMap((agency) =>
          agency.unitKinds.map((kind) => (
            <button
              key={`${agency.id} ${kind.id}`}
              type="button"
              className="big"
              onClick={() => signOn(agency.id, kind.id)}
            >
              {agency.id.toUpperCase()}: {kind.name}
            </button>
          )),
        )}
    </div>
  );
}
