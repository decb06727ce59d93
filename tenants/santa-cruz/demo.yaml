# Synthetic data for `tenfour serve --demo`. The areas and main streets are our own rough
# approximations; the other streets, the roster, the calls and everyone in them are made up.
format: 1
callsPerHour: 18
areaCode: 831
houseNumbersFrom: { lat: 36.96, lon: -122.025 }

# The policy lists no areas, so each names its own beats.
areas:
  - { id: westside, beats: [W1, W2], outline: [[-122.068, 36.949], [-122.066, 36.975], [-122.036, 36.990], [-122.032, 36.958], [-122.045, 36.950]] }
  - { id: downtown, beats: [D1, D2], outline: [[-122.036, 36.990], [-122.020, 36.996], [-122.014, 36.964], [-122.025, 36.958], [-122.032, 36.958]] }
  - { id: eastside, beats: [E1, E2, E3], outline: [[-122.020, 36.996], [-121.975, 36.992], [-121.962, 36.972], [-121.975, 36.956], [-122.000, 36.961], [-122.014, 36.964]] }

streets:
  - eastWest: { Mission St: 36.964, Delaware Av: 36.956 }
    northSouth: { Swift St: -122.050, Almar Av: -122.043, Bay St: -122.037 }
  - eastWest: { Water St: 36.978, Laurel St: 36.969 }
    northSouth: { Center St: -122.029, Pacific Av: -122.025, Ocean St: -122.020 }
  - eastWest: { Soquel Av: 36.982, Broadway: 36.974, Murray St: 36.967 }
    northSouth: { Seabright Av: -122.008, 7th Av: -121.996, 17th Av: -121.984 }

rivers:
  - line: [[-122.028, 37.000], [-122.023, 36.976], [-122.022, 36.967], [-122.012, 36.955]]
    bridges: [Water St, Laurel St]

roster:
  - { agency: law, kind: patrol, units: { P11: W1, P12: W2, P13: W1, P21: D1, P22: D2, P23: D1, P24: D2, P31: E1, P32: E2, P33: E3, P34: E2 } }
  - { agency: law, kind: supervisor, units: { S1: D1, S2: E2 } }
  - { agency: fire, kind: engine, units: { EN1: D2, EN2: E1, EN3: W2 } }
  - { agency: fire, kind: medic, units: { MD1: D1, MD2: E3 } }

calls:
  - { weight: 4, type: SUSPICIOUS, narrative: Someone is trying bicycle locks outside the library. }
  - { weight: 3, type: THEFT, narrative: Surfboard taken from a roof rack., source: non-emergency }
  - { weight: 3, type: CRASH, narrative: Rear-end crash in the turn lane. Nobody is hurt. }
  - { weight: 2, type: CRISIS, narrative: Man is crying and walking in and out of the road. }
  - { weight: 2, type: NOISE, narrative: Drumming on the beach after hours., source: non-emergency }
  - { weight: 1, type: FIGHT, narrative: Three people pushing each other outside a bar., facts: { inProgress: true } }
  - { weight: 2, type: PUBLIC-ASSIST, narrative: Caller has slipped out of a wheelchair and is not hurt. }
  - { weight: 1, type: MEDICAL, narrative: Cyclist down with a hurt shoulder. }

opening:
  working: 5
  waiting: 3
  hazards:
    - { kind: hazard, at: Laurel St & Pacific Av, text: The stairs at the back are rotten. }
  bolos:
    - { kind: vehicle, summary: White van seen at two burglaries, vehicle: { colour: white, make: Ford, body: Transit, licence: DEMO831, state: CA } }
  calls:
    - { type: BURGLARY, minutesAgo: 75, narrative: Storage unit forced over the weekend., source: non-emergency }
    - { type: ROBBERY, minutesAgo: 0.4, at: Laurel St & Pacific Av, narrative: Phone taken by force. The man is still on the corner., facts: { inProgress: true, suspectOnScene: true } }
