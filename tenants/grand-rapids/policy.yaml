# yaml-language-server: $schema=../../generated/policy.schema.json
#
# Grand Rapids, Michigan. Sources are the lettered sections of the police department's procedure for calls for
# service. It gives rules but no call types, so the list here is ours. `ours` marks what else it does not give.
format: 1
name: Grand Rapids
description: Nine priorities by threat and time, the closest unit, and telephone and online reporting.
timeZone: America/Detroit
centre: { lat: 42.96, lon: -85.66 }

agencies:
  - id: grpd
    name: Grand Rapids Police Department
    discipline: police
    # 2 and 8 are only ever set by hand (C.6).
    priorities: [1, 2, 3, 4, 5, 6, 7, 8, 9]
    units: { 1: 2, 2: 2, 3: 2, 4: 2 }
    ours: the number of units
    unitKinds:
      - { id: patrol, name: Patrol unit }
      - { id: supervisor, name: Patrol supervisor }
      - { id: technician, name: Crime scene technician }
  - id: grfd
    name: Grand Rapids Fire Department
    discipline: fire
    priorities: [E, D, C, B, A]
    ours: the priorities and unit kinds
    responders: [medic, engine]
    unitKinds:
      - { id: engine, name: Engine }
      - { id: medic, name: Medical unit }

posts:
  - { id: watch-commander, name: Watch commander }
  - { id: area-dispatcher, name: Service area dispatcher }

chain:
  ours: the 5 minutes
  says: A notice that the dispatchers leave for 5 minutes goes to the watch commander.
  posts: [watch-commander]
  acknowledgeWithin: 5m

areas:
  - { id: central, name: Central, beats: [CE1, CE2], adjacent: [north, east, south, west], ours: synthetic }
  - { id: north, name: North, beats: [NO1, NO2], adjacent: [east, west], ours: synthetic }
  - { id: east, name: East, beats: [EA1, EA2], adjacent: [south], ours: synthetic }
  - { id: south, name: South, beats: [SO1, SO2], adjacent: [west], ours: synthetic }
  - { id: west, name: West, beats: [WE1, WE2], ours: synthetic }

jurisdictions:
  - { id: grand-rapids, name: City of Grand Rapids, aliases: [Grand Rapids] }
  - { id: kent-county, name: Kent County outside the city, aliases: [Kent County] }

facts:
  - { id: inProgress, ask: Is it happening now? }
  - { id: minutesAgo, ask: How many minutes ago did it happen?, kind: number }
  - { id: weapon, ask: Is there a weapon? }
  - { id: violent, ask: Is anyone violent? }
  - { id: injuries, ask: Is anyone hurt? }
  - { id: suspectKnown, ask: Is the suspect known? }
  - { id: callerWantsOfficer, ask: Does the caller want an officer? }
  - { id: governmentIdTaken, ask: Was government identification taken? }
  - { id: suspectOnScene, ask: "Is the suspect still at the scene, or in the area?" }
  - { id: suspectIdentified, ask: Can you identify the suspect? }
  - { id: suspectCooperative, ask: Is the suspect cooperating with loss prevention? }
  - { id: suspectAge, ask: How old is the suspect?, kind: number, max: 130 }
  - { id: otherCrimes, ask: Was there any other crime during the theft or the arrest? }
  - { id: civilOnly, ask: Is the merchant reporting only for a civil claim? }
  - { id: evidence, ask: Is there physical evidence at the scene? }
  - { id: lossAmount, ask: "What is the loss or damage, in dollars?", kind: number }
  - { id: crime, ask: "Did a driver flee, or is one impaired or uninsured?" }
  - { id: lifeThreatening, ask: Could the injuries threaten life? }
  - { id: suspiciousDeath, ask: Is the death suspicious? }
  - { id: overdose, ask: Was it an overdose? }
  - { id: officerInvolved, ask: Is an officer involved? }
  - { id: echo, ask: Did medical dispatch code it Echo? }
  - { id: trapped, ask: Is anyone trapped? }
  - { id: fireRisk, ask: "Is there a risk of fire or explosion, or are wires down or fuel leaking?" }
  - { id: vulnerable, ask: Is anyone in danger who cannot manage without help? }
  - { id: sceneSecure, ask: Have officers secured the scene? }
  - { id: followUpOnly, ask: "Has the threat passed, leaving only follow-up work that can wait?" }

