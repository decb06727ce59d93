# Each rule of policy.yaml, played with the commands that run live: tenfour policy test grand-rapids
format: 1
at: 2026-03-03 10:00

scenarios:
  - name: A threat to life is 1 in progress, 4 when potential and 7 when delayed
    covers: [life-in-progress, life-potential, life-delayed]
    steps:
      - { call: { type: ASSAULT, facts: { inProgress: true } }, expect: { agency: grpd, priority: 1 } }
      - { call: { type: ASSAULT }, expect: { priority: 4 } }
      - { call: { type: ASSAULT, facts: { inProgress: false, minutesAgo: 15 } }, expect: { priority: 4 } }
      - { call: { type: ASSAULT, facts: { minutesAgo: 60 } }, expect: { priority: 4 } }
      - { call: { type: ASSAULT, facts: { inProgress: false, minutesAgo: 16 } }, expect: { priority: 7 } }
      - { call: { type: BURGLARY, facts: { weapon: true } }, expect: { priority: 4 } }
      - { call: { type: TRAFFIC-STOP, facts: { weapon: true } }, expect: { priority: 4 } }
      - { call: { type: WELFARE }, expect: { priority: 4, rules: [life-potential] } }

  - name: A threat is not delayed while somebody is still in danger
    covers: [life-still-in-danger, danger-gets-the-closest, life-at-stake-for-fire]
    steps:
      - call: { type: SHOTS, facts: { inProgress: false, minutesAgo: 16, lifeThreatening: true, weapon: true, suspectOnScene: true } }
        expect: { priority: 1, linked: [grfd MEDICAL E] }
      - { call: { type: MISSING, facts: { inProgress: false, minutesAgo: 90, vulnerable: true } }, expect: { priority: 4 } }
      - { call: { type: ASSAULT, facts: { inProgress: false, minutesAgo: 90, injuries: true } }, expect: { priority: 4 } }
      - { call: { type: DOMESTIC, priority: 8, facts: { inProgress: false, minutesAgo: 90, suspectOnScene: true } }, expect: { priority: 4 } }
      - { change: { priority: 7 }, refused: danger-gets-the-closest }
      - { call: { type: MEDICAL, facts: { lifeThreatening: true } }, expect: { priority: D } }

  - name: Only the watch commander downgrades a threat to life in progress
    covers: threat-to-life-first
    steps:
      - { call: { type: ASSAULT, priority: 7, facts: { inProgress: true } }, expect: { priority: 1 } }
      - { change: { priority: 3 }, refused: threat-to-life-first }
      - { change: { priority: 2, reason: Officers have them apart }, by: supervisor, expect: { priority: 2 } }

  - name: A threat to property is 3 in progress, 6 when potential and 9 when delayed
    covers: [property-in-progress, property-delayed]
    steps:
      - { call: { type: BURGLARY, facts: { inProgress: true } }, expect: { priority: 3 } }
      - { call: { type: BURGLARY }, expect: { priority: 6 } }
      - { call: { type: BURGLARY, facts: { inProgress: false, minutesAgo: 16 } }, expect: { priority: 9 } }

  - name: A traffic stop is 5, and 2 and 8 are set by hand
    steps:
      - { call: { type: TRAFFIC-STOP, facts: { inProgress: true } }, expect: { priority: 5 } }
      - { call: { type: BURGLARY, priority: 2, facts: { inProgress: true } }, expect: { priority: 2 } }
      - { call: { type: LARCENY, priority: 8 }, expect: { priority: 8 } }

  - name: Priorities 1 to 4 get the closest unit from any area, unless that area has an equal or higher call waiting
    covers: closest-unit
    units:
      OWN: { agency: grpd, kind: patrol, beat: NO1, position: { lat: 43.02, lon: -85.66 } }
      NEAR: { agency: grpd, kind: patrol, beat: SO1, position: { lat: 42.97, lon: -85.66 } }
    steps:
      - { call: { type: ASSAULT, location: &north { beat: NO1, lat: 42.98, lon: -85.66 } }, name: north, expect: { recommend: [NEAR, OWN] } }
      - call: { type: LARCENY, location: { beat: SO2 } }
      - { on: north, expect: { recommend: [NEAR, OWN] } }
      - { call: { type: ASSAULT, location: { beat: SO2 } }, name: south }
      - { on: north, expect: { recommend: [OWN] } }
      - { on: south, close: no-report, by: supervisor }
      - { on: north, dispatch: NEAR, expect: { tasks: { notify area-dispatcher: 1 } } }

  - name: With no unit free, the nearest on a lesser call is pulled
    units:
      FAR: { agency: grpd, kind: patrol, position: { lat: 43.05, lon: -85.66 } }
      NEAR: { agency: grpd, kind: patrol, position: { lat: 42.99, lon: -85.66 } }
      BUSY: { agency: grpd, kind: patrol, position: { lat: 42.98, lon: -85.66 } }
    steps:
      - call: { type: LARCENY }
      - dispatch: FAR
      - { call: { type: ASSAULT }, name: lesser }
      - dispatch: NEAR
      - call: { type: ROBBERY, facts: { inProgress: true } }
      - dispatch: BUSY
      - { call: { type: ASSAULT, facts: { inProgress: true }, location: *north }, expect: { recommend: [NEAR, FAR] } }
      - { dispatch: NEAR, expect: { queue: { grpd: [lesser] } } }

  - name: Priorities 5 and 6 get the beat's unit or the closest, and 7 to 9 wait for their own or an adjacent area
    covers: [beat-or-closest, own-or-adjacent-area]
    units:
      SOUTH: { agency: grpd, kind: patrol, beat: SO1, position: { lat: 42.97, lon: -85.66 } }
    steps:
      - { call: { type: NOISE, location: *north }, name: noise, expect: { recommend: [] } }
      - { call: { type: LARCENY, location: *north }, expect: { recommend: [SOUTH] } }
      - signOn: { EAST: { agency: grpd, kind: patrol, beat: EA1 } }
      - { on: noise, expect: { recommend: [EAST] } }
      - signOn: { BEAT: { agency: grpd, kind: patrol, beat: NO1, position: { lat: 43.05, lon: -85.66 } } }
      - { call: { type: LARCENY, location: *north }, expect: { recommend: [BEAT] } }

  - name: After 60 minutes of holding, the watch commander is told
    covers: [sixty-minutes, sixty-minute-dispatch, fire-holding]
    steps:
      - { call: { type: FIRE }, name: fire }
      - { call: { type: LARCENY }, expect: { targets: [sixty-minute-dispatch] } }
      - { wait: 59m 59s, expect: { tasks: { holding: 0 } } }
      - { wait: 1s, expect: { tasks: { holding watch-commander: 1 } } }
      - { on: fire, expect: { tasks: { holding: 12 } } }

  - name: Before cancelling, the caller is tried; if they still want an officer, the call stays
    covers: try-the-caller
    steps:
      - call: { type: NOISE, caller: { phone: 616-555-0100 } }
      - { cancel: The watch commander, by: supervisor, expect: { status: pending, tasks: { callback: 1 } } }
      - { complete: { task: callback, outcome: reached }, expect: { status: pending } }
      - { cancel: The watch commander, by: supervisor }
      - { complete: { task: callback, outcome: no-longer-needed }, expect: { disposition: cancelled } }

  - name: A supervisor also goes to a life-threatening crash, an officer's crash, and a suspicious or overdose death
    covers: supervisor-goes
    units: { P1: { agency: grpd, kind: patrol }, S1: { agency: grpd, kind: supervisor } }
    steps:
      - { call: { type: CRASH }, expect: { recommend: [P1] } }
      - { call: { type: CRASH, facts: { lifeThreatening: true } }, expect: { recommend: [P1, S1] } }
      - { call: { type: CRASH, facts: { officerInvolved: true } }, expect: { recommend: [P1, S1] } }
      - { call: { type: DOA }, expect: { recommend: [P1] } }
      - { call: { type: DOA, facts: { suspiciousDeath: true } }, expect: { recommend: [P1, S1] } }
      - { call: { type: DOA, facts: { overdose: true } }, expect: { recommend: [P1, S1] } }

  - name: Telephone reporting, unless the caller wants an officer, there is evidence, or the loss is over 1,000
    covers: telephone-report
    at: 2026-12-25 03:00
    steps:
      - { call: { type: VANDALISM, facts: { inProgress: false, callerWantsOfficer: false } }, expect: { referral: telephone } }
      - { call: { type: RETAIL-FRAUD, facts: { inProgress: false, callerWantsOfficer: false } }, expect: { referral: telephone } }
      - call: { type: LARCENY, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, lossAmount: 1000 } }
        expect: { referral: telephone }
      - { call: { type: LARCENY, facts: { inProgress: false, callerWantsOfficer: false, lossAmount: 1001 } }, expect: { status: pending } }
      - { call: { type: LARCENY, facts: { inProgress: false, callerWantsOfficer: false, evidence: true } }, expect: { status: pending } }
      - { call: { type: LARCENY, facts: { inProgress: false, callerWantsOfficer: false, violent: true } }, expect: { status: pending } }
      - { call: { type: LARCENY, facts: { inProgress: false, callerWantsOfficer: true } }, expect: { status: pending } }
      - { call: { type: LARCENY, facts: { inProgress: false } }, expect: { status: pending, offers: [online, telephone] } }

  - name: Online reporting is preferred where no suspect is known
    covers: online-unknown-suspect
    steps:
      - call: { type: VANDALISM, facts: &cold { inProgress: false, callerWantsOfficer: false, suspectKnown: false } }
        expect: { status: referred, referral: online }
      - { call: { type: GAS-DRIVE-OFF, facts: *cold }, expect: { referral: online } }
      - { call: { type: HARASSING-CALLS, facts: *cold }, expect: { referral: online } }
      - { call: { type: VEHICLE-LARCENY, facts: *cold }, expect: { referral: online } }
      - { call: { type: CRASH, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, injuries: false } }, expect: { referral: online } }
      - { change: { facts: { crime: true } }, expect: { status: pending } }
      - call: { type: LARCENY, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, lossAmount: 999 } }
        expect: { referral: online }
      - { call: { type: BURGLARY, facts: *cold }, expect: { status: pending } }

  - name: Retail fraud under 200 dollars by a cooperative adult is reported online
    covers: online-retail-fraud
    steps:
      - call:
          type: RETAIL-FRAUD
          facts: { inProgress: false, callerWantsOfficer: false, lossAmount: 199, suspectIdentified: true, suspectCooperative: true, suspectAge: 18, otherCrimes: false }
        expect: { referral: online }
      - call:
          type: RETAIL-FRAUD
          facts: { inProgress: false, callerWantsOfficer: false, lossAmount: 199, suspectIdentified: true, suspectCooperative: true, suspectAge: 17, otherCrimes: false }
        expect: { referral: telephone }
      - { call: { type: RETAIL-FRAUD, facts: { inProgress: false, callerWantsOfficer: false, lossAmount: 50, civilOnly: true } }, expect: { referral: online } }

  - name: A medical call goes to the fire department, and an Echo also opens a police call
    covers: [echo, police-for-echo, medical-for-injuries]
    steps:
      - { call: { type: MEDICAL }, expect: { agency: grfd, linked: [] } }
      - { change: { facts: { echo: true } }, expect: { priority: E, linked: [grpd ECHO-ASSIST 1] } }
      - { call: { type: 9E1 }, expect: { linked: [grpd ECHO-ASSIST 1] } }
      - { call: { type: ASSAULT, facts: { injuries: true } }, expect: { linked: [grfd MEDICAL C] } }

  - name: An officer's emergency sounds the tone and stages a medical unit
    covers: [emergency, stage-medical, emergency-tone, raise-the-officer, medical-for-an-officer, help-is-never-refused]
    units: { P1: { agency: grpd, kind: patrol } }
    steps:
      - { emergency: P1, expect: { priority: 1, tone: Alert tone, linked: [grfd MEDICAL-STAGE D] } }
      - expect:
          asks: [by radio, GRPDN]
          guarantees:
            [unarmed-wait-for-police, threat-to-life-first, medical-for-an-officer, crew-for-an-emergency, police-for-a-weapon,
             officer-when-needed, help-is-never-refused]
      - { on: grfd, close: no-report, refused: medical-for-an-officer, expect: { cautions: [unarmed-wait-for-police] } }

  - name: The questions of sections D and E are the checklist, and an urgent call is completed after it is entered
    covers: [call-receipt, medical-questions, crime-questions, traffic-questions, report-questions]
    steps:
      - { call: { type: MEDICAL }, expect: { asks: [Where is the incident, What happened, ambulance] } }
      - { call: { type: CRASH }, expect: { asks: [trapped, lossAmount] } }
      - { call: { type: ASSAULT }, expect: { status: pending, asks: [injuries, minutesAgo, phone number, weapon] } }
      - { change: { facts: { inProgress: true }, caller: { name: Sample Caller, anonymous: true } }, expect: { priority: 1 } }

  - name: The caller of a crime in progress is kept on the line
    covers: stay-on-the-line
    steps:
      - { call: { type: BURGLARY, facts: { inProgress: true } }, expect: { asks: [on the line] } }

  - name: A shooting opens an ambulance unasked, and somebody trapped an engine too
    covers: [medical-for-the-injured, engine-for-rescue]
    steps:
      - { call: { type: SHOTS, facts: { injuries: false } }, expect: { linked: [] } }
      - { call: { type: CRASH, facts: { trapped: true } }, expect: { priority: 1, linked: [grfd MEDICAL E, grfd FIRE E] } }
      - { call: { type: FIRE, facts: { injuries: true } }, expect: { linked: [grfd MEDICAL D] } }
      - { call: { type: DOA, facts: { overdose: true, fireRisk: true } }, expect: { linked: [grfd FIRE D], broken: [] } }
      - { call: { type: SHOTS }, expect: { linked: [grfd MEDICAL C] } }
      - { on: grfd, close: no-report, refused: medical-for-the-injured }

  - name: A weapon on a medical call opens a police call, and the crew stages until the scene is secure
    covers: [police-for-danger, police-for-a-weapon, unarmed-wait-for-police]
    units: { M1: { agency: grfd, kind: medic }, T1: { agency: grpd, kind: technician } }
    steps:
      - { call: { type: MEDICAL, facts: { weapon: true } }, expect: { linked: [grpd FIRE-ASSIST 1] } }
      - { dispatch: M1, expect: { heldBack: [M1] } }
      - { on: grpd, dispatch: T1, by: supervisor, refused: unarmed-wait-for-police }
      - { close: no-report, refused: police-for-a-weapon }
      - change: { facts: { sceneSecure: true } }
      - { on: grfd, expect: { heldBack: [] } }

  - name: The watch commander decides on cancelling a shooting whose caller does not answer
    steps:
      - call: { type: SHOTS, facts: { inProgress: true, weapon: true }, caller: { phone: 616-555-0100 } }
      - { cancel: A neighbour, by: call-taker }
      - { complete: { task: callback, outcome: no-answer }, expect: { status: pending, tasks: { approval watch-commander: 1 } } }

  - name: A dispatcher may close a routine call, but not one that needs an officer
    covers: [officer-when-needed, police-stay-on]
    steps:
      - call: { type: NOISE, facts: { inProgress: true } }
      - { close: no-report, expect: { status: closed } }
      - call: { type: LARCENY, facts: { callerWantsOfficer: true } }
      - { close: no-report, refused: officer-when-needed }
      - call: { type: VANDALISM, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, lossAmount: 1001 } }
        expect: { status: pending }
      - call: { type: LARCENY }
      - change: { type: FIRE }
      - { change: { facts: { callerWantsOfficer: true } }, expect: { linked: [grpd FIRE-ASSIST 1] } }

  - name: An urgent call in Kent County is entered and the caller connected; a routine one is transferred
    covers: [connect-to-the-county, routine-in-the-county, city-calls-stay]
    steps:
      - call: { type: ASSAULT, facts: { inProgress: true }, location: &county { address: 1 Sample Rd, jurisdiction: kent-county } }
        expect: { status: pending, priority: 1, tasks: { notify transfer: 2 } }
      - { transfer: kent-county, by: supervisor, expect: { referral: kent-county } }
      - { call: { type: NOISE, location: *county }, expect: { referral: kent-county } }
      - call: { type: 9E1 }
      - { transfer: kent-county, by: call-taker, refused: city-calls-stay }

  - name: A unit on a priority 1 is reassigned only once its threat has passed
    units: { P1: { agency: grpd, kind: patrol } }
    steps:
      - { call: { type: ROBBERY, facts: { inProgress: true } }, name: first }
      - dispatch: P1
      - { call: { type: ASSAULT, facts: { inProgress: true } }, name: second, expect: { recommend: [] } }
      - { on: first, change: { facts: { sceneSecure: true, followUpOnly: true } } }
      - { on: second, expect: { recommend: [P1] } }
      - { on: first, change: { facts: { weapon: true } } }
      - { on: second, expect: { recommend: [] } }

  - name: Evidence brings an officer, and a technician if the watch commander approves
    covers: [ask-for-a-technician, technician-needs-approval]
    units: { P1: { agency: grpd, kind: patrol }, T1: { agency: grpd, kind: technician } }
    steps:
      - call: { type: VANDALISM, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, evidence: true } }
        expect: { status: pending, recommend: [P1], tasks: { call-out watch-commander: 1 } }
      - { dispatch: T1, refused: technician-needs-approval }
      - { dispatch: T1, by: supervisor, expect: { units: [T1] } }

  - name: Danger words warn the units, and answer nothing
    steps:
      - call: { type: MEDICAL, narrative: Her son has a knife }
        expect: { cautions: [danger-words], facts: { weapon: unanswered } }

  - name: Officers are told of a weapon
    covers: weapon-caution
    steps:
      - { call: { type: ASSAULT, facts: { weapon: true } }, expect: { cautions: [weapon-caution] } }

  - name: An Echo, a fire or an uncoded medical call does not end without a crew
    covers: crew-for-an-emergency
    steps:
      - call: { type: 9E1 }
      - { cancel: The caller, by: call-taker, expect: { status: pending } }
      - call: { type: FIRE }
      - { close: no-report, refused: crew-for-an-emergency }
      - call: { type: MEDICAL }
      - { close: no-report, refused: crew-for-an-emergency }

  - name: A medical call for a gunshot has police, and its crew stages
    covers: police-for-danger
    steps:
      - { call: { type: 27D1 }, expect: { linked: [grpd FIRE-ASSIST 1], cautions: [unarmed-wait-for-police] } }
      - { call: { type: 4B1 }, expect: { linked: [grpd FIRE-ASSIST 1] } }

  - name: A crash is only offered online until somebody says that nobody is hurt
    covers: online-unknown-suspect
    steps:
      - { call: { type: CRASH, facts: *cold }, expect: { status: pending, offers: [online] } }
      - { change: { facts: { injuries: false } }, expect: { referral: online } }

  - name: The call taker asks whether a missing person can manage alone, which keeps the call from waiting
    steps:
      - { call: { type: MISSING, facts: { inProgress: false, minutesAgo: 40 } }, expect: { priority: 7, asks: [vulnerable] } }
      - { change: { facts: { vulnerable: true } }, expect: { priority: 4 } }

  - name: A medical call of any code does not end without a crew
    steps:
      - call: { type: 6C1 }
      - { close: no-report, refused: crew-for-an-emergency }
      - call: { type: 26A1 }
      - { cancel: The caller, expect: { status: pending } }
      - { close: no-report, by: supervisor, expect: { status: closed } }

  - name: A call coded D or E is not entered or recoded below D
    steps:
      - { call: { type: 10D1, priority: A }, expect: { priority: D } }
      - call: { type: 9E1 }
      - { change: { type: 26A1 }, expect: { priority: D } }

  - name: Somebody who has just been shot or stabbed is a threat to life in progress
    steps:
      - { call: { type: SHOTS, facts: { injuries: true, minutesAgo: 1 } }, expect: { priority: 1, linked: [grfd MEDICAL E] } }
      - { call: { type: ASSAULT, facts: { injuries: true, weapon: true } }, expect: { priority: 1 } }

  - name: A burglar who is still there is a threat in progress, and an alarm in progress gets an officer
    steps:
      - { call: { type: BURGLARY, facts: { inProgress: false, minutesAgo: 60, suspectOnScene: true } }, expect: { priority: 3 } }
      - call: { type: ALARM, facts: { inProgress: true } }
      - { close: no-report, refused: officer-when-needed }

  - name: A large loss, or a held shoplifter who is difficult or under age, is not sent to report it
    steps:
      - call: { type: VEHICLE-LARCENY, facts: { inProgress: false, callerWantsOfficer: false, suspectKnown: false, lossAmount: 5000 } }
        expect: { status: pending }
      - call: { type: RETAIL-FRAUD, facts: { inProgress: false, callerWantsOfficer: false, suspectOnScene: true, suspectCooperative: false } }
        expect: { status: pending }
      - call: { type: RETAIL-FRAUD, facts: { inProgress: false, callerWantsOfficer: false, suspectOnScene: true, suspectAge: 14 } }
        expect: { status: pending }
      - call: { type: RETAIL-FRAUD, facts: { inProgress: false, callerWantsOfficer: false, suspectOnScene: true, otherCrimes: true } }
        expect: { status: pending }

  - name: A medical call brings the police for a suspicious death, a suicide attempt or a caller who asks
    covers: police-for-a-death
    steps:
      - { call: { type: MEDICAL, facts: { suspiciousDeath: true } }, expect: { linked: [grpd DOA 4] } }
      - { call: { type: 25D1 }, expect: { linked: [grpd FIRE-ASSIST 1], cautions: [unarmed-wait-for-police] } }
      - { call: { type: MEDICAL, facts: { callerWantsOfficer: true } }, expect: { linked: [grpd FIRE-ASSIST 1] } }

  - name: An Echo at a fire has a police call
    steps:
      - call: { type: FIRE, facts: { echo: true } }
      - { on: grpd, expect: { type: ECHO-ASSIST, priority: 1 } }

  - name: A supervisor goes to injuries that nobody has ruled on, and to a suspicious death under any type
    units:
      P1: { agency: grpd, kind: patrol }
      S1: { agency: grpd, kind: supervisor }
    steps:
      - { call: { type: CRASH, facts: { injuries: true } }, expect: { recommend: [P1, S1] } }
      - { change: { facts: { lifeThreatening: false } }, expect: { recommend: [P1] } }
      - call: { type: DOA, facts: { suspiciousDeath: true } }
      - { change: { type: ASSAULT }, expect: { recommend: [P1, S1] } }

  - name: A fire or medical call that turns out to be a crime gets the police and keeps its crew
    covers: [engine-stays-on, medic-stays-on]
    steps:
      - call: { type: MEDICAL }
      - { change: { type: ASSAULT }, by: call-taker, expect: { agency: grpd, linked: [grfd MEDICAL C] } }
      - call: { type: FIRE }
      - { change: { type: ASSAULT }, by: call-taker, expect: { agency: grpd, linked: [grfd FIRE D] } }

  - name: A unit that never arrives is chased, and so is a call that stays on scene
    covers: police-call
    units: { P1: { agency: grpd, kind: patrol } }
    steps:
      - { call: { type: BURGLARY }, expect: { lifecycle: police-call, stage: holding } }
      - { dispatch: P1, expect: { stage: assigned, next: no-arrival } }
      - { wait: 20m, expect: { tasks: { stalled dispatcher: 1 } } }
      - { status: { unit: P1, status: on-scene }, expect: { stage: on-scene, next: long-on-scene } }
      - { wait: 2h, expect: { tasks: { stalled dispatcher: 2 } } }

  - name: An ambulance call unseen for a minute is rung through, and a crew that does not turn out is chased
    covers: fire-call
    units: { M1: { agency: grfd, kind: medic } }
    steps:
      - call: { type: ASSAULT, facts: { injuries: true, sceneSecure: true } }
      - { on: grfd, wait: 59s, expect: { lifecycle: fire-call, stage: handed-over, tasks: { unseen: 0 } } }
      - { wait: 1s, expect: { tasks: { unseen dispatcher: 1 } } }
      - { dispatch: M1, expect: { stage: assigned, next: no-turnout } }
      - { wait: 3m, expect: { tasks: { stalled: 1 } } }

  - name: A minor call from 311 is a job, which has hours to be started
    covers: service-request
    units: { J1: { agency: grpd, kind: patrol } }
    steps:
      - { call: { type: NOISE, source: 311 }, expect: { lifecycle: service-request } }
      - dispatch: J1
      - { wait: 3h 59m, expect: { tasks: { stalled: 0 } } }
      - { wait: 1m, expect: { tasks: { stalled: 1 } } }

  - name: A call that still holds after its one notice is chased at 4 hours
    steps:
      - call: { type: LARCENY }
      - { wait: 60m, expect: { next: long-wait } }
      - { wait: 3h, expect: { tasks: { holding: 1, stalled: 1 } } }

  - name: A gunshot code raises the police call that is already open
    covers: police-for-a-wound
    steps:
      - call: { type: SUSPICIOUS }
      - { assist: { agency: grfd, type: 27D1 }, expect: { priority: 1 } }
