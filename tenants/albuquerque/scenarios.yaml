# Each rule of policy.yaml, played with the commands that run live: tenfour policy test albuquerque
format: 1
at: 2026-03-03 10:00 # A Tuesday, with every desk open.

scenarios:
  # ── Codes and numbers ──────────────────────────────────────────────────────────────────────────────

  - name: An incident number is the year, the day of the year and the day's sequence, by local time
    at: 2026-12-20 23:59
    steps:
      - { call: { type: 10-25 }, expect: { number: 263540001 } }
      - { call: { type: FIRE }, expect: { number: 263540002 } }
      - wait: 1m
      - { call: { type: 10-25 }, expect: { number: 263550001 } }

  - name: A code is accepted in any letter case, with or without 10-
    steps:
      - { call: { type: 15 }, expect: { type: 10-15, priority: 2, unitsRequired: 2 } }
      - { call: { type: 10-27-5a }, expect: { type: 27-5A, priority: 3, unitsRequired: 1 } }
      - { call: { type: 10-0-1 }, expect: { type: 10-10-0 } }

  - name: Status codes and out-codes are for units, and are not call types
    units: { P1: &patrol { agency: apd, kind: patrol } }
    steps:
      - { call: { type: 10-8 }, refused: true }
      - { call: { type: 75-2 }, refused: true }
      - { status: { unit: P1, status: 10-61 }, expect: { unitStatus: { P1: out-of-service } } }
      - { status: { unit: P1, status: 10-8 }, expect: { unitStatus: { P1: available } } }

  - name: AFR takes medical codes, whose letter is the priority, and FIRE and MEDICAL
    steps:
      - { call: { type: MEDICAL }, expect: { agency: afr, priority: C } }
      - { call: { type: 1-a-01 }, expect: { agency: afr, type: 1A1, priority: A } }
      - { call: { type: FIRE }, expect: { agency: afr, priority: D } }
      - { call: { type: 9E1 }, expect: { priority: E, queue: { afr: [9E1, FIRE, MEDICAL, 1A1] } } }
      - { call: { type: 33A1 }, refused: true }

  - name: A MEDICAL call is a C only until it is given a code, and a coded call is not lowered so easily
    steps:
      - { call: { type: MEDICAL } }
      - { change: { type: 26B1 }, by: call-taker, expect: { type: 26B1, priority: B } }
      - { change: { type: 26A1 }, by: call-taker, expect: { type: 26A1, priority: B } }
      - { call: { type: MEDICAL } }
      - { change: { type: 32B1 }, by: call-taker, expect: { agency: acs, type: CSWELF } }
      - { call: { type: MEDICAL, priority: D } }
      - { change: { type: 26A1 }, by: call-taker, expect: { priority: D } }

  - name: A private tow and a use of force are recorded and closed with no dispatch
    covers: advised-call
    steps:
      - { call: { type: 10-46 }, expect: { status: closed, disposition: advised, unitsRequired: 0 } }
      - { call: { type: 27-U, facts: { weapon: true } }, expect: { status: closed, priority: none, told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 10-46, facts: { weapon: true } }, expect: { status: pending, priority: 1 } }

  - name: The emergency checklist is asked in order, then the questions for the type
    covers: [emergency-checklist, acs-questions, patient-questions, report-questions, missing-person-questions, alarm-questions]
    steps:
      - call: { type: 43-1 }
        expect: { asks: [address, what happened, weapon, vehicle, injuries, ten-code, offender, alcoholOrDrugs, phone, attempt, patientSeen] }
      - { call: { type: 10-28 }, expect: { asks: [suspectKnown, age, vulnerable] } }
      - { call: { type: 10-53 }, expect: { asks: [holdUp, duress] } }
      - { call: { type: 10-24 }, expect: { asks: [abandonedVehicle] } }

  - name: A 911 hang-up is called back first
    covers: hang-up
    steps:
      - { call: { type: 31-1 }, expect: { status: pending, tasks: { callback: 1 } } }

  - name: Each type of 9-1-28 has its own questions
    covers:
      [welfare-check-questions, domestic-questions, prisoner-questions, burglary-questions, property-questions, robbery-questions,
       shooting-questions, officer-questions, warrant-questions, driver-questions, vehicle-questions, bomb-questions,
       patient-details, stay-on-the-line]
    steps:
      - { call: { type: 10-10-0 }, expect: { asks: [last speak, protectionOrder] } }
      - { call: { type: 10-15 }, expect: { asks: [callerInDanger, suspectNearby, protectionOrder] } }
      - { call: { type: 10-16 }, expect: { asks: [trauma name] } }
      - { call: { type: 27-5R }, expect: { asks: [occupied, premisesChecked, already been made, tracked] } }
      - { call: { type: 27-3C }, expect: { asks: [bank, keep the caller on the line] } }
      - { call: { type: 39-3 }, expect: { asks: [activeShooter] } }
      - { call: { type: 10-83 }, expect: { asks: [officerInjured] } }
      - { call: { type: 10-29 }, expect: { asks: [bondsman] } }
      - { call: { type: 10-47 }, expect: { asks: [callerFollowing, traffic laws, sign a complaint] } }
      - { call: { type: 10-46 }, expect: { asks: [VIN, stolen] } }
      - { call: { type: 10-59 }, expect: { asks: [Bomb Checklist] } }
      - { call: { type: 10-45 }, expect: { asks: [conscious] } }

  # ── Priority ───────────────────────────────────────────────────────────────────────────────────────

  - name: A weapon or violence makes priority 1, which the call taker cannot enter lower
    covers: weapon-or-violence
    steps:
      - { call: { type: 10-41, facts: { weapon: true } }, expect: { priority: 1, unitsRequired: 2 } }
      - { call: { type: 10-40, priority: 4, facts: { violent: true } }, expect: { agency: apd, priority: 1 } }
      - { change: { priority: 2, reason: It is a toy }, by: supervisor, expect: { priority: 2 } }

  - name: Hold-up, duress, ambush and glass-break alarms and animal attacks are priority 1
    covers: [urgent-alarm, animal-attack]
    steps:
      - { call: { type: 10-53 }, expect: { priority: 2 } }
      - { call: { type: 10-53, facts: { holdUp: true } }, expect: { priority: 1 } }
      - { call: { type: 10-53, facts: { duress: true } }, expect: { priority: 1 } }
      - { call: { type: 10-52, facts: { ambush: true } }, expect: { priority: 1 } }
      - { call: { type: 10-52, facts: { glassBreak: true } }, expect: { priority: 1 } }
      - { call: { type: 10-11, facts: { animalAttack: true } }, expect: { priority: 1 } }
      - { call: { type: 10-11, facts: { animalAtRisk: true } }, expect: { priority: 1 } }
      - { call: { type: 10-52, facts: { inProgress: true } }, expect: { priority: 1 } }
      - { call: { type: 10-52, facts: { alarmVerified: true } }, expect: { priority: 1 } }
      - { call: { type: 10-53, facts: { powerFailure: true } }, expect: { priority: 1 } }
      - { call: { type: 10-53, priority: 3, facts: { domesticAlarm: true } }, expect: { priority: 1 } }

  - name: A missing person of 12 or under, or vulnerable, is priority 1
    covers: missing-child-or-vulnerable
    steps:
      - { call: { type: 10-28, facts: { age: 13 } }, expect: { priority: 2, told: [] } }
      - { call: { type: 10-28, facts: { age: 12 } }, expect: { priority: 1, rules: [missing-child-or-vulnerable], told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 10-28, facts: { age: 80, vulnerable: true } }, expect: { priority: 1 } }
      - { call: { type: 10-28, priority: 3, facts: { age: 30, foulPlay: true } }, expect: { priority: 1 } }

  - name: A felony in progress is priority 1, and 5 minutes ago counts as in progress
    covers: [felony-in-progress, just-occurred]
    steps:
      - { call: { type: 27-7, facts: { inProgress: true } }, expect: { priority: 1 } }
      - { call: { type: 27-5R, facts: { minutesAgo: 5, inProgress: false } }, expect: { priority: 1 } }
      - { call: { type: 27-5R, facts: { minutesAgo: 6 } }, expect: { priority: 3 } }

  - name: Any other crime in progress is at least priority 2
    covers: crime-in-progress
    steps:
      - { call: { type: 10-38, facts: { inProgress: true } }, expect: { priority: 2, unitsRequired: 2 } }
      - { call: { type: 39-4, facts: { inProgress: true } }, expect: { priority: 1 } }
      - { call: { type: 39-1, facts: { inProgress: true } }, expect: { priority: 3 } }
      - { call: { type: 27-6, facts: { suspectNearby: true } }, expect: { priority: 2 } }

  - name: A priority that the call taker enters overrides the rules, and is logged
    steps:
      - call: { type: 27-5, priority: 3, facts: { inProgress: true } }
        expect: { priority: 3, rules: [entered-priority], log: [Priority 3 was entered] }

  - name: A wanted person is 3, 2 for a felony and 1 with a disturbance, and a sergeant goes
    covers: [felony-warrant, wanted-with-disturbance, sergeant-for-wanted-person]
    units: { P1: *patrol, S1: { agency: apd, kind: sergeant } }
    steps:
      - { call: { type: 10-29 }, expect: { priority: 3, told: [field-supervisor], recommend: [P1, S1] } }
      - { call: { type: 10-29, facts: { felonyWarrant: true } }, expect: { priority: 2 } }
      - { call: { type: 10-29, facts: { disturbance: true } }, expect: { priority: 1 } }

  - name: An aggressive driver who is not a danger is only a BOLO
    covers: [aggressive-driver-bolo, bolo-only, driver-bolo]
    steps:
      - { call: { type: 39-4 }, expect: { priority: 1, status: pending, bolos: [] } }
      - call: { type: 39-4, facts: { dangerous: false } }
        expect: { type: 39-4B, status: closed, disposition: bolo, bolos: [vehicle x1] }
      - { call: { type: 39-4, facts: { dangerous: false, callerWantsOfficer: true } }, expect: { type: 39-4, status: pending } }
      - { call: { type: 39-4, facts: { dangerous: false, callerFollowing: true } }, expect: { type: 39-4, priority: 1 } }

  - name: An ATM alarm and an unchecked burglary are priority 2, and a caller who follows a driver is 1
    covers: [cash-machine-alarm, unchecked-burglary, caller-following]
    steps:
      - { call: { type: 10-52, facts: { cashMachine: true } }, expect: { priority: 2 } }
      - { call: { type: 27-5C, facts: { premisesChecked: false } }, expect: { priority: 2 } }
      - { call: { type: 10-47, facts: { callerFollowing: true } }, expect: { priority: 1 } }

  - name: A suicide call that stays with the police is priority 1, whatever was entered
    covers: suicide-with-police
    steps:
      - { call: { type: 43-1, priority: 3 }, expect: { agency: apd, priority: 1 } }
      - { call: { type: 43-1, priority: 4, facts: { callerWantsOfficer: true } }, expect: { agency: apd, priority: 1 } }

  - name: A tow or a BOLO is a call when the caller wants an officer, and a stolen vehicle is recovered
    covers: [record-needs-an-officer, stolen-vehicle-found, stolen-vehicle-notice]
    steps:
      - { call: { type: 10-46, facts: { callerWantsOfficer: true } }, expect: { status: pending, priority: 3 } }
      - { call: { type: 39-4B, facts: { callerWantsOfficer: true } }, expect: { status: pending, priority: 3 } }
      - { call: { type: 10-46, facts: { stolen: true } }, expect: { type: 27-7F, status: pending, tasks: { auto-theft: 1 } } }
      - { call: { type: 10-24, source: 311, facts: { stolen: true } }, expect: { type: 27-7F, agency: apd } }

  # ── Community Safety ───────────────────────────────────────────────────────────────────────────────

  - name: ACS takes its codes when they are entered at priority 4 or 5
    covers: acs-from-police
    steps:
      - { call: { type: 43-1, priority: 4 }, expect: { agency: acs, type: CSSUIC, priority: 1, unitsRequired: 1 } }
      - { call: { type: 10-40, priority: 5 }, expect: { type: CSBH, priority: 1 } }
      - { call: { type: 10-39, priority: 4 }, expect: { type: CSD, priority: 1 } }
      - { call: { type: 10-31, priority: 4 }, expect: { type: CSSP, priority: 2 } }
      - { call: { type: 31S, priority: 4 }, expect: { type: CSSP, priority: 2 } }
      - { call: { type: 31D, priority: 4 }, expect: { type: CSSP, priority: 2 } }
      - { call: { type: 10-10-0, priority: 4 }, expect: { type: CSWC, priority: 2 } }
      - { call: { type: 10-51, priority: 4 }, expect: { type: CSMD, priority: 2 } }
      - { call: { type: 39-5, priority: 4 }, expect: { type: CSPH, priority: 3 } }
      - { call: { type: 10-24, priority: 4, facts: { abandonedVehicle: true } }, expect: { type: CSAV, priority: 3 } }
      - { call: { type: 10-24, priority: 4 }, expect: { agency: apd } }

  - name: With no priority entered, ACS takes a call only once weapon, violence and injuries are all answered no
    covers: acs-screened
    steps:
      - { call: { type: 10-40, facts: &calm { weapon: false, violent: false, injuries: false } }, expect: { type: CSBH } }
      - { call: { type: 10-40, priority: 2, facts: *calm }, expect: { agency: apd, priority: 2 } }
      - { call: { type: 10-40, facts: { weapon: false, violent: false } }, expect: { agency: apd, priority: 2 } }
      - { change: { facts: { injuries: false } }, expect: { agency: acs, type: CSBH, priority: 1 } }
      - { call: { type: 43-1, facts: *calm }, expect: { agency: apd, priority: 1 } }
      - { call: { type: 43-1, facts: { weapon: false, violent: false, injuries: false, attempt: false } }, expect: { type: CSSUIC } }

  - name: ACS never takes a call with a weapon, violence, injuries, an attempt, a crime or a wish for an officer
    covers: acs-code-entered-with-danger
    steps:
      - { call: { type: 10-40, priority: 4, facts: { weapon: true } }, expect: { agency: apd } }
      - { call: { type: 10-40, priority: 4, facts: { violent: true } }, expect: { agency: apd } }
      - { call: { type: 10-40, priority: 4, facts: { injuries: true } }, expect: { agency: apd } }
      - { call: { type: 43-1, priority: 4, facts: { attempt: true } }, expect: { agency: apd } }
      - { call: { type: 10-39, priority: 4, facts: { crime: true } }, expect: { agency: apd } }
      - { call: { type: 10-39, priority: 4, facts: { callerWantsOfficer: true } }, expect: { agency: apd } }
      - { call: { type: CSBH, facts: { weapon: true } }, expect: { agency: apd, type: 10-40, priority: 1 } }

  - name: A call that an officer came upon, or that ACS asked police for, stays with the police
    units: { P1: *patrol }
    steps:
      - { call: { type: 10-31, unit: P1, facts: *calm }, expect: { agency: apd, status: on-scene } }
      - call: { type: 10-40, facts: *calm }
      - assist: { agency: apd, type: 10-40 }
      - { on: linked, expect: { agency: apd, priority: 2 } }

  - name: 32B1 and 32B3 go to ACS, or stay with AFR and call police for a weapon or violence
    covers: [acs-from-fire, police-for-fire]
    steps:
      - { call: { type: 32-B-01 }, expect: { agency: acs, type: CSWELF, priority: 2 } }
      - { call: { type: 32B3 }, expect: { agency: acs, type: CSWELD, priority: 2 } }
      - { call: { type: 32B2 }, expect: { agency: afr } }
      - { call: { type: 32B1, facts: { injuries: true } }, expect: { agency: afr, priority: B, linked: [] } }
      - { call: { type: 32B3, facts: { violent: true } }, expect: { agency: afr, linked: [apd 10-31 1] } }

  - name: Every 911 call goes before every 311 ticket
    covers: [911-before-311, acs-vehicle-from-311]
    steps:
      - { call: { type: 10-24, source: 311 }, name: vehicle, expect: { type: CSAV, priority: 3 } }
      - { call: { type: CSUI }, name: camp }
      - { call: { type: CSBH, source: 311 }, name: ticket }
      - { call: { type: 39-5, priority: 4 }, name: panhandler, expect: { queue: { acs: [panhandler, ticket, vehicle, camp] } } }
      - { call: { type: CSPU, source: 911 }, refused: true }

  - name: Each kind of ACS responder has its own calls, and its own order for them
    covers: [cr-down-and-out, cr-vehicle-from-911, bhr-checks-and-messages]
    units:
      BHR: { agency: acs, kind: bhr }
      CR: { agency: acs, kind: cr }
      SO: { agency: acs, kind: so }
    steps:
      - call: { type: CSPU }
      - call: { type: CSPH }
      - wait: 1m
      - call: { type: CSWC }
      - { call: { type: CSAV }, name: vehicle }
      - wait: 1m
      - { call: { type: CSWELF, priority: 2 } }
      - call: { type: CSUI }
        expect: { work: { BHR: [CSWELF, CSPH, CSWC], CR: [CSWELF, vehicle, CSPU], SO: [CSPU, CSUI] } }
      - { call: { type: CSWELD, source: 311 }, name: ticket }
      - { call: { type: CSAV, priority: 2, source: non-emergency }, name: later, expect: { work: { CR: [CSWELF, vehicle, later, ticket, CSPU] } } }

  - name: A ticket does not take the responder that a waiting 911 call needs
    covers: acs-units
    units: { CR: { agency: acs, kind: cr }, CORA: { agency: acs, kind: cora } }
    steps:
      - { call: { type: CSAV, source: 311 }, name: ticket, expect: { recommend: [CR] } }
      - { call: { type: 32B1 }, expect: { recommend: [CR] } }
      - { on: ticket, expect: { recommend: [] } }
      - { call: { type: CSAV }, expect: { recommend: [CR], warnings: [acs-units] } }

  - name: CORA is never dispatched, and only APD dispatches a mobile crisis team
    covers: [cora-not-dispatched, mct-by-apd-only]
    units: { CORA: { agency: acs, kind: cora }, MCT: { agency: apd, kind: mct } }
    steps:
      - call: { type: CSBH }
      - { dispatch: CORA, refused: cora-not-dispatched }
      - { dispatch: MCT, refused: mct-by-apd-only }
      - call: { type: 10-40 }
      - { dispatch: MCT, expect: { status: dispatched } }

  - name: ACS joins a priority 1 to 3 only once the scene is secure
    covers: acs-needs-secure-scene
    steps:
      - call: { type: 10-40 }
      - { assist: { agency: acs, type: CSBH }, refused: acs-needs-secure-scene }
      - change: { facts: { sceneSecure: true } }
      - { assist: { agency: acs, type: 10-40 }, expect: { linked: [acs CSBH 1], queue: { acs: [CSBH] } } }

  - name: When an ACS call gains a weapon, a police priority 1 opens at once
    covers: police-for-acs
    steps:
      - call: { type: 10-40, facts: *calm }
      - { change: { facts: { weapon: true } }, expect: { agency: acs, linked: [apd 10-39 1] } }
      - { change: { facts: { violent: true } }, expect: { linked: [apd 10-39 1] } }

  - name: When an ACS call gains anything else that ACS never takes, a police call opens
    covers: [police-for-acs-attempt, police-for-acs-on-request]
    steps:
      - call: { type: 43-1, priority: 4 }
      - { change: { facts: { attempt: true } }, expect: { agency: acs, linked: [afr MEDICAL E, apd 43-1 1] } }
      - call: { type: 39-5, facts: *calm }
      - { change: { facts: { callerWantsOfficer: true } }, expect: { agency: acs, linked: [apd 10-31 2] } }
      - { change: { facts: { weapon: true } }, expect: { linked: [apd 10-31 1] } }

  - name: An ACS or AFR call gets police for a death, an injury, a suspect or a violent medical code
    covers: [police-for-a-death, police-for-assault]
    steps:
      - call: { type: CSWC }
      - { change: { facts: { deceased: true } }, expect: { linked: [apd 10-58 1] } }
      - { call: { type: 9E1, facts: { deceased: true } }, expect: { linked: [apd 10-58 1] } }
      - { call: { type: CSUI, facts: { injuries: true } }, expect: { linked: [afr MEDICAL E, apd 10-39 1] } }
      - { call: { type: CSPU, facts: { suspectNearby: true } }, expect: { linked: [apd 10-31 2] } }
      - { call: { type: FIRE, facts: { callerWantsOfficer: true } }, expect: { linked: [apd 10-31 2] } }
      - { call: { type: 27D1 }, expect: { linked: [apd 27-4 1], cautions: [unarmed-wait-for-police] } }
      - { call: { type: 4B1, facts: { weapon: true } }, expect: { linked: [apd 27-4 1] } }
      - { call: { type: 25D1 }, expect: { linked: [apd 43-1 1] } }

  - name: ACS is told to proceed with caution when it joins a police call
    covers: proceed-with-caution
    units: { BHR: { agency: acs, kind: bhr } }
    steps:
      - { call: { type: CSBH }, expect: { cautions: [] } }
      - call: { type: 10-40, facts: { sceneSecure: true } }
      - assist: { agency: acs, type: CSBH }
      - { on: acs, expect: { cautions: [proceed-with-caution], recommend: [BHR] } }

  # ── Fire and medical ───────────────────────────────────────────────────────────────────────────────

  - name: Injuries, rescues, injury crashes and ambulance calls open a medical call, and a fire opens a fire call
    covers: [medical-for-injuries, medical-by-type, fire-by-type]
    steps:
      - { call: { type: 10-15, facts: { injuries: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 10-43 }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 10-45, facts: { injuries: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 10-55 }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 27-8 }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 43-1, facts: { attempt: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 10-33 }, expect: { linked: [afr FIRE D] } }
      - { call: { type: 10-70 }, expect: { linked: [afr FIRE D] } }

  - name: For a patient whom nobody has seen, AFR waits for an officer's request
    steps:
      - { call: { type: 43-1, facts: { injuries: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 27-8, facts: { injuries: true, patientSeen: false } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 10-10-0, facts: { injuries: true, patientSeen: false } }, expect: { linked: [] } }
      - { call: { type: 43-1, facts: { injuries: true, patientSeen: false } }, expect: { linked: [] } }
      - { assist: { agency: afr, type: MEDICAL }, expect: { linked: [afr MEDICAL C] } }

  # ── Referral ───────────────────────────────────────────────────────────────────────────────────────

  - name: TRU takes cold property crimes on explicit answers, and is otherwise only offered
    covers: tru-property
    steps:
      - call: { type: 27-0, facts: &cold { callerWantsOfficer: false, inProgress: false, suspectKnown: false } }
        expect: { status: referred, referral: tru }
      - { call: { type: 27-5A, facts: *cold }, expect: { referral: tru } }
      - { call: { type: 27-7, facts: *cold }, expect: { referral: tru } }
      - { call: { type: 10-38, facts: *cold }, expect: { referral: tru } }
      - { call: { type: 27-6, facts: { inProgress: false, suspectKnown: false } }, expect: { status: pending, offers: [tru] } }
      - { change: { facts: { callerWantsOfficer: false } }, expect: { referral: tru } }
      - { call: { type: 27-6, facts: { callerWantsOfficer: true } }, expect: { status: pending, offers: [] } }

  - name: TRU never takes a crash, metal theft, a known suspect, injuries or stolen government identification
    covers: crash-report
    steps:
      - { call: { type: 10-44, facts: *cold }, expect: { referral: substation } }
      - { call: { type: 27-6M, facts: *cold }, expect: { status: pending } }
      - { call: { type: 27-6, facts: { callerWantsOfficer: false, inProgress: false, suspectKnown: true } }, expect: { status: pending } }
      - call: { type: 27-6, facts: { callerWantsOfficer: false, inProgress: false, suspectKnown: false, injuries: true } }
        expect: { status: pending }
      - call: { type: 27-6, facts: { callerWantsOfficer: false, inProgress: false, suspectKnown: false, governmentIdTaken: true } }
        expect: { status: pending }

  - name: TRU takes a burglary that is 48 hours old
    covers: tru-old-burglary
    steps:
      - { call: { type: 27-5R, facts: *cold }, expect: { status: pending } }
      - { change: { facts: { minutesAgo: 2879 } }, expect: { status: pending } }
      - { change: { facts: { minutesAgo: 2880 } }, expect: { referral: tru } }

  - name: TRU takes a missing adult or a runaway over 12, and a runaway gets a BOLO
    covers: [tru-missing-person, runaway-bolo]
    steps:
      - call: { type: 10-28, facts: *cold }
      - { change: { facts: { age: 84 } }, expect: { status: pending, offers: [tru] } }
      - { change: { facts: { age: 18, vulnerable: false } }, expect: { referral: tru, bolos: [] } }
      - { change: { facts: { vulnerable: true } }, expect: { status: pending, priority: 1 } }
      - call: { type: 10-28, facts: *cold }
      - { change: { facts: { age: 13, vulnerable: false } }, expect: { status: pending } }
      - { change: { facts: { runaway: true } }, expect: { referral: tru, bolos: [person x1] } }

  - name: While TRU is closed three kinds of call go online, and the others stay in the queue
    covers: online-report
    at: 2026-03-06 16:59
    steps:
      - { call: { type: 27-6, facts: *cold }, expect: { referral: tru } }
      - wait: 1m
      - { call: { type: 27-6, facts: *cold }, expect: { status: referred, referral: online } }
      - { call: { type: 27-5A, facts: *cold }, expect: { referral: online } }
      - { call: { type: 10-38, facts: *cold }, expect: { referral: online } }
      - { call: { type: 27-7, facts: *cold }, expect: { status: pending } }

  - name: TRU is closed on holidays
    at: 2026-11-26 10:00
    steps:
      - { call: { type: 27-6, facts: *cold }, expect: { referral: online } }

  - name: 311 takes animal calls, graffiti and potholes; on Sunday only animals, and the rest wait for Monday
    covers: [city-service-to-311, graffiti-to-311]
    at: 2026-03-08 10:00 # The day the clocks go forward.
    steps:
      - { call: { type: 10-11, facts: *cold }, expect: { referral: 311, referralStatus: handed-over } }
      - { call: { type: 10-38, facts: { callerWantsOfficer: false, inProgress: false, graffiti: true } }, expect: { referral: 311 } }
      - { call: { type: POTHOLE, facts: *cold }, expect: { referral: 311, referralStatus: waiting } }
      - { wait: 19h 59m, expect: { referralStatus: waiting } }
      - { wait: 1m, expect: { referralStatus: handed-over } }

  - name: A substation takes walk-in reports and watches of more than 24 hours
    covers: [walk-in-report, long-watch]
    steps:
      - { call: { type: 10-41, facts: { callerWantsOfficer: false, inProgress: false, walkIn: true } }, expect: { referral: substation } }
      - { call: { type: 10-10, facts: { callerWantsOfficer: false, inProgress: false, watchHours: 24 } }, expect: { status: pending } }
      - { change: { facts: { watchHours: 25 } }, expect: { referral: substation } }

  - name: A referral that nobody accepts within 4 open hours goes back to the queue with its clock
    at: 2026-03-06 16:00 # Friday: one hour today, and three on Monday after the clocks go forward.
    steps:
      - { call: { type: 27-7, facts: *cold }, name: accepted }
      - complete: { task: referral, outcome: accepted }
      - call: { type: 27-6, facts: *cold }
      - { wait: 2d 16h 59m, expect: { status: referred } }
      - { wait: 1m, expect: { status: pending, tasks: { notify holding: 1, callback: 1 } } }
      - { on: accepted, expect: { status: referred, referralStatus: accepted } }

  - name: What an officer must take is not sent to a desk
    steps:
      - call: { type: 30-2, facts: { callerWantsOfficer: false, inProgress: false, suspectKnown: true, walkIn: true } }
        expect: { status: pending, offers: [] }
      - { call: { type: 30-2, facts: &walk-in { callerWantsOfficer: false, inProgress: false, suspectKnown: false, walkIn: true } }, expect: { status: pending } }
      - { call: { type: 10-15, facts: *walk-in }, expect: { status: pending } }
      - { call: { type: 10-23, facts: *walk-in }, expect: { status: pending } }
      - { call: { type: 27-3, priority: 3, facts: *walk-in }, expect: { status: pending } }
      - { call: { type: 27-5R, facts: *walk-in }, expect: { status: pending } }
      - { call: { type: 10-28, facts: *walk-in }, expect: { status: pending } }
      - { call: { type: 10-31, facts: *walk-in }, expect: { status: pending } }
      - { call: { type: 10-44, facts: { callerWantsOfficer: false, inProgress: false, suspectKnown: true } }, expect: { status: pending } }
      - { call: { type: 10-44, facts: { callerWantsOfficer: false, inProgress: false, cityAgencyInvolved: true } }, expect: { status: pending } }
      - { call: { type: 27-6, facts: { tracked: true } }, expect: { offers: [] } }
      - { call: { type: 10-38, facts: { majorLoss: true } }, expect: { offers: [] } }
      - { call: { type: 27-0, facts: { evidence: true } }, expect: { offers: [] } }

  # ── Jurisdiction ───────────────────────────────────────────────────────────────────────────────────

  - name: A call goes to whoever has jurisdiction where it happened
    covers: [county-call, fairgrounds-call, campus-call, kirtland-call, va-call]
    steps:
      - { call: { type: 27-6, facts: *cold, location: &county { address: 1 Rural Rd, jurisdiction: county } }, expect: { referral: bcso } }
      - { call: { type: 10-32, location: { address: Gate 1, jurisdiction: fairgrounds } }, expect: { referral: state-police } }
      - { call: { type: 10-32, location: { address: Library, jurisdiction: campus } }, expect: { referral: unm-police } }
      - { call: { type: 10-32, location: { address: Gate 2, jurisdiction: kirtland } }, expect: { referral: kirtland } }
      - { call: { type: 10-32, location: { address: Lobby, jurisdiction: va-hospital } }, expect: { referral: va-police } }

  - name: A priority 1, or a call whose jurisdiction is unclear, is dispatched anyway
    units: { P1: *patrol, P2: *patrol }
    steps:
      - { call: { type: 27-8, location: *county }, expect: { status: pending } }
      - { dispatch: P1, expect: { status: dispatched } }
      - { call: { type: 27-6, location: { address: City limit, jurisdiction: unclear } }, expect: { status: pending } }
      - { dispatch: P2, expect: { status: dispatched } }

  - name: A call is transferred only once, and then leaving the city needs a sergeant
    covers: [transfer-once, leaving-the-city]
    units: { P1: *patrol }
    steps:
      - { call: { type: 10-39, location: *county, facts: { transferredIn: true } }, expect: { status: pending } }
      - call: { type: 10-39, location: *county }
      - { complete: { task: transfer, outcome: returned }, expect: { status: pending } }
      - { transfer: state-police, refused: transfer-once }
      - { dispatch: P1, refused: leaving-the-city }
      - { dispatch: P1, by: supervisor, expect: { status: dispatched } }

  - name: A priority 1, or a call whose jurisdiction is unclear, is not transferred by hand either
    covers: dispatched-anyway
    steps:
      - call: { type: 27-8, location: *county }
      - { transfer: bcso, by: supervisor, refused: dispatched-anyway }
      - call: { type: 10-32, location: { address: 1 Isleta Blvd, jurisdiction: unclear } }
      - { transfer: bcso, by: supervisor, refused: dispatched-anyway }

  - name: Tribal land and places beyond the county go to State Police, and federal property to its own
    covers: [tribal-or-distant-call, federal-call]
    units: { P1: *patrol }
    steps:
      - { call: { type: 27-6, location: &pueblo { address: 1 Pueblo Rd, jurisdiction: tribal } }, expect: { referral: state-police } }
      - { call: { type: 10-44, location: { address: Mile 240, jurisdiction: beyond-county } }, expect: { referral: state-police } }
      - { call: { type: 27-6, location: &courthouse { address: 333 Lomas NW, jurisdiction: federal } }, expect: { referral: federal-police } }
      - { call: { type: 10-27, location: *courthouse }, expect: { status: pending } }
      - { dispatch: P1, expect: { status: dispatched } }

  - name: A crash of a city vehicle is APD's, wherever it happened
    steps:
      - { call: { type: 10-44, location: *county, facts: { cityAgencyInvolved: true } }, expect: { status: pending } }

  - name: APD responds to a dangerous call in the county, and the county is told
    covers: [county-is-told, county-caller-stays]
    units: { P1: *patrol }
    steps:
      - call: { type: 10-15, location: *county, facts: { inProgress: true, injuries: true } }
        expect: { status: pending, priority: 1, tasks: { county-dispatch: 1 } }
      - { call: { type: 10-15, location: *county }, expect: { status: pending, priority: 2, tasks: { county-dispatch: 1 } } }
      - { transfer: bcso, refused: county-caller-stays }
      - { dispatch: P1, expect: { status: dispatched } }
      - { call: { type: 27-6, location: *county, facts: { suspectNearby: true } }, expect: { status: pending } }
      - { call: { type: 10-15, location: *county, facts: *cold }, expect: { referral: bcso, tasks: { county-dispatch: 0 } } }

  - name: Whoever has jurisdiction is told when APD responds there, and both supervisors when it is unclear
    covers: [state-police-are-told, local-police-are-told, unclear-jurisdiction]
    steps:
      - { call: { type: 27-8, location: *pueblo }, expect: { status: pending, tasks: { state-dispatch: 1 } } }
      - { call: { type: 27-8, location: *courthouse }, expect: { status: pending, tasks: { local-police: 1 } } }
      - call: { type: 27-6, location: { address: City limit, jurisdiction: unclear } }
        expect: { told: [field-supervisor, shift-supervisor] }

  - name: A fire or medical call is never transferred to a police agency
    covers: fire-and-medical-stay
    steps:
      - call: { type: 9E1, location: *county }
      - { transfer: bcso, by: supervisor, refused: fire-and-medical-stay }
      - call: { type: 26A1 }
      - { transfer: state-police, refused: fire-and-medical-stay }

  - name: An urgent transfer comes back after 5 minutes, and a routine one waits
    covers: urgent-transfer
    steps:
      - { call: { type: 27-6, location: *county }, name: routine }
      - { call: { type: 10-39, location: *county }, name: second }
      - call: { type: 39-3, location: *pueblo }
      - { wait: 4m 59s, expect: { status: referred } }
      - { wait: 1s, expect: { status: pending } }
      - { on: second, expect: { status: pending } }
      - { on: routine, expect: { status: referred } }

  # ── Notices ────────────────────────────────────────────────────────────────────────────────────────

  - name: The field supervisor is told of every priority 1, and again if no unit is available
    covers: [priority-1-notice, priority-1-no-units]
    steps:
      - { call: { type: 10-43 }, expect: { told: [field-supervisor], tasks: { no-units field-supervisor: 1 } } }
      - signOn: { P1: *patrol }
      - { call: { type: 10-43 }, expect: { told: [field-supervisor], tasks: { no-units: 0 } } }

  - name: The posts in the call type table are told at the priorities it gives
    steps:
      - { call: { type: 27-8, priority: 3 }, expect: { told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 27-2, priority: 3 }, expect: { told: [shift-supervisor] } }
      - { call: { type: 10-83 }, expect: { told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 10-15 }, expect: { told: [] } }

  - name: Both supervisors are told of a weapon, once, even when it comes out later
    covers: weapon-notice
    steps:
      - { call: { type: 10-40 }, expect: { told: [] } }
      - { change: { facts: { weapon: true } }, expect: { priority: 1, told: [field-supervisor, shift-supervisor] } }
      - { change: { facts: { injuries: true } }, expect: { told: [field-supervisor, shift-supervisor] } }
      - { on: linked, expect: { told: [] } }

  - name: The shift supervisor is told of a city agency, an officer, suicide by police, a suicide and a drug lab
    covers: [city-or-officer-involved, graver-than-its-type, drug-lab, guard-duty]
    steps:
      - { call: { type: 10-44, facts: { cityAgencyInvolved: true } }, expect: { told: [shift-supervisor] } }
      - { call: { type: 10-44, facts: { officerInvolved: true } }, expect: { told: [shift-supervisor] } }
      - { call: { type: 10-40, facts: { suicideByPolice: true } }, expect: { told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 43-1, facts: { deceased: true } }, expect: { told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 10-57, facts: { drugLab: true } }, expect: { told: [shift-supervisor] } }
      - { call: { type: 10-16, facts: { guardDuty: true } }, expect: { told: [field-supervisor] } }

  - name: Significant incidents alert the chief, and some call people out
    covers: [significant-incident, investigators-call-out, swat-call-out, chaplain-call-out]
    steps:
      - { call: { type: 10-70 }, expect: { tasks: { significant-incident chief: 1, investigations: 0 } } }
      - { call: { type: 10-80 }, expect: { tasks: { significant-incident chief: 1 } } }
      - { call: { type: 10-45, facts: { cityAgencyInvolved: true } }, expect: { tasks: { chief: 1 } } }
      - { call: { type: FIRE, facts: { significant: true } }, expect: { tasks: { chief: 1 } } }
      - { call: { type: 10-81 }, expect: { tasks: { chief: 1 } } }
      - { call: { type: 10-76 }, expect: { tasks: { chief: 1, call-out tactical-command: 1 } } }
      - { call: { type: 27-1 }, expect: { tasks: { call-out investigations: 1 } } }
      - { call: { type: 10-51, facts: { deathNotice: true } }, expect: { tasks: { chaplain: 1, chief: 0 } } }

  - name: A notice that is not acknowledged in 5 minutes goes to the next post
    steps:
      - { call: { type: 10-29 }, name: answered }
      - { complete: { task: entry }, by: supervisor }
      - call: { type: 10-29 }
      - { wait: 4m 59s, expect: { tasks: { unacknowledged: 0 } } }
      - { wait: 1s, expect: { tasks: { unacknowledged shift-supervisor: 1, manager: 0 } } }
      - { wait: 20m, expect: { tasks: { unacknowledged: 2, manager: 1 } } }
      - { on: answered, expect: { tasks: { unacknowledged: 0 } } }

  - name: The alert tone is for the listed calls at priority 1
    covers: alert-tone
    steps:
      - { call: { type: 27-3 }, expect: { tone: Alert tone } }
      - { call: { type: 27-5R }, expect: { tone: none } }
      - { change: { facts: { inProgress: true } }, expect: { tone: Alert tone } }
      - { call: { type: 10-53, facts: { holdUp: true } }, expect: { tone: Alert tone } }
      - { call: { type: 10-53, facts: { duress: true } }, expect: { tone: none } }

  - name: Those outside the centre are told of what is theirs
    covers: [officer-injured, officer-crash, hazardous-materials, bank-robbery, urgent-animal, wild-animal, missing-person-alert]
    steps:
      - call: { type: 10-83, facts: { officerInjured: true } }
        expect: { linked: [afr MEDICAL E], tasks: { officers-association: 1, chief: 1 } }
      - { call: { type: 10-45, facts: { officerInvolved: true } }, expect: { tasks: { county-dispatch: 1, state-dispatch: 1 } } }
      - { call: { type: 10-70 }, expect: { tasks: { state-dispatch: 1 } } }
      - { call: { type: 27-3C, facts: { bank: true } }, expect: { tasks: { fbi: 1 } } }
      - { call: { type: 10-11, facts: { animalAttack: true } }, expect: { tasks: { animal-control: 1, game-and-fish: 0 } } }
      - { call: { type: 10-11, facts: { wildAnimal: true } }, expect: { tasks: { animal-control: 1, game-and-fish: 1 } } }
      - { call: { type: 10-28, facts: { publicAlert: true } }, expect: { told: [field-supervisor, shift-supervisor] } }
      - { call: { type: 10-31, facts: { publicAlert: true } }, expect: { told: [shift-supervisor] } }

  # ── Holding ────────────────────────────────────────────────────────────────────────────────────────

  - name: A holding priority 1 is reported every 5 minutes
    covers: priority-1-holding
    steps:
      - call: { type: 27-8 }
      - { wait: 4m 59s, expect: { tasks: { holding: 0 } } }
      - { wait: 5m 1s, expect: { tasks: { holding field-supervisor: 2 } } }

  - name: A holding priority 2 is reported every 30 minutes and called back at 60, until it is dispatched
    covers: priority-2-holding
    units: { P1: *patrol }
    steps:
      - call: { type: 10-15, caller: { phone: 505-555-0100 } }
      - { wait: 29m 59s, expect: { tasks: { notify holding: 0 } } }
      - { wait: 1s, expect: { tasks: { notify holding field-supervisor: 1, callback: 0 } } }
      - { wait: 30m, expect: { tasks: { notify holding: 2, callback: 1 } } }
      - { complete: { task: callback, outcome: reached }, expect: { log: ["Callback: reached"] } }
      - dispatch: P1
      - { wait: 1h, expect: { tasks: { notify holding: 2, callback: 1 } } }

  - name: A holding priority 3, 4 or 5 is reported every 60 minutes and called back at 60
    covers: priority-3-holding
    steps:
      - { call: { type: 27-6, priority: 5 }, name: five }
      - call: { type: 27-6 }
      - { wait: 59m, expect: { tasks: { holding: 0 } } }
      - { wait: 61m, expect: { tasks: { notify holding: 2, callback: 1 } } }
      - { complete: { task: callback }, expect: { log: [there is no phone number] } }
      - { on: five, expect: { tasks: { notify holding: 2, callback: 1 } } }

  - name: A callback that gets no answer is tried once more, and one left undone reaches the supervisor
    steps:
      - call: { type: 27-6, caller: { phone: 505-555-0100 } }
      - wait: 60m
      - complete: { task: callback, outcome: no-answer }
      - { wait: 15m, expect: { tasks: { callback: 2, callback-overdue: 0 } } }
      - { wait: 15m, expect: { tasks: { callback-overdue field-supervisor: 1 } } }

  - name: A change of priority keeps the start, and deadlines already past fire once
    steps:
      - call: { type: 27-6 }
      - wait: 45m
      - change: { priority: 1 }
      - { wait: 1s, expect: { tasks: { notify holding: 1 } } }
      - { wait: 5m, expect: { tasks: { notify holding: 2 } } }

  - name: ACS and AFR calls hold by their own times
    covers: [acs-priority-1-holding, acs-routine-holding, afr-holding]
    steps:
      - { call: { type: CSSUIC }, name: suicide }
      - { call: { type: CSBH }, name: first }
      - { call: { type: CSPH }, name: third }
      - { call: { type: MEDICAL } }
      - { wait: 6m, expect: { tasks: { notify holding: 3 } } }
      - { close: no-report, by: supervisor }
      - { on: suicide, wait: 4m, expect: { tasks: { notify holding: 2 } } }
      - { close: no-report, by: supervisor }
      - { on: first, wait: 50m, expect: { tasks: { notify holding: 2, callback: 1 } } }
      - { on: third, expect: { tasks: { notify holding: 1, callback: 1 } } }

  - name: The caller of a holding suicide call is called back, unless it came from 311
    covers: [acs-suicide-holding, acs-suicide-ticket-holding]
    steps:
      - { call: { type: CSSUIC, source: "311" }, name: ticket }
      - call: { type: CSSUIC }
      - { wait: 60m, expect: { tasks: { notify holding: 12, callback: 1 } } }
      - { on: ticket, expect: { tasks: { notify holding: 12, callback: 0 } } }

  - name: A holding 311 ticket is reported every 24 hours, and nobody is called back
    covers: acs-ticket-holding
    steps:
      - call: { type: CSUI }
      - { wait: 23h 59m, expect: { tasks: { holding: 0 } } }
      - { wait: 24h 1m, expect: { tasks: { notify holding: 2, callback: 0 } } }

  - name: A supervisor may hold a call longer, but not one in progress or a threat to life
    covers: [hold-longer, never-hold]
    steps:
      - call: { type: 27-6 }
      - { hold: 3h, refused: hold-longer }
      - { hold: 3h, by: supervisor }
      - { wait: 2h 59m, expect: { tasks: { notify holding: 0 } } }
      - { wait: 1m, expect: { tasks: { notify holding: 1 } } }
      - call: { type: 10-38, facts: { inProgress: true } }
      - { hold: 1h, by: supervisor, refused: never-hold }
      - call: { type: 27-8 }
      - { hold: 1h, by: supervisor, refused: never-hold }

  - name: A periodic watch is held for 24 hours and does not escalate
    covers: periodic-watch
    steps:
      - { call: { type: 10-10 }, expect: { told: [shift-supervisor] } }
      - { wait: 23h 59m, expect: { status: pending, tasks: { holding: 0 } } }
      - { wait: 1m, expect: { status: closed } }

  # ── Choosing units ─────────────────────────────────────────────────────────────────────────────────

  - name: The beat's unit is primary and the nearest unit covers; then the sector, then the area
    covers: priority-2-units
    units:
      BEAT: { agency: apd, kind: patrol, beat: NE11, position: { lat: 35.14, lon: -106.6 } }
      SECTOR: { agency: apd, kind: patrol, beat: NE12, position: { lat: 35.13, lon: -106.6 } }
      AREA: { agency: apd, kind: patrol, beat: NE21, position: { lat: 35.11, lon: -106.6 } }
      NEXT: { agency: apd, kind: patrol, beat: FH11, position: { lat: 35.1, lon: -106.6 } }
    steps:
      - { call: { type: 10-15, location: &northeast { beat: NE11, lat: 35.1, lon: -106.6 } }, expect: { recommend: [BEAT, AREA] } }
      - { status: { unit: BEAT, status: 10-7 }, expect: { recommend: [SECTOR, AREA] } }
      - { status: { unit: SECTOR, status: 10-7 }, expect: { recommend: [AREA] } }
      - { call: { type: 27-6, location: *northeast }, name: theft }
      - dispatch: AREA
      - { call: { type: 10-32, location: *northeast }, expect: { recommend: [AREA] } }

  - name: Only a priority 1 takes a unit from the next area and then from any, with its supervisor's approval
    covers: [priority-1-units, routine-units]
    units:
      NEXT: { agency: apd, kind: patrol, beat: FH11 }
      FAR: { agency: apd, kind: patrol, beat: SW11 }
    steps:
      - { call: { type: 27-6, location: *northeast }, expect: { recommend: [] } }
      - { call: { type: 27-8, location: *northeast }, expect: { recommend: [NEXT, FAR] } }
      - { dispatch: NEXT, expect: { tasks: { approval field-supervisor: 1 } } }

  - name: A unit on a priority 3 may be pulled for a 1 or 2, and its call returns to the queue with its clock
    units: { P1: *patrol }
    steps:
      - { call: { type: 27-6 }, name: theft }
      - dispatch: P1
      - status: { unit: P1, status: en-route }
      - wait: 5m
      - { call: { type: 10-38 }, name: later }
      - { dispatch: P1, refused: true }
      - { call: { type: 10-15 }, expect: { recommend: [P1] } }
      - { dispatch: P1, expect: { units: [P1], queue: { apd: [theft, later] } } }
      - { on: theft, wait: 55m, expect: { tasks: { notify holding: 1 } } }

  - name: A sergeant goes when a weapon is in use; failing that a lieutenant, then the nearest area's sergeant
    covers: sergeant-for-weapon
    units:
      P1: { agency: apd, kind: patrol, beat: NE11 }
      P2: { agency: apd, kind: patrol, beat: NE12 }
      SGT: { agency: apd, kind: sergeant, beat: northeast }
      LT: { agency: apd, kind: lieutenant, beat: northeast }
      FAR: { agency: apd, kind: sergeant, beat: southwest }
      NEXT: { agency: apd, kind: sergeant, beat: valley }
    steps:
      - { call: { type: 27-4, facts: { weapon: true, inProgress: false }, location: *northeast }, expect: { recommend: [P1, P2] } }
      - { change: { facts: { inProgress: true } }, expect: { recommend: [P1, P2, SGT] } }
      - { status: { unit: SGT, status: 10-7 }, expect: { recommend: [P1, P2, LT] } }
      - { status: { unit: LT, status: 10-7 }, expect: { recommend: [P1, P2, NEXT] } }
      - status: { unit: NEXT, status: 10-7 }
      - { status: { unit: FAR, status: 10-7 }, expect: { recommend: [P1, P2] } }

  - name: A dispatch that leaves an area with fewer than two patrol units is warned of
    covers: two-patrol-units
    units:
      P1: { agency: apd, kind: patrol, beat: NE11 }
      P2: { agency: apd, kind: patrol, beat: NE12 }
      P3: { agency: apd, kind: patrol, beat: NE21 }
    steps:
      - { call: { type: 27-6, location: *northeast }, expect: { warnings: [] } }
      - { call: { type: 10-15, location: *northeast }, expect: { warnings: [two-patrol-units] } }
      - { dispatch: [P1, P2], expect: { log: [Northeast is left with 1 patrol unit] } }

  - name: One unit on a behavioral health or suicide call is crisis-trained
    covers: crisis-trained
    units: { P1: *patrol, P2: *patrol, P3: { agency: apd, kind: patrol, capabilities: [cit] } }
    steps:
      - { call: { type: 10-32 }, expect: { recommend: [P1, P2] } }
      - { call: { type: 10-40 }, expect: { recommend: [P1, P3] } }
      - { call: { type: 43-1 }, expect: { recommend: [P1, P3] } }

  - name: A service aide may take a delivery or a minor crash, and be one unit at an injury crash
    covers: [psa-may-take, psa-as-one-unit]
    units: { A1: { agency: apd, kind: psa }, A2: { agency: apd, kind: psa } }
    steps:
      - { call: { type: 10-17 }, expect: { recommend: [A1] } }
      - { call: { type: 10-44 }, expect: { recommend: [A1] } }
      - { call: { type: 10-44, facts: { suspectKnown: true } }, expect: { recommend: [] } }
      - { call: { type: 10-44, facts: { injuries: true } }, expect: { recommend: [] } }
      - { call: { type: 10-45 }, expect: { unitsRequired: 2, recommend: [A1] } }

  - name: A service aide may take a watch, a petty report, a calm welfare check or a missing adult
    units: { A1: { agency: apd, kind: psa } }
    steps:
      - { call: { type: 10-10 }, expect: { recommend: [A1] } }
      - { call: { type: 27-6M }, expect: { recommend: [] } }
      - { call: { type: 10-38, facts: { inProgress: false, suspectKnown: false, majorLoss: false } }, expect: { recommend: [A1] } }
      - { call: { type: 10-10-0 }, expect: { recommend: [] } }
      - { call: { type: 10-10-0, priority: 3, facts: *calm }, expect: { recommend: [A1] } }
      - { call: { type: 10-28, facts: { age: 30, weapon: false, violent: false } }, expect: { recommend: [] } }
      - { change: { facts: { vulnerable: false, foulPlay: false } }, expect: { recommend: [A1] } }

  - name: A service aide is not sent where there is offender information
    covers: no-psa-to-an-offender
    units: { A1: { agency: apd, kind: psa } }
    steps:
      - call: { type: 10-44, facts: { suspectKnown: true } }
      - { dispatch: A1, refused: no-psa-to-an-offender }

  - name: An investigator may take a delayed burglary; a patrol unit takes a crime scene after 60 minutes
    covers: [investigator-for-delayed-burglary, patrol-for-crime-scene]
    units: { FI: { agency: apd, kind: investigator } }
    steps:
      - { call: { type: 27-5R }, expect: { recommend: [FI] } }
      - signOn: { P1: *patrol }
      - { call: { type: 10-64 }, expect: { priority: 4, recommend: [FI] } }
      - status: { unit: FI, status: off-duty }
      - { wait: 59m, expect: { recommend: [] } }
      - { wait: 1m, expect: { recommend: [P1] } }

  - name: AFR sends its nearest unit
    covers: afr-units
    units:
      E1: { agency: afr, kind: engine, beat: NE11, position: { lat: 35.2, lon: -106.6 } }
      R2: { agency: afr, kind: rescue, position: { lat: 35.11, lon: -106.6 } }
    steps:
      - { call: { type: 9E1, location: *northeast }, expect: { recommend: [R2] } }
      - { call: { type: FIRE, location: *northeast }, expect: { recommend: [E1] } }

  - name: A routine call need not be voiced, but domestic violence always is
    covers: [digital-dispatch, voiced-dispatch]
    units: { B234: *patrol, B235: *patrol }
    steps:
      - { call: { type: 27-6 }, expect: { voiced: false } }
      - { call: { type: 27-6, facts: { suspectKnown: true } }, expect: { voiced: true } }
      - call: { type: 10-15, priority: 3, location: { address: 500 Gold SW } }
        expect: { voiced: true, script: "B234, with B235, 10-15, 500 Gold SW, Domestic violence." }

  - name: A mobile crisis team goes to a high-acuity call
    covers: [crisis-team-units, crisis-team-call-out]
    units:
      P1: { agency: apd, kind: patrol, beat: NE11 }
      P2: { agency: apd, kind: patrol, beat: NE12 }
      MCT: { agency: apd, kind: mct, beat: southwest }
    steps:
      - { call: { type: 10-40, location: *northeast }, expect: { recommend: [P1, P2], tasks: { crisis-team: 0 } } }
      - { change: { facts: { violent: true } }, expect: { recommend: [P1, MCT], tasks: { call-out crisis-team: 1 } } }

  - name: Two officers go to a watch where drugs may be involved
    covers: two-for-a-risky-watch
    steps:
      - { call: { type: 10-10, facts: { alcoholOrDrugs: true } }, expect: { unitsRequired: 2 } }

  - name: Cover goes unasked to an officer who comes upon a crime in progress, and not to a traffic stop
    covers: [cover-for-field-call, field-call-in-progress]
    units: { P1: *patrol, P2: *patrol, P3: *patrol }
    steps:
      - { call: { type: 10-54, unit: P3 }, expect: { units: [P3], told: [] } }
      - { call: { type: 10-38, unit: P1, facts: { inProgress: true } }, expect: { units: [P1, P2], told: [field-supervisor] } }

  - name: A backup unit is started for a pursuit
    covers: backup-in-pursuit
    units: { P1: *patrol, P2: *patrol }
    steps:
      - call: { type: 10-54, unit: P1 }
      - { pursuit: { action: start }, by: supervisor, expect: { units: [P1, P2] } }

  # ── Watching over units ────────────────────────────────────────────────────────────────────────────

  - name: A unit not en route after 2 minutes is raised; if that fails its supervisor is told and another is recommended
    covers: acknowledge-dispatch
    units: { P1: *patrol, P2: *patrol }
    steps:
      - call: { type: 27-6 }
      - dispatch: P1
      - { wait: 1m 59s, expect: { tasks: { unit-check: 0 } } }
      - { wait: 1s, expect: { tasks: { unit-check: 1 } } }
      - complete: { task: unit-check, outcome: no-answer }
        expect: { tasks: { unit-unanswered field-supervisor: 1 }, recommend: [P2] }

  - name: Code 900 comes 10 minutes after the last status change, then every 30; one left open alerts the supervisor
    covers: [code-900, check-unanswered]
    units: { P1: *patrol }
    steps:
      - call: { type: 27-6 }
      - dispatch: P1
      - status: { unit: P1, status: en-route }
      - wait: 6m
      - status: { unit: P1, status: 10-56 }
      - { wait: 9m, expect: { tasks: { unit-check: 0 } } }
      - { wait: 1m, expect: { tasks: { unit-check: 1 } } }
      - complete: { task: unit-check, outcome: all safe }
      - { wait: 29m, expect: { tasks: { unit-check: 1 } } }
      - { wait: 2m, expect: { tasks: { unit-check: 2, field-supervisor: 0 } } }
      - { wait: 1m, expect: { tasks: { field-supervisor: 1 } } }

  - name: A unit is checked every 15 minutes on a call it started, and every 60 on chief's overtime
    covers: [code-900-on-site, code-900-overtime]
    units: { P1: *patrol, P2: *patrol }
    steps:
      - { call: { type: 62-1, unit: P2 }, name: overtime, expect: { priority: 5, unitsRequired: 1 } }
      - { call: { type: 10-54, unit: P1 }, expect: { status: on-scene } }
      - { wait: 40m, expect: { tasks: { unit-check: 3 } } }
      - { on: overtime, wait: 19m, expect: { tasks: { unit-check: 0 } } }
      - { wait: 61m, expect: { tasks: { unit-check: 2 } } }

  - name: Any answer but "all safe" is duress, and so is silence; like the emergency button, it opens a 10-83
    covers: emergency
    units: { P1: *patrol, P2: *patrol, P3: *patrol }
    steps:
      - { call: { type: 10-54, unit: P1 }, name: first }
      - call: { type: 10-54, unit: P2 }
      - wait: 10m
      - { complete: { task: unit-check, outcome: fine thanks }, expect: { linked: [apd 10-83 1] } }
      - { on: first, complete: { task: unit-check, outcome: no-answer }, expect: { linked: [apd 10-83 1] } }
      - { emergency: P3, expect: { type: 10-83, priority: 1, status: pending } }

  - name: A supervisor can call the roll of an area
    units:
      P1: { agency: apd, kind: patrol, beat: NE11 }
      P2: { agency: apd, kind: patrol, beat: NE21 }
      P3: { agency: apd, kind: patrol, beat: SW11 }
    steps:
      - { rollCall: { area: northeast }, by: supervisor, expect: { tasks: { unit-check roll-call: 2 } } }

  - name: A pursuit sounds the tone, needs a field supervisor's approval, and tells each area it enters
    covers: pursuit
    steps:
      - call: { type: 10-54, location: *northeast }
      - { pursuit: { action: start }, expect: { log: [tone on all channels], tasks: { approval field-supervisor: 1 } } }
      - { pursuit: { action: progress, beat: NE21 }, expect: { tasks: { notify pursuit: 0 } } }
      - { pursuit: { action: progress, beat: VA11 }, expect: { log: [beat VA11], tasks: { notify pursuit: 1 } } }

  # ── Changing, closing and keeping calls ────────────────────────────────────────────────────────────

  - name: Lowering a priority needs a supervisor and a reason, and the initial priority is kept
    covers: downgrade
    steps:
      - call: { type: 10-32 }
      - { change: { priority: 3, reason: They have left }, refused: downgrade }
      - { change: { priority: 3 }, by: supervisor, refused: downgrade }
      - { change: { priority: 3, reason: They have left }, by: supervisor, expect: { priority: 3, initialPriority: 2 } }

  - name: Cancelling needs the shift supervisor's approval
    covers: cancellation
    steps:
      - call: { type: 39-1 }
      - { cancel: The caller, expect: { status: pending, tasks: { approval shift-supervisor: 1 } } }
      - { complete: { task: approval, outcome: approved }, by: supervisor, expect: { disposition: cancelled } }

  - name: The caller is rung when a supervisor cancels their call
    covers: callback-after-cancelling
    steps:
      - call: { type: 39-1, caller: { phone: 505-555-0100 } }
      - { cancel: Sergeant B220, by: supervisor, expect: { disposition: cancelled, tasks: { callback: 1 } } }

  - name: Domestic violence and hold-up or duress alarms are never cancelled
    covers: never-cancel
    steps:
      - call: { type: 10-15 }
      - { cancel: The caller, by: supervisor, refused: never-cancel }
      - { close: cancelled, by: supervisor, refused: never-cancel }
      - call: { type: 10-53, facts: { holdUp: true } }
      - { cancel: The alarm company, by: supervisor, refused: never-cancel }
      - call: { type: 10-53, facts: { domesticAlarm: true } }
      - { cancel: The alarm company, by: supervisor, refused: never-cancel }
      - call: { type: 10-52, facts: { duress: true } }
      - { cancel: The alarm company, by: supervisor, refused: never-cancel }

  - name: An alarm closes only as true or false
    covers: alarm-disposition
    steps:
      - call: { type: 10-52 }
      - { close: no-report, refused: alarm-disposition }
      - { close: 89, expect: { disposition: 10-89 } }

  - name: A call closed in error is reopened, and more calls about one event are added to its incident
    steps:
      - { call: { type: 10-39 }, name: row }
      - close: no-report
      - { reopen: Closed in error, expect: { status: pending, disposition: none } }
      - { call: { type: 10-39 }, expect: { duplicates: [row] } }
      - { merge: row, expect: { disposition: duplicate, queue: { apd: [row] } } }

  - name: Only a shift supervisor cancels a case number
    covers: case-number
    steps:
      - call: { type: 27-6 }
      - caseNumber: draw
      - { caseNumber: cancel, refused: case-number }
      - { caseNumber: cancel, by: supervisor, expect: { log: [is cancelled] } }

  - name: Tows follow a weekly rotation, and move on after a refusal or 30 minutes
    covers: tows
    at: 2024-01-07 23:00 # The last hour of the first company's week.
    steps:
      - call: { type: 10-44 }
      - { tow: request, expect: { tows: [Synthetic Towing A] } }
      - { tow: refused, expect: { tows: [Synthetic Towing A, Synthetic Towing B] } }
      - { wait: 29m, expect: { tows: [Synthetic Towing A, Synthetic Towing B] } }
      - { wait: 31m, expect: { tows: [Synthetic Towing A, Synthetic Towing B, Synthetic Towing C] } }
      - call: { type: 10-44 }
      - { tow: request, expect: { tows: [Synthetic Towing B] } }

  - name: A BOLO is described in order, repeated every 8 hours, and lasts three days
    steps:
      - bolo: { kind: vehicle, summary: Hit and run, vehicle: { licence: PES611, make: Honda, colour: blue } }
        expect: { bolos: ["blue, Honda, PES611 x1"] }
      - { wait: 8h, expect: { bolos: ["blue, Honda, PES611 x2"] } }
      - { wait: 2d 15h 59m, expect: { bolos: ["blue, Honda, PES611 x9"] } }
      - { wait: 1m, expect: { bolos: [] } }

  - name: With a weapon a BOLO alone is never enough
    covers: armed-bolo
    steps:
      - { bolo: { kind: person, summary: Man with a rifle, weapon: true }, refused: armed-bolo }
      - { call: { type: 10-31, facts: { weapon: true } }, name: rifle }
      - { bolo: { kind: person, summary: Man with a rifle, weapon: true, incidentId: rifle }, expect: { bolos: [person x1] } }

  - name: A hazard needs a supervisor's approval, and shows on calls at its address with the earlier ones
    covers: hazard-approval
    steps:
      - hazard: { kind: PHZ, text: Firearms in the home, location: { address: 4701 Irving NW } }
      - { call: { type: 10-41, location: { address: "4701 Irving NW #G/116" } }, name: first, expect: { hazards: [] } }
      - { complete: { task: approval hazard, outcome: approved }, by: supervisor }
      - { call: { type: 10-15, location: { address: "4701 Irving NW #G/116" } }, expect: { hazards: [PHZ], earlier: [first] } }

  - name: Suspects and vehicles on calls can be searched, and victims cannot
    steps:
      - name: robbery
        call:
          type: 27-3
          people: [{ name: Sample Suspect, involvement: suspect }, { name: Example Victim, involvement: victim }]
          vehicles: [{ licence: PES611 }]
        expect: { search: { name Sample Suspect: [robbery], name Example Victim: [], plate pes611: [robbery] } }

  - name: After an outage a card is entered with its true times, and its clock runs from them
    steps:
      - card: { type: 10-15, times: { received: "2026-03-03T09:40:00-07:00" } }
      - { wait: 9m, expect: { tasks: { holding: 0 } } }
      - { wait: 1m, expect: { tasks: { holding: 1 } } }

  - name: Incidents are kept for 42 months and purged by the month, unless sequestered
    covers: retention
    at: 2026-03-31 12:00
    steps:
      - { call: { type: 10-46 }, name: evidence }
      - { sequester: true, by: supervisor }
      - call: { type: 10-46 }
      - wait: 1279d # 30 September 2029
      - { purge: true, expect: { kept: true } }
      - wait: 1d
      - { purge: true, expect: { kept: false } }
      - { on: evidence, expect: { kept: true } }

  - name: The shift's log has its major incidents
    covers: shift-log
    steps:
      - { call: { type: 27-6 }, expect: { major: false } }
      - { call: { type: 10-44, facts: { officerInvolved: true } }, expect: { major: true } }
      - { call: { type: 27-8 }, expect: { major: true } }
      - { close: report, by: supervisor }
      - { wait: 5h 1m, expect: { major: false } }

  - name: Each call counts towards its own target in the monthly figures
    covers: [priority-1-dispatch, priority-2-dispatch, priority-3-dispatch, afr-response, acs-dispatch]
    steps:
      - { call: { type: 27-8 }, expect: { targets: [priority-1-dispatch] } }
      - { call: { type: 10-15 }, expect: { targets: [priority-2-dispatch] } }
      - { call: { type: 27-6 }, expect: { targets: [priority-3-dispatch] } }
      - { call: { type: 9E1 }, expect: { targets: [afr-response] } }
      - { call: { type: CSBH }, expect: { targets: [acs-dispatch] } }

  # ── Guarantees ─────────────────────────────────────────────────────────────────────────────────────

  - name: No unarmed unit goes to danger before the scene is secure, and one already going is held back
    covers: unarmed-wait-for-police
    units: { B1: { agency: acs, kind: bhr }, B2: { agency: acs, kind: bhr }, SO: { agency: acs, kind: so }, A1: { agency: apd, kind: psa } }
    steps:
      - call: { type: 10-40, facts: *calm }
      - dispatch: B1
      - { change: { facts: { weapon: true } }, expect: { heldBack: [B1], recommend: [] } }
      - { dispatch: B2, refused: unarmed-wait-for-police }
      - { change: { facts: { sceneSecure: true } }, expect: { heldBack: [] } }
      - { call: { type: CSUI, facts: { weapon: true } }, expect: { recommend: [] } }
      - call: { type: 27-8 }
      - { dispatch: A1, refused: unarmed-wait-for-police }

  - name: ACS waits for police at an attempt at suicide or a crime
    covers: acs-waits-for-police
    units: { B1: { agency: acs, kind: bhr } }
    steps:
      - { call: { type: 43-1, priority: 4 }, expect: { recommend: [B1] } }
      - { change: { facts: { attempt: true } }, expect: { recommend: [] } }
      - call: { type: 10-39, facts: *calm }
      - change: { facts: { crime: true } }
      - { dispatch: B1, refused: acs-waits-for-police }

  - name: Danger words, in Spanish too, and a dangerous kind of hazard warn the units
    steps:
      - { call: { type: CSBH, narrative: He has a knife }, expect: { cautions: [danger-words], tasks: { danger-words: 1 } } }
      - { call: { type: CSBH, narrative: Dice que tiene una navaja }, expect: { cautions: [danger-words] } }
      - { call: { type: CSBH, narrative: No weapons }, expect: { cautions: [] } }
      - { hazard: { kind: GC, text: Code 4410, location: { address: 12 Oak St } }, by: supervisor }
      - { call: { type: CSWC, location: { address: 12 Oak St } }, expect: { cautions: [] } }
      - { hazard: { kind: CE, text: Hostile to visitors, location: { address: 12 Oak St } }, by: supervisor }
      - { call: { type: CSWC, location: { address: 12 Oak St } }, expect: { cautions: [hazards] } }

  - name: A threat to life is priority 1, by its answers or by its type
    covers: threat-to-life-first
    steps:
      - { call: { type: 39-3, facts: { activeShooter: true } }, expect: { priority: 1 } }
      - { call: { type: 10-10-0, facts: { injuries: true } }, expect: { priority: 1 } }
      - { call: { type: 10-44, facts: { injuries: true } }, expect: { priority: 1 } }
      - call: { type: 10-10-0, facts: { weapon: false, violent: false, injuries: false, deceased: true } }
        expect: { agency: apd, priority: 1 }
      - { call: { type: 30-1, facts: { inProgress: true } }, expect: { priority: 1 } }
      - { call: { type: 27-5R, priority: 3, facts: { occupied: true } }, expect: { priority: 1 } }
      - { call: { type: 27-8, priority: 3, facts: { inProgress: true } }, expect: { priority: 1 } }
      - { call: { type: 27-8, priority: 5 }, expect: { priority: 1 } }
      - { call: { type: 27-8, priority: 2 }, expect: { priority: 2 } }
      - { change: { facts: { inProgress: true } }, by: call-taker, expect: { priority: 1, broken: [] } }
      - call: { type: 10-41, priority: 3 }
      - { change: { type: 27-8 }, expect: { priority: 1 } }
      - { call: { type: 10-43, priority: 3 }, expect: { priority: 1 } }
      - call: { type: 10-33, priority: 3 }
        expect: { priority: 1, guarantees: [acs-waits-for-police, threat-to-life-first, fire-crew-for-a-fire, officer-for-an-emergency] }

  - name: An ambulance or an engine that is needed is not closed with nobody sent
    covers: [medical-for-the-injured, fire-crew-for-a-fire, urgent-medical-is-answered]
    steps:
      - call: { type: 10-41, facts: { injuries: true } }
      - { on: afr, close: no-report, refused: medical-for-the-injured }
      - call: { type: 10-70 }
      - { on: afr, close: no-report, refused: true }
      - call: { type: 9E1 }
      - { close: no-report, refused: urgent-medical-is-answered }

  - name: A medical call with a weapon has police, and its crew stages
    covers: police-for-a-weapon
    steps:
      - call: { type: MEDICAL, facts: { weapon: true, violent: true } }
        expect:
          linked: [apd 10-31 1]
          cautions: [unarmed-wait-for-police]
          guarantees: [unarmed-wait-for-police, acs-waits-for-police, threat-to-life-first, medical-call-is-answered, police-for-a-weapon, officer-for-an-emergency]

  - name: A dispatcher closes a routine call with nobody sent, but not one that needs somebody
    covers: [officer-for-an-emergency, officer-when-needed, suicide-call-is-answered]
    steps:
      - call: { type: 39-1 }
      - { close: no-report, expect: { status: closed } }
      - call: { type: 10-59 }
      - { close: no-report, refused: true }
      - call: { type: 30-3 }
      - { close: no-report, refused: true }
      - call: { type: 27-6, facts: { governmentIdTaken: true } }
      - { close: no-report, refused: true }
      - call: { type: 10-38, facts: { inProgress: true } }
      - { close: no-report, refused: true }
      - call: { type: CSSUIC }
      - { close: no-report, refused: true }

  - name: Domestic violence that is retyped and answered calmly stays with APD
    steps:
      - call: { type: 10-15 }
      - { change: { type: 10-39 }, by: call-taker }
      - { change: { facts: *calm }, by: call-taker, expect: { agency: apd } }
      - { cancel: The caller, by: supervisor, refused: never-cancel }

  - name: Any officer goes to an officer who needs help, from any area and any call
    covers: help-is-never-refused
    units: { FAR: { agency: apd, kind: patrol, beat: SW11 } }
    steps:
      - call: { type: 27-8 }
      - dispatch: FAR
      - { call: { type: 10-82, location: *northeast }, expect: { recommend: [FAR] } }
      - { dispatch: FAR, expect: { status: dispatched } }

  - name: Officers are told of a weapon
    covers: weapon-caution
    steps:
      - { call: { type: 10-39, facts: { weapon: true } }, expect: { cautions: [weapon-caution] } }

  - name: An earlier "nobody is hurt" does not keep the ambulance from a shooting or an attempt at suicide
    covers: [medical-by-type, medical-for-injuries]
    steps:
      - call: { type: 10-40, facts: *calm }
      - { change: { type: 27-8 }, expect: { linked: [afr MEDICAL E] } }
      - call: { type: 10-40, facts: *calm }
      - { change: { facts: { attempt: true } }, expect: { linked: [afr MEDICAL E, apd 43-1 1] } }

  - name: A suicide call with somebody beside the patient, and a fatal crash, have an ambulance
    covers: medical-for-injuries
    steps:
      - { call: { type: 43-1, facts: { patientSeen: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 10-44, facts: { deceased: true } }, expect: { linked: [afr MEDICAL E] } }

  - name: An urgent medical code keeps its priority and its crew
    covers: [code-e-stays-e, code-d-stays-d, urgent-medical-is-answered]
    steps:
      - { call: { type: 9E1, priority: A }, expect: { priority: E } }
      - { call: { type: 10D1, priority: A }, expect: { priority: D } }
      - { close: no-report, refused: urgent-medical-is-answered }
      - call: { type: 27B1 }
      - { close: no-report, refused: urgent-medical-is-answered }
      - { call: { type: 10D1, priority: E }, expect: { priority: E } }

  - name: A crash with injuries that AFR takes has police too
    covers: police-for-a-crash
    steps:
      - { call: { type: 29D2 }, expect: { linked: [apd 10-45 1] } }

  - name: Harm to a person is not entered below 3, nor below 1 while a violent felon is near
    covers: harm-to-a-person
    steps:
      - { call: { type: 27-3R, priority: 5 }, expect: { priority: 3 } }
      - { call: { type: 10-15, priority: 4 }, expect: { priority: 3 } }
      - { call: { type: 27-8, priority: 3, facts: { suspectNearby: true } }, expect: { priority: 1 } }

  - name: A service aide does not take a suicide call, and is held back when a welfare check becomes one
    covers: aides-wait-for-police
    units: { AIDE: { agency: apd, kind: psa } }
    steps:
      - call: { type: 43-1 }
      - { dispatch: AIDE, refused: aides-wait-for-police }
      - call: { type: 10-10-0 }
      - dispatch: AIDE
      - { change: { facts: { attempt: true } }, expect: { heldBack: [AIDE] } }

  - name: A service aide goes to a behavioral health call only if a sergeant agrees
    covers: psa-outside-their-duties
    units: { AIDE: { agency: apd, kind: psa } }
    steps:
      - call: { type: 10-40 }
      - { dispatch: AIDE, refused: psa-outside-their-duties }
      - { dispatch: AIDE, by: supervisor, expect: { units: [AIDE] } }

  - name: A missing minor, and a welfare check with signs of foul play, need an officer
    steps:
      - call: { type: 10-28, facts: { age: 14, runaway: false } }
      - { close: no-report, refused: officer-when-needed }
      - call: { type: 10-10-0, facts: { weapon: false, violent: false, injuries: false, foulPlay: true } }
        expect: { agency: apd }

  - name: An active shooter has the tone under any type, and an armed suspect nearby has a sergeant
    covers: [alert-tone, sergeant-for-weapon]
    units: { P1: *patrol, P2: *patrol, SGT: { agency: apd, kind: sergeant } }
    steps:
      - { call: { type: 10-39, facts: { weapon: true, suspectNearby: true } }, expect: { recommend: [P1, P2, SGT] } }
      - { call: { type: 39-3, facts: { activeShooter: true } }, expect: { tone: Alert tone } }

  - name: A fight or domestic violence is not held until somebody says that it is over
    covers: never-hold
    steps:
      - call: { type: 10-32 }
      - { hold: 3h, by: supervisor, refused: never-hold }
      - call: { type: 10-15, facts: { inProgress: false } }
      - { hold: 1h, by: supervisor }

  - name: No medical call ends without a crew, unless the shift supervisor decides
    covers: medical-call-is-answered
    units: { R1: { agency: afr, kind: rescue } }
    steps:
      - call: { type: MEDICAL }
      - { close: no-report, refused: medical-call-is-answered }
      - { change: { type: 10-25 }, refused: true }
      - { cancel: The caller, expect: { status: pending, tasks: { approval: 1 } } }
      - call: { type: 10C1 }
      - { close: gone-on-arrival, refused: medical-call-is-answered }
      - { close: no-report, by: supervisor, expect: { status: closed } }
      - call: { type: 26A1 }
      - dispatch: R1
      - status: { unit: R1, status: on-scene }
      - { close: transported, expect: { status: closed } }

  - name: A medical call does not stand in for the fire call of a fire or a spill
    covers: fire-crew-for-a-fire
    steps:
      - call: { type: 10-70 }
      - { on: afr, change: { type: 26A1 }, refused: fire-crew-for-a-fire }
      - call: { type: FIRE }
      - { close: no-report, refused: fire-crew-for-a-fire }

  - name: A type is not entered below the lowest priority that the manual gives it
    covers: [only-priority-1, harm-to-a-person]
    steps:
      - { call: { type: 76-1, priority: 5 }, expect: { priority: 1 } }
      - { call: { type: 10-28, priority: 5 }, expect: { priority: 3 } }
      - { call: { type: 31-1, priority: 5 }, expect: { priority: 3 } }
      - { call: { type: 10-11, priority: 3, facts: { animalAttack: true } }, expect: { priority: 1 } }

  - name: The sergeant hears of a crime in progress or a verified alarm that was entered as routine
    covers: entered-below-its-answers
    steps:
      - { call: { type: 27-5R, priority: 5, facts: { inProgress: true } }, expect: { priority: 5, told: [field-supervisor] } }
      - { call: { type: 10-52, priority: 4, facts: { alarmVerified: true } }, expect: { told: [field-supervisor] } }

  - name: A shooting gets officers from across the city when nobody is nearer, and a sergeant
    units:
      FAR1: { agency: apd, kind: patrol, beat: SW11 }
      FAR2: { agency: apd, kind: patrol, beat: SW12 }
      SGT: { agency: apd, kind: sergeant, beat: SW11 }
    steps:
      - { call: { type: 27-8, location: { address: 1 Main St, beat: FH11 } }, expect: { recommend: [FAR1, FAR2, SGT] } }

  - name: An ACS responder holds back once the police call beside theirs is priority 1
    units: { R1: { agency: acs, kind: bhr } }
    steps:
      - call: { type: 10-40, facts: *calm }
      - dispatch: R1
      - { change: { type: 10-40, priority: 1 }, expect: { heldBack: [R1] } }

  - name: Domestic violence that is retyped still gets two officers
    steps:
      - call: { type: 10-15, priority: 3 }
      - { change: { type: 10-25 }, expect: { unitsRequired: 2 } }

  - name: A wrong-way drunk driver, an Amber alert and a bear are priority 1, and need an officer
    steps:
      - { call: { type: 10-47, facts: { dangerous: true } }, expect: { priority: 1 } }
      - { close: no-report, refused: true }
      - call: { type: 10-28, facts: &over { inProgress: false, suspectKnown: false, callerWantsOfficer: false } }
      - change: { facts: { age: 15, runaway: true, vulnerable: false, publicAlert: true } }
        expect: { priority: 1, status: pending }
      - call: { type: 10-11, facts: *over }
      - { change: { facts: { wildAnimal: true } }, expect: { priority: 1, status: pending } }
      - { close: no-report, refused: officer-when-needed }

  - name: A felony warrant and a drug lab need an officer, and a prisoner or a drunk driver is no walk-in report
    steps:
      - call: { type: 10-29, facts: { felonyWarrant: true } }
      - { close: no-report, refused: officer-when-needed }
      - call: { type: 10-57, facts: { drugLab: true } }
      - { close: no-report, refused: officer-when-needed }
      - call: { type: 10-16, facts: *over }
      - { change: { facts: { walkIn: true } }, expect: { status: pending } }
      - call: { type: 10-47, facts: *over }
      - { change: { facts: { walkIn: true } }, expect: { status: pending } }

  - name: A report that was over, with nobody hurt, has an ambulance once it proves to be a shooting
    steps:
      - call: { type: 39-3, facts: { injuries: false, inProgress: false } }
      - { change: { type: 27-8 }, expect: { linked: [afr MEDICAL E] } }

  - name: The shift supervisor hears of a shooting, a death or a missing child, whatever its type
    covers: graver-than-its-type
    steps:
      - call: { type: 39-3 }
      - { change: { facts: { injuries: true } }, expect: { told: &both [field-supervisor, shift-supervisor], tone: Alert tone } }
      - { call: { type: 10-10-0, facts: { deceased: true } }, expect: { told: *both } }
      - { call: { type: 10-44, facts: { injuries: true } }, expect: { told: *both } }
      - { call: { type: 10-30, facts: { runaway: true, age: 9 } }, expect: { told: *both } }

  - name: A service aide who is going is held back by an offender, a small child or a death, and does not answer the call
    units: { A1: &aide { agency: apd, kind: psa }, A2: *aide, A3: *aide, A4: *aide }
    steps:
      - call: { type: 10-44 }
      - dispatch: A1
      - { change: { facts: { suspectKnown: true } }, expect: { heldBack: [A1], status: pending } }
      - { close: no-report, refused: officer-when-needed }
      - call: { type: 10-28 }
      - dispatch: A2
      - { change: { facts: { age: 5 } }, expect: { heldBack: [A2], status: pending } }
      - { close: no-report, refused: officer-for-an-emergency }
      - call: { type: 10-10-0 }
      - dispatch: A3
      - { change: { facts: { deceased: true } }, expect: { heldBack: [A3] } }
      - call: { type: 10-70 }
      - { dispatch: A4, by: supervisor, refused: aides-wait-for-police }
      - call: { type: 10-16 }
      - { dispatch: A4, refused: psa-outside-their-duties }

  - name: A crisis-trained officer goes to somebody in crisis, however the call began
    covers: crisis-trained-under-any-type
    units: { P1: *patrol, P2: *patrol, TRAINED: { agency: apd, kind: patrol, capabilities: [cit] } }
    steps:
      - { call: { type: 10-10-0, facts: { attempt: true } }, expect: { recommend: [P1, TRAINED] } }
      - call: { type: 10-40, facts: *calm }
      - change: { facts: { weapon: true } }
      - { on: apd, expect: { recommend: [P1, TRAINED] } }
      - { call: { type: 25D1, facts: { weapon: true } }, expect: { linked: [apd 43-1 1] } }

  - name: Two officers go to a wanted person, a protected escort, and a weapon at a crime scene
    covers: [two-for-an-emergency, two-for-a-protection-order]
    units: { P1: *patrol, P2: *patrol }
    steps:
      - { call: { type: 10-29 }, expect: { priority: 3, unitsRequired: 2 } }
      - { call: { type: 15-1, facts: { protectionOrder: true } }, expect: { unitsRequired: 2 } }
      - { call: { type: 10-64, facts: { weapon: true } }, expect: { recommend: [P1, P2] } }

  - name: A patient whom police have reached, a hurt officer and somebody hurt by a use of force have an ambulance
    steps:
      - call: { type: 10-10-0, facts: { patientSeen: false } }
      - change: { facts: { injuries: true } }
      - { change: { facts: { sceneSecure: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 43-1, facts: { patientSeen: false, officerInjured: true } }, expect: { linked: [afr MEDICAL E] } }
      - { call: { type: 27-U, facts: { injuries: true } }, expect: { priority: 1, linked: [afr MEDICAL E] } }

  - name: A service aide is not sent unasked to what needs an officer
    units: { AIDE: *aide }
    steps:
      - call: { type: 10-10-0, facts: { injuries: true } }
      - { dispatch: AIDE, refused: psa-outside-their-duties }
      - call: { type: 10-41, facts: { crime: true } }
      - { dispatch: AIDE, refused: psa-outside-their-duties }
      - call: { type: 27-5R }
      - { dispatch: AIDE, refused: psa-outside-their-duties }

  - name: A sergeant goes to a caller in danger from a weapon, and to an officer held hostage
    units: { P1: *patrol, P2: *patrol, SGT: { agency: apd, kind: sergeant } }
    steps:
      - { call: { type: 10-15, facts: { weapon: true, callerInDanger: true } }, expect: { recommend: [P1, P2, SGT] } }
      - { call: { type: 10-99 }, expect: { recommend: [P1, P2, SGT] } }

  - name: A burglar near an occupied home, a child alone and a drunk driver stay with the police
    steps:
      - { call: { type: 27-5R, facts: { occupied: true, suspectNearby: true, inProgress: false } }, expect: { priority: 1 } }
      - { call: { type: 10-10-0, priority: 4, facts: { age: 3 } }, expect: { agency: apd } }
      - { call: { type: 10-31, priority: 4, facts: { drugLab: true } }, expect: { agency: apd } }
      - { call: { type: 39-4, facts: { dangerous: false, alcoholOrDrugs: true } }, expect: { status: pending } }
      - call: { type: 10-30, facts: { age: 3 } }
      - { close: no-report, refused: officer-when-needed }

  - name: A shooting or a hang-up is not held, and a watch at priority 2 holds as one
    steps:
      - call: { type: 27-8, priority: 2 }
      - { hold: 2h, by: supervisor, refused: never-hold }
      - call: { type: 31-1 }
      - { hold: 2h, by: supervisor, refused: never-hold }
      - call: { type: 10-10, priority: 2 }
      - { wait: 30m, expect: { tasks: { notify holding: 1 } } }

  - name: Domestic violence in the city is not transferred by a call taker
    covers: danger-in-the-city-stays
    steps:
      - call: { type: 10-15, location: { address: 1 Main St, jurisdiction: city } }
      - { transfer: bcso, by: call-taker, refused: danger-in-the-city-stays }

  - name: A unit that never arrives is chased, and so is a call that stays on scene
    covers: police-call
    units: { P1: { agency: apd, kind: patrol } }
    steps:
      - { call: { type: 39-1 }, expect: { lifecycle: police-call, stage: holding } }
      - { dispatch: P1, expect: { stage: assigned, next: no-arrival } }
      - { wait: 20m, expect: { tasks: { stalled dispatcher: 1 } } }
      - { status: { unit: P1, status: on-scene }, expect: { stage: on-scene, next: long-on-scene } }
      - { wait: 2h, expect: { tasks: { stalled dispatcher: 2 } } }

  - name: An ambulance call unseen for a minute is rung through, and a crew that does not turn out is chased
    covers: fire-rescue-call
    units: { M1: { agency: afr, kind: rescue } }
    steps:
      - call: { type: 10-15, facts: { injuries: true, sceneSecure: true } }
      - { on: afr, wait: 59s, expect: { lifecycle: fire-rescue-call, stage: handed-over, tasks: { unseen: 0 } } }
      - { wait: 1s, expect: { tasks: { unseen dispatcher: 1 } } }
      - { dispatch: M1, expect: { stage: assigned, next: no-turnout } }
      - { wait: 3m, expect: { tasks: { stalled: 1 } } }

  - name: A minor call from 311 is a job, which has hours to be started
    covers: service-request
    units: { J1: { agency: acs, kind: so } }
    steps:
      - { call: { type: CSPU, source: 311 }, expect: { lifecycle: service-request } }
      - dispatch: J1
      - { wait: 3h 59m, expect: { tasks: { stalled: 0 } } }
      - { wait: 1m, expect: { tasks: { stalled: 1 } } }

  - name: Community responders have 45 minutes to arrive
    covers: community-call
    units: { C1: { agency: acs, kind: bhr } }
    steps:
      - { call: { type: CSWC }, expect: { lifecycle: community-call } }
      - dispatch: C1
      - { wait: 44m, expect: { tasks: { stalled: 0 } } }
      - { wait: 1m, expect: { tasks: { stalled: 1 } } }