terms:
  - id: threat-to-life
    source: C.6
    ours: the answers that make any police call one
    when:
      agency: grpd
      any: [{ tag: life }, { anyFact: [weapon, violent, fireRisk, vulnerable] }, { is: injured }]
  - id: delayed
    source: C.6
    ours: the 15 minutes
    when: { facts: { inProgress: false, minutesAgo: { over: 15 } } }
  - id: reportable
    source: J, K
    when:
      facts: { inProgress: false, callerWantsOfficer: false }
      not: { is: needs-officer }
  - id: danger
    source: E.1.b, E.2, L.3
    says: Somebody at the scene may attack whoever comes.
    ours: that medical protocols 4, 25 and 27 are assaults, suicide attempts, stabbings and gunshots
    when:
      any:
        - { tag: danger }
        - { anyFact: [weapon, violent] }
        - { type: [4A*, 4B*, 4C*, 4D*, 4E*, 25B*, 25C*, 25D*, 25E*, 27A*, 27B*, 27C*, 27D*, 27E*] }
  - id: injured
    source: D.3.b, E.2.g, E.3
    ours: a shooting has a patient until somebody says that it has none
    when:
      any:
        - { anyFact: [injuries, lifeThreatening, trapped, echo] }
        - { type: SHOTS, not: { facts: { injuries: false } } }
        - { facts: { overdose: true }, not: { type: [DOA, FIRE, FIRE-ASSIST, ECHO-ASSIST] } } # A death shares its answers with these.
  - id: medical-call
    when: { agency: grfd, not: { type: FIRE } }
  - id: coded-echo
    when:
      type:
        [1E*, 2E*, 3E*, 4E*, 5E*, 6E*, 7E*, 8E*, 9E*, 10E*, 11E*, 12E*, 13E*, 14E*, 15E*, 16E*, 17E*,
         18E*, 19E*, 20E*, 21E*, 22E*, 23E*, 24E*, 25E*, 26E*, 27E*, 28E*, 29E*, 30E*, 31E*, 32E*, 33E*]
  - id: coded-delta
    when:
      type:
        [1D*, 2D*, 3D*, 4D*, 5D*, 6D*, 7D*, 8D*, 9D*, 10D*, 11D*, 12D*, 13D*, 14D*, 15D*, 16D*, 17D*,
         18D*, 19D*, 20D*, 21D*, 22D*, 23D*, 24D*, 25D*, 26D*, 27D*, 28D*, 29D*, 30D*, 31D*, 32D*, 33D*]
  - id: property-at-stake
    source: C.6.c, D.3.d
    ours: a crime whose suspect is still there is in progress, unless a shop is holding them
    when:
      tag: property
      any: [{ facts: { inProgress: true } }, { tag: crime, facts: { suspectOnScene: true }, not: { type: RETAIL-FRAUD } }]
  - id: life-at-stake
    source: C.6.a
    ours: somebody who may be dying, or an armed suspect still there, is a threat in progress however long ago it began; so are a fresh wound from a weapon, and a violent suspect who is there
    when:
      any:
        - { tag: at-once }
        - { is: threat-to-life, facts: { inProgress: true } }
        - { anyFact: [lifeThreatening, trapped, echo] }
        - { agency: grpd, facts: { suspectOnScene: true }, any: [{ type: SHOTS }, { facts: { weapon: true } }] }
        - { agency: grpd, facts: { suspectOnScene: true, violent: true }, not: { any: [{ facts: { inProgress: false } }, { is: delayed }] } }
        - { facts: { injuries: true }, any: [{ type: SHOTS }, { facts: { weapon: true } }], not: { is: delayed } }
        - { any: [{ is: coded-echo }, { is: coded-delta }] }
  - id: still-in-danger
    source: C.6.d, D.3, E.2.o, E.3.c
    ours: what keeps a threat from counting as delayed
    when:
      is: threat-to-life
      any:
        - { anyFact: [suspectOnScene, fireRisk, vulnerable] }
        - { is: danger, facts: { injuries: true } } # The ambulance is waiting for the police.
        - { any: [{ is: danger }, { is: injured }], not: { is: delayed } }
  - id: needs-officer
    source: F.2, J.1, K.1
    when:
      any:
        - { is: threat-to-life }
        - { tag: at-once }
        - { anyFact: [callerWantsOfficer, suspiciousDeath] }
        - { agency: grpd, facts: { evidence: true } }
        - { is: property-at-stake, not: { type: NOISE } }
        - { tag: crime, facts: { lossAmount: { over: 1000 } } }
        - { type: CRASH, anyFact: [crime, officerInvolved] }
        - type: RETAIL-FRAUD # A suspect who is being held, and fails one of the tests of K.1.b(1).
          facts: { suspectOnScene: true }
          any:
            - { facts: { lossAmount: { atLeast: 200 } } }
            - { facts: { suspectIdentified: false } }
            - { facts: { suspectCooperative: false } }
            - { facts: { suspectAge: { under: 18 } } }
            - { facts: { otherCrimes: true } }
  - id: urgent
    source: D.1.a, G
    when: { any: [{ agency: grfd }, { priority: [1, 2, 3, 4] }, { is: needs-officer, not: { is: delayed } }] }

