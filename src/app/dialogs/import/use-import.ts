import { dequal } from 'dequal';
import { useMemo } from 'react';
import { withoutExtension } from '../../../files/grid/file-names';
import { awaitsAnswer } from '../../../files/import/answers';
import type { ImportRequest } from '../../../files/import/import-forest';
import { ROLES } from '../../../files/import/roles';
import { readSettings } from '../../../files/project/read-settings';
import { plain } from '../../../files/table/columns';
import { DEFAULT_SETTINGS, type Settings } from '../../../forest/settings';
import { growthUnder } from '../../../growth/models';
import type { SiteClass } from '../../../growth/site-index';
import { DEFAULT_GROWTH, type Growth } from '../../../growth/source';
import { withUsualListing } from '../../../project/listing';
import { newProject } from '../../../project/project';
import { emptyRegister, type Register } from '../../../project/register';
import type { Filled } from '../../shared/reading/slots';
import { useFileTask } from '../../shared/reading/use-files';
import { edit, useProject } from '../../state/project-store';
import { openAsNew } from '../../state/projects';
import { closeDialog, goTo } from '../../state/view';

export type Destination = 'new' | 'open';

/** What the user has said in the dialog, besides how to read each file. */
export interface Choices {
  readonly destination: Destination;
  readonly siteClasses: readonly SiteClass[];
  readonly prices: Partial<Settings>;
  readonly startYear?: number;
  readonly growthLevel?: number;
  readonly growsRest?: boolean;
}

function keptFor(asNew: boolean, siteClasses: readonly SiteClass[], changes: Partial<Growth>): Register {
  const { stands, leftOut, yields, growth, extraColumns, shapes, filesRead } = asNew
    ? emptyRegister(DEFAULT_GROWTH)
    : useProject.getState();
  const classes = [
    ...siteClasses,
    ...growth.siteClasses.filter(({ name }) => !siteClasses.some((own) => own.name === name)),
  ];
  return {
    stands,
    leftOut,
    yields,
    extraColumns,
    shapes,
    filesRead,
    growth: { ...growth, ...changes, siteClasses: classes },
  };
}

/** The open project's answers hold for its own files; and for a new one's, where a name differs only in its figures. */
function withEarlier(filled: Filled, asNew: boolean): ImportRequest['tables'] {
  const stemOf = (name: string) => plain(withoutExtension(name).replace(/\d/g, ''));
  const tables = ROLES.flatMap((role) => {
    const [input, earlier] = [filled[role], useProject.getState().filesRead[role]];
    const isSameName = earlier && input && stemOf(earlier.name) === stemOf(input.files[0].name);
    return input ? [[role, { ...input, earlier: !asNew || isSameName ? earlier : undefined }] as const] : [];
  });
  return Object.fromEntries(tables);
}

/** Reads the files again whenever they, or the way to read them, change. Nothing is loaded until `load` is called. */
export function useImport(
  filled: Filled,
  { destination, siteClasses, prices, growthLevel, growsRest, ...choices }: Choices,
) {
  const project = useProject();
  const asNew = filled.stands !== undefined && destination === 'new';
  const adoptedIn = asNew ? undefined : project.adoption?.startYear;
  const startYear = adoptedIn ?? choices.startYear ?? (asNew ? new Date().getFullYear() : project.startYear);
  const settingsFile = useMemo(() => filled.settings && readSettings(filled.settings.files[0]), [filled.settings]);
  const growthChanges = useMemo(
    () => ({ ...settingsFile?.growth, ...(growthLevel === undefined ? {} : { growthLevel }) }),
    [settingsFile, growthLevel],
  );
  const request = useMemo(
    () =>
      Object.values(filled).some(Boolean)
        ? {
            tables: withEarlier(filled, asNew),
            // Maritime pine is listed on loading, if the register turns out to have some.
            kept: keptFor(asNew, siteClasses, { ...growthChanges, ...(filled.stands && { growsMaritime: true }) }),
            splitsMixed: true,
            growsRest,
            startYear,
            weigh: true,
          }
        : null,
    [filled, asNew, siteClasses, growthChanges, growsRest, startYear],
  );
  const { busy, report, failure } = useFileTask('importForest', request);

  const given = settingsFile?.ok ? settingsFile.value : asNew ? DEFAULT_SETTINGS : project.settings;
  const register = report?.result.ok && settingsFile?.ok !== false ? report.result.value : undefined;
  const priced = Object.keys(prices).length > 0 ? { ...given, ...prices } : given;
  const settings = register && (filled.stands || filled.yields) ? withUsualListing(priced, register) : priced;
  const ready = register !== undefined && !busy && !report?.notes.stands.some(awaitsAnswer);

  const load = async (name: string) => {
    if (!ready) return;
    if (!asNew) {
      // What was not read from a file keeps its identity, and so its solved plans and its place in storage.
      const { stands, leftOut, extraColumns } = register;
      const growth = growthUnder(register.growth, filled.stands ? settings : project.settings);
      const moved = filled.yields && !dequal(stands, project.stands) ? { stands, leftOut } : {};
      edit({
        ...(filled.stands ? { stands, leftOut, extraColumns, synthetic: false, startYear } : moved),
        growth: dequal(growth, project.growth) ? project.growth : growth,
        shapes: register.shapes,
        filesRead: register.filesRead,
        yields: filled.yields ? register.yields : project.yields,
        settings,
      });
    } else if (!(await openAsNew({ ...newProject(name, register, settings), startYear }))) return;
    closeDialog();
    goTo('plan');
  };
  return {
    busy,
    ready,
    report,
    failure,
    settingsFile,
    settings,
    startYear,
    adoptedIn,
    kept: request?.kept,
    register,
    load,
  };
}
