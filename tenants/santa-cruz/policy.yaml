# yaml-language-server: $schema=../../generated/policy.schema.json
#
# Santa Cruz Regional 9-1-1. The source is its Policy 4701.80, on creating first priority calls. It gives rules
# but no call types, so the list here is ours. `ours` marks what else it does not give.
format: 1
name: Santa Cruz Regional 9-1-1
description: A regional centre with priorities from 0 to 9 and a 90-second clock on first priority calls.
timeZone: America/Los_Angeles
centre: { lat: 36.98, lon: -122.02 }

agencies:
  - id: law
    name: Law enforcement
    discipline: police
    priorities: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
    units: { 0: 2, 1: 2, 2: 2 }
    ours: the units
    unitKinds:
      - { id: patrol, name: Patrol unit }
      - { id: supervisor, name: Supervisor, officer: true }
  - id: fire
    name: Fire and EMS
    discipline: fire
    priorities: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
    ours: the units
    responders: [engine, medic]
    unitKinds:
      - { id: engine, name: Engine }
      - { id: medic, name: Medic }

posts:
  - { id: field-supervisor, name: Field supervisor, ours: true }
  - { id: shift-supervisor, name: Shift supervisor, ours: true }

chain:
  ours: true
  says: A notice that is not acknowledged in 5 minutes goes to the next post.
  posts: [field-supervisor, shift-supervisor]
  acknowledgeWithin: 5m

facts:
  - { id: inProgress, ask: Is it happening now? }
  - { id: minutesAgo, ask: How many minutes ago did it happen?, kind: number }
  - { id: weapon, ask: Is there a weapon? }
  - { id: violent, ask: Is anyone violent? }
  - { id: injuries, ask: Is anyone hurt? }
  - { id: suspectKnown, ask: Is the suspect known? }
  - { id: callerWantsOfficer, ask: Does the caller want an officer? }
  - { id: governmentIdTaken, ask: Was government identification taken? }
  - { id: suspectOnScene, ask: Is the suspect still there? }
  - { id: occupied, ask: Is anyone at home? }
  - { id: sceneSecure, ask: Have officers secured the scene? }

terms:
  - id: first-priority
    source: 4701.80 1.0
    says: Someone's physical well-being is in jeopardy.
    when: { priority: [0, 1, 2] }
  - id: danger
    ours: true
    says: Somebody at the scene may attack whoever comes.
    when:
      any:
        - { tag: danger }
        - { anyFact: [weapon, violent] }
        - { type: BURGLARY, facts: { occupied: true } }
        - { type: BURGLARY, anyFact: [inProgress, suspectOnScene], facts: { occupied: unanswered } }
  - id: injured
    source: 4701.80 3.0
    ours: the types that mean a patient before anyone has asked
    when: { any: [{ tag: patient }, { facts: { injuries: true } }] }
  - id: in-jeopardy
    source: 4701.80 1.0
    ours: a fire and a medical call
    when: { any: [{ is: danger }, { is: injured }, { type: [FIRE, MEDICAL] }] }
  - id: life-at-stake
    ours: true
    when: { any: [{ tag: gravest }, { agency: law, facts: { weapon: true, inProgress: true } }] }
  - id: needs-officer
    ours: true
    when:
      any:
        - { agency: law, is: in-jeopardy }
        - { type: FIRE-ASSIST }
        - { facts: { callerWantsOfficer: true } }
        - { tag: crime, anyFact: [inProgress, suspectOnScene] }

