import type { FormatFaultDetails, FormatNoteDetails } from '../forest/format-faults';
import { bilingual, quoted, quoting, type Wording } from './language';

export const formatFaultTexts = bilingual<Wording<FormatFaultDetails>>(
  (voice) => {
    const { number: n } = voice;
    const { q, all } = quoting(voice);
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
      notText: () =>
        'This kind of file cannot be read. Save a table as CSV, xlsx, xls or ods, and a map as a GeoPackage, shapefile, GeoJSON, KML or KMZ.',
      passwordProtected: () => 'The file is protected by a password. Open it and save a copy without one.',
      markupWithoutTable: () =>
        'Whatever its name says, this is a web page or an XML file with no table that can be read. Open it in a spreadsheet or a GIS, and save it as xlsx or as a GeoPackage.',
      layerIsView: ({ name }) =>
        `The layer ${q(name)} is a saved query (a view), which is not run here. Export it from the GIS as a layer of its own.`,
      mixedEncoding: () =>
        'Parts of the file are in different text encodings, so accents would be garbled. Save it again in UTF-8.',
      unknownEncoding: ({ text }) =>
        `The accents come out garbled, as in ${q(text)}. Say which encoding the file has, or save it in UTF-8.`,
      unpackedTooLarge: ({ limitMb }) =>
        `Unpacked, the file is larger than the limit of ${n(limitMb)} MB. Leave out the sheets or layers that are not needed.`,
      damagedFile: ({ format }) =>
        ({
          zip: 'The zip file or workbook is damaged. Save or copy it again.',
          workbook: 'The workbook is damaged. Open it in Excel or LibreOffice and save it again.',
          dbase: 'The dBASE table is damaged or cut short. Export it again.',
          geopackage:
            'This is not a sound GeoPackage. Close it in the GIS and copy it again, or export the layer anew.',
          kml: 'The KML is damaged or cut short. Save it again from Google Earth or the GIS.',
          shapefile: 'The shapefile is damaged, or its parts do not belong together. Export it again from the GIS.',
          geojson: 'This is not a sound GeoJSON FeatureCollection. Export it again from the GIS.',
          project: 'This is not a Pinea Planner project, or it is damaged. Open another copy of it.',
        })[format],
      missingPart: ({ extension }) =>
        `The shapefile’s ${extension} file is missing. Give its .shp, .shx, .dbf and .prj files together, or a zip of them.`,
      severalTables: ({ names }) => `${all(names)} are separate tables. Give only one of them here.`,
      notPolygons: () =>
        'Stands must be polygons. Give a GeoPackage, shapefile, GeoJSON, KML or KMZ file with a polygon layer.',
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
    const { number: n } = voice;
    const { q, all } = quoting(voice);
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
      notText: () =>
        'Este tipo de archivo no se puede leer. Guarde las tablas como CSV, xlsx, xls u ods, y los mapas como GeoPackage, shapefile, GeoJSON, KML o KMZ.',
      passwordProtected: () => 'El archivo está protegido con contraseña. Ábralo y guarde una copia sin ella.',
      markupWithoutTable: () =>
        'Diga lo que diga su nombre, es una página web o un archivo XML sin ninguna tabla legible. Ábralo en una hoja de cálculo o en un SIG y guárdelo como xlsx o como GeoPackage.',
      layerIsView: ({ name }) =>
        `La capa ${q(name)} es una consulta guardada (una vista), que aquí no se ejecuta. Expórtela desde el SIG como capa propia.`,
      mixedEncoding: () =>
        'El archivo mezcla codificaciones de texto y las tildes saldrían mal. Vuelva a guardarlo en UTF-8.',
      unknownEncoding: ({ text }) =>
        `Las tildes salen mal, como en ${q(text)}. Indique la codificación del archivo o guárdelo en UTF-8.`,
      unpackedTooLarge: ({ limitMb }) =>
        `Descomprimido, el archivo supera el límite de ${n(limitMb)} MB. Quite las hojas o capas que no hagan falta.`,
      damagedFile: ({ format }) =>
        ({
          zip: 'El zip o el libro está dañado. Vuelva a guardarlo o a copiarlo.',
          workbook: 'El libro está dañado. Ábralo en Excel o LibreOffice y vuelva a guardarlo.',
          dbase: 'La tabla dBASE está dañada o incompleta. Vuelva a exportarla.',
          geopackage: 'No es un GeoPackage válido. Ciérrelo en el SIG y vuelva a copiarlo, o exporte de nuevo la capa.',
          kml: 'El KML está dañado o incompleto. Vuelva a guardarlo desde Google Earth o el SIG.',
          shapefile: 'El shapefile está dañado o sus archivos no se corresponden. Vuelva a exportarlo desde el SIG.',
          geojson: 'No es una FeatureCollection de GeoJSON válida. Vuelva a exportarla desde el SIG.',
          project: 'No es un proyecto de Pinea Planner o está dañado. Abra otra copia.',
        })[format],
      missingPart: ({ extension }) =>
        `Falta el archivo ${extension} del shapefile. Cargue juntos sus archivos .shp, .shx, .dbf y .prj, o un zip con ellos.`,
      severalTables: ({ names }) => `${all(names)} son tablas distintas. Cargue aquí solo una.`,
      notPolygons: () =>
        'Los rodales deben ser polígonos. Cargue un GeoPackage, shapefile, GeoJSON, KML o KMZ con una capa de polígonos.',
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
    datumShiftBorrowed: ({ name }) =>
      `The shift from the datum ${quoted(v, name)} is known only for a nearby region, so the polygons may lie a few hundred metres off. Their areas are not affected.`,
    gridMisplaced: ({ name }) =>
      `Polygons in the grid ${quoted(v, name)} may come out mirrored, and over 100 km from their place. Their areas and neighbours are not affected. For a true map, export the layer in WGS 84.`,
    placemarksSkipped: ({ count }) =>
      `Pins and lines were skipped (${v.number(count)}), as only polygons can be stands. If one of them is a stand, draw it as a polygon.`,
    editsMayBeMissing: () =>
      'The GeoPackage seems to be open in a GIS, which keeps its latest edits in another file. If you have just edited it, close it there and load it again.',
  }),
  (v) => ({
    datumNotShifted: ({ name }) =>
      `No se conoce la transformación del datum ${quoted(v, name)}, así que los polígonos pueden quedar desplazados unos cientos de metros. Sus superficies no cambian.`,
    datumShiftBorrowed: ({ name }) =>
      `La transformación del datum ${quoted(v, name)} solo se conoce para una región cercana, así que los polígonos pueden quedar desplazados unos cientos de metros. Sus superficies no cambian.`,
    gridMisplaced: ({ name }) =>
      `Los polígonos del sistema ${quoted(v, name)} pueden salir reflejados y a más de 100 km de su sitio. Sus superficies y colindancias no cambian. Para un mapa fiel, exporte la capa en WGS 84.`,
    placemarksSkipped: ({ count }) =>
      `Se han omitido marcas de posición y líneas (${v.number(count)}), pues solo los polígonos pueden ser rodales. Si alguna es un rodal, dibújela como polígono.`,
    editsMayBeMissing: () =>
      'El GeoPackage parece estar abierto en un SIG, que guarda los últimos cambios en otro archivo. Si acaba de editarlo, ciérrelo allí y vuelva a cargarlo.',
  }),
);
