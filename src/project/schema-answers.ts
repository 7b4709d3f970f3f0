import * as z from 'zod';
import {
  COLUMN_USES,
  DECIMAL_MARKS,
  ENCODINGS,
  MIXED_AS,
  ROW_KINDS,
  ROW_MARKS,
  TABLE_KINDS,
  type Answers,
} from '../forest/answers';

const texts = z.array(z.string());
const byName = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);

/** The type checker sees to it that no answer is left out, and so lost on saving. */
const ANSWERS = {
  decimal: z.enum(DECIMAL_MARKS),
  encoding: z.enum(ENCODINGS),
  sheet: z.string(),
  allSheets: z.boolean(),
  crs: z.int(),
  headerRow: z.int().min(1),
  columns: byName(z.string().nullish()),
  idColumns: texts,
  units: byName(z.string().optional()),
  uses: byName(z.enum(COLUMN_USES).optional()),
  when: z.array(z.object({ column: z.string(), value: z.string(), meaning: z.string() })),
  rowsAre: z.enum(ROW_KINDS),
  markedRows: z.partialRecord(z.enum(ROW_MARKS), z.enum(['read', 'skip'])),
  zeroTrees: z.enum(['bare', 'unmeasured']),
  ageClassYears: z.number().positive(),
  siteBaseAge: z.number().positive(),
  defaultSite: z.string().min(1),
  growForward: z.boolean(),
  species: byName(z.enum(['stonePine', 'other'])),
  mixed: z.enum(MIXED_AS),
  leastPart: z.object({ share: z.number().min(0).max(1), areaHa: z.number().min(0) }).partial(),
  curve: z.string().min(1),
  recordsOf: z.string(),
  leaveOut: texts,
  bringIn: texts,
  skip: texts,
} satisfies Record<keyof Answers, z.ZodType>;

export const filesRead = z.partialRecord(
  z.enum(TABLE_KINDS),
  z.object({ name: z.string(), sheets: texts, headers: texts, unused: texts, answers: z.object(ANSWERS).partial() }),
);