guarantees:
  - id: unarmed-wait-for-police
    ours: true
    says: No unarmed unit goes to a weapon or violence before the scene is secure.
    when: { is: danger }
    keepOut: { discipline: community }
    stage: { discipline: fire }
    until: { facts: { sceneSecure: true } }
  - id: threat-to-life-first
    source: 4701.80 1.0
    says: A call in which somebody's physical well-being is in jeopardy is first priority.
    when: { is: in-jeopardy }
    priority: { law: 2, fire: 2 }
    mayDecide: shift-supervisor
  - id: life-at-stake-is-zero
    ours: true
    says: A shooting, a disaster, an officer's emergency or an armed call in progress is priority 0.
    when: { is: life-at-stake }
    priority: { law: 0 }
    mayDecide: shift-supervisor
  - id: medical-for-the-injured
    source: 4701.80 3.0
    says: An injured person has a medical call.
    when: { is: injured }
    needs: { type: MEDICAL }
    mayDecide: shift-supervisor
  - id: crew-for-an-emergency
    ours: true
    says: A fire or a medical call does not end without a crew.
    when: { type: [FIRE, MEDICAL, FIRE-ALARM, PUBLIC-ASSIST] }
    needs: { agency: fire }
    mayDecide: shift-supervisor
  - id: police-for-a-weapon
    source: 4701.80 1.0, 3.0
    says: A weapon or violence has a law incident, whichever agency took the call.
    when: { is: danger }
    needs: { agency: law }
    mayDecide: shift-supervisor
  - id: officer-when-needed
    ours: true
    says: A call that needs an officer is not referred, transferred, cancelled or closed without one.
    when: { is: needs-officer }
    needs: { agency: law }
    mayDecide: shift-supervisor
  - id: help-is-never-refused
    ours: true
    says: Help for a unit in trouble is never refused.
    when: { type: OFFICER-EMERGENCY }
    neverRefused: true

dangerWords:
  [gunshot, gunfire, gunman, gunpoint, knifepoint, stab, strangled, choking, kidnapped, rape, raped, unresponsive, suicide,
   gun, handgun, pistol, rifle, shotgun, firearm, knife, knives, machete, weapon, armed, shot, shots, shooting, shooter,
   stabbed, stabbing, attacking, threatening, strangling, hostage, bomb, not breathing, "isn't breathing", stopped breathing, unconscious, overdose, suicidal, kill,
   scream, screams, screaming, struggle]

inferences:
  - id: in-progress
    source: 4701.80 2.0
    says: A first priority call is in progress while the suspect is there, or within 10 minutes of it.
    when:
      is: first-priority
      any: [{ facts: { suspectOnScene: true } }, { facts: { minutesAgo: { atMost: 10 } } }]
    fact: inProgress

checklists:
  - id: first-questions
    source: 4701.80 2.0, 3.0
    says: The call is entered once location, type, time and weapons are known, and updated while the caller talks.
    questions:
      - { ask: Where is it?, field: location }
      - { ask: What is being seen or heard?, field: type }
      - { fact: minutesAgo, ask: When did it happen? (minutes ago) }
      - { fact: weapon, send: true }
      - { ask: Mark the call FTF (further to follow) or NFI (no further information). }
      - { fact: violent }
      - { fact: injuries }
      - { fact: suspectOnScene }
      - { ask: What is happening now?, field: narrative }
      - { ask: What do the suspects look like?, field: people }
      - { ask: "Which way did they go, on foot or in a vehicle?", field: vehicles }
  - id: burglary-questions
    source: 4701.80 1.0, 3.0
    when: { type: BURGLARY }
    questions: [{ fact: occupied }]

