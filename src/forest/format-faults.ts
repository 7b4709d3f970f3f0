/** The code alone says it all. */
export type Nothing = object;

export type GisFormat = 'shapefile' | 'geojson' | 'geopackage' | 'kml';

/** What keeps a file from being opened as a grid of cells, whatever the cells mean. */
export interface FormatFaultDetails {
  unreadableFile: { reason: 'missing' | 'folder' | 'denied' | 'other' };
  fileTooLarge: { limitMb: number };
  emptyFile: Nothing;
  notText: Nothing;
  passwordProtected: Nothing;
  markupWithoutTable: Nothing;
  layerIsView: { name: string };
  mixedEncoding: Nothing;
  unknownEncoding: { text: string };
  unpackedTooLarge: { limitMb: number };
  damagedFile: { format: 'zip' | 'workbook' | 'dbase' | GisFormat | 'project' };
  missingPart: { extension: string };
  severalTables: { names: readonly string[] };
  notPolygons: Nothing;
  projectionNeeded: Nothing;
  unknownProjection: { name: string };
  brokenQuote: Nothing;
  tooManyRows: { limit: number };
  tooManyColumns: { limit: number };
  tooManyCells: { limit: number };
}

export interface FormatNoteDetails {
  datumNotShifted: { name: string };
  datumShiftBorrowed: { name: string };
  gridMisplaced: { name: string };
  placemarksSkipped: { count: number };
  editsMayBeMissing: Nothing;
}
