import { refused, type Checked, type Note } from '../../../forest/faults';
import { withoutExtension, withoutFolders } from '../file-names';
import type { Container, GridOptions, Part } from '../grid';
import { containerOf, orFault } from '../parts';
import { parseXml, type XmlElement } from '../xml';
import { childText, featureOf, schemasIn, type Schemas } from './kml-placemark';
import { fieldNamesOf, hasPolygons, partOfFeatures, type LooseFeature } from './layer';

/** The column that says which folder a feature came from, when several are read as one layer. */
const FOLDER_FIELD = 'folder';

interface Folder {
  readonly name: string;
  readonly features: readonly LooseFeature[];
  readonly pinsAndLines: number;
}

function foldersIn(element: XmlElement, schemas: Schemas, outerName: string): Folder[] {
  const name = childText(element, 'name') || outerName;
  const all = element.children.filter((child) => child.name === 'Placemark').map((child) => featureOf(child, schemas));
  const features = all.filter(({ geometry }) => geometry !== 'other');
  const inner = element.children.filter((child) => /^(kml|Document|Folder)$/.test(child.name));
  return [
    { name, features, pinsAndLines: all.length - features.length },
    ...inner.flatMap((child) => foldersIn(child, schemas, name)),
  ];
}

/** Folders that share most of their fields, as those of a forest's blocks do. An empty field may be left out. */
function alikeFolders(folders: readonly Folder[]): Folder[][] {
  const groups: { names: Set<string>; folders: Folder[] }[] = [];
  for (const folder of folders) {
    const names = fieldNamesOf(folder.features);
    names.delete('description');
    const group = groups.find((other) => {
      const shared = [...names].filter((name) => other.names.has(name)).length;
      return 2 * shared >= names.size + other.names.size - shared;
    });
    if (group) group.folders.push(folder);
    else groups.push({ names, folders: [folder] });
  }
  return groups.map((group) => group.folders);
}

/** As when each folder is a year's inventory of the same stands, or each block numbers its own from 1. */
function repeatNames(folders: readonly Folder[]): boolean {
  const names = folders.flatMap(({ features }) => [
    ...new Set(features.map(({ fields }) => [...fields.values()].at(0))),
  ]);
  return new Set(names).size < names.length;
}

function joined(folders: readonly Folder[]): Folder {
  const names = folders.map(({ name }) => name);
  const features = folders.flatMap((folder) =>
    folder.features.map(({ fields, geometry }) => ({
      fields: fields.has(FOLDER_FIELD) ? fields : new Map([...fields, [FOLDER_FIELD, folder.name]]),
      geometry,
    })),
  );
  const name = names.length > 3 ? `${names[0]} + ... + ${names[names.length - 1]}` : names.join(' + ');
  return { name, features, pinsAndLines: folders.reduce((sum, { pinsAndLines }) => sum + pinsAndLines, 0) };
}

/** Each folder with polygons is a layer, and alike folders are one more together, which is preferred. */
export function readKml(file: string, xml: string, maxRows: number, options: GridOptions): Checked<Container> {
  const partOfFolder = ({ name, features, pinsAndLines: count }: Folder): Part => {
    const notes: Note[] = count > 0 ? [{ code: 'placemarksSkipped', file, count }] : [];
    const layer = { file, format: 'kml', projection: { epsg: 4326 }, notes } as const;
    return partOfFeatures(name, features, layer, { maxRows, options });
  };
  return orFault({ code: 'damagedFile', file, format: 'kml' }, () => {
    const document = parseXml(xml);
    const all = foldersIn(document, schemasIn(document), withoutFolders(withoutExtension(file)));
    const folders = all.filter(({ features }) => features.some(hasPolygons));
    if (folders.length === 0) return refused([{ code: 'notPolygons', file }]);
    if (folders.length > maxRows) return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
    const parts = alikeFolders(folders).flatMap((group) => {
      if (group.length === 1) return group.map(partOfFolder);
      const minor = !repeatNames(group);
      return [partOfFolder(joined(group)), ...group.map((folder) => ({ ...partOfFolder(folder), minor }))];
    });
    return containerOf(file, 'gis', parts);
  });
}
