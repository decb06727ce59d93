import { streetRoutes } from './street-routes.ts';

export const routes = [...streetRoutes];