guarantees:
  - id: unarmed-wait-for-police
    source: E.1.b, L.3
    ours: the same for every weapon or violence
    says: No unarmed unit goes to a weapon or violence before the scene is secure.
    when: { is: danger }
    keepOut: [{ discipline: community }, { kind: technician }]
    stage: { discipline: fire }
    until: { facts: { sceneSecure: true } }
  - id: threat-to-life-first
    source: C.6
    says: A threat to life in progress is priority 1.
    when: { is: life-at-stake }
    priority: { grpd: 1, grfd: D }
    mayDecide: watch-commander
  - id: danger-gets-the-closest
    source: C.6.d, G
    says: While somebody is still in danger the call is priority 4 or higher.
    when: { is: still-in-danger }
    priority: { grpd: 4 }
    mayDecide: watch-commander
  - id: medical-for-the-injured
    source: D.3.b, E.1
    says: An injured person has a medical call.
    when: { is: injured }
    needs: { is: medical-call }
    orTransfer: kent-county # D.1.a
    mayDecide: watch-commander
  - id: medical-for-an-officer
    source: L.3
    says: An officer's emergency has a medical unit standing by.
    when: { type: OFFICER-EMERGENCY }
    needs: { is: medical-call }
    orTransfer: kent-county # D.1.a
    mayDecide: watch-commander
  - id: crew-for-an-emergency
    source: E.1
    ours: the same for a fire
    says: A fire or a medical call does not end without a crew.
    when: { tag: crew }
    needs: { agency: grfd }
    orTransfer: kent-county # D.1.a
    mayDecide: watch-commander
  - id: police-for-a-weapon
    source: E.1.b, E.2
    says: A weapon or violence has a police call, whichever agency took it.
    when: { is: danger }
    needs: { agency: grpd }
    mayDecide: watch-commander
  - id: officer-when-needed
    source: F.2, J.1
    says: A call that needs an officer is not referred, transferred, cancelled or closed without one.
    when: { is: needs-officer }
    needs: { agency: grpd }
    mayDecide: watch-commander
  - id: help-is-never-refused
    source: L
    says: Help for a unit in trouble is never refused.
    when: { type: OFFICER-EMERGENCY }
    neverRefused: true

dangerWords:
  [gunshot, gunfire, gunman, gunpoint, knifepoint, stab, strangled, choking, kidnapped, rape, raped, unresponsive, suicide,
   gun, handgun, pistol, rifle, shotgun, firearm, knife, knives, machete, weapon, armed, shot, shots, shooting, shooter,
   stabbed, stabbing, attacking, threatening, strangling, hostage, bomb, not breathing, "isn't breathing", stopped breathing, unconscious, overdose, suicidal, kill,
   scream, screams, screaming, struggle]

