import { boardRoutes } from './routes/board.ts';
import { boloRoutes } from './routes/bolos.ts';
import { hazardRoutes } from './routes/hazards.ts';
import { incidentCommandRoutes } from './routes/incident-commands.ts';
import { incidentRoutes } from './routes/incidents.ts';
import { intakeRoutes } from './routes/intake.ts';
import { mapRoutes } from './routes/map.ts';
import { sessionRoutes } from './routes/session.ts';
import { taskRoutes } from './routes/tasks.ts';
import { towRoutes } from './routes/tows.ts';
import { unitRoutes } from './routes/units.ts';

export const routes = [
  ...intakeRoutes,
  ...incidentCommandRoutes,
  ...unitRoutes,
  ...boardRoutes,
  ...incidentRoutes,
  ...taskRoutes,
  ...boloRoutes,
  ...hazardRoutes,
  ...towRoutes,
  ...sessionRoutes,
  ...mapRoutes,
];
