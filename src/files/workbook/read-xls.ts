import type { WorkBook } from '@e965/xlsx';
import { refused, type Checked } from '../../forest/faults';
import type { Container } from '../grid';
import { containerOf, orFault, partOf, Refusal } from '../parts';
import { SheetBuilder } from './sheet-builder';
import { copySheet, parseWorkbook } from './sheetjs';

function parseUnlessLocked(data: Uint8Array): WorkBook {
  try {
    return parseWorkbook(data);
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new Refusal({ code: 'passwordProtected' }) : error;
  }
}

/** A binary workbook, which is also how Excel wraps an encrypted xlsx. */
export function readXls(file: string, data: Uint8Array, maxRows: number): Checked<Container> {
  const damaged = { code: 'damagedFile', file, format: 'workbook' } as const;
  return orFault(damaged, () => {
    const workbook = parseUnlessLocked(data);
    const tally = { cells: 0 };
    const parts = workbook.SheetNames.map((name, index) => {
      const builder = new SheetBuilder(file, maxRows, tally);
      if (!copySheet(workbook, index, builder)) return partOf(name, refused([damaged]));
      return builder.part(name, Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden));
    });
    return containerOf(file, 'workbook', parts);
  });
}
