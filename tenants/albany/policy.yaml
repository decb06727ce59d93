# yaml-language-server: $schema=../../generated/policy.schema.json
#
# Albany, California, which also dispatches Kensington's police. Sources are the headings of the police
# department's Dispatch Center Procedures. They give rules but no call types, so the list here is ours.
# `ours` marks what else they do not give.
format: 1
name: Albany and Kensington
description: A small centre with two police agencies, beat and cover officers, and a set radio script.
timeZone: America/Los_Angeles
centre: { lat: 37.893, lon: -122.29 }

agencies:
  - id: apd
    name: Albany Police Department
    discipline: police
    priorities: [1, 2, 3]
    units: { 1: 2, 2: 2 }
    ours: the number of units
    responders: [patrol, cover]
    unitKinds: &police-units
      - { id: patrol, name: Beat officer }
      - { id: cover, name: Cover officer }
      - { id: supervisor, name: Supervisor }
  - id: kpd
    name: Kensington Police Department
    discipline: police
    priorities: [1, 2, 3]
    dispatchedBy: apd
    borrowsFrom: apd
    responders: [patrol, cover, supervisor]
    unitKinds: *police-units
  - id: afd
    name: Albany Fire Department
    discipline: fire
    priorities: [1, 2, 3]
    dispatchedBy: apd
    ours: the priorities and unit kinds
    responders: [engine, medic]
    unitKinds:
      - { id: engine, name: Engine }
      - { id: medic, name: Medic }

posts:
  - { id: officer-in-charge, name: Officer in charge }
  - { id: kensington-on-duty, name: Kensington unit on duty }

chain:
  ours: the 5 minutes
  says: A notice that the dispatchers leave for 5 minutes goes to the officer in charge.
  posts: [officer-in-charge]
  acknowledgeWithin: 5m

areas:
  - { id: albany, name: Albany, beats: [1, 2], adjacent: [kensington] }
  - { id: kensington, name: Kensington, beats: [K] }

jurisdictions:
  - { id: albany, name: City of Albany }
  - { id: kensington, name: Kensington }
  - { id: richmond, name: City of Richmond, aliases: [Richmond] }
  - { id: berkeley, name: City of Berkeley, aliases: [Berkeley], ours: true }
  - { id: el-cerrito, name: City of El Cerrito, aliases: [El Cerrito], ours: true }

facts:
  - { id: inProgress, ask: Is it happening now? }
  - { id: minutesAgo, ask: How many minutes ago did it happen?, kind: number }
  - { id: weapon, ask: Is there a weapon? }
  - { id: violent, ask: Is anyone violent? }
  - { id: injuries, ask: Is anyone hurt? }
  - { id: suspectKnown, ask: Is the suspect known? }
  - { id: callerWantsOfficer, ask: Does the caller want an officer? }
  - { id: governmentIdTaken, ask: Was government identification taken? }
  - { id: callbackAnswered, ask: Did anyone answer the call back? }
  - { id: gpsRadiusMeters, ofLocation: true, ask: "If GPS is the only location, what is its radius in meters?", kind: number }
  - { id: concern, ask: Does anything about the call worry you? }
  - { id: code4, ask: Did the officer say Code 4? }
  - { id: willAdvise, ask: Did the officer say they will advise? }
  - { id: coverRequested, ask: Has the officer asked for cover? }
  - { id: manyCasualties, ask: Are there many casualties? }
  - { id: holdUp, ask: Is it a hold-up? }
  - { id: alarmCancelled, ask: Has the alarm company cancelled the alarm? }
  - { id: footPursuit, ask: Is an officer chasing someone on foot? }
  - { id: occupiedStolenCar, ask: Is it a stolen car with someone in it? }
  - { id: dangerousSuspect, ask: Is an officer contacting a dangerous suspect? }
  - { id: code3Cover, ask: Has an officer called for Code 3 cover? }
  - { id: code33Requested, ask: Has an officer asked for a Code 33? }
  - { id: noCoverFree, ask: Is the officer going without cover because nobody is free? }
  - { id: engulfed, ask: Is a building or a vehicle engulfed in flames? }
  - { id: sceneSecure, ask: Have officers secured the scene? }

