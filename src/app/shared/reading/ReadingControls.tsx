import { useState } from 'react';
import { RECORD_COLUMNS } from '../../../files/records/record-columns';
import { STAND_COLUMNS } from '../../../files/register/stand-columns';
import { nameOfPlace, type Column } from '../../../files/table/columns';
import { WORK_COLUMNS } from '../../../files/work/work-columns';
import { YIELD_COLUMNS } from '../../../files/yields/yield-columns';
import type { TableKind } from '../../../forest/answers';
import type { Fault } from '../../../forest/faults';
import { columnTexts, labelOf } from '../../../messages/columns';
import { useText } from '../../state/language';
import { Select, TextInput } from '../parts/inputs';
import { FormatControls, type ControlProps } from './FormatControls';
import { columnOptions, LandControls } from './LandControls';
import { importTexts } from './text';

const COLUMNS: Record<TableKind, readonly Column[]> = {
  stands: STAND_COLUMNS,
  yields: YIELD_COLUMNS,
  records: RECORD_COLUMNS,
  work: WORK_COLUMNS,
  shapes: STAND_COLUMNS.slice(0, 1),
};
/** Faults that these controls mend, and for which they are therefore unfolded. */
const MENDED_HERE: readonly Fault['code'][] = [
  'missingColumn',
  'unknownColumn',
  'wrongUnit',
  'noShapeMatches',
  'unknownEncoding',
  'projectionNeeded',
  'unknownProjection',
  'noRows',
];

/** How a table was read, with a control to correct each part of it. */
export function ReadingControls(props: ControlProps) {
  const { role, reading, faults, options, onChange } = props;
  const needed = faults.some(({ code }) => MENDED_HERE.includes(code));
  const [unfolded, setUnfolded] = useState(false);
  if (needed && !unfolded) setUnfolded(true);
  const t = useText(importTexts);
  const labels = useText(columnTexts).columns;
  const headers = [{ value: null, label: t.noColumn }, ...(reading ? columnOptions(reading) : [])];
  const chooser = ({ name }: Column) => {
    const place = reading?.places[name];
    const value = place === undefined ? null : nameOfPlace(reading?.headers ?? [], place);
    return (
      <Select
        key={name}
        label={labelOf(labels, name)}
        value={value}
        options={headers}
        onChange={(header) => onChange({ columns: { ...options.columns, [name]: header } })}
      />
    );
  };
  const inUse = ({ name, required }: Column) =>
    required === true || reading?.places[name] !== undefined || name in (options.columns ?? {});
  const unused = COLUMNS[role].filter((column) => !inUse(column));
  const oddUnits = COLUMNS[role].filter(
    ({ name }) =>
      reading?.answers.units?.[name] !== undefined ||
      faults.some(
        ({ code, cell }) =>
          code === 'wrongUnit' && cell?.row === reading?.headerRow && cell?.place === reading?.places[name],
      ),
  );
  const unitChooser = ({ name, quantity }: Column) => (
    <TextInput
      key={name}
      label={t.unitOf(labelOf(labels, name))}
      placeholder={quantity?.unit}
      value={reading?.answers.units?.[name] ?? ''}
      onChange={(unit) => onChange({ units: { ...options.units, [name]: unit || undefined } })}
    />
  );
  return (
    (reading ?? needed) && (
      <details className="reading" open={unfolded || role === 'shapes'}>
        <summary>{t.howRead}</summary>
        <div className="stack">
          <div className="form-grid tight">
            <FormatControls {...props} />
          </div>
          {reading && (
            <div className="form-grid tight">
              {COLUMNS[role].filter(inUse).map(chooser)}
              {oddUnits.map(unitChooser)}
            </div>
          )}
          {reading && role === 'stands' && <LandControls reading={reading} options={options} onChange={onChange} />}
          {reading && unused.length > 0 && (
            <details>
              <summary>{t.otherColumns}</summary>
              <div className="form-grid tight">{unused.map(chooser)}</div>
            </details>
          )}
        </div>
      </details>
    )
  );
}
