import type { ReactNode } from 'react';
import { floorChanceOf } from '../../forest/crop-swings';
import { isBalanceGoal, type Settings } from '../../forest/settings';
import { columnTexts } from '../../messages/columns';
import { floorChanceLabel } from '../../messages/swings';
import { terms, TOTAL_UNITS, totalFigure } from '../../messages/terms';
import { TOTALS, type Outlook, type Total } from '../../plan/outlook';
import { stockOf } from '../../plan/warnings';
import { useText, useVoice } from '../state/language';
import { Scroller } from './layout';
import { partTexts } from './text';

export interface TotalsColumn {
  readonly heading: ReactNode;
  readonly outlook: Outlook | undefined;
  /** With these, the table gives the chance of their floor. */
  readonly settings?: Settings;
}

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

  const stocks = columns.map(({ outlook }) => outlook && stockOf(outlook));

  const floorYears = [
    ...new Set(columns.flatMap(({ settings }) => (settings?.coneFloor ? [settings.coneFloorYears] : []))),
  ];

  const totalRow = (total: Total) => {
    const values = columns.flatMap(({ outlook }) => (outlook ? [outlook.totals[total]] : []));
    const [lowest, highest] = [Math.min(...values), Math.max(...values)].map((value) =>
      totalFigure(voice, total, value),
    );
    const [best, worst] = total !== 'lowestCrop' && isBalanceGoal(total) ? [lowest, highest] : [highest, lowest];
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
          {TOTALS.map((total) => (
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
          {silvicultures.map((name) => (
            <tr key={`area ${name}`}>
              <th scope="row">
                {names.areaUnder(name)} <span className="unit">(ha)</span>
              </th>
              {columns.map(({ outlook }, place) => (
                <td key={place} className="numeric">
                  {outlook ? voice.fixed(outlook.silvicultures.find((one) => one.name === name)?.areaHa ?? 0, 1) : '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {stocks.some((stock) => stock?.runDown) && <p className="help">⚠ {t.runDown}</p>}
    </Scroller>
  );
}
