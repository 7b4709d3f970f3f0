import { accepted, refused, type Checked } from './faults';
import { totalAreaHa, type Stand } from './forest';
import { areaHaOf, type Shapes } from './shape';

/** Stated areas often leave out tracks and clearings, so only a larger difference is worth a word. */
const USUAL_DIFFERENCE = 0.15;

/** Compares the areas given with those of the polygons. A GIS fills an area column with m² unless told otherwise. */
export function checkAreas(stands: readonly Stand[], shapes: Shapes): Checked<null> {
  const mapped = stands.filter(({ id }) => shapes.has(id));
  const statedHa = totalAreaHa(mapped);
  const measuredHa = mapped.reduce((sum, { id }) => sum + areaHaOf(shapes.get(id) ?? []), 0);
  const ratio = statedHa / measuredHa;
  if (ratio > 5000 && ratio < 20_000) return refused([{ code: 'areasInSquareMetres', statedHa, measuredHa }]);
  return accepted(
    null,
    Math.abs(ratio - 1) > USUAL_DIFFERENCE ? [{ code: 'areasDisagree', statedHa, measuredHa }] : [],
  );
}