checklists:
  - id: call-receipt
    source: D
    says: An urgent call is entered first, and the questions are completed after.
    questions:
      - { ask: Where is the incident?, field: location }
      - { ask: What happened?, field: type, send: true }
      - { fact: injuries, ask: Is medical help needed? }
      - { fact: inProgress }
      - { fact: minutesAgo }
      - { fact: suspectOnScene }
      - { fact: suspectKnown }
      - { fact: suspectIdentified }
      - { fact: violent, ask: Could anyone at the scene come to harm? }
      - { ask: Is there a major traffic problem or hazard? }
      - { ask: What are your name and phone number?, field: caller }
      - { ask: "How are you involved, and where are you?" }
  - id: medical-questions
    source: E.1
    when: { agency: grfd }
    questions:
      - { ask: Is an ambulance needed? }
      - { ask: Is the scene safe? }
      - { fact: weapon }
      - { ask: Connect the caller to medical dispatch. }
      - { fact: echo }
  - id: stay-on-the-line
    source: D.2.b, E
    when: { tag: crime, facts: { inProgress: true } }
    questions:
      - { ask: "Keep the caller on the line until the scene is secure, unless that is unsafe or keeps them from giving aid." }
  - id: raise-the-officer
    source: L.1, L.2
    when: { type: OFFICER-EMERGENCY }
    questions:
      - { ask: "If it was the emergency button, try the officer by radio." }
      - { ask: "Broadcast the unit, the need for help and the place on both GRPDN and GRPDS." }
  - id: crime-questions
    source: E.2
    when: { tag: crime }
    questions:
      - { fact: weapon }
      - { ask: "What kind of weapon? Has it been used, and where is it now?" }
      - { ask: "How is it being held or used, and is that person still there?" }
      - { ask: "How many are hurt, and how badly?" }
      - { fact: lifeThreatening }
      - { fact: fireRisk, ask: "Is there an electrical, chemical or explosive hazard?" }
      - { ask: How many people are involved? }
      - { ask: "What does the suspect look like? Which way did they go, and how?", field: people }
      - { ask: "Describe any vehicle: color, year, make, body, license.", field: vehicles }
      - { ask: What was taken? Is it easy to identify? }
      - { fact: vulnerable }
  - id: traffic-questions
    source: E.3
    when: { type: CRASH }
    questions:
      - { fact: trapped }
      - { fact: lifeThreatening }
      - { fact: fireRisk }
      - { ask: Is it on a public street? Is the street blocked? Can the vehicles be moved? }
      - { ask: "How many vehicles? Describe each: color, year, make, body, license.", field: vehicles }
      - { fact: crime }
      - { fact: officerInvolved }
  - id: report-questions
    source: J, K
    when: { tag: property }
    questions: [{ fact: callerWantsOfficer }, { fact: lossAmount }, { fact: evidence }]

