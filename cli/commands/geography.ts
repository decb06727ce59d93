import { Argument, type Command } from 'commander';
import { TENANT_OPTION } from '../client/tenant.ts';
import { withFileOptions } from '../files/file-options.ts';
import { addCommand, commandGroup, lazily } from '../terminal/options.ts';

const work = () => import('../geography/geography.ts');
const layer = () =>
  new Argument('<layer>').choices(['beats', 'jurisdictions', 'addresses', 'streets', 'places']);

export function geographyCommands(program: Command): void {
  const group = commandGroup(
    program,
    'geography',
    'load streets, places, beats, jurisdictions and address points',
  );
  const load = addCommand(
    group,
    'load',
    'replace a layer with a zipped shapefile, GeoJSON, KML, CSV or Excel file',
    [
      'tenfour geography load streets centrelines.zip',
      'tenfour geography load beats beats.geojson --map name=BEAT_NO',
      'tenfour geography load addresses address-points.csv --dry-run',
    ],
  );
  withFileOptions(
    load,
    'name, shape; for addresses: address (or number, before, street, suffix, after, cross), lat, lon, town, beat, jurisdiction; for streets: fullName (or before, street, suffix, after), alias, leftFrom, leftTo, rightFrom, rightTo, oneWay, speed, roadClass, town; for places: name, alias, address, lat, lon',
  )
    .addArgument(layer())
    .argument('<file>')
    .option(
      '--projection <code>',
      'the projection of a map file that does not name its own, such as EPSG:2903',
    )
    .option('--dry-run', 'check the file and change nothing')
    .option(...TENANT_OPTION)
    .action(lazily(work, 'loadLayer'));
  addCommand(group, 'list', 'show the layers in use', ['tenfour geography list'])
    .option(...TENANT_OPTION)
    .action(lazily(work, 'showLayers'));
  addCommand(group, 'find <place>', 'show what intake would make of an address or a position', [
    'tenfour geography find "4th St & Main Ave"',
    'tenfour geography find "35.0844, -106.6504"',
  ]).action(lazily(work, 'findPlace'));
  addCommand(group, 'remove', 'stop using a layer', ['tenfour geography remove addresses'])
    .addArgument(layer())
    .option(...TENANT_OPTION)
    .action(lazily(work, 'removeLayer'));
}
