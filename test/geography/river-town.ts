import { riverTown } from '../../domain/geography/routing/streets.fixture.ts';

export const loadStreets = ({ admin, id }, segments = riverTown()) =>
  admin.put(`/v1/tenants/${id}/geography/streets`, {
    type: 'FeatureCollection',
    features: segments.map(({ name, line }) => ({
      type: 'Feature',
      properties: { name, SpeedLimit: 25 },
      geometry: { type: 'LineString', coordinates: line },
    })),
  });