# Ours. A call starts as a potential threat: 4 to life, 6 to property.
callTypes:
  - { code: ASSAULT, name: Assault, agency: grpd, priority: 4, tags: [life, crime, danger] }
  - { code: DOMESTIC, name: Domestic assault or dispute, agency: grpd, priority: 4, tags: [life, crime, danger] }
  - { code: ROBBERY, name: Robbery, agency: grpd, priority: 4, tags: [life, crime, danger] }
  - { code: SHOTS, name: Shooting or shots fired, agency: grpd, priority: 4, tags: [life, crime, danger] }
  - { code: MISSING, name: Missing person, agency: grpd, priority: 4, tags: life, asks: vulnerable }
  - { code: WELFARE, name: Welfare check, agency: grpd, priority: 4, tags: life, asks: [vulnerable, weapon] }
  - { code: DOA, name: Dead on arrival, agency: grpd, priority: 4, tags: life, asks: [suspiciousDeath, overdose] }
  - { code: BURGLARY, name: Burglary, agency: grpd, priority: 6, tags: [property, crime] }
  - { code: LARCENY, name: Larceny, agency: grpd, priority: 6, tags: [property, crime] }
  - { code: VEHICLE-LARCENY, name: Theft from a vehicle, agency: grpd, priority: 6, tags: [property, crime] }
  - { code: GAS-DRIVE-OFF, name: Gas drive-off, agency: grpd, priority: 6, tags: [property, crime] }
  - { code: AUTO-THEFT, name: Stolen vehicle, agency: grpd, priority: 6, tags: [property, crime] }
  - { code: VANDALISM, name: Vandalism, agency: grpd, priority: 6, tags: [property, crime] }
  - code: RETAIL-FRAUD
    name: Retail fraud (shoplifting)
    agency: grpd
    priority: 6
    tags: [property, crime]
    asks: [suspectCooperative, suspectAge, otherCrimes, civilOnly]
  - { code: HARASSING-CALLS, name: Harassing phone calls, agency: grpd, priority: 6, tags: [property, crime] }
  - { code: ALARM, name: Burglar alarm, agency: grpd, priority: 6, tags: property }
  - { code: SUSPICIOUS, name: Suspicious activity, agency: grpd, priority: 6, tags: property }
  - { code: NOISE, name: Noise complaint, agency: grpd, priority: 9, tags: property }
  - { code: CRASH, name: Vehicle crash, agency: grpd, priority: 6, tags: property }
  - { code: TRAFFIC-STOP, name: Traffic stop, agency: grpd, priority: 5, source: C.6 }
  - { code: ECHO-ASSIST, name: Police response to an Echo, agency: grpd, priority: 1, units: 1, tags: at-once }
  - { code: FIRE-ASSIST, name: Police for a fire or medical crew, agency: grpd, priority: 1, tags: at-once }
  - { code: OFFICER-EMERGENCY, name: Officer needs emergency assistance, agency: grpd, priority: 1, aliases: 10-39, tags: [at-once, danger] }
  - { code: MEDICAL, name: Medical call, agency: grfd, priority: C, tags: crew }
  - { code: MEDICAL-STAGE, name: Stage until the scene is secure, agency: grfd, priority: D, tags: crew }
  - { code: FIRE, name: Fire, agency: grfd, priority: D, responders: engine, tags: crew }

codeSeries:
  - name: Coded medical call
    ours: true
    agency: grfd
    tags: crew
    protocols: { from: 1, to: 33 }
    letters: { E: E, D: D, C: C, B: B, A: A }

priorities:
  - id: property-in-progress
    source: C.6
    says: A threat to property in progress is priority 3.
    when: { is: property-at-stake, not: { is: threat-to-life } }
    set: 3
  - id: property-delayed
    source: C.6
    says: A delayed threat to property is priority 9.
    when: { tag: property, is: delayed, not: { any: [{ is: threat-to-life }, { is: property-at-stake }] } }
    set: 9
  - id: life-potential
    source: C.6
    says: A potential threat to life is priority 4.
    when: { is: threat-to-life, not: { any: [{ is: life-at-stake }, { is: still-in-danger }, { is: delayed }] } }
    set: 4
  - id: life-delayed
    source: C.6
    says: A delayed threat to life is priority 7.
    when: { is: [threat-to-life, delayed], not: { any: [{ is: life-at-stake }, { is: still-in-danger }] } }
    set: 7
  - id: life-still-in-danger
    source: C.6
    says: Somebody is still in danger, so it is a potential threat to life, priority 4.
    when: { is: still-in-danger, not: { is: life-at-stake } }
    set: 4
    firm: true
  - id: life-in-progress
    source: C.6
    says: A threat to life in progress is priority 1.
    when: { agency: grpd, is: life-at-stake }
    set: 1
    firm: true
  - id: life-at-stake-for-fire
    ours: true
    says: A fire or medical call for somebody who may be dying is at least priority D.
    when: { agency: grfd, is: life-at-stake, not: { priority: E } }
    set: D
    firm: true
  - id: echo
    source: E.1
    says: Medical dispatch coded it Echo.
    when: { agency: grfd, any: [{ facts: { echo: true } }, { is: coded-echo }, { priority: E }] }
    set: E
    firm: true

