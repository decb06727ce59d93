# Synthetic data for `tenfour serve --demo`. The areas and main streets are our own rough
# approximations; the other streets, the roster, the calls and everyone in them are made up.
format: 1
callsPerHour: 58
areaCode: 505
houseNumbersFrom: { lat: 35.082, lon: -106.648 }

# Outlines as [lon, lat]. Each is cut into the beats that the policy lists for that area.
areas:
  - id: northwest
    outline: [[-106.640, 35.215], [-106.665, 35.180], [-106.683, 35.145], [-106.692, 35.105], [-106.730, 35.098], [-106.768, 35.084], [-106.766, 35.125], [-106.752, 35.160], [-106.748, 35.205], [-106.700, 35.218]]
  - id: southwest
    outline: [[-106.692, 35.105], [-106.678, 35.088], [-106.660, 35.060], [-106.665, 35.025], [-106.700, 35.018], [-106.752, 35.022], [-106.768, 35.050], [-106.768, 35.084], [-106.730, 35.098]]
  - id: valley
    outline: [[-106.640, 35.215], [-106.605, 35.208], [-106.582, 35.200], [-106.600, 35.155], [-106.618, 35.128], [-106.630, 35.105], [-106.636, 35.075], [-106.638, 35.035], [-106.665, 35.025], [-106.660, 35.060], [-106.678, 35.088], [-106.692, 35.105], [-106.683, 35.145], [-106.665, 35.180]]
  - id: northeast
    outline: [[-106.582, 35.200], [-106.560, 35.198], [-106.537, 35.185], [-106.537, 35.082], [-106.560, 35.090], [-106.590, 35.101], [-106.630, 35.105], [-106.618, 35.128], [-106.600, 35.155]]
  - id: southeast
    outline: [[-106.630, 35.105], [-106.590, 35.101], [-106.560, 35.090], [-106.537, 35.082], [-106.537, 35.052], [-106.585, 35.046], [-106.610, 35.030], [-106.638, 35.035], [-106.636, 35.075]]
  - id: foothills
    outline: [[-106.537, 35.185], [-106.495, 35.182], [-106.482, 35.150], [-106.484, 35.105], [-106.480, 35.062], [-106.505, 35.050], [-106.537, 35.052], [-106.537, 35.082]]

# Each street's latitude or longitude. In a grid, every pair is taken to cross.
streets:
  - quadrant: NE
    eastWest: { Paseo del Norte: 35.1745, Academy Rd: 35.148, Montgomery Bl: 35.131, Candelaria Rd: 35.116, Menaul Bl: 35.109, Constitution Av: 35.0945, Lomas Bl: 35.087 }
    northSouth: { Carlisle Bl: -106.604, San Mateo Bl: -106.586, Louisiana Bl: -106.5686, Wyoming Bl: -106.5507, Eubank Bl: -106.533, Juan Tabo Bl: -106.5155, Tramway Bl: -106.4975 }
  - quadrant: SE
    eastWest: { Central Av: 35.077, Zuni Rd: 35.072, Gibson Bl: 35.058 }
    northSouth: { Broadway Bl: -106.644, Yale Bl: -106.622, Carlisle Bl: -106.604, San Mateo Bl: -106.586, Louisiana Bl: -106.5686, Wyoming Bl: -106.5507, Juan Tabo Bl: -106.5155 }
  - quadrant: NW
    eastWest: { Central Av: 35.085, Mountain Rd: 35.096, Candelaria Rd: 35.12, Montano Rd: 35.14, Osuna Rd: 35.155 }
    northSouth: { Rio Grande Bl: -106.671, 12th St: -106.658, 4th St: -106.646 }
  - quadrant: NW
    eastWest: { Ladera Dr: 35.115, Western Trail: 35.134, Paseo del Norte: 35.182, Irving Bl: 35.198 }
    northSouth: { Unser Bl: -106.724, Coors Bl: -106.698 }
  - quadrant: SW
    eastWest: { Central Av: 35.078, Bridge Bl: 35.067, Arenal Rd: 35.049, Blake Rd: 35.036 }
    northSouth: { 98th St: -106.745, Unser Bl: -106.729, Coors Bl: -106.711, Atrisco Dr: -106.687 }

