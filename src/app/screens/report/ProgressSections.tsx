import type { Adoption, SignedProgramme } from '../../../adoption/adoption';
import { progressOf, signed, SOURCES } from '../../../adoption/progress';
import { adoptedOnText, adoptionTexts, progressText } from '../../../messages/adoption';
import { spanText } from '../../../messages/years';
import { ProgressTable } from '../../shared/jobs/progress';
import { thisYear } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { Section } from './Section';
import { reportTexts } from './text';

function ProgressSection({
  programme,
  revisedIn,
}: {
  readonly programme: SignedProgramme;
  readonly revisedIn?: number;
}) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const all = progressOf(programme, true, revisedIn);
  const rows = all.some(({ block }) => block)
    ? all.filter((row) => SOURCES.some((source) => row[source].areaHa !== 0))
    : all;
  const until = Math.min(
    thisYear(),
    Math.max((revisedIn ?? Infinity) - 1, ...programme.record.map(({ year }) => year)),
  );
  return (
    <Section title={`${adoptionTexts(voice).progress}, ${spanText(programme.startYear, programme.yearCount)}`} long>
      <p>
        {[
          `${adoptedOnText(voice, programme.date)}.`,
          ...(revisedIn ? [t.revisedIn(revisedIn)] : []),
          progressText(voice, all, until),
        ].join(' ')}
      </p>
      <div className="progress-table">
        <ProgressTable rows={rows} />
      </div>
      <p className="help">{t.progressNote}</p>
    </Section>
  );
}

/** For each programme that has work on record, the latest first. */
export function ProgressSections({ adoption }: { readonly adoption: Adoption }) {
  const all = [...useProject((project) => project.earlier), signed(adoption)];
  return all
    .map(
      (programme, at) =>
        programme.record.length > 0 && (
          <ProgressSection key={at} programme={programme} revisedIn={all.at(at + 1)?.startYear} />
        ),
    )
    .reverse();
}
