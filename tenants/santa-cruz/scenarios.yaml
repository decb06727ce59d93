# Each rule of policy.yaml, played with the commands that run live: tenfour policy test santa-cruz
format: 1
at: 2026-03-03 10:00

scenarios:
  - name: Priorities run from 0, the highest, to 9
    steps:
      - call: { type: PARKING }
      - call: { type: ROBBERY }
      - { call: { type: FIGHT, priority: 0 }, expect: { priority: 0, queue: { law: [FIGHT, ROBBERY, PARKING] } } }
      - { call: { type: FIGHT, priority: 10 }, refused: true }

  - name: First priority calls are to be entered within 90 seconds
    covers: [ninety-seconds, well-being-in-jeopardy]
    steps:
      - { call: { type: ROBBERY }, expect: &first { agency: law, targets: [ninety-seconds] } }
      - { call: { type: FIGHT }, expect: *first }
      - { call: { type: DOMESTIC }, expect: *first }
      - { call: { type: PROWLER }, expect: *first }
      - { call: { type: INJURY-CRASH }, expect: *first }
      - { call: { type: SUICIDE-ATTEMPT }, expect: *first }
      - { call: { type: PERSON-DOWN }, expect: *first }
      - { call: { type: THEFT, facts: { weapon: true } }, expect: *first }
      - { call: { type: THEFT }, expect: { targets: [] } }

  - name: A first priority call is in progress while the suspect is there, or within 10 minutes
    covers: [in-progress, in-progress-mark, armed-and-in-progress]
    steps:
      - { call: { type: ROBBERY, facts: { minutesAgo: 30, suspectOnScene: true } }, expect: { marks: [In progress] } }
      - { call: { type: ROBBERY, facts: { minutesAgo: 10, weapon: true } }, expect: { marks: [In progress], priority: 0 } }
      - { call: { type: ROBBERY, facts: { minutesAgo: 11, weapon: true } }, expect: { marks: [], priority: 1 } }
      - { call: { type: THEFT, facts: { minutesAgo: 1 } }, expect: { marks: [] } }

  - name: A call is entered once place, type, time and weapons are known, and updated while the caller talks
    covers: first-questions
    steps:
      - call: { type: PROWLER, facts: { minutesAgo: 0 }, further: true }
        expect: { status: pending, asks: [Where, seen or heard, minutesAgo, weapon, FTF] }
      - change: { type: ROBBERY, further: false }
        expect: { type: ROBBERY, priority: 1, log: [No further information] }

  - name: A crime with injuries is a law incident, with a fire incident opened at the same moment
    covers: fire-for-injuries
    steps:
      - { call: { type: FIGHT }, expect: { linked: [] } }
      - { call: { type: ROBBERY, facts: { injuries: true } }, expect: { agency: law, linked: [fire MEDICAL 1] } }

  - name: A first priority call that holds is reported every 5 minutes, and any other every 60
    covers: [first-priority-holding, routine-holding]
    steps:
      - { call: { type: THEFT }, name: theft }
      - call: { type: FIGHT }
      - { wait: 10m, expect: { tasks: { notify holding: 2, unacknowledged shift-supervisor: 1 } } }
      - { on: theft, wait: 50m, expect: { tasks: { notify holding: 1, callback: 1 } } }

  - name: An officer's emergency is priority 0
    covers: [emergency, help-is-never-refused]
    units: { L1: { agency: law, kind: patrol } }
    steps:
      - { emergency: L1, expect: { type: OFFICER-EMERGENCY, priority: 0 } }
      - expect:
          guarantees:
            [unarmed-wait-for-police, threat-to-life-first, life-at-stake-is-zero, police-for-a-weapon, officer-when-needed, help-is-never-refused]

  - name: Jeopardy is first priority whatever is entered, and only a supervisor lowers it
    covers: [entered-too-low, threat-to-life-first, life-at-stake-is-zero]
    steps:
      - { call: { type: CRISIS, facts: { violent: true } }, expect: { priority: 2 } }
      - { call: { type: PUBLIC-ASSIST, facts: { injuries: true } }, expect: { priority: 2, linked: [fire MEDICAL 1] } }
      - { call: { type: DOMESTIC, priority: 7 }, expect: { priority: 2 } }
      - { change: { priority: 5 }, refused: threat-to-life-first }
      - { call: { type: SHOOTING, priority: 2 }, expect: { priority: 0 } }
      - { change: { priority: 1 }, refused: life-at-stake-is-zero }

  - name: A type that means a patient opens a medical call unasked, as urgent as its cause
    covers: medical-for-the-injured
    steps:
      - { call: { type: INJURY-CRASH }, expect: &medical { linked: [fire MEDICAL 1] } }
      - { call: { type: SUICIDE-ATTEMPT }, expect: *medical }
      - { call: { type: PERSON-DOWN }, expect: *medical }
      - { call: { type: DISASTER }, expect: { linked: [fire MEDICAL 0] } }
      - { call: { type: SHOOTING }, expect: { linked: [fire MEDICAL 0] } }
      - { on: fire, close: no-report, refused: medical-for-the-injured }

  - name: A weapon on a medical call opens a law incident, and the crew stages until the scene is secure
    covers: [law-for-danger, police-for-a-weapon, unarmed-wait-for-police]
    units: { M1: { agency: fire, kind: medic } }
    steps:
      - { call: { type: MEDICAL, facts: { weapon: true } }, expect: { linked: [law FIRE-ASSIST 1] } }
      - { dispatch: M1, expect: { heldBack: [M1] } }
      - { change: { facts: { sceneSecure: true } }, expect: { heldBack: [] } }
      - { on: law, close: no-report, refused: police-for-a-weapon }

  - name: A dispatcher may close a routine call, but not one that needs an officer
    covers: [officer-when-needed, law-stays-on]
    steps:
      - call: { type: NOISE, facts: { inProgress: true } }
      - { close: no-report, expect: { status: closed } }
      - call: { type: BURGLARY, facts: { inProgress: true, occupied: false } }
      - { close: no-report, refused: officer-when-needed }
      - call: { type: THEFT }
      - change: { type: PUBLIC-ASSIST }
      - { change: { facts: { callerWantsOfficer: true } }, expect: { linked: [law FIRE-ASSIST 1] } }

  - name: Danger words warn the units, and answer nothing
    steps:
      - call: { type: MEDICAL, narrative: Her son has a knife }
        expect: { cautions: [danger-words], facts: { weapon: unanswered } }

  - name: Officers are told of a weapon
    covers: weapon-caution
    steps:
      - { call: { type: FIGHT, facts: { weapon: true } }, expect: { cautions: [weapon-caution] } }

  - name: A fire or a medical call does not end without a crew
    covers: crew-for-an-emergency
    steps:
      - call: { type: MEDICAL }
      - { cancel: The caller, by: call-taker, expect: { status: pending } }
      - call: { type: FIRE }
      - { close: no-report, refused: crew-for-an-emergency }

  - name: The call taker asks what would make a crisis or a burglary first priority
    covers: burglary-questions
    steps:
      - { call: { type: CRISIS }, expect: { asks: [violent] } }
      - { call: { type: BURGLARY }, expect: { asks: [occupied] } }

  - name: A burglary is first priority if somebody is at home, or may be while it goes on
    steps:
      - { call: { type: BURGLARY, facts: { occupied: true } }, expect: { priority: 2, unitsRequired: 2 } }
      - { call: { type: BURGLARY, facts: { suspectOnScene: true } }, expect: { priority: 2 } }
      - { call: { type: BURGLARY, facts: { inProgress: true, occupied: false } }, expect: { priority: 5 } }

  - name: A fire or a medical call cannot be entered below first priority
    steps:
      - { call: { type: MEDICAL, priority: 9 }, expect: { priority: 2 } }
      - { call: { type: FIRE, priority: 9 }, expect: { priority: 2 } }

  - name: A fire alarm or a public assist does not end without a crew, nor a call for officers without one
    steps:
      - call: { type: FIRE-ALARM }
      - { close: no-report, refused: crew-for-an-emergency }
      - call: { type: PUBLIC-ASSIST }
      - { cancel: The caller, expect: { status: pending } }
      - call: { type: FIRE-ASSIST }
      - { close: no-report, refused: officer-when-needed }
      - { call: { type: MEDICAL, facts: { callerWantsOfficer: true } }, expect: { linked: [law FIRE-ASSIST 1] } }

  - name: A fire or medical call that turns out to be a crime gets the police and keeps its crew
    covers: [engine-stays-on, medic-stays-on]
    steps:
      - call: { type: MEDICAL }
      - { change: { type: ROBBERY }, by: call-taker, expect: { agency: law, linked: [fire MEDICAL 1] } }
      - call: { type: FIRE }
      - { change: { type: ROBBERY }, by: call-taker, expect: { agency: law, linked: [fire FIRE 1] } }

  - name: A unit that never arrives is chased, and so is a call that stays on scene
    covers: law-call
    units: { P1: { agency: law, kind: patrol } }
    steps:
      - { call: { type: THEFT }, expect: { lifecycle: law-call, stage: holding } }
      - { dispatch: P1, expect: { stage: assigned, next: no-arrival } }
      - { wait: 20m, expect: { tasks: { stalled dispatcher: 1 } } }
      - { status: { unit: P1, status: on-scene }, expect: { stage: on-scene, next: long-on-scene } }
      - { wait: 2h, expect: { tasks: { stalled dispatcher: 2 } } }

  - name: An ambulance call unseen for a minute is rung through, and a crew that does not turn out is chased
    covers: fire-call
    units: { M1: { agency: fire, kind: medic } }
    steps:
      - call: { type: ROBBERY, facts: { injuries: true, sceneSecure: true } }
      - { on: fire, wait: 59s, expect: { lifecycle: fire-call, stage: handed-over, tasks: { unseen: 0 } } }
      - { wait: 1s, expect: { tasks: { unseen dispatcher: 1 } } }
      - { dispatch: M1, expect: { stage: assigned, next: no-turnout } }
      - { wait: 3m, expect: { tasks: { stalled: 1 } } }

  - name: A minor call from 311 is a job, which has hours to be started
    covers: service-request
    units: { J1: { agency: law, kind: patrol } }
    steps:
      - { call: { type: PARKING, source: 311 }, expect: { lifecycle: service-request } }
      - dispatch: J1
      - { wait: 3h 59m, expect: { tasks: { stalled: 0 } } }
      - { wait: 1m, expect: { tasks: { stalled: 1 } } }
