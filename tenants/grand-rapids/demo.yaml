# Synthetic data for `tenfour serve --demo`. The areas and main streets are our own rough
# approximations; the other streets, the roster, the calls and everyone in them are made up.
format: 1
callsPerHour: 22
areaCode: 616
houseNumbersFrom: { lat: 42.963, lon: -85.668 }

areas:
  - { id: central, outline: [[-85.678, 42.978], [-85.652, 42.978], [-85.650, 42.950], [-85.680, 42.950]] }
  - { id: north, outline: [[-85.678, 42.978], [-85.668, 43.025], [-85.612, 43.028], [-85.595, 42.978], [-85.652, 42.978]] }
  - { id: east, outline: [[-85.652, 42.978], [-85.595, 42.978], [-85.585, 42.935], [-85.590, 42.905], [-85.625, 42.905], [-85.650, 42.950]] }
  - { id: south, outline: [[-85.680, 42.950], [-85.650, 42.950], [-85.625, 42.905], [-85.668, 42.905], [-85.700, 42.930]] }
  - { id: west, outline: [[-85.678, 42.978], [-85.680, 42.950], [-85.700, 42.930], [-85.745, 42.955], [-85.735, 43.000], [-85.668, 43.025]] }

streets:
  - quadrant: NE
    eastWest: { Knapp St: 42.999, Leonard St: 42.984, Michigan St: 42.970 }
    northSouth: { College Av: -85.657, Fuller Av: -85.639, Ball Av: -85.628 }
  - quadrant: SE
    eastWest: { Wealthy St: 42.9555, Hall St: 42.941, Burton St: 42.927, 28th St: 42.912 }
    northSouth: { Jefferson Av: -85.664, Eastern Av: -85.649, Plymouth Av: -85.625, Breton Rd: -85.609 }
  - quadrant: NW
    eastWest: { Richmond St: 42.992, Leonard St: 42.985, Bridge St: 42.9705 }
    northSouth: { Alpine Av: -85.688, Covell Av: -85.723 }

rivers:
  - line: [[-85.666, 43.035], [-85.678, 42.978], [-85.680, 42.950], [-85.705, 42.925]]
    bridges: [Leonard St, Michigan St, Bridge St, Wealthy St]

roster:
  - { agency: grpd, kind: patrol, units: { C11: CE1, C12: CE2, C13: CE1, N21: NO1, N22: NO2, E31: EA1, E32: EA2, E33: EA1, S41: SO1, S42: SO2, S43: SO1, W51: WE1, W52: WE2, W53: WE2 } }
  - { agency: grpd, kind: supervisor, units: { C10: central, S40: south } }
  - { agency: grfd, kind: engine, units: { EN1: CE1, EN4: EA2, EN9: WE1 } }
  - { agency: grfd, kind: medic, units: { MD1: CE2, MD2: SO1 } }

calls:
  - { weight: 5, type: SUSPICIOUS, narrative: Someone with a flashlight is looking into parked cars. }
  - { weight: 4, type: DOMESTIC, narrative: Couple arguing loudly next door. Something was thrown. }
  - { weight: 4, type: CRASH, narrative: Two cars at the intersection. One cannot be driven., facts: { callerWantsOfficer: true } }
  - { weight: 3, type: ALARM, narrative: Motion alarm in the stock room. No keyholder yet., source: non-emergency }
  - { weight: 3, type: WELFARE, narrative: Mail is piling up and an elderly neighbor does not answer. }
  - { weight: 2, type: NOISE, narrative: Party on the porch with amplified music., source: non-emergency }
  - { weight: 1, type: ASSAULT, narrative: Two men fighting at the bus stop., facts: { inProgress: true, violent: true } }
  - { weight: 5, type: MEDICAL, narrative: Man of 64 is dizzy and short of breath. }

opening:
  working: 6
  waiting: 3
  hazards:
    - { kind: hazard, at: Hall St SE & Eastern Av SE, text: Two large dogs loose in the back yard. }
  bolos:
    - { kind: vehicle, summary: Silver sedan that left the scene of a crash, vehicle: { colour: silver, make: Chevrolet, body: Malibu, licence: DEMO616, state: MI } }
  calls:
    - { type: BURGLARY, minutesAgo: 68, narrative: Garage broken into some time last week., facts: { inProgress: false, minutesAgo: 5000, callerWantsOfficer: true } }
    - { type: LARCENY, minutesAgo: 12, source: non-emergency, narrative: Tools taken from a shed by a former tenant., facts: { inProgress: false, callerWantsOfficer: false, weapon: false, violent: false, injuries: false, suspectKnown: true, evidence: false, lossAmount: 400 } }
    - { type: ROBBERY, minutesAgo: 0.4, at: Hall St SE & Eastern Av SE, narrative: Man with a knife is demanding a phone., facts: { inProgress: true, weapon: true } }