terms:
  - id: in-kensington
    when: { any: [{ beat: K }, { jurisdiction: kensington }] }
  - id: out-of-town
    source: Answering 911 Lines
    when: { jurisdiction: [richmond, berkeley, el-cerrito], not: { beat: [1, 2, K] } }
  - id: officer-in-trouble
    source: Use of the Code 33 Alert
    when: { any: [{ type: 11-99 }, { facts: { code3Cover: true } }] }
  - id: dangerous
    source: Use of Pre-Alert Tone; Use of the Code 33 Alert
    says: Somebody at the scene may attack whoever comes.
    when:
      any:
        - { tag: [deadly, danger] }
        - { is: officer-in-trouble }
        - { anyFact: [weapon, violent, holdUp, footPursuit, occupiedStolenCar, dangerousSuspect] }
  - id: injured
    ours: a shooting or an armed assault has a patient until somebody says that it has none
    when: { any: [{ anyFact: [injuries, manyCasualties] }, { tag: deadly, not: { facts: { injuries: false } } }] }
  - id: threat-to-life
    source: Use of Pre-Alert Tone
    when: { any: [{ is: dangerous }, { is: injured }, { facts: { engulfed: true } }] }
  - id: needs-officer
    ours: true
    when:
      any:
        - { discipline: police, any: [{ is: threat-to-life }, { anyFact: [concern, code33Requested] }] }
        - { anyFact: [callerWantsOfficer, coverRequested] }
        - { type: [242, AREA-CHECK, FIRE-ASSIST] }
        - { tag: [crime, building-alarm], facts: { inProgress: true } }
        - { tag: building-alarm, not: { facts: { alarmCancelled: true } } }
        - { type: 911-ABANDONED, not: { any: [{ facts: { callbackAnswered: true } }, { facts: { gpsRadiusMeters: { over: 18 } } }] } }

guarantees:
  - id: unarmed-wait-for-police
    ours: true
    says: No unarmed unit goes to a weapon or violence before the scene is secure.
    when: { any: [{ is: dangerous }, { type: 242 }] }
    keepOut: { discipline: community }
    stage: { discipline: fire }
    until: { facts: { sceneSecure: true } }
  - id: threat-to-life-first
    ours: true
    says: A threat to life has the top priority.
    when: { is: threat-to-life }
    priority: { apd: 1, kpd: 1, afd: 1 }
    mayDecide: officer-in-charge
  - id: medical-for-the-injured
    source: Answering 911 Medical/Fire Kensington; Answering 911 Lines
    says: An injured person has a medical call, here or with the centre that serves the place.
    when: { is: injured }
    needs: { type: MEDICAL }
    orTransfer: [contra-costa-fire, neighbouring-centre]
    mayDecide: officer-in-charge
  - id: crew-for-an-emergency
    ours: true
    says: A fire or a medical call does not end without a crew, here or from the centre that serves the place.
    when: { type: [FIRE, MEDICAL, 10-33-FIRE] }
    needs: { agency: afd }
    orTransfer: [contra-costa-fire, neighbouring-centre]
    mayDecide: officer-in-charge
  - id: police-for-a-weapon
    source: Use of Pre-Alert Tone
    says: A weapon or violence has a police call, whichever agency took it.
    when: { is: dangerous }
    needs: { discipline: police }
    orTransfer: neighbouring-centre
    mayDecide: officer-in-charge
  - id: officer-when-needed
    source: Answering 911 Abandoned Calls; 10-33 Response
    ours: the calls other than abandoned ones and alarms
    says: A call that needs an officer is not referred, transferred, cancelled or closed without one, unless it is another city's.
    when: { is: needs-officer }
    needs: { discipline: police }
    orTransfer: neighbouring-centre
    mayDecide: officer-in-charge
  - id: help-is-never-refused
    source: Use of the Code 33 Alert
    ours: it outranks Kensington's rule on cover
    says: Help for a unit in trouble is never refused.
    when: { is: officer-in-trouble }
    neverRefused: true

dangerWords:
  [gunshot, gunfire, gunman, gunpoint, knifepoint, stab, strangled, choking, kidnapped, rape, raped, unresponsive, suicide,
   gun, handgun, pistol, rifle, shotgun, firearm, knife, knives, machete, weapon, armed, shot, shots, shooting, shooter,
   stabbed, stabbing, attacking, threatening, strangling, hostage, bomb, not breathing, "isn't breathing", stopped breathing, unconscious, overdose, suicidal, kill,
   scream, screams, screaming, struggle, help me, yelling for help]

