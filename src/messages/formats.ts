import type { FormatFaultDetails, FormatNoteDetails } from '../forest/format-faults';
import { bilingual, quoted, type Wording } from './language';

export const formatFaultTexts = bilingual<Wording<FormatFaultDetails>>(
  (voice) => {
    const { number: n, list } = voice;
    const q = (text: string) => quoted(voice, text);
    const all = (texts: readonly string[]) => list(texts.map(q));
    return {
      unreadableFile: ({ reason }) =>
        ({
          missing: 'There is no such file. Check its name and folder.',
          folder: 'This is a folder. Name a file inside it.',
          denied: 'The file may not be read. Check its permissions, and close it in other programs.',
          other: 'The file could not be read. Close it in other programs and try again.',
        })[reason],
      fileTooLarge: ({ limitMb }) =>
        `The file is larger than the limit of ${n(limitMb)} MB. Leave out what is not needed, or plan the forest in parts.`,
      emptyFile: () => 'The file is empty. Check that it was saved.',
      notText: ({ looksLike }) =>
        looksLike === 'workbook'
          ? 'This is an old (.xls) or password-protected workbook. Save it as .xlsx without a password, or as CSV.'
          : 'This kind of file cannot be read. Save it as CSV, xlsx, GeoJSON or a shapefile.',
      mixedEncoding: () =>
        'Parts of the file are in different text encodings, so accents would be garbled. Save it again in UTF-8.',
      unknownEncoding: ({ text }) =>
        `The accents come out garbled, as in ${q(text)}. Say which encoding the file has, or save it in UTF-8.`,
      unpackedTooLarge: ({ limitMb }) =>
        `Unpacked, the file is larger than the limit of ${n(limitMb)} MB. Leave out the sheets or layers that are not needed.`,
      damagedFile: ({ format }) =>
        ({
          zip: 'The zip file or workbook is damaged. Save or copy it again.',
          xlsx: 'The workbook is damaged. Open it in Excel and save it again.',
          shapefile: 'The shapefile is damaged, or its parts do not belong together. Export it again from the GIS.',
          geojson: 'This is not a sound GeoJSON FeatureCollection. Export it again from the GIS.',
          project: 'This is not a Pinea Planner project, or it is damaged. Open another copy of it.',
        })[format],
      missingPart: ({ extension }) =>
        `The shapefile’s ${extension} file is missing. Give its .shp, .dbf and .prj files together, or a zip of them.`,
      severalTables: ({ names }) => `${all(names)} are separate tables. Give only one of them here.`,
      notPolygons: () => 'Stands must be polygons. Give a shapefile or GeoJSON file with a polygon layer.',
      projectionNeeded: () =>
        'The file does not say which projection its coordinates are in. Name the projection, or add the .prj file.',
      unknownProjection: ({ name }) =>
        `The coordinates cannot be read as ${q(name)}. Name the right projection, or export the layer in WGS 84.`,
      brokenQuote: () =>
        'A quotation mark is not closed, or has text after it. Remove it, or save the file again from the spreadsheet.',
      tooManyRows: ({ limit }) =>
        `There are more rows than the limit of ${n(limit)}. Merge alike stands, or plan the forest in parts.`,
      tooManyColumns: ({ limit }) =>
        `There are more columns than the limit of ${n(limit)}. Delete those that are not needed.`,
      tooManyCells: ({ limit }) =>
        `A sheet spans more than ${n(limit)} cells. Copy the table alone into a new workbook.`,
    };
  },
  (voice) => {
    const { number: n, list } = voice;
    const q = (text: string) => quoted(voice, text);
    const all = (texts: readonly string[]) => list(texts.map(q));
    return {
      unreadableFile: ({ reason }) =>
        ({
          missing: 'El archivo no existe. Revise su nombre y su carpeta.',
          folder: 'Esto es una carpeta. Indique un archivo de su interior.',
          denied: 'No hay permiso para leer el archivo. Revise sus permisos y ciérrelo en otros programas.',
          other: 'No se ha podido leer el archivo. Ciérrelo en otros programas y vuelva a intentarlo.',
        })[reason],
      fileTooLarge: ({ limitMb }) =>
        `El archivo supera el límite de ${n(limitMb)} MB. Quite lo que no haga falta o planifique el monte por partes.`,
      emptyFile: () => 'El archivo está vacío. Compruebe que se guardó.',
      notText: ({ looksLike }) =>
        looksLike === 'workbook'
          ? 'Es un libro antiguo (.xls) o protegido con contraseña. Guárdelo como .xlsx sin contraseña o como CSV.'
          : 'Este tipo de archivo no se puede leer. Guárdelo como CSV, xlsx, GeoJSON o shapefile.',
      mixedEncoding: () =>
        'El archivo mezcla codificaciones de texto y las tildes saldrían mal. Vuelva a guardarlo en UTF-8.',
      unknownEncoding: ({ text }) =>
        `Las tildes salen mal, como en ${q(text)}. Indique la codificación del archivo o guárdelo en UTF-8.`,
      unpackedTooLarge: ({ limitMb }) =>
        `Descomprimido, el archivo supera el límite de ${n(limitMb)} MB. Quite las hojas o capas que no hagan falta.`,
      damagedFile: ({ format }) =>
        ({
          zip: 'El zip o el libro está dañado. Vuelva a guardarlo o a copiarlo.',
          xlsx: 'El libro está dañado. Ábralo en Excel y vuelva a guardarlo.',
          shapefile: 'El shapefile está dañado o sus archivos no se corresponden. Vuelva a exportarlo desde el SIG.',
          geojson: 'No es una FeatureCollection de GeoJSON válida. Vuelva a exportarla desde el SIG.',
          project: 'No es un proyecto de Pinea Planner o está dañado. Abra otra copia.',
        })[format],
      missingPart: ({ extension }) =>
        `Falta el archivo ${extension} del shapefile. Cargue juntos sus archivos .shp, .dbf y .prj, o un zip con ellos.`,
      severalTables: ({ names }) => `${all(names)} son tablas distintas. Cargue aquí solo una.`,
      notPolygons: () => 'Los rodales deben ser polígonos. Cargue un shapefile o un GeoJSON con una capa de polígonos.',
      projectionNeeded: () =>
        'El archivo no dice en qué proyección están sus coordenadas. Indique la proyección o añada el archivo .prj.',
      unknownProjection: ({ name }) =>
        `Las coordenadas no se pueden leer como ${q(name)}. Indique la proyección correcta o exporte la capa en WGS 84.`,
      brokenQuote: () =>
        'Hay unas comillas sin cerrar o con texto detrás. Quítelas o vuelva a guardar el archivo desde la hoja de cálculo.',
      tooManyRows: ({ limit }) =>
        `Hay más filas que el límite de ${n(limit)}. Agrupe rodales parecidos o planifique el monte por partes.`,
      tooManyColumns: ({ limit }) => `Hay más columnas que el límite de ${n(limit)}. Elimine las que no hagan falta.`,
      tooManyCells: ({ limit }) => `Una hoja abarca más de ${n(limit)} celdas. Copie solo la tabla en un libro nuevo.`,
    };
  },
);

export const formatNoteTexts = bilingual<Wording<FormatNoteDetails>>(
  (v) => ({
    datumNotShifted: ({ name }) =>
      `No shift is known from the datum ${quoted(v, name)}, so the polygons may lie a few hundred metres off. Their areas are not affected.`,
  }),
  (v) => ({
    datumNotShifted: ({ name }) =>
      `No se conoce la transformación del datum ${quoted(v, name)}, así que los polígonos pueden quedar desplazados unos cientos de metros. Sus superficies no cambian.`,
  }),
);