links:
  - id: police-for-echo
    source: E.1
    says: An Echo also opens a police call.
    when: { agency: grfd, priority: E, not: { type: [FIRE, MEDICAL-STAGE] } }
    open: ECHO-ASSIST
    priority: 1
  - id: police-for-a-wound
    source: C.6.a, E.1.b
    ours: it opens by itself
    says: A medical call coded for a serious assault or crash, a stabbing or a gunshot has a police priority 1.
    when: { type: [4D*, 4E*, 27B*, 27C*, 27D*, 27E*, 29D*] }
    open: FIRE-ASSIST
    priority: 1
    coveredBy: { agency: grpd }
  - id: police-for-danger
    source: E.1.b
    ours: it opens by itself
    says: A weapon or violence on a fire or medical call opens a police call.
    when: { is: danger }
    open: FIRE-ASSIST
    coveredBy: { agency: grpd }
  - id: police-for-a-death
    source: F.4.b
    ours: it opens by itself
    says: A suspicious death on a fire or medical call opens a police call.
    when: { facts: { suspiciousDeath: true } }
    open: DOA
    coveredBy: { agency: grpd }
  - id: police-stay-on
    ours: true
    says: A call that the fire department has gets an officer if it turns out to need one.
    when: { is: needs-officer }
    open: FIRE-ASSIST
    coveredBy: { agency: grpd }
  - id: stage-medical
    source: L.3
    says: An officer's emergency stages a medical unit until the scene is secure.
    when: { type: OFFICER-EMERGENCY }
    open: MEDICAL-STAGE
    coveredBy: { is: medical-call }
  - id: medical-for-injuries
    source: D.3
    ours: it opens by itself
    says: Someone needs medical help.
    when: { is: injured }
    open: MEDICAL
    asUrgent: true
    coveredBy: { is: medical-call }
  - id: engine-for-rescue
    source: E.3.b, E.3.c, E.3.d
    ours: it opens by itself
    says: Somebody is trapped, or there is a risk of fire.
    when: { anyFact: [trapped, fireRisk] }
    open: FIRE
    asUrgent: true
  - id: engine-stays-on
    ours: true
    says: A fire call that is retyped as something else still gets its engine.
    when: { type: FIRE }
    open: FIRE
  - id: medic-stays-on
    ours: true
    says: A medical call that is retyped as something else still gets its crew.
    when: { is: medical-call }
    open: MEDICAL
    coveredBy: { is: medical-call }

channels:
  - { id: online, name: Online reporting, staffed: false, source: K, ours: always open }
  - { id: telephone, name: Telephone reporting, acceptWithin: 4h, source: J, ours: always open; the 4 hours }
  - { id: kent-county, name: Kent County dispatch, acceptWithin: 5m, source: D.1, ours: the 5 minutes }

transfers:
  - id: routine-in-the-county
    source: D.1.b
    says: It is outside the city and not urgent, so it goes to Kent County.
    when: { jurisdiction: kent-county, not: { any: [{ is: urgent }, { type: TRAFFIC-STOP }] } }
    channel: kent-county

notices:
  - id: connect-to-the-county
    source: D.1.a
    ours: the call stays in our queue until somebody transfers it
    says: This call is in Kent County. Once the urgent details are entered, connect the caller to its dispatch.
    when: { jurisdiction: kent-county, any: [{ is: urgent }, { is: needs-officer }] }
    tell: [area-dispatcher, watch-commander]
    reason: transfer
  - id: ask-for-a-technician
    source: J.1.b
    says: There is physical evidence. A crime scene technician goes if the watch commander approves.
    when: { agency: grpd, facts: { evidence: true } }
    tell: watch-commander
    reason: call-out

