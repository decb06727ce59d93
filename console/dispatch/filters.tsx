import { Options } from '../controls/options.tsx';
import { useCentre } from '../session/centre.ts';
import { useFilter } from './filter.ts';

export function Filters() {
  const { agencies, areas } = useCentre().policy;
  const { filter, setFilter } = useFilter();
  const choose = (chosen: string[]) => setFilter({ ...filter, agencies: chosen });
  const toggle = (id: string) =>
    choose(
      filter.agencies.includes(id) ? filter.agencies.filter((it) => it !== id) : [...filter.agencies, id],
    );
  return (
    <>
      <fieldset className="agency-filter" aria-label="Agencies">
        <button
          type="button"
          className="quiet small"
          aria-pressed={filter.agencies.length === 0}
          onClick={() => choose([])}
        >
          All
        </button>
        {agencies.map(({ id, name }) => (
          <button
            key={id}
            type="button"
            className="quiet small"
            title={name}
            aria-pressed={filter.agencies.includes(id)}
            onClick={() => toggle(id)}
          >
            {id.toUpperCase()}
          </button>
        ))}
      </fieldset>
      {areas.length > 1 && (
        <select
          className="small"
          aria-label="Area"
          value={filter.area}
          onChange={(event) => setFilter({ ...filter, area: event.target.value })}
        >
          <option value="">All areas</option>
          <Options of={areas} />
        </select>
      )}
    </>
  );
}
