/**
 * The transfer list for a message's body. A small Buffer is a share of Node's pool, which cannot be moved to
 * another thread and so is copied. What counts as small depends on the version of Node.
 */
export const movable = (body) =>
  body instanceof Uint8Array && body.byteLength === body.buffer.byteLength ? [body.buffer] : [];
