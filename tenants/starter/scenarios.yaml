# What the policy should do, written from your manual. `tenfour policy test` plays each scenario in an empty
# centre on a clock of its own. When you change a rule, change its scenario too.
format: 1
at: 2026-03-03 10:00 # Local time at which each scenario starts.

scenarios:
  - name: A weapon makes priority 1, and the field supervisor is told
    covers: [weapon-or-violence, priority-1-notice, every-call] # Checked: the scenario must fail without each.
    steps:
      - call: { type: DISTURBANCE }
        expect: { priority: 2, told: [], asks: [weapon, injuries] }
      - change: { facts: { weapon: true } }
        expect: { priority: 1, unitsRequired: 2, told: [field-supervisor] }

  - name: Injuries open a medical call
    covers: [medical-for-injuries, medical-for-the-injured, threat-to-life-first]
    steps:
      - call: { type: CRASH, facts: { injuries: true } }
        expect: { linked: [fire MEDICAL 1] } # Agency, type and priority.
      - on: fire
        close: no-report
        refused: medical-for-the-injured
      - change: { priority: 3 }
        by: supervisor
        refused: true # Not without a reason.
        expect: { guarantees: [threat-to-life-first, medical-for-the-injured, crew-for-an-emergency, officer-when-needed] }

  - name: A weapon on a medical call brings the police, and the crew stages until the scene is secure
    covers: [police-for-danger, police-for-a-weapon, unarmed-wait-for-police]
    units:
      M1: { agency: fire, kind: medic }
    steps:
      - call: { type: MEDICAL, facts: { weapon: true } }
        expect: { linked: [police SUSPICIOUS 1] }
      - dispatch: M1
        expect: { heldBack: [M1] }
      - change: { facts: { sceneSecure: true } }
        expect: { heldBack: [] }
      - on: police
        close: no-report
        refused: police-for-a-weapon

  - name: A caller who wants an officer gets one, even after the call has gone to another agency
    covers: [officer-when-needed, police-stay-on]
    steps:
      - call: { type: NOISE, facts: { callerWantsOfficer: true } }
      - close: no-report
        refused: officer-when-needed
      - call: { type: THEFT }
      - change: { type: FIRE }
      - change: { facts: { callerWantsOfficer: true } }
        expect: { linked: [police SUSPICIOUS 2] }

  - name: A theft goes online only once the caller has answered
    covers: report-online
    steps:
      - call: { type: THEFT }
        expect: { status: pending, offers: [online] }
      - change: { facts: { inProgress: false, callerWantsOfficer: false } }
        expect: { status: referred, referral: online }

  - name: A holding call escalates until it is dispatched, and is then closed
    covers: [routine-holding, acknowledge-dispatch]
    units:
      P1: { agency: police, kind: patrol }
    steps:
      - call: { type: NOISE }
      - wait: 60m
        expect: { tasks: { notify holding: 2, callback: 1 } } # Counted by kind, reason or post.
      - dispatch: P1
      - wait: 30m
        expect: { tasks: { notify holding: 2, unit-check: 1 } }
      - close: no-report
        expect: { status: closed, unitStatus: { P1: available } }

  - name: An officer's emergency is a priority 1, which only a supervisor lowers
    covers: [emergency, urgent-holding, downgrade, help-is-never-refused]
    units:
      P1: { agency: police, kind: patrol }
    steps:
      - emergency: P1
        expect:
          guarantees: [unarmed-wait-for-police, threat-to-life-first, police-for-a-weapon, officer-when-needed, help-is-never-refused]
      - wait: 5m
        expect: { priority: 1, tasks: { notify holding: 1 } }
      - change: { priority: 3, reason: Pressed by mistake }
        refused: downgrade
      - change: { priority: 3, reason: Pressed by mistake }
        by: supervisor
        expect: { priority: 3 }

  - name: A fire or a medical call does not end without a crew, unless the shift supervisor decides
    covers: crew-for-an-emergency
    steps:
      - call: { type: MEDICAL }
      - cancel: The caller
        expect: { status: pending, tasks: { approval: 1 } }
      - call: { type: FIRE }
      - close: no-report
        refused: crew-for-an-emergency
      - close: no-report
        by: supervisor
        expect: { status: closed }

  - name: A fire or medical call that turns out to be a crime gets the police and keeps its crew
    covers: [engine-stays-on, medic-stays-on]
    steps:
      - call: { type: MEDICAL }
      - { change: { type: ASSAULT }, by: call-taker, expect: { agency: police, linked: [fire MEDICAL 1] } }
      - call: { type: FIRE }
      - { change: { type: ASSAULT }, by: call-taker, expect: { agency: police, linked: [fire FIRE 1] } }

  - name: A unit that never arrives is chased, and so is a call that stays on scene
    covers: police-call
    units: { P1: { agency: police, kind: patrol } }
    steps:
      - { call: { type: THEFT }, expect: { lifecycle: police-call, stage: holding } }
      - { dispatch: P1, expect: { stage: assigned, next: no-arrival } }
      - { wait: 20m, expect: { tasks: { stalled dispatcher: 1 } } }
      - { status: { unit: P1, status: on-scene }, expect: { stage: on-scene, next: long-on-scene } }
      - { wait: 2h, expect: { tasks: { stalled dispatcher: 2 } } }

  - name: An ambulance call unseen for a minute is rung through, and a crew that does not turn out is chased
    covers: fire-call
    units: { M1: { agency: fire, kind: medic } }
    steps:
      - call: { type: CRASH, facts: { injuries: true, sceneSecure: true } }
      - { on: fire, wait: 59s, expect: { lifecycle: fire-call, stage: handed-over, tasks: { unseen: 0 } } }
      - { wait: 1s, expect: { tasks: { unseen dispatcher: 1 } } }
      - { dispatch: M1, expect: { stage: assigned, next: no-turnout } }
      - { wait: 3m, expect: { tasks: { stalled: 1 } } }

  - name: A minor call from 311 is a job, which has hours to be started
    covers: service-request
    units: { J1: { agency: police, kind: patrol } }
    steps:
      - { call: { type: THEFT, source: 311 }, expect: { lifecycle: service-request } }
      - dispatch: J1
      - { wait: 3h 59m, expect: { tasks: { stalled: 0 } } }
      - { wait: 1m, expect: { tasks: { stalled: 1 } } }