checklists:
  - id: six-ws
    source: Call Taking General Procedures; Proper Beat Assignment
    questions:
      - { ask: "Where did it happen? That decides the beat, not where it is reported.", field: location }
      - { fact: inProgress }
      - { fact: minutesAgo }
      - { ask: What happened?, field: type, send: true }
      - { ask: Who is involved? Is the caller a victim or a witness?, field: people }
      - { fact: weapon, ask: "Was a weapon mentioned, shown or used?" }
      - { fact: violent }
      - { fact: injuries }
      - { ask: "If there is time: why, and how?", field: narrative }
  - id: contact-details
    source: Entering Calls for Service
    questions:
      - { ask: "What are your name and phone number? Put other parties' numbers in the details, not in a comment.", field: caller }
  - id: alarm-checklist
    source: 10-33 Response
    when: { type: 10-33* }
    questions:
      - { ask: What type of alarm is it? }
      - { ask: What is the address of the alarm?, field: location }
      - { ask: "If it is commercial, what is the business called?" }
      - { ask: "Which alarm company is calling, and on what number?", field: caller }
      - { ask: Is it silent or audible? }
      - { ask: "What area does it cover, or how was it set off?" }
      - { ask: "What is the phone number there, and the name of the resident or contact?" }
      - { ask: Can the company see or hear anything that confirms it? }
      - { ask: Has the resident or owner been reached? Are they on their way? }
      - { ask: Check a year of premise history and air anything that bears on officer safety. }
  - id: alarm-cover
    source: 10-33 Response
    when: { tag: building-alarm }
    questions:
      - { fact: noCoverFree, ask: "Is only one unit free? Then send it, and ask the supervisor to copy." }
      - { fact: alarmCancelled }
  - id: car-alarm-checklist
    source: 10-33 Response
    when: { type: 10-33-AUTO }
    questions: [{ ask: "What does the vehicle look like, and what is its plate?", field: vehicles }]
  - id: stop-checklist
    source: Vehicle Stops/Pedestrian/Bike Stops
    when: { tag: stop }
    questions:
      - { ask: "For a vehicle: plate, color, make and model.", field: vehicles }
      - { fact: noCoverFree, ask: "Is nobody free to cover? Then tell the officer to advise on cover." }

