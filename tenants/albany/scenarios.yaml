# Each rule of policy.yaml, played with the commands that run live: tenfour policy test albany
format: 1
at: 2026-03-03 10:00

scenarios:
  - name: The beat's officer is primary, then the cover officer before the other beat's
    covers: beat-then-cover
    units: &shift
      611: { agency: apd, kind: patrol, beat: 1 }
      612: { agency: apd, kind: patrol, beat: 2 }
      626: { agency: apd, kind: cover }
      607: { agency: apd, kind: supervisor }
    steps:
      - { call: { type: 488, location: &one { address: 1540 Solano, beat: 1 } }, expect: { agency: apd, recommend: [611] } }
      - dispatch: 611
      - { call: { type: 594, location: *one }, expect: { recommend: [626] } }
      - dispatch: 626
      - { call: { type: 459, location: *one }, expect: { recommend: [612] } }

  - name: Cover comes from the cover officer, then the other beat, then the supervisor
    units: *shift
    steps:
      - { call: { type: 415, location: *one }, expect: { recommend: [611, 626] } }
      - { status: { unit: 626, status: out-of-service }, expect: { recommend: [611, 612] } }
      - { status: { unit: 612, status: out-of-service }, expect: { recommend: [611, 607] } }

  - name: When all are busy, the officer in charge is told what is holding
    covers: [all-busy, urgent-holding, routine-holding]
    units: { 611: { agency: apd, kind: patrol, beat: 1 } }
    steps:
      - { call: { type: 488 }, expect: { tasks: { officer-in-charge: 0 } } }
      - dispatch: 611
      - { call: { type: 211 }, name: robbery }
      - { call: { type: 594 }, expect: { tasks: { no-units officer-in-charge: 1 } } }
      - { wait: 30m, expect: { tasks: { holding: 1 } } }
      - { on: robbery, expect: { tasks: { holding: 6 } } }

  - name: An abandoned 911 call is called back first
    covers: call-back-abandoned
    steps:
      - { call: { type: 911-ABANDONED, facts: { gpsRadiusMeters: 1700 } }, expect: { status: pending, tasks: { callback: 1 } } }
      - { change: { facts: { callbackAnswered: false } }, expect: { status: closed, disposition: 52 } }

  - name: With no answer and a GPS radius over 18 meters it is closed as 52, and nobody is told
    covers: abandoned-too-vague
    steps:
      - call: { type: 911-ABANDONED, facts: { callbackAnswered: false, gpsRadiusMeters: 19 } }
        expect: { status: closed, disposition: 52, tasks: { notify: 0, callback: 0 } }
      - { call: { type: 911-ABANDONED, facts: { callbackAnswered: false, gpsRadiusMeters: 18 } }, expect: { status: pending } }

  - name: Once it has an address, the vague fix is no longer its only location
    steps:
      - { call: { type: 911-ABANDONED, location: { lat: 37.887, lon: -122.298 }, facts: { gpsRadiusMeters: 100 } } }
      - { change: { location: { address: 1000 San Pablo Ave } } }
      - { change: { facts: { callbackAnswered: false } }, expect: { status: pending } }

  - name: If the dispatcher has a concern, it is an area check
    covers: [area-check, kensington-area-check]
    steps:
      - call: { type: 911-ABANDONED, facts: &worrying { callbackAnswered: false, gpsRadiusMeters: 1700, concern: true } }
        expect: { status: pending, agency: apd, type: AREA-CHECK }
      - { call: { type: 911-ABANDONED, facts: *worrying, location: &kensington { address: 239 Yale Ave, beat: K } }, expect: { agency: kpd, type: AREA-CHECK } }

  - name: Residential and commercial alarms need two units and the alarm checklist; a fire alarm goes to the fire department
    covers: [two-for-alarms, alarm-checklist, six-ws]
    steps:
      - { call: { type: 10-33 }, expect: { agency: apd, unitsRequired: 2, asks: [Where did it happen, weapon, type of alarm, silent or audible] } }
      - { call: { type: 10-33 Residence }, expect: { unitsRequired: 2 } }
      - { call: { type: 10-33 Commercial, priority: 3 }, expect: { unitsRequired: 2 } }
      - { call: { type: 10-33 Auto }, expect: { unitsRequired: 1 } }
      - { call: { type: 10-33 Fire }, expect: { agency: afd } }

  - name: An alarm shows a year of premise history
    steps:
      - call: { type: 488, location: *one }
      - close: report
      - wait: 2d
      - { call: { type: 415, location: *one }, name: recent }
      - close: report
      - wait: 364d
      - { call: { type: 10-33 Commercial, location: *one }, expect: { earlier: [recent] } }

  - name: A stop gets cover unless the officer says Code 4 or will advise
    covers: cover-for-stops
    units: *shift
    steps:
      - { call: { type: 11-95, unit: 611, facts: { code4: true } }, expect: { units: [611] } }
      - close: citation
      - { call: { type: 11-95, unit: 611, facts: { willAdvise: true } }, expect: { units: [611] } }
      - close: citation
      - { call: { type: 11-95, unit: 611 }, expect: { units: [611, 626] } }

  - name: Kensington never gets automatic cover, and an Albany unit only on request with none of its own free
    covers: [kensington-police, kensington-no-cover, cover-on-request, kensington-units, kensington-covers-itself]
    units:
      K60: { agency: kpd, kind: patrol, beat: K }
      K61: { agency: kpd, kind: patrol, beat: K }
      626: { agency: apd, kind: cover }
    steps:
      - { call: { type: 10-33, location: *kensington }, expect: { agency: kpd, recommend: [K60] } }
      - { call: { type: 11-95, unit: K60, location: *kensington }, expect: { agency: kpd, units: [K60], recommend: [] } }
      - { change: { facts: { coverRequested: true } }, expect: { recommend: [K61] } }
      - { dispatch: 626, refused: kensington-covers-itself }
      - { status: { unit: K61, status: off-duty }, expect: { recommend: [626] } }
      - { dispatch: 626, expect: { units: [K60, 626] } }

  - name: A Kensington officer's stop is Kensington's even when no beat is given
    units: { K60: { agency: kpd, kind: patrol, beat: K }, 626: { agency: apd, kind: cover } }
    steps:
      - { call: { type: 11-95, unit: K60 }, expect: { agency: kpd, units: [K60] } }

  - name: Kensington's fire and medical calls go to Contra Costa Fire, and its unit on duty is told
    covers: [kensington-fire, kensington-fire-notice, medical-for-injuries]
    steps:
      - { call: { type: MEDICAL, location: *one }, expect: { agency: afd, status: pending } }
      - call: { type: FIRE, location: *kensington }
        expect: { status: referred, referral: contra-costa-fire, tasks: { notify kensington-on-duty: 1 } }
      - call: { type: 242, facts: { injuries: true }, location: *kensington }
      - { on: linked, expect: { type: MEDICAL, referral: contra-costa-fire } }

  - name: A pre-alert tone comes before a deadly weapon or many casualties
    covers: [pre-alert, danger, crime-in-progress]
    steps:
      - { call: { type: 459, facts: { inProgress: true } }, expect: { priority: 2, tone: none } }
      - { call: { type: 415, facts: { weapon: true } }, expect: { priority: 1, tone: Pre-alert tone } }
      - { call: { type: 11-82, facts: { manyCasualties: true } }, expect: { tone: Pre-alert tone } }

  - name: Code 33 marks the channel for a hold-up, a foot pursuit or an occupied stolen car
    covers: [code-33, emergency]
    units: *shift
    steps:
      - { call: { type: 10-33 Hold Up }, expect: { marks: [Code 33] } }
      - { call: { type: 488, facts: { footPursuit: true } }, expect: { marks: [Code 33] } }
      - { call: { type: 10851 }, expect: { marks: [] } }
      - { change: { facts: { occupiedStolenCar: true } }, expect: { marks: [Code 33] } }
      - { emergency: 611, expect: { type: 11-99, marks: [Code 33] } }

  - name: The script is primary, cover, nature, location and location again; a priority 3 is only type and place
    covers: [full-script, priority-3-script]
    units: *shift
    steps:
      - call: { type: 415, location: { address: Portland and Ramona, beat: 1 } }
        expect: { script: "611, with 626 to cover, 415 Disturbance, Portland and Ramona, Portland and Ramona." }
      - { call: { type: 488, location: *one }, expect: { script: "611, 488 Petty theft at 1540 Solano, details in the incident." } }
      - signOn: { K60: { agency: kpd, kind: patrol, beat: K } }
      - { call: { type: 415, location: *kensington }, expect: { script: "King 60, 415 Disturbance, 239 Yale Ave, 239 Yale Ave." } }

  - name: A threat to life is priority 1 whatever is entered, and only the officer in charge lowers it
    covers: threat-to-life-first
    steps:
      - { call: { type: 10-33 Panic, priority: 3 }, expect: { priority: 1 } }
      - { call: { type: 11-82, facts: { injuries: true } }, expect: { priority: 1 } }
      - { change: { priority: 3 }, refused: threat-to-life-first }

  - name: A shooting opens an ambulance unasked, and flames an engine
    covers: [medical-for-the-injured, engine-for-flames]
    steps:
      - { call: { type: 11-82, facts: { engulfed: true } }, expect: { tone: Pre-alert tone, linked: [afd FIRE 1] } }
      - { call: { type: FIRE, facts: { injuries: true } }, expect: &ambulance { linked: [afd MEDICAL 1] } }
      - { call: { type: 245 }, expect: *ambulance }
      - { call: { type: 246 }, expect: *ambulance }
      - { on: afd, close: no-report, refused: medical-for-the-injured }

  - name: A weapon on a medical call opens a call for the police of that place, and the crew stages
    covers: [police-for-danger, kensington-police-for-danger, police-for-a-weapon, unarmed-wait-for-police]
    units: { M1: { agency: afd, kind: medic } }
    steps:
      - call: { type: MEDICAL, facts: { weapon: true }, location: *kensington }
        expect: { referral: contra-costa-fire, linked: [kpd FIRE-ASSIST 1] }
      - { call: { type: MEDICAL, facts: { weapon: true }, location: *one }, expect: { linked: [apd FIRE-ASSIST 1] } }
      - { dispatch: M1, expect: { heldBack: [M1] } }
      - { change: { facts: { sceneSecure: true } }, expect: { heldBack: [] } }
      - { on: apd, close: no-report, refused: police-for-a-weapon }

  - name: A dispatcher may close a routine call, but not one that needs an officer
    covers: officer-when-needed
    steps:
      - call: { type: 415 }
      - { close: no-report, expect: { status: closed } }
      - call: { type: 911-ABANDONED, facts: { callbackAnswered: false, gpsRadiusMeters: 18 } }
      - { close: 52, refused: officer-when-needed }
      - call: { type: 911-ABANDONED, facts: *worrying }
      - { close: no-report, refused: officer-when-needed }
      - { close: no-report, by: supervisor, expect: { status: closed } }

  - name: The nearest go to a Kensington officer in trouble, from either agency
    covers: help-is-never-refused
    units:
      K63: { agency: kpd, kind: patrol, beat: K, position: { lat: 37.9, lon: -122.283 } }
      K60: { agency: kpd, kind: patrol, beat: K, position: { lat: 37.918, lon: -122.28 } }
      611: { agency: apd, kind: patrol, beat: 1, position: { lat: 37.897, lon: -122.285 } }
    steps:
      - call: { type: 11-95, unit: K63, location: { beat: K, lat: 37.9, lon: -122.283 } }
      - { change: { facts: { code3Cover: true } }, expect: { priority: 1, marks: [Code 33], recommend: [611] } }
      - dispatch: 611
      - close: arrest
      - { emergency: K63, expect: { recommend: [611, K60] } }
      - dispatch: 611

  - name: Unasked, an Albany officer goes to a lesser Kensington call only if the officer in charge agrees
    covers: kensington-asks-first
    units: { 626: { agency: apd, kind: cover } }
    steps:
      - call: { type: 488, location: *kensington }
      - { dispatch: 626, refused: kensington-asks-first }
      - call: { type: 211, location: *kensington }
      - { dispatch: 626, expect: { units: [626] } }

  - name: A call in another city goes to its centre, and comes back if nobody accepts it; our own calls stay
    covers: [another-city, our-own-calls-stay, our-officers-stay-ours]
    steps:
      - call: { type: 911-ABANDONED, facts: *worrying, location: &richmond { address: 1 Sample St, jurisdiction: richmond } }
        expect: { referral: neighbouring-centre }
      - { call: { type: 211, location: *richmond }, expect: { referral: neighbouring-centre } }
      - { wait: 5m, expect: { status: pending } }
      - call: { type: 211, location: *one }
      - { transfer: neighbouring-centre, refused: our-own-calls-stay }
      - { call: { type: 11-99, location: *richmond }, expect: { status: pending } }

  - name: An officer on a stop is checked on, and silence reaches the officer in charge
    covers: [welfare-on-stops, check-unanswered]
    units: *shift
    steps:
      - call: { type: 11-95, unit: 611, facts: { code4: true } }
      - { wait: 5m, expect: { tasks: { unit-check: 1, officer-in-charge: 0 } } }
      - { wait: 2m, expect: { tasks: { officer-in-charge: 1 } } }

  - name: A unit that does not answer its dispatch is raised
    covers: acknowledge-dispatch
    units: *shift
    steps:
      - call: { type: 415 }
      - dispatch: 611
      - { wait: 2m, expect: { tasks: { unit-check: 1 } } }

  - name: When cover is short the supervisor is asked to copy
    covers: [supervisor-copies, stop-checklist, alarm-cover]
    units: { 611: { agency: apd, kind: patrol, beat: 1 } }
    steps:
      - { call: { type: 10-33 Commercial }, expect: { recommend: [611], warnings: [beat-then-cover], asks: [noCoverFree] } }
      - { call: { type: 11-95, unit: 611 }, expect: { asks: [plate, noCoverFree] } }
      - { change: { facts: { noCoverFree: true } }, expect: { told: [officer-in-charge] } }

  - name: A stop with a weapon gets cover, even after a Code 4
    covers: cover-for-danger
    units: *shift
    steps:
      - { call: { type: 11-95, unit: 611, facts: { code4: true, weapon: true } }, expect: { units: [611, 626] } }

  - name: A hold-up alarm has the pre-alert tone, and Code 33 from the first arrival
    covers: code-33-on-arrival
    steps:
      - { call: { type: 10-33 Hold Up }, expect: { tone: Pre-alert tone, cautions: [code-33-on-arrival] } }

  - name: Every caller is asked for a number, and a car alarm for the vehicle
    covers: [contact-details, car-alarm-checklist]
    steps:
      - { call: { type: 10-33 Auto }, expect: { asks: [your name and phone number, plate] } }

  - name: Danger words warn the units, and answer nothing
    steps:
      - call: { type: MEDICAL, narrative: Her son has a knife }
        expect: { cautions: [danger-words], facts: { weapon: unanswered } }

  - name: Officers are told of a weapon
    covers: weapon-caution
    steps:
      - { call: { type: 415, facts: { weapon: true } }, expect: { cautions: [weapon-caution] } }

  - name: A fire or a medical call does not end without a crew
    covers: crew-for-an-emergency
    steps:
      - call: { type: MEDICAL }
      - { cancel: The caller, by: call-taker, expect: { status: pending } }
      - call: { type: FIRE }
      - { close: no-report, refused: crew-for-an-emergency }

  - name: An alarm with a break-in under way needs an officer, and every caller is asked about violence
    steps:
      - { call: { type: 10-33-RESIDENCE, facts: { inProgress: true } }, expect: { asks: [weapon, violent] } }
      - { close: no-report, refused: officer-when-needed }

  - name: An alarm, an area check and a crew's call for police do not end without an officer
    steps:
      - call: { type: 10-33 Residence }
      - &kept { close: no-report, refused: officer-when-needed }
      - change: { facts: { alarmCancelled: true } }
      - { close: false-alarm, expect: { status: closed } }
      - call: { type: AREA-CHECK }
      - { cancel: The dispatcher, expect: { status: pending } }
      - call: { type: FIRE-ASSIST }
      - *kept
      - { call: { type: MEDICAL, facts: { callerWantsOfficer: true } }, expect: { linked: [apd FIRE-ASSIST 1] } }

  - name: An abandoned call that can be found is not closed until somebody answers, nor one on which screaming was heard
    steps:
      - call: { type: 911-ABANDONED, facts: { gpsRadiusMeters: 18 } }
      - { close: "52", refused: officer-when-needed }
      - change: { facts: { callbackAnswered: true } }
      - { close: no-report, expect: { status: closed } }
      - call: { type: 911-ABANDONED, narrative: A woman screaming, facts: { callbackAnswered: false, gpsRadiusMeters: 1700 } }
        expect: { status: pending }

  - name: A fire alarm does not end without an engine
    steps:
      - call: { type: 10-33 Fire }
      - { close: false-alarm, refused: crew-for-an-emergency }
      - { close: false-alarm, by: supervisor, expect: { status: closed } }

  - name: A panic alarm is aired as a hold-up alarm is
    steps:
      - { call: { type: 10-33 Panic }, expect: { tone: Pre-alert tone, marks: [Code 33], cautions: [code-33-on-arrival] } }

  - name: Officers leave their assignments for a shooting
    covers: [all-cars, kensington-all-cars]
    units:
      "611": { agency: apd, kind: patrol, beat: "1" }
      "607": { agency: apd, kind: supervisor }
      K60: { agency: kpd, kind: patrol, beat: K }
    steps:
      - call: { type: 488, location: { beat: "1" } }
      - dispatch: "611"
      - { call: { type: 246, location: { beat: "1" } }, expect: { recommend: ["607", "611"] } }
      - dispatch: ["607", "611"]
      - call: { type: 488, location: { beat: K } }
      - dispatch: K60
      - { call: { type: 246, location: { beat: K } }, expect: { recommend: [K60] } }

  - name: A call for cover after a Code 4 reaches the officer in charge
    covers: cover-is-wanted
    units: { "611": { agency: apd, kind: patrol, beat: "1" } }
    steps:
      - call: { type: 11-95, unit: "611", facts: { code4: true } }
      - { change: { facts: { code3Cover: true } }, expect: { tasks: { call-out officer-in-charge: 1 } } }

  - name: A fire or medical call that turns out to be a crime gets the police and keeps its crew
    covers: [engine-stays-on, medic-stays-on]
    steps:
      - call: { type: MEDICAL }
      - { change: { type: 211 }, by: call-taker, expect: { agency: apd, linked: [afd MEDICAL 1] } }
      - call: { type: FIRE }
      - { change: { type: 211 }, by: call-taker, expect: { agency: apd, linked: [afd FIRE 1] } }

  - name: A unit that never arrives is chased, and so is a call that stays on scene
    covers: police-call
    units: { P1: { agency: apd, kind: patrol } }
    steps:
      - { call: { type: 459 }, expect: { lifecycle: police-call, stage: holding } }
      - { dispatch: P1, expect: { stage: assigned, next: no-arrival } }
      - { wait: 20m, expect: { tasks: { stalled dispatcher: 1 } } }
      - { status: { unit: P1, status: on-scene }, expect: { stage: on-scene, next: long-on-scene } }
      - { wait: 2h, expect: { tasks: { stalled dispatcher: 2 } } }

  - name: An ambulance call unseen for a minute is rung through, and a crew that does not turn out is chased
    covers: fire-call
    units: { M1: { agency: afd, kind: medic } }
    steps:
      - call: { type: 242, facts: { injuries: true, sceneSecure: true } }
      - { on: afd, wait: 59s, expect: { lifecycle: fire-call, stage: handed-over, tasks: { unseen: 0 } } }
      - { wait: 1s, expect: { tasks: { unseen dispatcher: 1 } } }
      - { dispatch: M1, expect: { stage: assigned, next: no-turnout } }
      - { wait: 3m, expect: { tasks: { stalled: 1 } } }

  - name: A minor call from 311 is a job, which has hours to be started
    covers: service-request
    units: { J1: { agency: apd, kind: patrol } }
    steps:
      - { call: { type: 459, source: 311 }, expect: { lifecycle: service-request } }
      - dispatch: J1
      - { wait: 3h 59m, expect: { tasks: { stalled: 0 } } }
      - { wait: 1m, expect: { tasks: { stalled: 1 } } }

  - name: An officer who said Code 4 and then calls for cover is chased until cover is sent
    units: { 611: { agency: apd, kind: patrol, beat: 1 } }
    steps:
      - { call: { type: 11-95, unit: 611, facts: { code4: true } }, expect: { unitsRequired: 1 } }
      - { wait: 4m, expect: { tasks: { short: 0 } } }
      - { change: { facts: { code3Cover: true } }, expect: { unitsRequired: 2, units: [611], next: short } }
      - { wait: 3m, expect: { tasks: { short dispatcher: 1 } } }
      - { wait: 15m, expect: { tasks: { short officer-in-charge: 1 } } }

  - name: A stop for which no cover was free is short
    units: { 611: { agency: apd, kind: patrol, beat: 1 } }
    steps:
      - { call: { type: 11-95, unit: 611 }, expect: { unitsRequired: 2, units: [611] } }
      - { wait: 3m, expect: { tasks: { short: 1 } } }
