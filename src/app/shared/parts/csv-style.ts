import { create } from 'zustand';
import { CSV_DIALECTS, csvOf, type CsvDialect } from '../../../files/export/csv';
import type { Sheet } from '../../../files/export/sheet';
import { useVoice, currentVoice } from '../../state/language';
import { recall, remember } from '../../state/preferences';
import { download, fileNameOf } from '../../state/download';

const useChoice = create(() => ({ dialect: CSV_DIALECTS.find((dialect) => dialect === recall('csv')) }));

export function setDialect(dialect: CsvDialect): void {
  remember('csv', dialect);
  useChoice.setState({ dialect });
}

/** Until the user chooses, CSV files suit the Excel that writes numbers as the page does. */
const usualDialect = ({ fixed }: { fixed: (value: number, decimals: number) => string }): CsvDialect =>
  fixed(0, 1).includes(',') ? 'excel-es' : 'excel-en';

export function useDialect(): CsvDialect {
  const usual = usualDialect(useVoice());
  return useChoice((choice) => choice.dialect) ?? usual;
}

export function downloadSheet(sheet: Sheet): void {
  download(`${fileNameOf(sheet.name)}.csv`, csvOf(sheet, useChoice.getState().dialect ?? usualDialect(currentVoice())));
}
