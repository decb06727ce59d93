import { boardRoutes } from './routes/board.ts';
import { boloRoutes } from './routes/bolos.ts';
import { closureRoutes } from './routes/closures.ts';
import { commandRoutes } from './routes/commands.ts';
import { hazardRoutes } from './routes/hazards.ts';
import { incidentRoutes } from './routes/incidents.ts';
import { intakeRoutes } from './routes/intake.ts';
import { mapRoutes } from './routes/map.ts';
import { sessionRoutes } from './routes/session.ts';
import { taskRoutes } from './routes/tasks.ts';
import { towRoutes } from './routes/tows.ts';
import { unitRoutes } from './routes/units.ts';

export const routes = [
  ...commandRoutes,
  ...intakeRoutes,
  ...unitRoutes,
  ...boardRoutes,
  ...incidentRoutes,
  ...taskRoutes,
  ...boloRoutes,
  ...hazardRoutes,
  ...closureRoutes,
  ...towRoutes,
  ...sessionRoutes,
  ...mapRoutes,
];
