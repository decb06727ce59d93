/**
 * How often a console tests its socket, and reads everything again in case the bus behind a healthy
 * socket has stalled. Each costs a request on AWS, and a centre has ten phones to a desk; a phone also
 * has the radio behind it, and a battery.
 */
export const PACE = {
  desk: { pingSeconds: 10, rereadSeconds: 60 },
  phone: { pingSeconds: 120, rereadSeconds: 600 },
};

export const paceOf = ({ role }: { role: string }) => (role === 'responder' ? PACE.phone : PACE.desk);