# Only a river's bridges cross it, and only the streets above cross a freeway.
rivers:
  - line: [[-106.630, 35.227], [-106.665, 35.180], [-106.683, 35.145], [-106.692, 35.105], [-106.678, 35.088], [-106.662, 35.060], [-106.667, 35.010]]
    bridges: [Paseo del Norte, Montano Rd, Central Av, Bridge Bl]
freeways:
  - { name: I-25, line: [[-106.639, 35.030], [-106.636, 35.075], [-106.630, 35.105], [-106.618, 35.128], [-106.600, 35.155], [-106.580, 35.205]] }
  - { name: I-40, line: [[-106.768, 35.081], [-106.730, 35.099], [-106.692, 35.106], [-106.630, 35.105], [-106.590, 35.101], [-106.560, 35.090], [-106.537, 35.081], [-106.480, 35.062]] }

# Call signs, each with its beat or area.
roster:
  - agency: apd
    kind: patrol
    units: { A121: FH11, A122: FH12, A123: FH13, A124: FH21, A125: FH23, B221: NE11, B222: NE12, B223: NE13, B224: NE21, B225: NE22, B226: NE23, C321: SE11, C322: SE12, C323: SE13, C324: SE21, C325: SE22, D421: VA11, D422: VA12, D423: VA13, D424: VA21, D425: VA22, E521: NW11, E522: NW13, E523: NW21, E524: NW23, F621: SW11, F622: SW13, F623: SW21, F624: SW23 }
  - agency: apd
    kind: patrol
    capabilities: [cit]
    units: { A126: FH22, C326: SE23, D426: VA23, E525: NW22, F625: SW22 }
  - { agency: apd, kind: sergeant, units: { A120: foothills, B220: northeast, C320: southeast, D420: valley, E520: northwest, F620: southwest } }
  - { agency: apd, kind: lieutenant, units: { L10: valley } }
  - { agency: apd, kind: psa, units: { P71: northeast, P72: southwest } }
  - { agency: apd, kind: mct, units: { M81: southeast } }
  - { agency: afr, kind: engine, units: { EN1: VA12, EN5: SE22, EN15: NE21, EN17: NW12 } }
  - { agency: afr, kind: rescue, units: { R1: VA13, R5: SE21, R14: SW12, R16: FH21 } }
  - { agency: acs, kind: bhr, units: { BHR1: valley, BHR2: southeast, BHR3: northeast } }
  - { agency: acs, kind: cr, units: { CR1: southeast } }
  - { agency: acs, kind: so, units: { SO1: valley } }

