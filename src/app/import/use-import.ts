import { useEffect, useMemo, useState } from 'react';
import { emptyHolding, type ImportReport, type ImportRequest } from '../../files/import-forest';
import { readSettings } from '../../files/read-settings';
import { DEFAULT_SETTINGS } from '../../forest/settings';
import type { SiteClass } from '../../growth/site-index';
import { DEFAULT_GROWTH } from '../../growth/source';
import { newProject } from '../../project/project';
import { edit, useProject } from '../state/project-store';
import { openAsNew } from '../state/projects';
import { closeDialog, goTo } from '../state/view';
import { runOnce } from '../state/workers';
import type { Filled } from './slots';

export type Destination = 'new' | 'open';

/** Reads the files again whenever they, or the way to read them, change. Nothing is loaded until `load` is called. */
export function useImport(filled: Filled, destination: Destination, siteClasses: readonly SiteClass[]) {
  const asNew = filled.stands !== undefined && destination === 'new';
  const request = useMemo((): ImportRequest | null => {
    const { stands, yields, growth, extraColumns, shapes } = asNew
      ? emptyHolding(DEFAULT_GROWTH)
      : useProject.getState();
    const classes = [
      ...siteClasses,
      ...growth.siteClasses.filter(({ name }) => !siteClasses.some((own) => own.name === name)),
    ];
    const kept = { stands, yields, extraColumns, shapes, growth: { ...growth, siteClasses: classes } };
    return Object.values(filled).some(Boolean) ? { tables: filled, kept } : null;
  }, [filled, asNew, siteClasses]);
  const [answer, setAnswer] = useState<{ request: ImportRequest; report?: ImportReport; failure?: string } | null>(
    null,
  );
  useEffect(() => {
    if (!request) return undefined;
    const wanted = new AbortController();
    void runOnce('importForest', request, { signal: wanted.signal }).then((result) => {
      if (result.status === 'done') setAnswer({ request, report: result.value });
      else if (result.status !== 'cancelled')
        setAnswer({ request, failure: result.status === 'failed' ? result.detail : result.status });
    });
    return () => wanted.abort();
  }, [request]);

  const settings = useMemo(() => filled.settings && readSettings(filled.settings.files[0]), [filled.settings]);
  const busy = request !== null && answer?.request !== request;
  const { report, failure } = (request && answer) ?? {};
  const holding = !busy && report?.result.ok && settings?.ok !== false ? report.result.value : undefined;

  const load = async (name: string) => {
    if (!holding) return;
    const given = settings?.ok ? settings.value : undefined;
    const project = useProject.getState();
    if (!asNew) {
      // What was not read from a file keeps its identity, and so its solved plans and its place in storage.
      const stands = filled.stands
        ? { stands: holding.stands, extraColumns: holding.extraColumns, synthetic: false }
        : {};
      const growth = siteClasses.length > 0 ? holding.growth : project.growth;
      edit({
        ...stands,
        growth,
        shapes: holding.shapes,
        yields: filled.yields ? holding.yields : project.yields,
        settings: given ?? project.settings,
      });
    } else if (!(await openAsNew(newProject(name, holding, given ?? DEFAULT_SETTINGS)))) return;
    closeDialog();
    goTo('plan');
  };
  return { busy, report, failure, settings, holding, load };
}