# Ours. A police call on beat K goes to Kensington under the same code.
callTypes:
  - { code: 211, name: Robbery, agency: apd, priority: 1, tags: [crime, danger], asks: holdUp }
  - { code: 245, name: Assault with a deadly weapon, agency: apd, priority: 1, tags: [crime, deadly] }
  - { code: 246, name: Shooting, agency: apd, priority: 1, tags: [crime, deadly], asks: manyCasualties }
  - { code: 242, name: Battery, agency: apd, priority: 2, tags: crime }
  - { code: 415, name: Disturbance, agency: apd, priority: 2 }
  - { code: 459, name: Burglary, agency: apd, priority: 3, tags: crime }
  - { code: 488, name: Petty theft, agency: apd, priority: 3, tags: crime }
  - { code: 594, name: Vandalism, agency: apd, priority: 3, tags: crime }
  - { code: 10851, name: Stolen vehicle, agency: apd, priority: 3, tags: crime, asks: occupiedStolenCar }
  - { code: 5150, name: Mental health crisis, agency: apd, priority: 2 }
  - { code: 11-24, name: Abandoned vehicle, agency: apd, priority: 3 }
  - { code: 11-82, name: Collision, agency: apd, priority: 2, asks: manyCasualties }
  - { code: 11-94, name: Pedestrian or bicycle stop, agency: apd, priority: 2, units: 1, tags: stop, asks: [code4, willAdvise] }
  - { code: 11-95, name: Vehicle stop, agency: apd, priority: 2, units: 1, tags: stop, asks: [code4, willAdvise] }
  - { code: 11-99, name: Officer needs help, agency: apd, priority: 1 }
  - { code: 10-33, name: Alarm, agency: apd, priority: 2, tags: building-alarm, asks: holdUp }
  - { code: 10-33-RESIDENCE, name: Residential alarm, agency: apd, priority: 2, tags: building-alarm, aliases: [10-33R, 10-33 Residence, 10-33 Residential] }
  - { code: 10-33-COMMERCIAL, name: Commercial alarm, agency: apd, priority: 2, tags: building-alarm, aliases: [10-33C, 10-33 Commercial] }
  - { code: 10-33-AUTO, name: Car alarm, agency: apd, priority: 3, aliases: [10-33A, 10-33 Auto], note: Ask for the vehicle's description and plate. }
  - { code: 10-33-PANIC, name: Panic alarm, agency: apd, priority: 1, tags: danger, aliases: [10-33P, 10-33 Panic] }
  - { code: 10-33-HOLD-UP, name: Hold-up alarm, agency: apd, priority: 1, tags: danger, aliases: [10-33H, 10-33 Hold Up, 10-33 Robbery] }
  - { code: 10-33-FIRE, name: Fire alarm, agency: afd, priority: 2, responders: engine, aliases: [10-33F, 10-33 Fire], source: 10-33 Response }
  - { code: 911-ABANDONED, name: Abandoned 911 call, agency: apd, priority: 2, units: 1, asks: [callbackAnswered, gpsRadiusMeters, concern] }
  - { code: AREA-CHECK, name: Area check, agency: apd, priority: 2, units: 1 }
  - { code: SUSPICIOUS, name: Suspicious person or activity, agency: apd, priority: 2 }
  - { code: FIRE-ASSIST, name: Police for a fire or medical crew, agency: apd, priority: 1 }
  - { code: FIRE, name: Fire, agency: afd, priority: 1, responders: engine, asks: [manyCasualties, engulfed] }
  - { code: MEDICAL, name: Medical call, agency: afd, priority: 1, responders: [medic, engine] }

priorities:
  - id: crime-in-progress
    ours: true
    says: A crime in progress is at least priority 2.
    when: { tag: crime, facts: { inProgress: true } }
    atLeast: 2
  - id: danger
    ours: true
    says: A weapon, violence, injuries, a hold-up or a chase is priority 1.
    when: { is: threat-to-life }
    set: 1
    firm: true

routing:
  - id: kensington-area-check
    source: Answering 911 Abandoned Calls
    says: The dispatcher is concerned, so Kensington checks the area.
    when: { is: in-kensington, facts: { callbackAnswered: false, concern: true } }
    becomes: { 911-ABANDONED: AREA-CHECK }
    agency: kpd
  - id: area-check
    source: Answering 911 Abandoned Calls
    says: Nobody answered and the dispatcher is concerned, so it is an area check.
    when: { facts: { callbackAnswered: false, concern: true } }
    becomes: { 911-ABANDONED: AREA-CHECK }
  - id: kensington-police
    source: Kensington Police Dispatch Protocols
    says: It happened in Kensington.
    when: { agency: apd, is: in-kensington }
    agency: kpd

links:
  - id: medical-for-injuries
    ours: true
    says: Injuries open a medical call.
    when: { is: injured }
    open: MEDICAL
    asUrgent: true
  - id: engine-for-flames
    ours: true
    says: A building or a vehicle in flames opens a fire call.
    when: { facts: { engulfed: true } }
    open: FIRE
  - id: kensington-police-for-danger
    source: Kensington Police Dispatch Protocols
    ours: it opens by itself
    says: This fire or medical call needs Kensington's police too.
    when: { is: in-kensington, any: [{ is: dangerous }, { is: needs-officer }] }
    open: FIRE-ASSIST
    agency: kpd
    coveredBy: { discipline: police }
  - id: police-for-danger
    ours: true
    says: This fire or medical call needs the police too.
    when: { not: { is: in-kensington }, any: [{ is: dangerous }, { is: needs-officer }] }
    open: FIRE-ASSIST
    coveredBy: { discipline: police }
  - id: engine-stays-on
    ours: true
    says: A fire call that is retyped as something else still gets its engine.
    when: { type: [FIRE, 10-33-FIRE] }
    open: FIRE
    coveredBy: { type: [FIRE, 10-33-FIRE] }
  - id: medic-stays-on
    ours: true
    says: A medical call that is retyped as something else still gets its crew.
    when: { type: MEDICAL }
    open: MEDICAL

advised:
  - id: abandoned-too-vague
    source: Disposition of 911 Abandoned Calls
    says: Nobody answered and the GPS radius is over 18 meters, so it is recorded and closed. Nobody need be told.
    when:
      type: 911-ABANDONED
      facts: { callbackAnswered: false, gpsRadiusMeters: { over: 18 } }
      not: { is: needs-officer }
    disposition: 52

callBackFirst:
  - id: call-back-abandoned
    source: Answering 911 Abandoned Calls
    says: An abandoned 911 call is called back first.
    when: { type: 911-ABANDONED, facts: { callbackAnswered: unanswered } }

channels:
  - { id: contra-costa-fire, name: Contra Costa Fire, acceptWithin: 5m, ours: the 5 minutes }
  - { id: neighbouring-centre, name: The dispatch centre of that city, acceptWithin: 5m, source: Answering 911 Lines, ours: the 5 minutes }

transfers:
  - id: kensington-fire
    source: Answering 911 Medical/Fire Kensington
    says: Kensington's fire and medical calls go to Contra Costa Fire.
    when: { agency: afd, is: in-kensington }
    channel: contra-costa-fire
  - id: another-city
    source: Answering 911 Lines; Answering 911 Abandoned Calls
    says: It is in another city, whose own centre decides whom to send.
    when: { is: out-of-town, not: { any: [{ source: field }, { tag: stop }] } }
    channel: neighbouring-centre

notices:
  - id: all-busy
    source: Calls Holding
    says: All officers are busy and this call is holding.
    when: { agency: [apd, kpd] }
    tell: officer-in-charge
    reason: no-units
  - id: supervisor-copies
    source: Vehicle Stops/Pedestrian/Bike Stops; 10-33 Response
    says: An officer is going without cover, because nobody is free. Please copy, and decide on cover.
    when: { discipline: police, facts: { noCoverFree: true } }
    tell: officer-in-charge
  - id: cover-is-wanted
    source: Use of the Code 33 Alert; Kensington Police Dispatch Protocols
    ours: the notice, since a call that has its officer is in no queue
    says: An officer has called for cover. See that a unit goes.
    when: { discipline: police, anyFact: [code3Cover, coverRequested] }
    tell: officer-in-charge
    reason: call-out
  - id: kensington-fire-notice
    source: Answering 911 Medical/Fire Kensington
    says: Contra Costa Fire is responding in Kensington.
    when: { agency: afd, is: in-kensington }
    tell: kensington-on-duty
    reason: transfer

signals:
  - id: weapon-caution
    ours: true
    says: Officers are told of a weapon in the dispatch itself.
    when: { discipline: police, facts: { weapon: true }, not: { facts: { sceneSecure: true } } }
    caution: A weapon is reported.
  - id: pre-alert
    source: Use of Pre-Alert Tone
    says: The pre-alert tone comes before a deadly weapon, a hold-up or panic alarm, many casualties, an engulfing fire or an officer in trouble.
    when:
      any:
        - { tag: deadly }
        - { type: [10-33-HOLD-UP, 10-33-PANIC] } # 10-33 Response counts these as one kind of alarm.
        - { is: officer-in-trouble }
        - { anyFact: [weapon, holdUp, manyCasualties, engulfed] }
    tone: Pre-alert tone
  - id: code-33
    source: Use of the Code 33 Alert
    says: Code 33 marks the channel on request, and whenever officers face a heightened risk.
    when:
      any:
        - { type: [10-33-HOLD-UP, 10-33-PANIC] }
        - { is: officer-in-trouble }
        - { pursuit: true }
        - { anyFact: [holdUp, footPursuit, occupiedStolenCar, dangerousSuspect, code33Requested] }
    mark: Code 33
  - id: code-33-on-arrival
    source: 10-33 Response
    says: On a hold-up or a panic alarm the Code 33 tone starts when the first unit arrives.
    when: { discipline: police, any: [{ type: [10-33-HOLD-UP, 10-33-PANIC] }, { facts: { holdUp: true } }] }
    caution: Code 33 from the first unit's arrival.

holding:
  - id: urgent-holding
    ours: true
    says: The officer in charge hears of a holding priority 1, or a fire or medical call, every 5 minutes.
    when: { any: [{ priority: 1 }, { agency: afd }] }
    notify: { post: officer-in-charge, after: 5m, every: 5m }
  - id: routine-holding
    ours: true
    says: The officer in charge hears of any other holding call every 30 minutes.
    notify: { post: officer-in-charge, after: 30m, every: 30m }

# When a call is chased, from entry to close. The first rule that applies is used.
lifecycles:
  - id: service-request
    ours: true
    when: { discipline: police, priority: 3, source: 311 }
    follows: 311-job
    unseenAfter: 1m
    every: 4h
    stalledAfter: { holding: 3d, assigned: 4h, on-scene: 8h }
  - id: police-call
    ours: true
    when: { discipline: police }
    follows: police
    unseenAfter: 1m
    urgent: [1, 2]
    shortAfter: 3m
    every: 15m
    stalledAfter: { holding: 4h, assigned: 20m, on-scene: 2h }
  - id: fire-call
    ours: true
    when: { agency: afd }
    follows: fire-medical
    unseenAfter: 1m
    shortAfter: 2m
    turnOutWithin: 3m
    every: 5m
    stalledAfter: { holding: 1h, assigned: 15m, on-scene: 2h }

response:
  - id: two-for-alarms
    source: 10-33 Response
    says: Residential and commercial alarms need two units.
    when: { tag: building-alarm }
    units: 2
  - id: cover-for-stops
    source: Vehicle Stops/Pedestrian/Bike Stops
    says: A stop gets cover unless the officer says Code 4 or will advise.
    when: { agency: apd, tag: stop, not: { anyFact: [code4, willAdvise] } }
    units: 2
    automaticCover: true
  - id: cover-for-danger
    ours: true
    says: A dangerous call gets cover, even after a Code 4.
    when: { agency: apd, is: dangerous }
    units: 2
    automaticCover: true
  - id: kensington-no-cover
    source: Kensington Police Dispatch Protocols
    says: Kensington never gets automatic cover.
    when: { agency: kpd }
    units: 1
  - id: cover-on-request
    source: Kensington Police Dispatch Protocols
    says: The officer has asked for cover.
    when: { agency: [apd, kpd], any: [{ facts: { coverRequested: true } }, { is: officer-in-trouble }] }
    units: 2

unitOrder:
  - id: all-cars
    source: Use of Pre-Alert Tone
    ours: the same for every priority 1
    says: A priority 1 goes in the usual order, then to the supervisor, and then to an officer on a lesser call.
    when: { agency: apd, priority: 1 }
    primary: [{ from: beat, kinds: patrol }, { kinds: cover }, { kinds: patrol }, { kinds: supervisor }, &pulled { kinds: [patrol, cover, supervisor], pull: lesser }]
    cover: [{ kinds: cover }, { kinds: patrol }, { kinds: supervisor }, *pulled]
  - id: kensington-all-cars
    source: Use of Pre-Alert Tone; Kensington Police Dispatch Protocols
    ours: the same for every priority 1
    says: A priority 1 in Kensington takes its officer off a lesser call when none is free.
    when: { agency: kpd, priority: 1 }
    primary: [{ kinds: [patrol, cover] }, { kinds: supervisor }, *pulled]
    cover:
      - { kinds: [patrol, cover, supervisor] }
      - { agency: apd, kinds: cover }
      - { agency: apd, kinds: patrol }
      - { agency: apd, kinds: supervisor }
      - *pulled
  - id: beat-then-cover
    source: Assigning Calls for Service when Beat Officer is Unavailable
    says: The beat officer, then the cover officer, then the other beat. The supervisor covers only when nobody else can.
    when: { agency: apd }
    primary: [{ from: beat, kinds: patrol }, { kinds: cover }, { kinds: patrol }]
    cover: [{ kinds: cover }, { kinds: patrol }, { kinds: supervisor }]
  - id: kensington-units
    source: Kensington Police Dispatch Protocols
    says: An Albany officer covers only when no Kensington officer is free.
    when: { agency: kpd }
    primary: [{ kinds: [patrol, cover] }, { kinds: supervisor }]
    cover:
      - { kinds: [patrol, cover, supervisor] }
      - { agency: apd, kinds: cover }
      - { agency: apd, kinds: patrol }
      - { agency: apd, kinds: supervisor }

radio:
  spoken: { K: King }
  scripts:
    - id: priority-3-script
      source: Priority 3 Calls and Use of MDC
      when: { agency: [apd, kpd], priority: 3 }
      say: ["{primary}", "{code} {nature} at {location}", details in the incident]
    - id: full-script
      source: Dispatching Calls to Police
      say: ["{primary}", "with {cover} to cover", "{code} {nature}", "{location}", "{location}"]

unitWatch:
  acknowledge:
    source: Dispatching Calls to Police
    ours: the 2 minutes
    says: A unit that does not answer its dispatch is raised.
    within: 2m
  checks:
    - id: welfare-on-stops
      source: Vehicle Stops/Pedestrian/Bike Stops
      ours: the 5 minutes, and the same on a dangerous call
      says: An officer on a stop or a dangerous call is checked on every 5 minutes.
      when: { discipline: police, any: [{ tag: stop }, { is: dangerous }] }
      first: 5m
      every: 5m
  unanswered:
    ours: true
    says: The officer in charge hears of a check that has no answer in 2 minutes.
    after: 2m
  emergency:
    ours: true
    says: An officer's emergency opens an 11-99.
    type: 11-99

guards:
  - id: kensington-covers-itself
    source: Kensington Police Dispatch Protocols
    says: An Albany officer goes to Kensington only when none of its own is free.
    action: dispatch
    when: { agency: kpd }
    of: { agency: apd, whileOwnUnitFree: true }
    never: true
  - id: kensington-asks-first
    source: Kensington Police Dispatch Protocols
    ours: the officer in charge may decide otherwise, and a priority 1 does not wait
    says: An Albany officer goes to Kensington only when its officer asks for cover.
    action: dispatch
    when: { agency: kpd, priority: [2, 3], not: { facts: { coverRequested: true } } }
    of: { agency: apd }
    approval: officer-in-charge
  - id: our-own-calls-stay
    ours: true
    says: A call that is ours to answer is transferred only by the officer in charge.
    action: transfer
    when: { not: { any: [{ is: out-of-town }, { agency: afd, is: in-kensington }] } }
    approval: officer-in-charge
  - id: our-officers-stay-ours
    ours: true
    says: An officer's call for help is never handed to another centre, wherever it is.
    action: transfer
    when: { discipline: police, is: officer-in-trouble }
    never: true

dispositions:
  - { id: 52, name: Abandoned 911 call with no usable location, source: Disposition of 911 Abandoned Calls }
  - { id: false-alarm, name: False alarm, ours: true }
  - { id: arrest, name: Arrest, ours: true }
  - { id: citation, name: Citation, ours: true }

premiseHistory: { source: 10-33 Response, span: 365d }

exchange:
  unknownType: SUSPICIOUS
  incidentTypes:
    { ROBBERY: 211, ASSAULT: [242, 245], SHOOT: 246, DISORD: 415, BURGLARY: 459, LARCENY: 488, VANDAL: 594, VEHSTLN: 10851,
      MNTL: 5150, VEHABND: 11-24, MVA: 11-82, SUBJSTP: 11-94, TSTOP: 11-95, HLP1: 11-99, ALRU: 10-33, ALMR: 10-33-RESIDENCE,
      ALMB: 10-33-COMMERCIAL, ALRVEH: 10-33-AUTO, ALMH: [10-33-HOLD-UP, 10-33-PANIC], ALRF: 10-33-FIRE,
      911H: [911-ABANDONED, AREA-CHECK], SUSP: SUSPICIOUS, FUNK: FIRE, BLS: MEDICAL }
  dispositions: { report: "01", no-report: "02", gone-on-arrival: "14", duplicate: "22", cancelled: "10", 52: "13", false-alarm: "17", arrest: "03", citation: "04" }

# Left out
# - Greetings, phone manner, answering in three rings and the ring-down lines: the telephone system and training.
# - Who acknowledges in what order, "Go ahead", saying numbers two ways and the All Cars roll: spoken on the radio.
# - Telling a busy officer of a call holding on their beat: a notice goes to a post, not to a unit.
# - Noticing unasked that a stop or an alarm has no cover: a rule cannot count free units. The recommendation warns of the
#   shortfall, and `noCoverFree` tells the officer in charge.
# - Telling the officer in charge when the last unit is taken after a call was entered: `all-busy` is judged at entry and on a
#   change. The holding notice follows, in 5 minutes for a priority 1.
# - Starting the Code 33 tone at the first arrival, killing it, and a silent Code 33: the radio console sounds the tone, and a
#   rule cannot see an arrival. The call is marked from entry, and the script says when the tone starts.
# - The rest of the hold-up alarm procedure, alarm updates and the wording of 10-36 hits: redacted in the published copy.
# - Registration and warrant returns, and CLETS entries for Kensington: they belong to the state's system.
# - Code 7 and breaks at the desk: staffing, not calls.
