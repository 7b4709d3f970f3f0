import * as z from 'zod';
import type { AdoptedPlan, Adoption } from '../adoption/adoption';
import type { Curve } from '../forest/curve';
import { accepted, faultsOf, refused, type Checked } from '../forest/faults';
import type { YieldTable } from '../forest/forest';
import { parseSettings } from '../forest/parse-settings';
import type { Settings } from '../forest/settings';
import type { Shapes } from '../forest/shape';
import { growthUnder, usesModels } from '../growth/models';
import { CORRECTED_GROWTH_VERSION, migrate, VERSION, type Fields } from './migrations';
import type { Pin, Project } from './project';
import { FORMAT, projectSchema, type ProjectRecord } from './schema';
import type { AdoptedPlanRecord } from './schema-adoption';

/** Gives the same object for the same input, by which storage sees that a large part has not changed. */
function cached<Input extends object, Output>(convert: (input: Input) => Output): (input: Input) => Output {
  const known = new WeakMap<Input, Output>();
  return (input) => {
    const output = known.get(input) ?? convert(input);
    known.set(input, output);
    return output;
  };
}

const yieldsRecord = cached(({ silvicultures, curves }: YieldTable) => ({
  silvicultures,
  curves: [...curves].flatMap(([curve, set]) =>
    [...set].map(([silviculture, rows]) => ({ curve, silviculture, ...rows })),
  ),
}));

const shapesRecord = cached((shapes: Shapes) => [...shapes].map(([stand, shape]) => ({ stand, shape })));

function yieldTable(record: ProjectRecord['yields']): YieldTable | null {
  const curves = new Map<string, Map<string, Curve>>();
  for (const { curve, silviculture, ...rows } of record?.curves ?? []) {
    curves.set(curve, (curves.get(curve) ?? new Map<string, Curve>()).set(silviculture, rows));
  }
  return record && { silvicultures: record.silvicultures, curves };
}

const adoptedPlanRecord = cached(({ source, forest, ...plan }: AdoptedPlan) => {
  const isGrown = usesModels(source) || source.stands.some(({ past }) => past);
  const names = forest.stands.map(({ site, curve, regenCurve }) => [site, curve, regenCurve]);
  const grown = isGrown ? { names, yields: yieldsRecord(forest.yields) } : null;
  return { ...plan, ...source, yields: source.yields && yieldsRecord(source.yields), grown };
});

const adoptedWorkRecord = cached(({ date, startYear, yearCount, jobs, record, calendar, conesKg }: Adoption) => {
  return { date, startYear, yearCount, jobs, record, calendar, conesKg };
});

function adoptedPlanOf(
  { stands, yields, growth, borders, grown, ...plan }: AdoptedPlanRecord,
  settings: Settings,
): AdoptedPlan {
  const source = { stands, growth, borders, yields: yieldTable(yields) };
  const named = stands.map((stand, index) => {
    const [site, curve, regenCurve] = grown?.names[index] ?? [stand.site, stand.curve, stand.regenCurve];
    return { ...stand, site, curve, regenCurve, past: undefined };
  });
  const curves = yieldTable(grown?.yields ?? yields) ?? { silvicultures: [], curves: new Map() };
  return { ...plan, settings, source, forest: { stands: named, yields: curves, borders } };
}

/** The project as plain data: the content of its file, and of its entry in the browser's storage. */
export function recordOf(project: Project): Readonly<Record<keyof ProjectRecord, unknown>> {
  const { name, synthetic, startYear, settings, request, growth, extraColumns, stands, leftOut, yields, shapes } =
    project;
  const pins = project.pins.map(({ source, ...pin }) => ({
    ...pin,
    growth: source.growth,
    ...(source.borders ? { borders: source.borders } : {}),
    ...(source.stands === stands ? {} : { stands: source.stands }),
    ...(source.yields === yields ? {} : { yields: source.yields && yieldsRecord(source.yields) }),
  }));
  const details = { name, synthetic, startYear, settings, request, growth, extraColumns, stands, leftOut };
  return {
    format: FORMAT,
    version: VERSION,
    ...details,
    yields: yields && yieldsRecord(yields),
    shapes: shapesRecord(shapes),
    pins,
    coneRecords: project.coneRecords,
    programme: project.programme,
    keptPlan: project.keptPlan,
    adoptedPlan: project.adoption && adoptedPlanRecord(project.adoption.plan),
    adoptedWork: project.adoption && adoptedWorkRecord(project.adoption),
    earlier: project.earlier,
    filesRead: project.filesRead,
  };
}

const heading = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });

export const versionOf = (record: unknown): number | undefined => heading.safeParse(record).data?.version;

export function projectOf(record: unknown, file?: string): Checked<Project> {
  const version = versionOf(record);
  if (version !== undefined && version > VERSION) return refused([{ code: 'newerProject', file, version }]);
  const { data, error } = projectSchema.safeParse(version ? migrate(record as Fields, version) : record);
  if (!data) {
    const setting = version === undefined ? undefined : z.core.toDotPath(error.issues[0].path);
    return refused([{ code: 'damagedFile', file, setting, format: 'project' }]);
  }

  const settings = parseSettings(data.settings);
  const faults = [...faultsOf(settings)];
  const yields = yieldTable(data.yields);
  const pins = data.pins.flatMap(({ stands = data.stands, yields: own, growth, borders, ...pin }): Pin[] => {
    const pinned = parseSettings(pin.settings);
    faults.push(...faultsOf(pinned));
    const source = { stands, growth, borders, yields: own === undefined ? yields : yieldTable(own) };
    return pinned.ok ? [{ ...pin, source, settings: pinned.value }] : [];
  });
  const { adoptedPlan, adoptedWork } = data;
  const adopted = adoptedPlan && parseSettings(adoptedPlan.settings);
  if (adopted) faults.push(...faultsOf(adopted));
  if (!settings.ok || faults.length > 0) return refused(faults.map((fault) => ({ ...fault, file })));
  const { name, synthetic, startYear, request, growth, extraColumns, stands, leftOut } = data;
  const regrown = (version ?? 0) < CORRECTED_GROWTH_VERSION && (!yields || pins.some(({ source }) => !source.yields));
  const shapes = new Map(data.shapes.map(({ stand, shape }) => [stand, shape]));
  return accepted(
    {
      name,
      synthetic,
      startYear,
      request,
      growth: growthUnder(growth, settings.value),
      extraColumns,
      stands,
      leftOut,
      yields,
      shapes,
      pins,
      coneRecords: data.coneRecords,
      programme: data.programme,
      keptPlan: data.keptPlan,
      adoption:
        adoptedPlan && adoptedWork && adopted?.ok
          ? { ...adoptedWork, plan: adoptedPlanOf(adoptedPlan, adopted.value) }
          : null,
      earlier: data.earlier,
      filesRead: data.filesRead,
      settings: settings.value,
    },
    [...settings.notes, ...(regrown ? [{ code: 'cropsChanged' } as const] : [])],
  );
}

export function writeProject(project: Project): string {
  return `${JSON.stringify(recordOf(project))}\n`;
}