# Ours. Those at priorities 0 to 2 follow the examples in 4701.80 1.0.
callTypes:
  - { code: OFFICER-EMERGENCY, name: Officer needs help, agency: law, priority: 0, tags: [gravest, danger] }
  - { code: DISASTER, name: Large-scale disaster, agency: law, priority: 0, tags: [gravest, patient] }
  - { code: SHOOTING, name: Shooting or stabbing, agency: law, priority: 0, tags: [gravest, danger, patient] }
  - { code: ROBBERY, name: Robbery, agency: law, priority: 1, tags: danger }
  - { code: ROBBERY-ALARM, name: Robbery alarm, agency: law, priority: 1, tags: danger }
  - { code: OCCUPIED-BURGLARY, name: Burglary of an occupied home, agency: law, priority: 1, tags: danger }
  - { code: DOMESTIC, name: Domestic dispute, agency: law, priority: 1, tags: danger }
  - { code: INJURY-CRASH, name: Crash with injuries, agency: law, priority: 1, tags: patient }
  - { code: SUICIDE-ATTEMPT, name: Suicide attempt, agency: law, priority: 1, tags: [danger, patient] }
  - { code: FIGHT, name: Fight, agency: law, priority: 2, tags: danger }
  - { code: PROWLER, name: Prowler, agency: law, priority: 2, tags: danger }
  - { code: PERSON-DOWN, name: Person down, agency: law, priority: 2, tags: patient }
  - { code: CRISIS, name: Mental health crisis, agency: law, priority: 3 }
  - { code: SUSPICIOUS, name: Suspicious person or activity, agency: law, priority: 4 }
  - { code: CRASH, name: Crash without injuries, agency: law, priority: 4 }
  - { code: TRAFFIC-STOP, name: Traffic stop, agency: law, priority: 4 }
  - { code: BURGLARY, name: Burglary, agency: law, priority: 5, tags: crime }
  - { code: THEFT, name: Theft, agency: law, priority: 6, tags: crime }
  - { code: VANDALISM, name: Vandalism, agency: law, priority: 7, tags: crime }
  - { code: NOISE, name: Noise complaint, agency: law, priority: 8 }
  - { code: PARKING, name: Parking complaint, agency: law, priority: 9 }
  - { code: FIRE-ASSIST, name: Officers for a fire or medical crew, agency: law, priority: 1 }
  - { code: FIRE, name: Fire, agency: fire, priority: 1, responders: engine }
  - { code: MEDICAL, name: Medical call, agency: fire, priority: 1, responders: [medic, engine] }
  - { code: FIRE-ALARM, name: Fire alarm, agency: fire, priority: 3, responders: engine }
  - { code: PUBLIC-ASSIST, name: Public assist, agency: fire, priority: 6 }

priorities:
  - id: well-being-in-jeopardy
    source: 4701.80 1.0
    ours: which of the three priorities
    says: A call with a weapon, violence or injuries is first priority.
    when: { is: in-jeopardy }
    atLeast: 2
  - id: entered-too-low
    source: 4701.80 1.0
    says: A call that puts somebody in jeopardy cannot be entered below first priority.
    when: { is: in-jeopardy, enteredPriority: [3, 4, 5, 6, 7, 8, 9] }
    set: 2
    firm: true
  - id: armed-and-in-progress
    ours: true
    says: A shooting, a disaster, an officer's emergency or an armed call in progress is priority 0.
    when: { is: life-at-stake }
    set: 0
    firm: true

links:
  - id: fire-for-injuries
    source: 4701.80 3.0
    ours: the same for any call with a patient
    says: A crime with injuries is a law incident, with a fire incident opened at the same moment.
    when: { is: injured }
    open: MEDICAL
    asUrgent: true
  - id: law-for-danger
    source: 4701.80 1.0, 3.0
    says: A weapon or violence on a fire or medical call opens a law incident.
    when: { is: danger }
    open: FIRE-ASSIST
    coveredBy: { agency: law }
  - id: law-stays-on
    ours: true
    says: A call that fire has gets an officer if it turns out to need one.
    when: { is: needs-officer }
    open: FIRE-ASSIST
    coveredBy: { agency: law }
  - id: engine-stays-on
    ours: true
    says: A fire call that is retyped as something else still gets its engine.
    when: { type: [FIRE, FIRE-ALARM] }
    open: FIRE
    coveredBy: { type: [FIRE, FIRE-ALARM] }
  - id: medic-stays-on
    ours: true
    says: A medical call that is retyped as something else still gets its crew.
    when: { type: [MEDICAL, PUBLIC-ASSIST] }
    open: MEDICAL
    coveredBy: { type: [MEDICAL, PUBLIC-ASSIST] }

