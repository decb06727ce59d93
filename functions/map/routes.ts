import { areaRoutes } from './area-routes.ts';
import { streetRoutes } from './street-routes.ts';

export const routes = [...areaRoutes, ...streetRoutes];
