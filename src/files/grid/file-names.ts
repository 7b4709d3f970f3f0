import type { InputFile } from './decode';

export const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;

/** By its name alone. */
export function isGisFile({ name }: InputFile): boolean {
  return SHAPEFILE_PART.test(name) || /\.(gpkg|km[lz]|(geo)?json|zip)$/i.test(name);
}

export const withoutExtension = (path: string) => path.replace(/\.[^./]*$/, '');
export const withoutFolders = (path: string) => path.slice(path.lastIndexOf('/') + 1);
