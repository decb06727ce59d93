# Synthetic data for `tenfour serve --demo`. The areas and main streets are our own rough
# approximations; the other streets, the roster, the calls and everyone in them are made up.
format: 1
callsPerHour: 9
areaCode: 510
houseNumbersFrom: { lat: 37.9, lon: -122.312 }

areas:
  - { id: albany, outline: [[-122.312, 37.897], [-122.301, 37.899], [-122.288, 37.899], [-122.283, 37.896], [-122.281, 37.883], [-122.296, 37.882], [-122.309, 37.881]] }
  - { id: kensington, outline: [[-122.288, 37.899], [-122.289, 37.909], [-122.283, 37.919], [-122.272, 37.913], [-122.270, 37.903], [-122.283, 37.896]] }

streets:
  - eastWest: { Brighton Av: 37.897, Portland Av: 37.894, Solano Av: 37.8905, Marin Av: 37.887 }
    northSouth: { Pierce St: -122.307, San Pablo Av: -122.299, Masonic Av: -122.293, Santa Fe Av: -122.289, Peralta Av: -122.285 }
  - eastWest: { Sunset Dr: 37.906, Westminster Av: 37.910 }
    northSouth: { Arlington Av: -122.280, Kenyon Av: -122.276 }

freeways:
  - { name: I-80, line: [[-122.3095, 37.899], [-122.3035, 37.880]] }

roster:
  - { agency: apd, kind: patrol, units: { A11: "1", A12: "2", A13: "1" } }
  - { agency: apd, kind: cover, units: { A20: albany, A21: albany } }
  - { agency: apd, kind: supervisor, units: { S5: albany } }
  - { agency: kpd, kind: patrol, units: { K60: K, K61: K } }
  - { agency: afd, kind: engine, units: { EN41: "1" } }
  - { agency: afd, kind: medic, units: { MD41: "2" } }

calls:
  - { weight: 4, type: 415, narrative: Customer is shouting at staff and will not leave. }
  - { weight: 3, type: 488, narrative: Package taken from the porch this morning., source: non-emergency }
  - { weight: 3, type: SUSPICIOUS, narrative: Someone has been sitting in a parked van for an hour. }
  - { weight: 2, type: 11-24, narrative: Car with flat tires has not moved for a month., source: non-emergency }
  - { weight: 2, type: 10-33-RESIDENCE, narrative: Alarm company reports the kitchen window. }
  - { weight: 2, type: MEDICAL, narrative: Woman of 81 has fallen and cannot get up. }

opening:
  working: 2
  waiting: 1
  hazards:
    - { kind: hazard, at: Solano Av & San Pablo Av, text: The side door is alarmed and locks behind you. }
  bolos:
    - { kind: person, summary: Man of 84 with dementia walked away from home, person: { sex: male, age: 84, hair: white, clothing: blue cardigan and slippers } }
  calls:
    - { type: 594, minutesAgo: 66, narrative: Shop window scratched overnight., source: non-emergency }
    - { type: 211, minutesAgo: 0.4, at: Solano Av & San Pablo Av, narrative: Bag snatched at knifepoint. The man ran north., facts: { inProgress: true, weapon: true } }
