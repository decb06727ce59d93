export function movable(body: unknown): ArrayBuffer[];
