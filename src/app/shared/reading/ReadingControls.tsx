import { useState } from 'react';
import type { Column } from '../../../files/table/columns';
import { ENCODINGS } from '../../../files/grid/decode';
import { KNOWN_CRS } from '../../../files/grid/gis/crs';
import { DECIMAL_MARKS, type ReadOptions } from '../../../files/table/options';
import { RECORD_COLUMNS } from '../../../files/records/record-columns';
import { STAND_COLUMNS } from '../../../files/register/stand-columns';
import type { Reading } from '../../../files/table/reading';
import { WORK_COLUMNS } from '../../../files/work/work-columns';
import { YIELD_COLUMNS } from '../../../files/yields/yield-columns';
import type { Fault } from '../../../forest/faults';
import { columnTexts, labelOf } from '../../../messages/columns';
import { optionsOf, Select, TextInput } from '../parts/inputs';
import { NumberInput } from '../parts/NumberInput';
import { useText } from '../../state/language';
import type { TableKind } from './slots';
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
  'repeatedColumn',
  'wrongUnit',
  'noShapeMatches',
  'unknownEncoding',
  'projectionNeeded',
  'unknownProjection',
  'noRows',
];
const ALL_SHEETS = Symbol('all sheets');

interface Props {
  readonly role: TableKind;
  /** Missing where the file could not be opened as a table at all. */
  readonly reading: Reading | undefined;
  readonly faults: readonly Fault[];
  readonly options: ReadOptions;
  readonly onChange: (changes: ReadOptions) => void;
}

function FormatControls({ role, reading, faults, options, onChange }: Props) {
  const t = useText(importTexts);
  const has = (...codes: Fault['code'][]) => faults.some(({ code }) => codes.includes(code));
  const { sheets = [], taken = [], isLayer: isGis = false } = reading ?? {};
  const allSheets = role === 'stands' && !isGis ? [{ value: ALL_SHEETS, label: t.answers.allSheets }] : [];
  const unchosen = (needed: boolean, label: string) => (needed ? [{ value: undefined, label }] : []);
  const encoding = reading?.encoding ?? options.encoding;
  const projected = isGis || has('projectionNeeded', 'unknownProjection');
  const decimal = options.decimal ?? reading?.decimal ?? undefined;
  return (
    <>
      {sheets.length > 1 && (
        <Select<string | symbol>
          label={isGis ? t.layer : t.sheet}
          value={taken.length > 1 ? ALL_SHEETS : taken[0]}
          options={[...sheets.map((value) => ({ value, label: value })), ...allSheets]}
          onChange={(sheet) =>
            // What was said of one sheet's rows and columns says nothing of another's.
            onChange({
              sheet: typeof sheet === 'string' ? sheet : undefined,
              allSheets: sheet === ALL_SHEETS,
              headerRow: undefined,
              columns: undefined,
              edits: undefined,
              rows: undefined,
            })
          }
        />
      )}
      {reading && !isGis && taken.length <= 1 && (
        <NumberInput
          label={t.headerRow}
          whole
          min={1}
          max={1000}
          value={reading.headerRow}
          onChange={(headerRow) => onChange({ headerRow, columns: undefined })}
        />
      )}
      {reading && role !== 'shapes' && (
        <Select
          label={t.decimal}
          value={decimal}
          options={[...unchosen(!decimal, t.automatic), ...optionsOf(DECIMAL_MARKS, t.decimals)]}
          onChange={(mark) => onChange({ decimal: mark })}
        />
      )}
      {(encoding ?? has('unknownEncoding')) && (
        <Select
          label={t.encoding}
          value={encoding}
          options={[...unchosen(!encoding, t.chooseOne), ...optionsOf(ENCODINGS, t.encodings)]}
          onChange={(chosen) => onChange({ encoding: chosen })}
        />
      )}
      {projected && (
        <Select
          label={t.projection}
          value={options.crs}
          options={[
            ...unchosen(true, isGis ? t.fromFile : t.chooseOne),
            ...(options.crs && !KNOWN_CRS.some(({ epsg }) => epsg === options.crs)
              ? [{ value: options.crs, label: String(options.crs) }]
              : []),
            ...KNOWN_CRS.map(({ epsg, name }) => ({ value: epsg, label: `${name} (${epsg})` })),
          ]}
          onChange={(crs) => onChange({ crs })}
        />
      )}
      {projected && (
        <NumberInput
          optional
          whole
          grouped={false}
          min={1}
          label={t.epsg}
          value={options.crs ?? null}
          onChange={(crs) => onChange({ crs: crs ?? undefined })}
        />
      )}
    </>
  );
}

/** How a table was read, with a control to correct each part of it. */
export function ReadingControls(props: Props) {
  const { role, reading, faults, options, onChange } = props;
  const needed = faults.some(({ code }) => MENDED_HERE.includes(code));
  const [unfolded, setUnfolded] = useState(false);
  if (needed && !unfolded) setUnfolded(true);
  const t = useText(importTexts);
  const labels = useText(columnTexts).columns;
  const headers = [
    { value: null, label: t.noColumn },
    ...(reading?.headers ?? []).filter(Boolean).map((value) => ({ value, label: value })),
  ];
  const chooser = ({ name }: Column) => {
    const place = reading?.places[name];
    const value = place === undefined ? null : (reading?.headers[place] ?? null);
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
      options.units?.[name] !== undefined ||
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
      value={options.units?.[name] ?? ''}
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
