import type { Cell } from '../grid';
import { tablesIn } from '../html-tables';
import { numberOrText, yesOrNo } from '../parts';
import { elementsIn, type XmlElement } from '../xml';
import { collected, type Geometry, type LooseFeature } from './layer';

/** The type of each field, by its name, for each schema by its id. */
export type Schemas = ReadonlyMap<string, ReadonlyMap<string, string>>;

export const childText = ({ children }: XmlElement, name: string) =>
  children.find((child) => child.name === name)?.text.trim() ?? '';

export function schemasIn(document: XmlElement): Schemas {
  return new Map(
    elementsIn(document, 'Schema').map((schema) => {
      const fields = elementsIn(schema, 'SimpleField').map(
        ({ attributes: { name = '', type = '' } }) => [name, type] as const,
      );
      return [schema.attributes.id ?? schema.attributes.name ?? '', new Map(fields)];
    }),
  );
}

function ringOf({ text }: XmlElement): number[][] {
  const tuples = text.trim().split(/\s+/).join(' ').replace(/ ?, ?/g, ',').split(' ');
  // More than three numbers mean decimal commas, which cannot be told from those between the numbers.
  return tuples
    .map((tuple) => tuple.split(','))
    .map((numbers) => (numbers.length > 3 ? [] : numbers.slice(0, 2).map((number) => Number(number || NaN))));
}

function geometryOf(element: XmlElement): Geometry {
  if (/^(Point|LineString|LinearRing|Model|Track|MultiTrack)$/.test(element.name)) return 'other';
  if (/^(Placemark|Multi(Geometry|Polygon))$/.test(element.name)) return collected(element.children.map(geometryOf));
  if (element.name !== 'Polygon') return [];
  const [outlines, holes] = ['outerBoundaryIs', 'innerBoundaryIs'].map((side) =>
    elementsIn(element, side)
      .flatMap((boundary) => elementsIn(boundary, 'coordinates'))
      .filter(({ text }) => text.trim() !== '')
      .map(ringOf),
  );
  if (outlines.length === 1) return [[...outlines, ...holes]];
  return outlines.length + holes.length === 0 ? [] : 'damaged';
}

function typed(text: string, type = ''): Cell {
  if (/^(u?int|u?short|float|double)$/.test(type)) return numberOrText(text);
  return type === 'bool' && /^(0|1|true|false)$/i.test(text) ? yesOrNo(/1|true/i.test(text)) : text;
}

function extendedData(placemark: XmlElement, schemas: Schemas): [string, Cell][] {
  const untyped = elementsIn(placemark, 'Data').map((data): [string, Cell] => [
    data.attributes.name ?? '',
    childText(data, 'value'),
  ]);
  const bySchema = elementsIn(placemark, 'SchemaData').flatMap((data) => {
    const types = schemas.get(data.attributes.schemaUrl?.replace(/.*#/, '') ?? '');
    return elementsIn(data, 'SimpleData').map(({ attributes: { name = '' }, text }): [string, Cell] => [
      name,
      typed(text.trim(), types?.get(name)),
    ]);
  });
  return [...untyped, ...bySchema];
}

/** ArcGIS writes a feature's attributes only here, as a table with a row for each. */
function describedFields(description: string): [string, Cell][] {
  const rows = /<table/i.test(description) ? tablesIn(description).flat() : [];
  const pairs = rows.filter((cells) => cells.length === 2 && cells[0].text !== '');
  if (pairs.length === 0) return description ? [['description', description]] : [];
  return pairs.map(([name, value]) => [name.text.replace(/:$/, ''), value.text.replace(/^<Nul[lo]>$/i, '')]);
}

export function featureOf(placemark: XmlElement, schemas: Schemas): LooseFeature {
  const name = childText(placemark, 'name');
  const fields = new Map<string, Cell>(name ? [['name', name]] : []);
  const all = [...describedFields(childText(placemark, 'description')), ...extendedData(placemark, schemas)];
  for (const [field, value] of all) if (value !== '' || !fields.has(field)) fields.set(field, value);
  return { fields, geometry: geometryOf(placemark) };
}
