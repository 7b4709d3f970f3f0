import { totalAreaHa } from '../src/forest/forest';
import { emptyRegister } from '../src/project/register';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { fileAt, importing, inProject, textFile, valueOf } from './cases';
import { square } from './shapefile';

export const registerPath = (name) => inProject('fixtures/registers', name);
export const registerFile = (name) => fileAt(registerPath(name));

/** `table` is a file, the name of one in fixtures/registers, or lines of text. `more` has further tables. */
export function reading(table, options = {}, { siteClasses = [], ...more } = {}) {
  const file = typeof table !== 'string' ? table : table.includes('\n') ? textFile(table) : registerFile(table);
  return importing(
    { stands: { files: [file].flat(), options }, ...more },
    emptyRegister({ ...DEFAULT_GROWTH, siteClasses }),
  );
}

/** The register, with its notes and the lists that tests look at most. */
export async function read(...given) {
  const result = await reading(...given);
  const register = valueOf(result);
  return {
    ...register,
    notes: result.notes,
    note: (code) => result.notes.find((note) => note.code === code),
    all: (key) => register.stands.map((stand) => stand[key]),
    areaHa: Number(totalAreaHa(register.stands).toFixed(6)),
    out: register.leftOut.map(({ id, reason }) => `${id} ${reason}`),
  };
}

export const faultsIn = async (...given) =>
  (await reading(...given)).faults?.map(({ sheet, row, column, code }) =>
    [sheet, row, column, code].filter(Boolean).join(' '),
  );

/** The codes of the questions and faults that hold a table up. */
export const askedOf = async (...given) => [...new Set((await reading(...given)).faults?.map(({ code }) => code))];

/** A layer of squares side by side, each about 8.36 ha. A feature's `at` says which square it has. */
export function layerOf(...features) {
  const featureOf = ({ at, ...properties }) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'Polygon', coordinates: [square(-4.7 + 0.004 * at, 41.4, 0.003)] },
  });
  return textFile(JSON.stringify({ type: 'FeatureCollection', features: features.map(featureOf) }), 'stands.geojson');
}
