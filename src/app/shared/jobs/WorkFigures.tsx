import type { Entry } from '../../../adoption/record';
import { columnTexts } from '../../../messages/columns';
import { useText } from '../../state/language';
import { NumberInput } from '../parts/NumberInput';
import { jobTexts } from './text';

const UNITS = { areaHa: 'ha', volumeM3: 'm³', cost: '€', income: '€', treesHa: '/ha' } as const;

interface Props {
  readonly entry: Entry;
  /** What an empty area stands for. */
  readonly usualHa: string;
  readonly onChange: (entry: Entry) => void;
}

/** The year of one line of the record, and what really came of it. */
export function WorkFigures({ entry, usualHa, onChange }: Props) {
  const t = useText(jobTexts);
  const { year } = useText(columnTexts).columns;
  const keys = (Object.keys(UNITS) as (keyof typeof UNITS)[]).filter((key) =>
    key === 'treesHa' ? entry.kind === 'thinning' : entry.kind !== 'tending' || key === 'areaHa' || key === 'cost',
  );
  return (
    <div className="work-figures">
      <NumberInput
        label={year}
        whole
        grouped={false}
        value={entry.year}
        onChange={(value) => onChange({ ...entry, year: value })}
      />
      {keys.map((key) => (
        <NumberInput
          key={key}
          optional
          label={t.fields[key]}
          unit={UNITS[key]}
          aboveMin={key === 'areaHa' || key === 'treesHa'}
          placeholder={key === 'areaHa' ? usualHa : t.unknown}
          value={entry[key]}
          onChange={(value) => onChange({ ...entry, [key]: value })}
        />
      ))}
    </div>
  );
}
