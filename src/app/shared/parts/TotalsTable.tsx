import type { ReactNode } from 'react';
import { floorChanceOf } from '../../../forest/crop-swings';
import { BALANCE_GOALS, type Settings } from '../../../forest/settings';
import { columnTexts } from '../../../messages/columns';
import { speciesText } from '../../../messages/species';
import { floorChanceLabel } from '../../../messages/swings';
import { terms, TOTAL_UNITS, totalFigure, totalsShown, type ShownTotal } from '../../../messages/terms';
import { meanCo2T, meanStockM3, speciesApart, type Outlook } from '../../../plan/outlook';
import { stockOf } from '../../../plan/warnings';
import { useText, useVoice } from '../../state/language';
import { Scroller } from './layout';
import { partTexts } from './text';

export interface TotalsColumn {
  readonly heading: ReactNode;
  readonly outlook: Outlook | undefined;
  /** With these, the table gives the chance of their floor, and the CO₂ held. */
  readonly settings?: Settings;
}

type Figure = (outlook: Outlook, settings?: Settings) => number | undefined;

interface Props {
  readonly label: string;
  readonly columns: readonly TotalsColumn[];
  readonly markWorst?: boolean;
}

/** Plans side by side in real units. Figures are compared as shown, so two that read the same are marked the same. */
export function TotalsTable({ label, columns, markWorst }: Props) {
  const voice = useVoice();
  const t = useText(partTexts);
  const names = useText(columnTexts);
  const silvicultures = [
    ...new Set(columns.flatMap(({ outlook }) => outlook?.silvicultures.map(({ name }) => name) ?? [])),
  ];

  // A plan by itself has a table of its species.
  const species = new Set(
    columns.flatMap(({ outlook }) =>
      outlook && columns.length > 1 ? speciesApart(outlook).map(({ name }) => name) : [],
    ),
  );
  const stocks = columns.map(({ outlook }) => outlook && stockOf(outlook));

  const floorYears = [
    ...new Set(columns.flatMap(({ settings }) => (settings?.coneFloor ? [settings.coneFloorYears] : []))),
  ];

  const totalRow = (total: ShownTotal) => {
    const values = columns.flatMap(({ outlook }) => (outlook ? [outlook.totals[total]] : []));
    const [lowest, highest] = [Math.min(...values), Math.max(...values)].map((value) =>
      totalFigure(voice, total, value),
    );
    const [best, worst] = BALANCE_GOALS.some((goal) => goal === total) ? [lowest, highest] : [highest, lowest];
    return columns.map(({ outlook }, place) => {
      const figure = outlook && totalFigure(voice, total, outlook.totals[total]);
      const mark =
        best === worst || !figure
          ? undefined
          : figure === best
            ? 'best'
            : markWorst && figure === worst
              ? 'worst'
              : undefined;
      return (
        <td key={place} className={`numeric ${mark ?? ''}`}>
          {figure ?? '–'}
          {mark && <span className="visually-hidden"> ({t[mark]})</span>}
        </td>
      );
    });
  };

  const plainRow = (name: string, unit: string, decimals: number, value: Figure) => (
    <tr key={name}>
      <th scope="row">
        {name} <span className="unit">({unit})</span>
      </th>
      {columns.map(({ outlook, settings }, place) => {
        const figure = outlook && value(outlook, settings);
        return (
          <td key={place} className="numeric">
            {figure === undefined ? '–' : voice.fixed(figure, decimals)}
          </td>
        );
      })}
    </tr>
  );

  return (
    <Scroller label={label}>
      <table className="data totals-table">
        <thead>
          <tr>
            <td />
            {columns.map(({ heading }, place) => (
              <th key={place} scope="col" className="numeric">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {totalsShown(columns.map(({ outlook }) => outlook)).map((total) => (
            <tr key={total}>
              <th scope="row">
                {terms(voice).totals[total]} <span className="unit">({TOTAL_UNITS[total]})</span>
              </th>
              {totalRow(total)}
            </tr>
          ))}
          {floorYears.map((years) => (
            <tr key={years}>
              <th scope="row">{floorChanceLabel(voice, years)}</th>
              {columns.map(({ outlook, settings }, place) => (
                <td key={place} className="numeric">
                  {outlook && settings?.coneFloor
                    ? voice.percent(floorChanceOf(settings, outlook.totals.lowestCrop, years), 0)
                    : '–'}
                </td>
              ))}
            </tr>
          ))}
          <tr>
            <th scope="row">
              {t.endingStock} <span className="unit">(m³)</span>
            </th>
            {stocks.map((stock, place) => (
              <td key={place} className={stock?.runDown ? 'numeric run-down' : 'numeric'}>
                {stock?.runDown && '⚠ '}
                {stock ? voice.fixed(stock.endM3) : '–'}
              </td>
            ))}
          </tr>
          {plainRow(terms(voice).meanStock, 'm³', 0, meanStockM3)}
          {columns.some(({ settings }) => settings) &&
            plainRow(terms(voice).meanCo2, 't', 0, (outlook, settings) => settings && meanCo2T(outlook))}
          {silvicultures.map((name) =>
            plainRow(
              names.areaUnder(name),
              'ha',
              1,
              (outlook) => outlook.silvicultures.find((one) => one.name === name)?.areaHa ?? 0,
            ),
          )}
          {[...species].map((name) =>
            plainRow(
              `${terms(voice).totals.timber}, ${speciesText(voice, name)}`,
              'm³',
              0,
              (outlook) => outlook.species.find((own) => own.name === name)?.totals.timber ?? 0,
            ),
          )}
        </tbody>
      </table>
      {stocks.some((stock) => stock?.runDown) && <p className="help">⚠ {t.runDown}</p>}
    </Scroller>
  );
}