referrals:
  - id: online-unknown-suspect
    source: K.1.a
    says: With no known suspect, this is reported online.
    when:
      is: reportable
      facts: { suspectKnown: false }
      any:
        - { type: [GAS-DRIVE-OFF, HARASSING-CALLS, VEHICLE-LARCENY, VANDALISM] }
        - { type: LARCENY, facts: { lossAmount: { under: 1000 } } }
        - { type: CRASH, facts: { injuries: false } }
    channel: online
  - id: online-retail-fraud
    source: K.1.b
    ours: we read its two lists as alternatives, and third degree as under 200 dollars
    says: Third-degree retail fraud is reported online.
    when:
      is: reportable
      type: RETAIL-FRAUD
      facts: { lossAmount: { under: 200 } }
      any:
        - facts: { suspectIdentified: true, suspectCooperative: true, suspectAge: { atLeast: 18 }, otherCrimes: false }
        - facts: { suspectKnown: false }
        - facts: { civilOnly: true }
        - facts: { suspectOnScene: false, otherCrimes: false }
    channel: online
  - id: telephone-report
    source: J
    ours: the call types
    says: This is reported by telephone, since there is no evidence and no loss over 1,000 dollars.
    when:
      is: reportable
      type: [LARCENY, VANDALISM, RETAIL-FRAUD]
    channel: telephone

signals:
  - id: weapon-caution
    ours: true
    says: Officers are told of a weapon in the dispatch itself.
    when: { discipline: police, facts: { weapon: true }, not: { facts: { sceneSecure: true } } }
    caution: A weapon is reported.
  - id: emergency-tone
    source: L.2
    says: The alert tone comes before an officer's emergency.
    when: { type: OFFICER-EMERGENCY }
    tone: Alert tone

holding:
  - id: sixty-minutes
    source: F.2
    says: The watch commander is told when no unit could be sent within 60 minutes.
    when: { agency: grpd }
    notify: { post: watch-commander, after: 60m }
  - id: fire-holding
    ours: true
    says: The watch commander hears of a holding fire or medical call every 5 minutes.
    when: { agency: grfd }
    notify: { post: watch-commander, after: 5m, every: 5m }

# When a call is chased, from entry to close. The first rule that applies is used.
lifecycles:
  - id: service-request
    ours: true
    when: { agency: grpd, priority: 9, source: 311 }
    follows: 311-job
    unseenAfter: 1m
    every: 4h
    stalledAfter: { holding: 3d, assigned: 4h, on-scene: 8h }
  - id: police-call
    ours: true
    when: { agency: grpd }
    follows: police
    unseenAfter: 1m
    urgent: [1, 2, 3, 4]
    shortAfter: 3m
    every: 15m
    stalledAfter: { holding: 4h, assigned: 20m, on-scene: 2h }
  - id: fire-call
    ours: true
    when: { agency: grfd }
    follows: fire-medical
    unseenAfter: 1m
    shortAfter: 2m
    turnOutWithin: 3m
    every: 5m
    stalledAfter: { holding: 1h, assigned: 15m, on-scene: 2h }

response:
  - id: supervisor-goes
    source: F.4
    ours: a crash's injuries may threaten life until somebody says that they do not
    says: A supervisor also goes to a life-threatening crash, an officer's crash, and a suspicious or overdose death.
    when:
      agency: grpd
      any:
        - { anyFact: [suspiciousDeath, officerInvolved] } # Whatever the type, which a merge or a retype may change.
        - { type: CRASH, anyFact: [lifeThreatening, trapped, echo] }
        - { type: CRASH, facts: { injuries: true, lifeThreatening: unanswered } }
        - { type: DOA, facts: { overdose: true } }
    supervisor: [{ from: anywhere, kinds: supervisor }]

