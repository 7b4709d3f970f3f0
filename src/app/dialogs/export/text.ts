import { bilingual } from '../../../messages/language';

export const exportTexts = bilingual(
  () => ({
    title: 'Export',
    notReady: 'There is no finished plan for the present inputs, so none can be exported yet.',
    dialect: 'CSV files are for',
    dialects: {
      'excel-en': 'Excel in English (1.5, commas)',
      'excel-es': 'Excel in Spanish (1,5; semicolons)',
      plain: 'Scripts and GIS',
    },
    download: 'Download',
    open: 'Open',
    report: ['Report', 'An annex for a management plan, to print or save as PDF.'],
    workbook: [
      'Excel workbook',
      'The plan, the programme, the calendar, the charts’ data, the comparisons solved so far and the assumptions.',
    ],
    plan: ['Plan by stand (CSV)', 'Each stand’s silviculture, area and periods of cut.'],
    programme: ['Work programme (CSV)', 'Each job of the first ten years, in a year of its own.'],
    calendar: ['Work calendar (CSV)', 'Every operation of the century, with hectares, m³, cost and income.'],
    tables: ['All tables (CSV, zipped)', 'The same files as the command line writes.'],
    geojson: ['Map layer (GeoJSON)', 'The stands’ polygons with the plan’s attributes, for a GIS.'],
    mps: ['Model (MPS)', 'The optimisation model, to check with another solver.'],
    project: ['Project file', 'The forest, assumptions and pinned plans, to keep or to share.'],
    progress: ['Planned and done (CSV)', 'By year and block, with unplanned work and losses apart.'],
    notTheAdopted:
      'This is not the adopted plan. The report, the work programme and planned and done are of the adopted one; the other files are of this.',
  }),
  () => ({
    title: 'Exportar',
    notReady: 'No hay un plan terminado para los datos actuales, así que aún no se puede exportar.',
    dialect: 'Los archivos CSV son para',
    dialects: {
      'excel-en': 'Excel en inglés (1.5, comas)',
      'excel-es': 'Excel en español (1,5; punto y coma)',
      plain: 'Programas y SIG',
    },
    download: 'Descargar',
    open: 'Abrir',
    report: ['Informe', 'Un anexo para el proyecto de ordenación, para imprimir o guardar en PDF.'],
    workbook: [
      'Libro de Excel',
      'El plan, el programa, el calendario, los datos de los gráficos, las comparaciones ya resueltas y los supuestos.',
    ],
    plan: ['Plan por rodal (CSV)', 'La selvicultura, la superficie y los periodos de corta de cada rodal.'],
    programme: ['Programa de trabajos (CSV)', 'Cada trabajo de los diez primeros años, en su año.'],
    calendar: ['Calendario de trabajos (CSV)', 'Cada operación del horizonte, con hectáreas, m³, coste e ingreso.'],
    tables: ['Todas las tablas (CSV, en zip)', 'Los mismos archivos que escribe la línea de órdenes.'],
    geojson: ['Capa del mapa (GeoJSON)', 'Los polígonos de los rodales con los atributos del plan, para un SIG.'],
    mps: ['Modelo (MPS)', 'El modelo de optimización, para comprobarlo con otro programa.'],
    project: ['Archivo del proyecto', 'El monte, los supuestos y los planes fijados, para guardar o compartir.'],
    progress: ['Previsto y hecho (CSV)', 'Por año y cuartel, con lo no previsto y las pérdidas aparte.'],
    notTheAdopted:
      'Este no es el plan aprobado. El informe, el programa de trabajos y lo previsto y hecho son del aprobado; los demás archivos, de este.',
  }),
);
