import { speciesFigures, speciesLabel, speciesTexts } from '../../../messages/species';
import type { SpeciesOutlook } from '../../../plan/outlook';
import { useText, useVoice } from '../../state/language';
import { DataTable, type TableColumn } from './DataTable';
import { Scroller } from './layout';
import { Marked, speciesLook } from './palette';

export function SpeciesTable({ species }: { readonly species: readonly SpeciesOutlook[] }) {
  const voice = useVoice();
  const t = useText(speciesTexts);
  const names = species.map(({ name }) => name);
  const columns: TableColumn<SpeciesOutlook>[] = [
    {
      label: t.species,
      cell: ({ name }) => <Marked look={speciesLook(name, names)}>{speciesLabel(voice, name)}</Marked>,
    },
    ...speciesFigures(voice).map(({ label, unit, value }) => ({
      label: `${label} (${unit})`,
      numeric: true,
      cell: (own: SpeciesOutlook) => voice.fixed(value(own)),
    })),
  ];
  return (
    <Scroller label={t.bySpecies}>
      <DataTable rows={species} columns={columns} />
    </Scroller>
  );
}