unitOrder:
  - id: closest-unit
    source: G
    says: Priorities 1 to 4 get the closest unit from any area, or else the nearest on a lesser call, or on one whose threat has passed.
    when: { agency: grpd, priority: [1, 2, 3, 4] }
    primary:
      - { from: anywhere, tell: area-dispatcher, unlessNeeded: true }
      - { from: anywhere, tell: area-dispatcher, unlessNeeded: true, pull: lesser }
      # G.4. Worse news takes sceneSecure back, and so keeps the unit where it is.
      - from: anywhere
        tell: area-dispatcher
        unlessNeeded: true
        pull: lesser
        orWhen: { facts: { sceneSecure: true, followUpOnly: true } }
  - id: beat-or-closest
    source: H
    says: Priorities 5 and 6 get the beat's unit or the closest.
    when: { agency: grpd, priority: [5, 6] }
    primary:
      - { from: beat }
      - { from: anywhere, tell: area-dispatcher, unlessNeeded: true }
  - id: own-or-adjacent-area
    source: I
    says: Priorities 7 to 9 may wait for a unit from their own or an adjacent area.
    when: { agency: grpd }
    primary:
      - { from: area }
      - { from: adjacent, tell: area-dispatcher, unlessNeeded: true }

unitWatch:
  emergency:
    source: L
    says: An officer's emergency opens a priority 1.
    type: OFFICER-EMERGENCY

guards:
  - id: try-the-caller
    source: F.2
    says: Before cancelling, try the caller. If they still want an officer, the call stays.
    action: cancel
    when: { agency: grpd }
    callFirst: true
  - id: city-calls-stay
    source: D.1
    ours: the watch commander may decide otherwise
    says: Only a call outside the city is transferred to Kent County.
    action: transfer
    when: { not: { jurisdiction: kent-county } }
    approval: watch-commander
  - id: technician-needs-approval
    source: J.1.b
    says: A crime scene technician goes only with the watch commander's approval.
    action: dispatch
    of: { kind: technician }
    approval: watch-commander

dispositions:
  - { id: arrest, name: Arrest, ours: true }
  - { id: citation, name: Citation, ours: true }
  - { id: transported, name: Transported, ours: true }

targets:
  - { id: sixty-minute-dispatch, name: Dispatched in 60 minutes, source: F.2, when: { agency: grpd }, interval: toDispatch, within: 60m }

exchange:
  unknownType: SUSPICIOUS
  incidentTypes:
    { ASSAULT: ASSAULT, DVA: DOMESTIC, ROBBERY: ROBBERY, SHOOT: SHOTS, PERMISS: MISSING, WELFARE: WELFARE, DEATH: DOA,
      BURGLARY: BURGLARY, LARCENY: [LARCENY, VEHICLE-LARCENY, GAS-DRIVE-OFF], VEHSTLN: AUTO-THEFT, VANDAL: VANDALISM,
      SHOPLIFT: RETAIL-FRAUD, HARR: HARASSING-CALLS, ALRU: ALARM, SUSP: SUSPICIOUS, NOISE: NOISE, MVA: CRASH,
      TSTOP: TRAFFIC-STOP, HLP1: OFFICER-EMERGENCY, BLS: MEDICAL, FUNK: FIRE }
  dispositions: { report: "01", no-report: "02", gone-on-arrival: "14", duplicate: "22", cancelled: "10", arrest: "03", citation: "04", transported: "16" }

# Left out
# - D, passing a call from another desk to extension 3400, and D.1.c, importing ANI/ALI: the telephone system does these.
# - D.1.b, places beyond Kent County: the procedure names no other centre. Add a jurisdiction and a channel for each.
# - E, when to end the interview: it is the call taker's judgement, and the checklist only reminds them.
# - F.1, lowering a priority freely: below a guarantee it takes the watch commander, even from 1 to 2 (C.6.b).
# - F.2.a, what the watch commander weighs before cancelling: judgement. Other staff may cancel a call that no guarantee keeps.
# - F.2.b, trying the caller when a call that no guarantee keeps is closed with no unit sent: the guard is on cancelling.
# - F.3, sending more or fewer units: a dispatcher always may, so it needs no rule.
# - F.4, other calls that take a supervisor, J.1's Procedure 4-6 and L.1's MOP 4-1: we do not have those documents.
# - F.4, keeping a call open until its supervisor has been: a guarantee cannot ask for one kind of unit. One is recommended.
# - G.1, driving times: the closest unit is the closest in a straight line.
# - K.1.b, whether there are leads: `suspectKnown` stands for it.
# - L.2, keying both radio channels: the radio console does that, and the checklist says to.