calls:
  - { weight: 9, type: 10-39, narrative: Two people shouting in the parking lot. No weapons seen., facts: { inProgress: true, weapon: false } }
  - { weight: 8, type: 10-31, narrative: Man in a gray hoodie trying car door handles., facts: { inProgress: true, crime: true } }
  - { weight: 6, type: 10-15, narrative: Neighbor hears a couple arguing and a door slamming., facts: { inProgress: true, weapon: false } }
  - { weight: 6, type: 10-44, narrative: Two cars blocking the right lane. Both drivers are out and talking., facts: { injuries: false } }
  - { weight: 5, type: 10-52, narrative: Alarm company reports the rear door. Keyholder is 20 minutes out., source: non-emergency }
  - { weight: 5, type: 10-25, narrative: Caller wants to speak to an officer about threatening messages., source: non-emergency }
  - { weight: 3, type: 10-37, narrative: Store security is holding one adult. Cooperative., source: non-emergency }
  - { weight: 3, type: 27-7, narrative: Pickup taken from the driveway overnight. Owner has both keys., facts: { inProgress: false, callerWantsOfficer: true } }
  - { weight: 3, type: 27-5R, narrative: Came home to a forced back door. Nobody is inside now., facts: { inProgress: false, callerWantsOfficer: true } }
  - { weight: 3, type: 39-1, narrative: Loud music from the apartment upstairs for two hours., source: non-emergency }
  - { weight: 2, type: 31-1, narrative: Open line and then a hang-up. No answer on calling back. }
  - { weight: 2, type: 10-41, narrative: Running dispute with a neighbor over a blocked driveway., source: non-emergency }
  - { weight: 2, type: 10-47, narrative: Dark sedan weaving and driving with no lights. }
  - { weight: 2, type: 10-45, narrative: Car into a pole. The driver is awake and bleeding from the head., facts: { injuries: true } }
  - { weight: 1, type: 27-4, narrative: Man swung a tire iron at the caller and is still outside., facts: { inProgress: true, weapon: true } }
  - { weight: 3, type: 10-40, narrative: Woman shouting at traffic. She seems confused and is not threatening anyone., facts: { weapon: false, violent: false, injuries: false } }
  - { weight: 2, type: 10-10-0, narrative: Sister has not heard from her brother for three days., facts: { weapon: false, violent: false, injuries: false } }
  - { weight: 2, type: CSUI, narrative: Two people sleeping in a doorway with no blankets., source: "311" }
  - { weight: 6, type: MEDICAL, narrative: Woman in her seventies has fallen. Awake and breathing. }
  - { weight: 2, type: 10D2, narrative: Man of 58 with chest pain and trouble speaking between breaths. }
  - { weight: 1, type: FIRE, narrative: Dumpster on fire behind the shops. Not near the building. }
  - { weight: 2, type: 27-5A, narrative: Car window broken overnight and a bag taken., source: non-emergency, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, weapon: false, violent: false, injuries: false } }

# How the shift stands when the demo opens.
opening:
  working: 14
  waiting: 6
  hazards:
    - { kind: PHZ, at: Zuni Rd SE & Louisiana Bl SE, text: Night clerk keeps a shotgun under the counter. Announce before entering. }
    - { kind: GC, at: Academy Rd NE & Wyoming Bl NE, text: "Gate code #4410. Use the north gate." }
  closures:
    - { at: Lomas Bl NE & San Mateo Bl NE, reason: Burst water main }
  bolos:
    - kind: vehicle
      summary: Red pickup taken in a carjacking, last seen eastbound on Central
      vehicle: { colour: red, year: 2018, make: Ford, body: F-150, additional: ladder rack, licence: DEMO104, state: NM }
    - kind: person
      summary: Man of 81 with dementia walked away from home near Lomas and Eubank
      person: { sex: male, age: 81, height: 5 ft 9 in, hair: white, clothing: tan jacket and slippers }
  calls:
    - { type: 10-41, minutesAgo: 205, at: Zuni Rd SE & Louisiana Bl SE, narrative: Clerk says a customer keeps coming back after being barred., closedAs: no-report }
    - { type: 27-5R, minutesAgo: 71, narrative: Came home to a forced back door. Wants an officer before going in., facts: { inProgress: false, callerWantsOfficer: true } }
    - { type: 10-31, minutesAgo: 38, narrative: Van with no plates has been parked outside the school all morning. }
    - { type: CITY-SERVICE, minutesAgo: 9, source: non-emergency, narrative: Fresh graffiti along the underpass wall., facts: { inProgress: false, callerWantsOfficer: false, weapon: false, violent: false, injuries: false } }
    - { type: 27-6, minutesAgo: 14, source: non-emergency, narrative: Bicycle taken from a porch yesterday., facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, weapon: false, violent: false, injuries: false } }
    - { type: 39-1, minutesAgo: 22, source: non-emergency, narrative: Band practice in a garage with the door open., askedToCancel: true }
    - type: 27-3C
      minutesAgo: 0.4
      at: Zuni Rd SE & Louisiana Bl SE
      narrative: Man showed a handgun, emptied the register and left north on Louisiana in a red pickup. Nobody is hurt.
      facts: { inProgress: true, weapon: true, injuries: false }
      vehicles: [{ colour: red, make: Ford, licence: DEMO104 }]