signals:
  - id: weapon-caution
    ours: true
    says: Officers are told of a weapon in the dispatch itself.
    when: { discipline: police, facts: { weapon: true }, not: { facts: { sceneSecure: true } } }
    caution: A weapon is reported.
  - id: in-progress-mark
    source: 4701.80 2.0
    says: This first priority call is in progress.
    when: { is: first-priority, facts: { inProgress: true } }
    mark: In progress

holding:
  - id: first-priority-holding
    ours: true
    says: The field supervisor hears of a holding first priority call every 5 minutes.
    when: { is: first-priority }
    notify: { post: field-supervisor, after: 5m, every: 5m }
  - id: routine-holding
    ours: true
    says: The field supervisor hears of any other holding call every 60 minutes; the caller is called back at 60.
    notify: { post: field-supervisor, after: 60m, every: 60m }
    callback: { after: 60m }

# When a call is chased, from entry to close. The first rule that applies is used.
lifecycles:
  - id: service-request
    ours: true
    when: { agency: law, priority: [7, 8, 9], source: 311 }
    follows: 311-job
    unseenAfter: 1m
    every: 4h
    stalledAfter: { holding: 3d, assigned: 4h, on-scene: 8h }
  - id: law-call
    ours: true
    when: { agency: law }
    follows: police
    unseenAfter: 1m
    urgent: [0, 1, 2]
    shortAfter: 3m
    every: 15m
    stalledAfter: { holding: 4h, assigned: 20m, on-scene: 2h }
  - id: fire-call
    ours: true
    when: { agency: fire }
    follows: fire-medical
    unseenAfter: 1m
    shortAfter: 2m
    turnOutWithin: 3m
    every: 5m
    stalledAfter: { holding: 1h, assigned: 15m, on-scene: 2h }

unitWatch:
  emergency:
    ours: true
    says: An officer's emergency opens a priority 0.
    type: OFFICER-EMERGENCY

dispositions:
  - { id: arrest, name: Arrest, ours: true }
  - { id: transported, name: Transported, ours: true }

targets:
  - id: ninety-seconds
    name: First priority entered in 90 seconds
    source: 4701.80 2.0
    when: { is: first-priority }
    interval: processing
    within: 90s

exchange:
  unknownType: SUSPICIOUS
  incidentTypes:
    { HLP1: OFFICER-EMERGENCY, MAJORINC: DISASTER, SHOOT: SHOOTING, ROBBERY: ROBBERY, ALMH: ROBBERY-ALARM,
      BURGLARY: [BURGLARY, OCCUPIED-BURGLARY], DVA: DOMESTIC, MVAINJY: INJURY-CRASH, SUICTHRT: SUICIDE-ATTEMPT, FIGHT: FIGHT,
      PROW: PROWLER, WELFARE: PERSON-DOWN, MNTL: CRISIS, SUSP: SUSPICIOUS, MVA: CRASH, TSTOP: TRAFFIC-STOP, LARCENY: THEFT,
      VANDAL: VANDALISM, NOISE: NOISE, PARKING: PARKING, FUNK: FIRE, BLS: MEDICAL, ALRF: FIRE-ALARM, CITASST: PUBLIC-ASSIST }
  dispositions: { report: "01", no-report: "02", gone-on-arrival: "14", duplicate: "22", cancelled: "10", arrest: "03", transported: "16" }

# Left out
# - 1.0, the priority of each type: it is in Policy 4420, which we do not have. The types above follow the examples.
# - 1.0, a violent mental health crisis as a type: it is CRISIS with `violent`, which makes it first priority.
# - 3.0, a brief narrative in approved abbreviations: a matter of training, and the abbreviations are not given.
# - 3.0, the F12 key: it belongs to the centre's own system.
# - 3.0, the rest of Policy 4412 on crimes with injuries: we do not have it.
