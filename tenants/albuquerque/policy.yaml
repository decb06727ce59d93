# yaml-language-server: $schema=../../generated/policy.schema.json
#
# Albuquerque's Emergency Communications Center (ECC).
# "SOP 9-..." is the ECC's 2018 orders and "SOP 2-01-..." its 2007 manual; the orders replace the manual where
# both speak. "ACS 2.7" is Albuquerque Community Safety's dispatch procedure. Where a text can be read two ways,
# the safer wins. `ours` marks what those sources do not give, and the file ends with what is left out.
format: 1
name: Albuquerque
description: Police, fire and a civilian crisis service, with 311 tickets, telephone reporting and ten-codes.
timeZone: America/Denver
centre: { lat: 35.1, lon: -106.62 }

# ── Who ──────────────────────────────────────────────────────────────────────────────────────────────

agencies:
  - id: apd
    name: Albuquerque Police Department
    discipline: police
    priorities: [1, 2, 3, 4, 5]
    units: { 1: 2, 2: 2 }
    unitKinds:
      - { id: patrol, name: Patrol unit }
      - { id: sergeant, name: Sergeant }
      - { id: lieutenant, name: Lieutenant }
      - { id: psa, name: Police service aide }
      - { id: investigator, name: Field investigator }
      - { id: mct, name: Mobile crisis team }
  - id: afr
    name: Albuquerque Fire Rescue
    discipline: fire
    priorities: [E, D, C, B, A]
    responders: [rescue, engine]
    unitKinds:
      - { id: engine, name: Engine }
      - { id: rescue, name: Rescue }
  - id: acs
    name: Albuquerque Community Safety
    discipline: community
    priorities: [1, 2, 3]
    dispatchedBy: afr
    unitKinds:
      - { id: bhr, name: Behavioral health responder }
      - { id: cr, name: Community responder }
      - { id: so, name: Street outreach responder }
      - { id: cora, name: Community outreach (CORA) responder }

# Give a post `sms: "+1505..."` or `email:` and its notices are paged too.
posts:
  - { id: field-supervisor, name: Field supervisor (sergeant) }
  - { id: shift-supervisor, name: ECC shift supervisor }
  - { id: manager, name: ECC manager }
  - { id: chief, name: Chief or deputy chief }
  - { id: investigations, name: On-call investigators }
  - { id: tactical-command, name: Tactical command }
  - { id: chaplain, name: Chaplain }
  - { id: crisis-team, name: Mobile crisis team }
  - { id: auto-theft, name: Auto Theft unit }
  - { id: officers-association, name: Albuquerque Police Officers' Association }
  - { id: animal-control, name: Animal Control }
  - { id: game-and-fish, name: Department of Game and Fish }
  - { id: county-dispatch, name: Bernalillo County Sheriff's dispatch }
  - { id: state-dispatch, name: State Police dispatch }
  - { id: local-police, name: "The police of the campus, base, hospital or federal site" }
  - { id: fbi, name: FBI }

chain:
  says: A notice that is not acknowledged in 5 minutes goes to the next post.
  ours: the 5 minutes
  posts: [field-supervisor, shift-supervisor, manager]
  acknowledgeWithin: 5m

# The six area commands are real (SOP 9-01-17 D.9). Their sectors and beats are synthetic: put your own here.
areas:
  - id: foothills
    name: Foothills
    ours: synthetic sectors, beats and neighbours
    adjacent: [northeast, southeast]
    sectors: [{ id: FH1, beats: [FH11, FH12, FH13] }, { id: FH2, beats: [FH21, FH22, FH23] }]
  - id: northeast
    name: Northeast
    ours: synthetic sectors, beats and neighbours
    adjacent: [foothills, southeast, valley]
    sectors: [{ id: NE1, beats: [NE11, NE12, NE13] }, { id: NE2, beats: [NE21, NE22, NE23] }]
  - id: northwest
    name: Northwest
    ours: synthetic sectors, beats and neighbours
    adjacent: [southwest, valley]
    sectors: [{ id: NW1, beats: [NW11, NW12, NW13] }, { id: NW2, beats: [NW21, NW22, NW23] }]
  - id: southeast
    name: Southeast
    ours: synthetic sectors, beats and neighbours
    adjacent: [foothills, northeast, valley]
    sectors: [{ id: SE1, beats: [SE11, SE12, SE13] }, { id: SE2, beats: [SE21, SE22, SE23] }]
  - id: southwest
    name: Southwest
    ours: synthetic sectors, beats and neighbours
    adjacent: [northwest, valley]
    sectors: [{ id: SW1, beats: [SW11, SW12, SW13] }, { id: SW2, beats: [SW21, SW22, SW23] }]
  - id: valley
    name: Valley
    ours: synthetic sectors, beats and neighbours
    adjacent: [northeast, northwest, southeast, southwest]
    sectors: [{ id: VA1, beats: [VA11, VA12, VA13] }, { id: VA2, beats: [VA21, VA22, VA23] }]

jurisdictions:
  - { id: city, name: City of Albuquerque, aliases: [Albuquerque] }
  - { id: county, name: Bernalillo County, aliases: [SIPI] }
  - { id: fairgrounds, name: State Fairgrounds }
  - { id: campus, name: University of New Mexico, aliases: [UNM] }
  - { id: kirtland, name: Kirtland Air Force Base }
  - { id: va-hospital, name: VA hospital }
  - { id: federal, name: Federal land or building without joint jurisdiction }
  - { id: tribal, name: Tribal land }
  - { id: beyond-county, name: Outside Bernalillo County }
  - { id: unclear, name: Unclear or disputed }

holidays:
  - { name: New Year's Day, on: January 1, observed: true, ours: true }
  - { name: Martin Luther King Jr. Day, on: third Monday of January, ours: true }
  - { name: Presidents' Day, on: third Monday of February, ours: true }
  - { name: Memorial Day, on: last Monday of May, ours: true }
  - { name: Juneteenth, on: June 19, observed: true, ours: true }
  - { name: Independence Day, on: July 4, observed: true, ours: true }
  - { name: Labor Day, on: first Monday of September, ours: true }
  - { name: Indigenous Peoples' Day, on: second Monday of October, ours: true }
  - { name: Veterans Day, on: November 11, observed: true, ours: true }
  - { name: Thanksgiving, on: fourth Thursday of November, ours: true }
  - { name: Day after Thanksgiving, on: day after fourth Thursday of November, ours: true }
  - { name: Christmas Day, on: December 25, observed: true, ours: true }

numbering: { source: SOP 9-1-8 D, format: "{yy}{ddd}{seq:4}" }

# ── Questions ────────────────────────────────────────────────────────────────────────────────────────

facts:
  - { id: inProgress, ask: Is it happening now? }
  - { id: minutesAgo, ask: How many minutes ago did it happen?, kind: number }
  - { id: weapon, ask: Is there a weapon? }
  - { id: violent, ask: "Is anyone violent, or known to be?" }
  - { id: injuries, ask: Is anyone hurt? Are paramedics needed? }
  - { id: patientSeen, ask: Is someone with the patient?, ofCaller: true }
  - { id: suspectKnown, ask: Is the suspect known? }
  - { id: callerWantsOfficer, ask: Does the caller want an officer? }
  - { id: governmentIdTaken, ask: Was government identification taken? }
  - { id: age, ask: How old is the person?, kind: number, max: 130 }
  - { id: vulnerable, ask: "Is the person elderly, disabled, ill in body or mind, or otherwise in danger?" }
  - { id: runaway, ask: Did they run away? }
  - { id: abandonedVehicle, ask: Is it an abandoned vehicle? }
  - { id: holdUp, ask: Is it a hold-up alarm? }
  - { id: duress, ask: Is it a duress or panic alarm? }
  - { id: ambush, ask: Is it an ambush alarm? }
  - { id: glassBreak, ask: Is it a glass-break alarm? }
  - { id: animalAttack, ask: "Has an animal bitten, or is it attacking or vicious?" }
  - { id: attempt, ask: Has there been an attempt at suicide? }
  - { id: suicideByPolice, ask: Is anyone threatening suicide by police? }
  - { id: deceased, ask: Has anyone died? }
  - { id: crime, ask: Is a crime being committed? }
  - { id: sceneSecure, ask: Have police secured the scene?, ofLocation: true }
  - { id: alcoholOrDrugs, ask: Are alcohol or drugs involved? }
  - { id: cityAgencyInvolved, ask: Is a city agency involved? }
  - { id: officerInvolved, ask: Is an officer involved? }
  - { id: activeShooter, ask: Is there an active shooter? }
  - { id: significant, ask: "Is it a death in custody, a high-profile arrest, an interstate closure, a major fire, a threat to the mayor or the like?" }
  - { id: felonyWarrant, ask: Is the warrant for a felony? }
  - { id: disturbance, ask: Is the wanted person causing a disturbance? }
  - { id: guardDuty, ask: Does the prisoner need a guard? }
  - { id: dangerous, ask: "Is the driver going the wrong way, forcing others off the road, or otherwise a danger?" }
  - { id: deathNotice, ask: Is the message a death notice? }
  - { id: drugLab, ask: Is there a drug lab? }
  - { id: graffiti, ask: Is it graffiti? }
  - { id: walkIn, ask: Can the caller make the report at a substation? }
  - { id: watchHours, ask: For how many hours is the watch wanted?, kind: number }
  - { id: transferredIn, ask: Was the caller transferred here from another centre? }
  - { id: callerInDanger, ask: Is the caller in danger now? }
  - { id: suspectNearby, ask: Is the suspect at or near the scene? }
  - { id: callerFollowing, ask: Is the caller following the vehicle? }
  - { id: protectionOrder, ask: Is there an order of protection? }
  - { id: foulPlay, ask: Is there any sign of foul play? }
  - { id: publicAlert, ask: "Is there an Amber, Silver or missing child alert?" }
  - { id: domesticAlarm, ask: Is it a domestic violence victim's (AWARE) alarm? }
  - { id: alarmVerified, ask: Can anyone be seen or heard inside? }
  - { id: powerFailure, ask: Is it a power failure at a business? }
  - { id: cashMachine, ask: Is the alarm on an ATM? }
  - { id: animalAtRisk, ask: "Is the animal in traffic, or in a vehicle in distress or above 75 degrees?" }
  - { id: wildAnimal, ask: "Is it a bear, a mountain lion or the like?" }
  - { id: occupied, ask: Is anyone at home? }
  - { id: premisesChecked, ask: Has the place already been checked? Never ask the caller to check it. }
  - { id: tracked, ask: Is the caller tracking the stolen property? }
  - { id: majorLoss, ask: "Is it major damage, grand larceny or felony embezzlement?" }
  - { id: evidence, ask: Is there evidence to collect? }
  - { id: stolen, ask: Does NCIC list the vehicle as stolen? }
  - { id: bank, ask: Is it a bank or a credit union? }
  - { id: officerInjured, ask: Is an officer hurt? }

inferences:
  - id: just-occurred
    source: ACS 2.7.4
    says: A call at most 5 minutes old counts as in progress.
    when: { facts: { minutesAgo: { atMost: 5 } } }
    fact: inProgress

terms:
  - id: weapon-or-violence
    when: { anyFact: [weapon, violent] }
  - id: threat-of-violence
    source: SOP 9-01-17 E.4; 2-01-13; ACS 2.7.4
    when:
      anyFact: [weapon, violent, activeShooter, suicideByPolice, callerInDanger, holdUp, duress, ambush, domesticAlarm]
  - id: assault-code
    source: SOP 9-01-15 F; 9-01-20 B
    ours: that medical protocols 4 and 27 are assaults, stabbings and gunshots
    when: { type: [4A*, 4B*, 4C*, 4D*, 4E*, 27A*, 27B*, 27C*, 27D*, 27E*] }
  - id: suicide-code
    source: SOP 9-01-20 B
    ours: that medical protocol 25 above A may be an attempt at suicide
    when: { type: [25B*, 25C*, 25D*, 25E*] }
  - id: missing-and-at-risk
    source: SOP 9-1-28-27; 9-01-20 B
    when:
      all:
        - any: [{ type: 10-28 }, { type: 10-30, facts: { runaway: true } }]
        - any: [{ facts: { age: { atMost: 12 } } }, { anyFact: [vulnerable, foulPlay, publicAlert] }]
  - id: threat-to-life
    source: SOP 9-01-17 E.4; 9-1-28; ACS 2.7.4
    when:
      any:
        - { is: threat-of-violence }
        - { anyFact: [injuries, officerInjured, attempt, deceased] }
        - { is: missing-and-at-risk }
        # 9-1-28 gives these no priority but 1.
        - { type: [10-33, 10-43, 10-55, 10-59, 10-70, 10-76, 10-81, 10-82, 10-83, 10-99] }
        # These start at 1. It allows a 2 or a 3, where the call taker believes that the threat has passed.
        - { type: [27-8, 27-9, 10-65, 10-69], enteredPriority: [4, 5] }
        - { type: [27-2, 27-3*, 27-4, 27-8, 27-9, 10-65, 10-69, 30-1, 30-2], facts: { inProgress: true } }
        - { type: [27-2, 27-3*, 27-4, 27-8, 27-9, 10-65, 10-69], facts: { suspectNearby: true } }
        - { type: [27-5, 27-5R], facts: { occupied: true }, not: { facts: { inProgress: false } } }
        - { type: [27-5, 27-5R], facts: { occupied: true, suspectNearby: true } }
        - { type: [39-4, 39-4B, 10-47], facts: { dangerous: true } }
  - id: danger
    source: ACS 2.7.3
    ours: what counts as danger
    when:
      any:
        - { is: threat-of-violence }
        - { type: [10-15, 10-29, 10-32, 10-35, 10-53, 10-59, 59-1, 10-65, 10-69, 10-76, 76-*, 10-81, 10-82, 10-83, 10-99] }
        - { type: [27-1, 27-2, 27-3*, 27-4, 27-5E, 27-7E, 27-8, 27-9, 30-1, 30-2, 31T, 39-3] }
        - { is: assault-code }
        - { is: suicide-code }
        - { tag: [felony, alarm], anyFact: [inProgress, suspectNearby, alarmVerified] }
        - { type: 10-11, facts: { animalAttack: true } }
        - { type: 10-57, facts: { drugLab: true } }
  - id: someone-hurt
    source: SOP 9-01-15 F; 9-1-28
    when:
      any:
        - { anyFact: [injuries, officerInjured, attempt] }
        # A shooting or a stabbing means that somebody was hit, and a "nobody is hurt" may date from before that was known.
        - { type: [10-43, 10-45, 10-55, 27-8, 27-9] }
        - { type: 43-1, facts: { patientSeen: true, attempt: unanswered, injuries: unanswered }, not: { anyFact: [suicideByPolice] } }
        - { type: 10-44, facts: { deceased: true } }
  - id: settled-use-of-force
    source: SOP 9-01-14 C; 9-01-17 D.5
    when: { type: 27-U, not: { anyFact: [injuries, officerInjured, attempt, inProgress, activeShooter, callerInDanger, deceased, suspectNearby] } }
  - id: hurt-on-an-acs-call
    source: ACS 2.7.2
    ours: a down-and-out call came from AFR, and needs only AFR again
    when: { agency: acs, anyFact: [injuries, officerInjured], not: { type: [CSWELD, CSWELF] } }
  - id: police-come-for-a-suicide
    when:
      any:
        - { is: suicide-code }
        - { anyFact: [attempt, suicideByPolice], not: { any: [{ is: weapon-or-violence }, { is: assault-code }] } }
  - id: police-at-once
    source: SOP 9-01-17 E.4; 9-01-20 B
    when:
      any:
        - { is: threat-of-violence }
        - { facts: { attempt: true } }
        - { is: assault-code }
        - { is: suicide-code }
        - { is: hurt-on-an-acs-call }
  - id: unconfirmed-patient
    source: SOP 9-01-15 F
    when: { type: [43-1, 10-10-0], facts: { patientSeen: false }, not: { anyFact: [sceneSecure, officerInjured] } }
  - id: medical-call
    when: { agency: afr, not: { type: FIRE } }
  - id: answers-need-an-officer
    source: SOP 9-01-20 A, B; 9-01-15 R; 9-1-28-14, 23
    ours: an order of protection, and foul play on a welfare check
    when:
      any:
        - { anyFact: [callerWantsOfficer, suspectKnown, suspectNearby, crime, callerFollowing, protectionOrder] }
        - { anyFact: [governmentIdTaken, glassBreak, animalAttack] }
        - { type: [10-24, CSAV, 10-46], facts: { stolen: true } }
        - { type: [10-10-0, CSWC], facts: { foulPlay: true } }
        - { type: [10-10-0, CSWC], facts: { age: { atMost: 12 } } }
        - { type: [10-31, 31D, 10-39, 10-40, 10-10-0, CSSP, CSD, CSBH, CSWC], anyFact: [drugLab, foulPlay, publicAlert] }
  - id: type-needs-an-officer
    source: SOP 9-01-20 B; 9-01-17 D.9
    ours: domestic violence, crimes against children, sex offenses and threats of mass casualties
    when:
      any:
        - { type: [10-15, 10-23, 10-32, 10-35, 10-45, 10-58, 59-1, 76-*] }
        - { type: [27-1, 27-2, 27-3*, 27-4, 27-5E, 27-7E, 30-1, 30-2, 30-3, 31T] }
        - { tag: [crime, felony, alarm], facts: { inProgress: true }, not: { type: 39-4 } }
        - { tag: alarm, anyFact: [alarmVerified, powerFailure] }
        - { type: 10-28, facts: { age: { under: 18 } }, not: { facts: { runaway: true } } }
        - { type: 10-53, not: { facts: { holdUp: false } } }
        - { type: 10-11, anyFact: [animalAtRisk, wildAnimal] }
        - { type: 10-30, facts: { age: { atMost: 12 } } }
        - { type: 10-29, anyFact: [disturbance, felonyWarrant] }
        - { type: 10-57, facts: { drugLab: true } }
  - id: officer-takes-the-report
    source: SOP 9-01-20 B; 9-01-15 K; 9-01-17 K.3; 9-1-28-23
    ours: a crash with alcohol or drugs
    when:
      any:
        - { is: answers-need-an-officer }
        - { is: type-needs-an-officer }
        - { is: danger }
        - { type: [10-31, 31D, 31-1, 10-39, 39-1, 39-2, 10-40, 43-1, 10-10-0, 10-52, 27-7F] }
        - { type: [15-1, 10-16, 10-18, 10-47, 10-57, 10-80] }
        - { anyFact: [tracked, majorLoss, evidence] }
        - { type: 27-5*, facts: { premisesChecked: false } }
        - { type: 10-44, anyFact: [cityAgencyInvolved, officerInvolved, alcoholOrDrugs] }
  - id: unsafe-for-acs
    source: ACS 2.7.2 to 2.7.4
    when: { any: [{ is: threat-to-life }, { is: answers-need-an-officer }] }
  - id: acs-code
    source: ACS 2.7.4
    when:
      any:
        - { type: [43-1, 10-40, 10-39, 10-31, 31D, 10-10-0, 10-51, 39-5] }
        - { type: 10-24, facts: { abandonedVehicle: true } }
  - id: high-acuity
    source: ACS 2.7.5
    ours: that it means priority 1
    when: { type: [10-40, 43-1], priority: 1 }
  - id: referable
    source: SOP 9-01-15 J, K
    ours: a priority 1 is never referred
    when:
      agency: apd
      facts: { callerWantsOfficer: false, inProgress: false }
      not: { any: [{ is: threat-to-life }, { is: officer-takes-the-report }, { priority: 1 }] }
  - id: reportable
    source: SOP 9-01-15 K
    when: { is: referable, facts: { suspectKnown: false } }
  - id: outside-the-city
    when: { jurisdiction: [county, fairgrounds, campus, kirtland, va-hospital, federal, tribal, beyond-county] }
  - id: county-caller-at-risk
    source: SOP 9-01-15 O.3, O.10
    ours: a dangerous call counts until somebody says that it is over
    when:
      agency: apd
      jurisdiction: county
      any: [{ facts: { suspectNearby: true } }, { is: danger, not: { facts: { inProgress: false } } }]
  - id: transferable
    source: SOP 9-01-15 F, O; 9-01-17 J.6, K.3
    when:
      agency: [apd, acs]
      not:
        any:
          - { priority: 1 }
          - { is: county-caller-at-risk }
          - { type: [CSWELD, CSWELF] } # These came in as medical calls.
          - { type: [10-44, 10-45, 27-6*, 27-7*], anyFact: [cityAgencyInvolved, officerInvolved] }
          - { type: 10-27, jurisdiction: [federal, tribal] }
  - id: kept-outside-the-city
    source: SOP 9-01-15 F.2, O.10
    when:
      agency: apd
      any:
        - { priority: 1 }
        - { is: county-caller-at-risk }
        - { is: threat-to-life }
        - { type: [27-8, 27-9, 10-65, 10-69] }
        - { facts: { transferredIn: true } }
      not: { type: 27-U }

dangerWords:
  [gun, handgun, shotgun, pistol, revolver, rifle, firearm, gunshot, gunfire, gunman, gunpoint, shot, shoot, shooting, shooter,
   knife, knives, knifepoint, blade, machete, sword, axe, hatchet, crowbar, baseball bat, weapon, armed, stab, stabbed, stabbing,
   bomb, explosive, hostage, kidnapped, abducted, rape, raped, strangled, strangling, choked, choking, beating, beaten,
   fight, fighting, assault, assaulted, attacked, attacking, threatening, threatened, violent, kill, killed, killing,
   bleeding, injured, unconscious, unresponsive, not breathing, "isn't breathing", stopped breathing, not moving, overdose, overdosed, overdosing,
   suicide, suicidal, dead, on fire, flames,
   arma, armado, armada, pistola, escopeta, cuchillo, navaja, disparo, disparando, balazo, tiroteo, apuñalado, apuñalada,
   apuñaló, bomba, rehén, secuestro, violación, pelea, peleando, golpeando, amenaza, amenazando, violento, violenta,
   matar, matarlo, matarla, matarme, matarse, sangrando, herido, herida, inconsciente, no respira, sobredosis,
   suicidio, suicida, suicidarse, muerto, muerta, incendio, fuego]

# ── Guarantees: what must hold for every call, whatever the rules below say ──────────────────────────
#
# A use of force (27-U) is the record of what an officer has already dealt with, so it needs no response
# unless somebody is hurt or it is still going on.

guarantees:
  - id: unarmed-wait-for-police
    source: ACS 2.7.3; SOP 9-01-15 F
    ours: service aides, and that AFR stages
    says: No unarmed unit goes to danger before police have secured the scene.
    when: { is: danger }
    keepOut: [{ discipline: community }, { agency: apd, kind: psa }]
    stage: { agency: afr }
    until: { facts: { sceneSecure: true } }
  - id: acs-waits-for-police
    source: ACS 2.7.2, 2.7.3
    says: ACS does not go to a crime, a death, an injury, an attempt at suicide or a police emergency before police have secured the scene.
    when:
      any:
        - { agency: acs, any: [{ anyFact: [attempt, deceased, crime, suspectNearby, animalAttack, drugLab, foulPlay, protectionOrder] }, { is: hurt-on-an-acs-call }] }
        - { agency: apd, priority: 1 }
    keepOut: { discipline: community }
    until: { facts: { sceneSecure: true } }
  - id: aides-wait-for-police
    source: SOP 9-01-20 B, C; 9-1-28-27, 49, 64
    says: A service aide does not go to a suicide call, a sex offense, a death, a spill, a missing person at risk or an offender before police have secured the scene.
    when:
      any:
        - { type: [43-1, 10-23, 10-58, 10-70] }
        - { type: [10-10-0, 10-28, 10-30, 10-40, 10-51], anyFact: [attempt, deceased] }
        - { is: missing-and-at-risk }
        - { type: [10-10, 10-10-0, 10-17, 10-24, 10-28, 10-30, 10-38, 10-44, 10-45, 10-51, 27-6], anyFact: [suspectKnown, suspectNearby] }
    keepOut: { agency: apd, kind: psa }
    until: { facts: { sceneSecure: true } }
  - id: threat-to-life-first
    source: SOP 9-01-17 E.4
    says: A threat to life is priority 1.
    when: { any: [{ is: threat-to-life }, { type: [27-8, 27-9, 10-65, 10-69], enteredPriority: [none, 1] }] }
    except: { is: settled-use-of-force }
    priority: { apd: 1 }
    mayDecide: shift-supervisor
  - id: medical-for-the-injured
    source: SOP 9-01-15 F
    says: An injured person has a medical call.
    when: { is: someone-hurt }
    except: { is: unconfirmed-patient }
    needs: { is: medical-call }
    mayDecide: shift-supervisor
  - id: fire-crew-for-a-fire
    source: SOP 9-01-15 F; 2-01-6 B
    says: A fire or a spill of hazardous materials has a fire call, which does not end without a crew.
    when: { type: [10-33, 10-70, FIRE] }
    needs: { agency: afr, not: { is: medical-call } }
    mayDecide: shift-supervisor
  - id: urgent-medical-is-answered
    source: SOP 9-01-15 F
    ours: which codes are urgent
    says: A medical call coded D or E, or for an assault or an attempt at suicide, does not end without a crew.
    when:
      any:
        - { type: [2E*, 6E*, 7E*, 9E*, 11E*, 14E*, 15E*, 31E*] }
        - { agency: afr, priority: [E, D], not: { type: [FIRE, MEDICAL] } }
        - { is: assault-code }
        - { is: suicide-code }
    needs: { is: medical-call }
    mayDecide: shift-supervisor
  - id: medical-call-is-answered
    source: SOP 9-01-15 F; ACS 2.7.4
    ours: that the shift supervisor decides, as for a cancellation
    says: A medical call does not end without a crew, or the ACS responder who takes a down-and-out call.
    when: { is: medical-call }
    needs: { any: [{ is: medical-call }, { type: [CSWELD, CSWELF] }] }
    mayDecide: shift-supervisor
  - id: police-for-a-weapon
    source: SOP 9-01-17 E.4; 9-01-20 B; ACS 2.7.3
    says: A threat of violence, an attempt at suicide or a death has an APD call, whichever agency took it.
    when: { any: [{ is: police-at-once }, { facts: { deceased: true } }] }
    except: { is: settled-use-of-force }
    needs: { agency: apd }
    mayDecide: shift-supervisor
  - id: officer-for-an-emergency
    source: SOP 9-01-15 O; 9-01-17 D.9
    says: An emergency is not referred, transferred, cancelled or closed without an APD officer.
    when: { agency: apd, any: [{ is: threat-to-life }, { type: [27-8, 27-9, 10-65, 10-69] }] }
    except: { is: settled-use-of-force }
    needs: { agency: apd }
    mayDecide: shift-supervisor
  - id: officer-when-needed
    source: SOP 9-01-15 K; 9-01-20 A, B
    says: A call that needs an officer is not referred, cancelled or closed without one.
    when: { any: [{ is: answers-need-an-officer }, { is: type-needs-an-officer }] }
    except: { type: 27-U }
    needs: { agency: apd }
    orTransfer: [bcso, state-police, unm-police, kirtland, va-police, federal-police]
    mayDecide: shift-supervisor
  - id: suicide-call-is-answered
    source: SOP 9-01-20 B; ACS 2.7.4
    says: A suicide call does not end without an officer or an ACS responder.
    when: { type: [43-1, CSSUIC] }
    needs: { agency: [apd, acs] }
    mayDecide: shift-supervisor
  - id: help-is-never-refused
    source: SOP 9-01-17 D.8; 9-01-19 A
    says: Help for an officer in trouble is never refused.
    when: { type: [10-82, 10-83, 10-99] }
    neverRefused: true

checklists:
  - id: emergency-checklist
    source: SOP 9-01-15 E
    questions:
      - { ask: What is the address? Is it a business or an apartment complex?, field: location }
      - { ask: "Briefly, what happened?", field: narrative }
      - { fact: weapon }
      - { fact: violent }
      - { ask: Is there a vehicle? Which way did it go?, field: vehicles }
      - { fact: inProgress }
      - { fact: minutesAgo }
      - { fact: injuries }
      - { ask: Assign the ten-code and priority., field: type, send: true }
      - { ask: "What does the offender look like, and where are they?", field: people }
      - { fact: alcoholOrDrugs }
      - { ask: What is the caller's phone number?, field: caller }
      - { ask: What is the caller's name?, field: caller }
      - { ask: "What is the caller's address, if different?" }
      - { ask: "Is the caller the victim, the offender or a bystander?" }
      - { fact: callerWantsOfficer }
      - { ask: Is the caller on scene or at a safe distance? }
      - { fact: callerInDanger }
      - { fact: suspectNearby }
      - { ask: Check earlier incidents and hazards at the address. }
  - id: acs-questions
    ours: true
    when: { type: [43-1, 10-40, 10-39, 10-31, 31D, 10-10-0, 10-51, 39-5, 32B1, 32B3] }
    questions: [{ fact: attempt }, { fact: crime }]
  - id: patient-questions
    source: SOP 9-01-15 F
    when: { type: [43-1, 10-10-0] }
    questions: [{ fact: patientSeen }, { fact: suicideByPolice }, { fact: deceased }]
  - id: report-questions
    source: SOP 9-01-15 J
    when: { type: [27-0, 27-5*, 27-6, 27-7, 10-38, 10-28, 10-30, 10-44] }
    questions: [{ fact: suspectKnown }, { fact: governmentIdTaken }]
  - id: missing-person-questions
    source: SOP 9-1-28-27; 9-01-20 B, C
    when: { type: [10-28, 10-30] }
    questions: [{ fact: age }, { fact: vulnerable }, { fact: runaway }, { fact: foulPlay }, { fact: publicAlert }]
  - id: alarm-questions
    source: SOP 9-1-28-54, 55
    when: { tag: alarm }
    questions:
      - { fact: holdUp }
      - { fact: duress }
      - { fact: ambush }
      - { fact: glassBreak }
      - { fact: domesticAlarm }
      - { fact: alarmVerified }
      - { fact: powerFailure }
      - { fact: cashMachine }
      - { ask: "If an alarm company is calling: its operator's number and name, the zone, and the resident's or business's name." }
      - { ask: "For a hold-up, do not ring the business until the officer asks." }
  - id: welfare-check-questions
    source: SOP 9-1-28-5
    when: { type: [10-10-0, CSWC] }
    questions: [{ ask: When did the caller last speak to them? }, { fact: protectionOrder }, { fact: foulPlay }]
  - id: domestic-questions
    source: SOP 9-1-28-8, 9
    when: { type: [10-15, 15-1] }
    questions: [{ fact: protectionOrder }]
  - id: prisoner-questions
    source: SOP 9-1-28-10
    when: { type: 10-16 }
    questions: [{ ask: "What are the original incident, the prisoner's name or trauma name, and the hospital room?" }]
  - id: burglary-questions
    source: SOP 9-01-23 A; ACS 2.7.4
    when: { type: [27-5, 27-5C, 27-5R] }
    questions: [{ fact: occupied }, { fact: premisesChecked }]
  - id: property-questions
    source: SOP 9-1-28-22, 23; 9-01-20 B; 9-01-15 K
    when: { type: [27-0, 27-5*, 27-6*, 10-38] }
    questions: [{ ask: Has a report already been made? }, { fact: tracked }, { fact: majorLoss }, { fact: evidence }]
  - id: robbery-questions
    source: SOP 2-01-18 H; 9-01-15 O.7
    when: { type: [27-3, 27-3C, 27-3E] }
    questions: [{ fact: bank }]
  - id: shooting-questions
    source: SOP 9-1-28-25; 9-01-18 B
    when: { type: [27-8, 39-3, 10-69, 31T] }
    questions: [{ fact: activeShooter }, { fact: officerInvolved }]
  - id: officer-questions
    source: SOP 9-01-18 B
    when: { any: [{ type: [10-82, 10-83, 10-99] }, { facts: { officerInvolved: true } }] }
    questions: [{ fact: officerInjured }]
  - id: warrant-questions
    source: SOP 9-1-28-28
    when: { type: 10-29 }
    questions: [{ ask: "If a bondsman is calling: get the name and date of birth, and verify the warrant in NCIC." }]
  - id: driver-questions
    source: SOP 9-01-15 R; 9-1-28-43
    when: { any: [{ type: [39-4*, 10-47, 10-44] }, { facts: { callerFollowing: true } }] }
    questions:
      - { fact: callerFollowing }
      - { ask: "If so, say that following is their decision, that they must obey traffic laws, and to stop if they are in danger." }
      - { ask: Can the caller identify the driver? Will they sign a complaint? }
  - id: vehicle-questions
    source: SOP 9-1-28-14, 51
    when: { type: [10-24, CSAV, 10-46] }
    questions: [{ ask: What are the plate and the VIN?, field: vehicles }, { fact: stolen }]
  - id: bomb-questions
    source: SOP 9-1-28-59
    when: { type: 10-59 }
    questions: [{ ask: "If the caller is making the threat, follow the Bomb Checklist." }]
  - id: patient-details
    source: SOP 9-01-17 D.5
    when: { is: someone-hurt }
    questions: [{ ask: "For AFR: what is the injury, about how old is the patient, and are they conscious, breathing or bleeding?" }]
  - id: stay-on-the-line
    source: SOP 9-01-17 E.4
    when: { agency: apd, priority: 1 }
    questions: [{ ask: "Say that officers are coming, and keep the caller on the line until they arrive." }]

# ── Call types (SOP 9-1-28) ──────────────────────────────────────────────────────────────────────────
#
# APD sends two units at priorities 1 and 2 and one below, unless `units` says otherwise. `tell` gives the
# priorities at which a post is told at entry. `asks` adds a type's own questions to the checklist.
# Aliases in capitals are the names in the city's public export.

optionalPrefix: 10-

callTypes:
  - { code: 10-10, name: Periodic watch, agency: apd, priority: 3, tell: { shift-supervisor: 3 }, note: Up to 24 hours., asks: watchHours }
  - { code: 10-10-0, name: Welfare check, agency: apd, priority: 3, aliases: [10-10-01, 10-0-1] }
  - { code: 10-11, name: Animal call, agency: apd, priority: 3, asks: [animalAttack, animalAtRisk, wildAnimal] }
  - { code: 10-14, name: Escort, agency: apd, priority: 3, tell: { shift-supervisor: 3 } }
  - code: 10-15
    name: Domestic violence
    agency: apd
    priority: 2
    units: { 3: 2 }
    tags: crime
    tell: { shift-supervisor: 1 }
    aliases: FAMILY DISPUTE
  - { code: 15-1, name: Domestic relations escort, agency: apd, priority: 3 }
  - { code: 10-16, name: Prisoner in custody or pick-up, agency: apd, priority: 2, units: { 2: 1 }, aliases: PRISONER PU/INCU, asks: guardDuty }
  - { code: 10-17, name: Pick up or deliver items, agency: apd, priority: 3 }
  - { code: 10-18, name: Intoxicated person, agency: apd, priority: 3, aliases: DRUNK }
  - { code: 10-23, name: Sex offense, agency: apd, priority: 2, tags: crime, tell: { shift-supervisor: 1 } }
  - { code: 10-24, name: Direct traffic, agency: apd, priority: 3, aliases: ONSITE TRAFFIC, note: Includes abandoned vehicles., asks: abandonedVehicle }
  - { code: 10-25, name: Contact, agency: apd, priority: 3 }
  - { code: 10-27, name: Follow-up investigation, agency: apd, priority: 3, note: Name the original incident. }
  - { code: 27-0, name: Forgery or card fraud, agency: apd, priority: 3, tags: crime, aliases: FORGERY/CC/CHECK }
  - code: 27-1
    name: Homicide
    agency: apd
    priority: 1
    tags: felony
    tell: { shift-supervisor: [1, 2, 3] }
    note: Set by an investigator. At intake use the type of what was reported.
    ours: the notice
  - code: 27-2
    name: Criminal sexual penetration
    agency: apd
    priority: 1
    tags: felony
    tell: { shift-supervisor: [1, 2, 3], field-supervisor: 2 }
  - code: 27-3
    name: Robbery
    agency: apd
    priority: 1
    units: { 3: 2 }
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3] }
  - code: 27-3A
    name: Carjacking
    agency: apd
    priority: 1
    units: { 3: 2 }
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3] }
    aliases: AUTO/CAR JACKING
  - code: 27-3C
    name: Commercial armed robbery
    agency: apd
    priority: 1
    units: { 3: 2 }
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3] }
    aliases: ARMED ROB COMM
  - code: 27-3E
    name: Robbery tracker activation
    agency: apd
    priority: 1
    units: { 3: 2 }
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3] }
  - code: 27-3I
    name: Individual armed robbery
    agency: apd
    priority: 1
    units: { 3: 2 }
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3] }
    aliases: ARMED ROB INDIV
  - code: 27-3R
    name: Home invasion
    agency: apd
    priority: 1
    units: { 3: 2 }
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3] }
  - code: 27-4
    name: Aggravated assault or battery
    agency: apd
    priority: 1
    tags: felony
    tell: { shift-supervisor: 1 }
    aliases: AGGR ASSAULT/BAT
  - { code: 27-5, name: Burglary, agency: apd, priority: 3, tags: [felony, alert-tone] }
  - { code: 27-5A, name: Auto burglary, agency: apd, priority: 3, tags: [felony, alert-tone], aliases: BURGLARY AUTO }
  - { code: 27-5C, name: Commercial burglary, agency: apd, priority: 3, tags: [felony, alert-tone], aliases: BURGLARY COMM }
  - code: 27-5E
    name: Burglary tracker activation
    agency: apd
    priority: 1
    tags: [felony, alert-tone]
    tell: { shift-supervisor: 1 }
  - { code: 27-5R, name: Residential burglary, agency: apd, priority: 3, tags: [felony, alert-tone], aliases: BURGLARY RES }
  - { code: 27-6, name: "Theft, fraud or embezzlement", agency: apd, priority: 3, tags: crime, aliases: THEFT/FRAUD/EMBE }
  - { code: 27-6M, name: Metal theft, agency: apd, priority: 3, tags: crime, aliases: THEFT/METAL }
  - { code: 27-7, name: Auto theft, agency: apd, priority: 3, tags: felony, aliases: ONSITE AUTO THEF }
  - { code: 27-7E, name: Bait car activation, agency: apd, priority: 1, tags: felony, tell: { shift-supervisor: 1 } }
  - { code: 27-7F, name: Stolen vehicle found, agency: apd, priority: 3, tags: felony, aliases: STOLEN VEH FOUND }
  - { code: 27-7W, name: Warm-up vehicle theft, agency: apd, priority: 3, tags: felony, aliases: WARMUP VEH THEFT }
  - code: 27-8
    name: Shooting
    agency: apd
    priority: 1
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3], field-supervisor: [2, 3] }
  - code: 27-9
    name: Stabbing
    agency: apd
    priority: 1
    tags: [felony, alert-tone]
    tell: { shift-supervisor: [1, 2, 3], field-supervisor: [2, 3] }
  - { code: 10-28, name: Missing person, agency: apd, priority: 2, tell: { shift-supervisor: 1 } }
  - { code: 10-29, name: Wanted person, agency: apd, priority: 3, units: { 3: 2 }, tell: { field-supervisor: [2, 3] }, asks: [felonyWarrant, disturbance] }
  - { code: 10-30, name: Juvenile, agency: apd, priority: 2 }
  - { code: 30-1, name: Physical abuse of a child, agency: apd, priority: 2, tags: crime }
  - { code: 30-2, name: Sexual abuse of a child, agency: apd, priority: 2, tags: crime }
  - { code: 30-3, name: Child neglect, agency: apd, priority: 2, tags: crime }
  - code: 10-31
    name: Suspicious person or vehicle
    agency: apd
    priority: 2
    aliases: [31S, SUSP PERS/VEHS, ONSITE SUSPICIOU]
  - { code: 31-1, name: 911 hang-up, agency: apd, priority: 2, note: Call back first. }
  - { code: 31D, name: Suspicious or intoxicated subject, agency: apd, priority: 2, aliases: SUSP/INTOX PERS }
  - { code: 31T, name: Mass casualty threat, agency: apd, priority: 3, tags: crime }
  - { code: 10-32, name: Fight in progress, agency: apd, priority: 2, tags: crime, aliases: FIGHT INPROGRESS }
  - { code: 10-33, name: Fire, agency: apd, priority: 1, aliases: FIRE CALL }
  - { code: 10-35, name: Prowler, agency: apd, priority: 2, tags: crime }
  - { code: 10-37, name: Shoplifter, agency: apd, priority: 3, tags: crime, aliases: SHOPLIFTING }
  - { code: 10-38, name: Vandalism, agency: apd, priority: 3, tags: crime, asks: graffiti }
  - { code: 38M, name: Damage in attempted metal theft, agency: apd, priority: 3, tags: crime }
  - { code: 10-39, name: Disturbance, agency: apd, priority: 2, aliases: ONSITE DISTURBAN }
  - { code: 39-1, name: Loud music, agency: apd, priority: 3 }
  - { code: 39-2, name: Loud party, agency: apd, priority: 2 }
  - { code: 39-3, name: Shots fired, agency: apd, priority: 3, tags: crime }
  - { code: 39-4, name: Aggressive driver, agency: apd, priority: 1, tags: crime, aliases: AGGR DRIVER, asks: dangerous }
  - { code: 39-5, name: Panhandler, agency: apd, priority: 3 }
  - { code: 10-40, name: Behavioral health issue, agency: apd, priority: 2 }
  - { code: 10-41, name: Neighbor trouble, agency: apd, priority: 3 }
  - { code: 10-43, name: Rescue call, agency: apd, priority: 1 }
  - { code: 43-1, name: Suicide, agency: apd, priority: 1 }
  - { code: 10-44, name: Crash without injuries, agency: apd, priority: 2, units: { 2: 1 }, aliases: TRAFF ACC NO INJ }
  - code: 10-45
    name: Crash with injuries
    agency: apd
    priority: 1
    units: { 2: 1 }
    tell: { shift-supervisor: 1 }
    aliases: TRAFF ACC INJURI
    asks: [deceased, officerInvolved, cityAgencyInvolved]
  - { code: 10-46, name: Tow or repossession, agency: apd, priority: none }
  - { code: 10-47, name: Drunk driver, agency: apd, priority: 2, tags: crime, asks: dangerous }
  - { code: 10-51, name: Message for delivery, agency: apd, priority: 3, asks: deathNotice }
  - { code: 10-52, name: Audible alarm, agency: apd, priority: 3, units: { 3: 2 }, tags: alarm }
  - { code: 10-53, name: Silent alarm, agency: apd, priority: 2, tags: alarm }
  - { code: 10-54, name: Traffic stop, agency: apd, priority: 2, units: { 2: 1 }, note: Started by the officer. }
  - { code: 10-55, name: Ambulance call, agency: apd, priority: 1 }
  - { code: 10-57, name: Narcotics, agency: apd, priority: 2, units: { 3: 2 }, tags: crime, asks: drugLab }
  - { code: 10-58, name: Dead on arrival, agency: apd, priority: 1, tell: { shift-supervisor: [1, 2, 3] } }
  - { code: 10-59, name: Bomb threat, agency: apd, priority: 1, tell: { shift-supervisor: [1, 2, 3] } }
  - { code: 59-1, name: Bomb squad activation, agency: apd, priority: 1, tell: { shift-supervisor: [1, 2, 3] }, ours: the notice }
  - { code: 62-1, name: Chief's overtime, agency: apd, priority: 5, units: 1 }
  - { code: 10-64, name: Crime scene investigation, agency: apd, priority: 4, units: 1, responders: investigator }
  - code: 10-65
    name: Kidnapping or hostage
    agency: apd
    priority: 1
    tags: felony
    tell: { shift-supervisor: [1, 2, 3] }
    aliases: KID/ABDUCT/HOSTA
  - { code: 10-69, name: Sniper, agency: apd, priority: 1, tags: [felony, alert-tone], tell: { shift-supervisor: [1, 2, 3] } }
  - { code: 10-70, name: Hazardous materials, agency: apd, priority: 1, tell: { shift-supervisor: 1 } }
  - { code: 10-74, name: Tactical plan, agency: apd, priority: 3 }
  - { code: 10-76, name: SWAT, agency: apd, priority: 1, tell: { shift-supervisor: 1 } }
  - { code: 76-1, name: Tactical assist, agency: apd, priority: 1 }
  - { code: 76-K9, name: K9 tactical call, agency: apd, priority: 1 }
  - { code: 10-80, name: Demonstration, agency: apd, priority: 2, tell: { shift-supervisor: 1 } }
  - { code: 10-81, name: Civil disturbance or riot, agency: apd, priority: 1, tell: { shift-supervisor: 1 } }
  - { code: 10-82, name: Cover assistance, agency: apd, priority: 1, tell: { shift-supervisor: [1, 2, 3] } }
  - { code: 10-83, name: Officer in trouble, agency: apd, priority: 1, tell: { shift-supervisor: 1 } }
  - { code: 10-99, name: Officer held hostage, agency: apd, priority: 1, tags: alert-tone, tell: { shift-supervisor: 1 } }
  - { code: 27-U, name: Use of force, agency: apd, priority: none }
  - { code: 39-4B, name: Aggressive driver BOLO, agency: apd, priority: none }
  - code: CITY-SERVICE
    name: Graffiti, pothole or other city service
    agency: apd
    priority: 5
    aliases: [GRAFFITI, POTHOLE]
    ours: true

  - { code: FIRE, name: Fire response, agency: afr, priority: D, responders: engine, ours: true }
  - { code: MEDICAL, name: Medical call not yet coded, agency: afr, priority: C, provisional: true, ours: true }

  # ACS 2.7.4 and 2.7.5. The first table there swaps 32B1 and 32B3; the two responder tables agree with this.
  - { code: CSSUIC, name: Suicide (ACS), agency: acs, priority: 1, responders: bhr }
  - { code: CSBH, name: Behavioral health issue (ACS), agency: acs, priority: 1, responders: bhr }
  - { code: CSD, name: Disturbance (ACS), agency: acs, priority: 1, responders: bhr }
  - { code: CSSP, name: Suspicious or intoxicated subject (ACS), agency: acs, priority: 2, responders: bhr }
  - { code: CSWELD, name: "Down and out, intoxicated", agency: acs, priority: 2, responders: [bhr, cr] }
  - { code: CSWELF, name: Down and out, agency: acs, priority: 2, responders: [bhr, cr] }
  - { code: CSWC, name: Welfare check (ACS), agency: acs, priority: 2, responders: bhr }
  - { code: CSMD, name: Message for delivery (ACS), agency: acs, priority: 2, responders: bhr }
  - { code: CSPH, name: Panhandler (ACS), agency: acs, priority: 3, responders: bhr }
  - { code: CSAV, name: Abandoned vehicle, agency: acs, priority: 3, responders: cr }
  - { code: CSUI, name: Unsheltered individual, agency: acs, priority: 3, responders: so, onlyFrom: 311 }
  - { code: CSPU, name: Needle pick-up, agency: acs, priority: 3, responders: [so, cr], onlyFrom: 311 }

codeSeries:
  - name: Medical call
    source: ACS 2.7.4
    agency: afr
    protocols: { from: 1, to: 32 }
    letters: { E: E, D: D, C: C, B: B, A: A }

statusCodes:
  - { code: 10-7, name: Out of service, status: out-of-service }
  - { code: 10-8, name: In service, status: available }
  - { code: 10-56, name: Arrived at scene, status: on-scene }

outCodes:
  - { code: 10-19, name: Return to station }
  - { code: 10-34, name: Meet an officer }
  - { code: 10-60, name: Coffee break }
  - { code: 10-61, name: Lunch break }
  - { code: 10-62, name: Logged on while off duty }
  - { code: 10-66, name: Rest break }
  - { code: 10-75, name: Miscellaneous }
  - { code: 75-1, name: Community activity }
  - { code: 75-2, name: Training as a student }
  - { code: 75-3, name: Training as an instructor }
  - { code: 10-90, name: Vehicle maintenance }
  - { code: 10-91, name: Vehicle fuel }
  - { code: 10-92, name: Court }

# ── Triage 1: priority ───────────────────────────────────────────────────────────────────────────────
#
# The most urgent rules come first, which spares `policy prove` from trying the others on the same calls.

priorities:
  - id: weapon-or-violence
    source: SOP 9-01-17 E.4
    ours: the call taker cannot enter it lower
    says: A call with a weapon, violence or another threat to life is priority 1.
    when: { agency: apd, is: threat-to-life, not: { is: settled-use-of-force } }
    set: 1
    firm: true
  - id: code-e-stays-e
    source: ACS 2.7.4
    says: A medical call coded E is priority E, whatever priority is entered.
    when: { agency: afr, priority: E }
    set: E
    firm: true
  - id: code-d-stays-d
    source: ACS 2.7.4
    says: A medical call coded D is at least priority D, whatever priority is entered.
    when: { agency: afr, priority: D, not: { type: FIRE } }
    atLeast: D
    firm: true
  - id: suicide-with-police
    source: SOP 9-1-28-48
    says: A suicide call that stays with the police is priority 1.
    when: { type: 43-1, any: [{ enteredPriority: [2, 3] }, { is: answers-need-an-officer }, { source: field }] }
    set: 1
    firm: true
  - id: only-priority-1
    source: SOP 9-1-28-59, 67
    ours: a bomb squad or tactical call is treated as a bomb threat or SWAT call is
    says: The manual has no priority but 1 for a bomb squad or tactical call.
    when: { type: [59-1, 76-*], enteredPriority: [2, 3, 4, 5] }
    set: 1
    firm: true
  - id: missing-child-or-vulnerable
    source: SOP 9-1-28-27
    ours: foul play, and a public alert
    says: A missing person who is 12 or under, vulnerable, under a public alert, or may have met foul play is priority 1.
    when: { is: missing-and-at-risk }
    set: 1
  - id: felony-in-progress
    source: SOP 9-01-17 E.4
    says: A felony in progress is priority 1.
    when: { tag: felony, facts: { inProgress: true } }
    set: 1
  - id: urgent-alarm
    source: SOP 9-1-28-54, 55
    says: A glass-break alarm, an alarm with somebody inside, or a power failure at a business is priority 1.
    when:
      agency: apd
      any: [{ facts: { glassBreak: true } }, { tag: alarm, anyFact: [inProgress, alarmVerified, powerFailure] }]
    set: 1
  - id: animal-attack
    source: SOP 9-1-28-6
    says: An animal that attacks, blocks traffic or is shut in a hot vehicle, or a bear or the like, is priority 1.
    when: { agency: apd, any: [{ facts: { animalAttack: true } }, { type: 10-11, anyFact: [animalAtRisk, wildAnimal] }] }
    set: 1
    firm: true
  - id: caller-following
    source: SOP 9-01-15 R
    says: A caller who is following a suspect or a driver is priority 1.
    when: { agency: apd, facts: { callerFollowing: true } }
    set: 1
  - id: wanted-with-disturbance
    source: SOP 9-1-28
    says: A wanted person who is causing a disturbance is priority 1.
    when: { type: 10-29, facts: { disturbance: true } }
    set: 1
  - id: crime-in-progress
    source: SOP 9-01-17 E.5, E.6
    says: A crime in progress, or with its suspect nearby, is at least priority 2.
    when:
      agency: apd
      any:
        - { tag: crime, facts: { inProgress: true } }
        - { facts: { crime: true }, not: { facts: { inProgress: false } } }
        - { facts: { suspectNearby: true } }
    atLeast: 2
  - id: cash-machine-alarm
    source: SOP 9-1-28-54
    says: An alarm on an ATM is at least priority 2.
    when: { tag: alarm, facts: { cashMachine: true } }
    atLeast: 2
  - id: unchecked-burglary
    source: ACS 2.7.4
    says: A burglary of a home or business that nobody has checked is at least priority 2.
    when: { type: [27-5, 27-5C, 27-5R], facts: { premisesChecked: false } }
    atLeast: 2
  - id: felony-warrant
    source: SOP 9-1-28
    says: A felony warrant is priority 2.
    when: { type: 10-29, facts: { felonyWarrant: true } }
    atLeast: 2
  - id: record-needs-an-officer
    source: SOP 9-01-20 A, B
    says: A tow or a BOLO becomes a call when there is a suspect or the caller wants an officer.
    when: { type: [10-46, 39-4B], is: answers-need-an-officer }
    atLeast: 3
    firm: true
  - id: harm-to-a-person
    source: SOP 9-1-28
    says: The manual has no priority below 3 for a crime against a person, shots fired, a crash with injuries, a death, a missing person or an alarm that may be a crime.
    when:
      type: [10-15, 10-23, 10-28, 10-30, 10-32, 10-35, 10-45, 10-53, 10-58, 31-1, 27-1, 27-2, 27-3*, 27-4, 27-5E, 27-7E, 30-1, 30-2, 30-3, 31T, 39-3]
      enteredPriority: [4, 5]
    set: 3
    firm: true
  - id: acs-screened
    ours: true
    says: With weapon, violence and injuries all answered no, a call of a kind that ACS takes is priority 4.
    when:
      is: acs-code
      enteredPriority: none
      facts: { weapon: false, violent: false, injuries: false }
      any: [{ not: { type: 43-1 } }, { facts: { attempt: false } }]
      not:
        any:
          - { is: unsafe-for-acs }
          - { source: [field, agency] } # An officer is already there, or police were asked for.
    set: 4

# ── Triage 2: Albuquerque Community Safety ───────────────────────────────────────────────────────────

routing:
  - id: stolen-vehicle-found
    source: SOP 9-1-28-14, 51
    says: An abandoned or towed vehicle that is listed as stolen is recovered by an officer.
    when: { facts: { stolen: true } }
    becomes: { 10-24: 27-7F, 10-46: 27-7F, CSAV: 27-7F }
  - id: acs-from-police
    source: ACS 2.7.3, 2.7.4
    says: ACS takes these calls at priority 4 or 5 when nothing in them needs an officer.
    when: { is: acs-code, priority: [4, 5], not: { any: [{ is: unsafe-for-acs }, { source: field }] } }
    becomes:
      43-1: CSSUIC
      10-40: CSBH
      10-39: CSD
      10-31: CSSP
      31D: CSSP
      10-10-0: CSWC
      10-51: CSMD
      39-5: CSPH
      10-24: CSAV
  - id: acs-vehicle-from-311
    source: ACS 2.7.5
    says: ACS takes an abandoned vehicle that comes from 311.
    when:
      source: 311
      priority: [3, 4, 5]
      not: { any: [{ is: unsafe-for-acs }, { facts: { abandonedVehicle: false } }] }
    becomes: { 10-24: CSAV }
  - id: acs-from-fire
    source: ACS 2.7.4
    ours: a call raised above B stays with AFR
    says: ACS takes a 32B1 or 32B3 unless something in it needs fire, medical or police.
    when: { priority: [B, A], not: { is: unsafe-for-acs } }
    becomes: { 32B1: CSWELF, 32B3: CSWELD }
  - id: acs-code-entered-with-danger
    ours: true
    says: ACS does not take a call with a weapon, violence or the like, even when its own code is entered.
    when: { is: unsafe-for-acs }
    atEntryOnly: true
    becomes:
      CSSUIC: 43-1
      CSBH: 10-40
      CSD: 10-39
      CSSP: 10-31
      CSWELD: 32B3
      CSWELF: 32B1
      CSWC: 10-10-0
      CSMD: 10-51
      CSPH: 39-5
      CSAV: 10-24
  - id: aggressive-driver-bolo
    source: SOP 9-1-28
    says: An aggressive driver who is not a danger is a BOLO.
    when: { enteredPriority: none, facts: { dangerous: false }, not: { any: [{ is: threat-to-life }, { is: answers-need-an-officer }, { facts: { alcoholOrDrugs: true } }] } }
    becomes: { 39-4: 39-4B }

# ── Triage 3: fire and medical ───────────────────────────────────────────────────────────────────────

links:
  - id: medical-for-injuries
    source: SOP 9-01-15 F
    ours: the same for an ACS call
    says: Injuries or an attempt at suicide open a medical call, unless nobody has seen the patient of a suicide call or welfare check.
    when: { is: someone-hurt, not: { any: [{ is: unconfirmed-patient }, { type: [27-8, 27-9, 10-43, 10-45, 10-55] }] } }
    open: MEDICAL
    asUrgent: true
    coveredBy: { is: medical-call }
  - id: medical-by-type
    source: SOP 9-01-15 F
    says: A shooting, a stabbing, a rescue call, a crash with injuries or an ambulance call opens a medical call.
    when: { is: someone-hurt, type: [27-8, 27-9, 10-43, 10-45, 10-55] }
    open: MEDICAL
    asUrgent: true
    coveredBy: { is: medical-call }
  - id: fire-by-type
    source: SOP 9-01-15 F; 2-01-6 B
    says: A fire or a spill of hazardous materials opens a call for AFR.
    when: { type: [10-33, 10-70] }
    open: FIRE
  # One police call serves the event, so at most one of these holds.
  - id: police-for-acs-attempt
    source: ACS 2.7.3; SOP 9-01-20 B
    ours: ACS or AFR keeps its own call
    says: When an ACS or AFR call turns out to be an attempt at suicide, a police priority 1 opens.
    when: { agency: [acs, afr], is: police-come-for-a-suicide }
    open: 43-1
    priority: 1
  - id: police-for-assault
    source: SOP 9-01-20 B
    says: A medical call for an assault, a stabbing or a gunshot opens a police priority 1.
    when: { is: assault-code }
    open: 27-4
    priority: 1
  - id: police-for-fire
    source: ACS 2.7.3; SOP 9-01-17 E.4
    says: A fire or medical call with a weapon or violence opens a police priority 1.
    when: { agency: afr, is: police-at-once, not: { any: [{ is: police-come-for-a-suicide }, { is: assault-code }] } }
    open: 10-31
    priority: 1
  - id: police-for-acs
    source: ACS 2.7.2; SOP 9-01-17 E.4
    ours: ACS keeps its own call
    says: When an ACS call gains a weapon, violence or an injury, a police priority 1 opens at once.
    when: { agency: acs, is: police-at-once, not: { is: police-come-for-a-suicide } }
    open: 10-39
    priority: 1
  - id: police-for-a-death
    source: SOP 9-01-20 B; 9-1-28-58
    says: A death on an ACS or AFR call opens a police priority 1.
    when: { agency: [acs, afr], facts: { deceased: true }, not: { is: police-at-once } }
    open: 10-58
    priority: 1
  - id: police-for-acs-on-request
    source: ACS 2.7.3; SOP 9-01-20 A, B
    ours: ACS or AFR keeps its own call
    says: When an ACS or AFR call has a crime or a suspect, or its caller wants an officer, a police call opens.
    when:
      agency: [acs, afr]
      is: answers-need-an-officer
      not: { any: [{ is: police-at-once }, { facts: { deceased: true } }] }
    open: 10-31
  - id: police-for-a-crash
    source: SOP 9-01-15 F; 9-1-28-50
    ours: that medical protocol 29 above A is a crash with injuries
    says: A medical call for a crash with injuries opens a police call.
    when:
      type: [29B*, 29C*, 29D*, 29E*]
      not: { any: [{ is: police-at-once }, { facts: { deceased: true } }, { is: answers-need-an-officer }] }
    open: 10-45

advised:
  - id: advised-call
    source: SOP 9-01-14 C
    says: A private tow, a repossession or a use of force is recorded and closed with no dispatch.
    when: { type: [10-46, 27-U], not: { priority: 1 } }
    disposition: advised
  - id: bolo-only
    source: SOP 9-01-22
    says: The BOLO goes out and nobody is dispatched.
    when: { type: 39-4B, priority: none }
    disposition: bolo

callBackFirst:
  - id: hang-up
    source: SOP 9-1-28
    says: A 911 hang-up is called back first.
    when: { type: 31-1 }

# ── Triage 4: referral ───────────────────────────────────────────────────────────────────────────────

channels:
  - id: tru
    name: Telephone Reporting Unit
    source: SOP 9-01-15 J
    ours: the 4 hours
    hours: [{ days: Mon-Fri, open: 07:00-17:00 }]
    closedOnHolidays: true
    acceptWithin: 4h
  - { id: online, name: Online reporting, source: SOP 9-01-15 J, staffed: false }
  - id: 311
    name: "311"
    source: SOP 9-01-15 K
    ours: the 4 hours
    hours:
      - { days: Mon-Sat, open: 06:00-21:00 }
      - { days: Sun, open: 09:00-18:00, when: { type: 10-11 } }
    waitsForOpening: true
    acceptWithin: 4h
    # To post these referrals to the city's own server:
    # open311: { endpoint: "https://311.example.org/open311/v2", serviceCodes: { 10-11: animal } }
  - { id: substation, name: Police substation, acceptWithin: 4h, ours: always open; the 4 hours }
  - { id: bcso, name: Bernalillo County Sheriff's Office, acceptWithin: 4h, ours: the 4 hours }
  - { id: state-police, name: New Mexico State Police, acceptWithin: 4h, ours: the 4 hours }
  - { id: unm-police, name: UNM Police, acceptWithin: 4h, ours: the 4 hours }
  - { id: kirtland, name: Kirtland Air Force Base security, acceptWithin: 4h, ours: the 4 hours }
  - { id: va-police, name: VA Police, acceptWithin: 4h, ours: the 4 hours }
  - { id: federal-police, name: Federal Protective Service, phone: 877-437-7411, acceptWithin: 4h, ours: the 4 hours }

referrals:
  - id: graffiti-to-311
    source: SOP 9-01-15 K
    says: Graffiti goes to 311.
    when: { is: referable, type: 10-38, facts: { graffiti: true } }
    channel: 311
    offered: false
  - id: walk-in-report
    source: SOP 9-01-15 L; 9-01-20 B
    says: A caller who can walk in makes the report at a substation, unless it is of a burglary or a missing person.
    when: { is: referable, facts: { walkIn: true }, not: { type: [27-5, 27-5C, 27-5R, 10-28, 10-30] } }
    channel: substation
    offered: false
  - id: tru-property
    source: SOP 9-01-15 J
    says: TRU takes a property crime with no known suspect, unless government identification was taken.
    when: { is: reportable, type: [27-0, 27-5A, 27-6, 27-7, 10-38] }
    channel: tru
  - id: tru-old-burglary
    source: SOP 9-01-15 J
    says: TRU takes a burglary that is 48 hours old.
    when: { is: reportable, type: [27-5, 27-5C, 27-5R], facts: { minutesAgo: { atLeast: 2880 } } }
    channel: tru
  - id: tru-missing-person
    source: SOP 9-01-15 J
    says: TRU takes a missing adult, or a runaway over 12, once the caller has said that they are not vulnerable.
    when:
      is: reportable
      facts: { vulnerable: false }
      any:
        - { type: 10-28, facts: { age: { atLeast: 18 } } }
        - { type: [10-28, 10-30], facts: { runaway: true, age: { over: 12 } } }
    channel: tru
  - id: online-report
    source: SOP 9-01-15 J
    says: While TRU is closed, an auto burglary, a theft or vandalism can be reported online.
    when: { is: reportable, type: [27-5A, 27-6, 10-38] }
    whileClosed: tru
    channel: online
  - id: city-service-to-311
    source: SOP 9-01-15 K
    says: An animal call that is not urgent, a pothole and the like go to 311.
    when: { is: referable, type: [10-11, CITY-SERVICE], priority: [3, 4, 5] }
    channel: 311
  - id: crash-report
    source: SOP 9-01-15 K
    says: A crash without injuries is reported at a substation.
    when: { is: referable, type: 10-44 }
    channel: substation
  - id: long-watch
    source: SOP 9-1-28
    says: A watch of more than 24 hours goes to the substation.
    when: { is: referable, type: 10-10, facts: { watchHours: { over: 24 } } }
    channel: substation

# ── Triage 5: jurisdiction ───────────────────────────────────────────────────────────────────────────
#
# APD still goes to a priority 1, a dangerous call in the county, and a call whose jurisdiction is unclear.

transfers:
  - id: county-call
    source: SOP 9-01-15 F
    says: It happened in the county, so it goes to the sheriff.
    when: { is: transferable, jurisdiction: county }
    channel: bcso
  - id: fairgrounds-call
    source: SOP 9-01-15 O
    says: It happened on the fairgrounds, so it goes to State Police.
    when: { is: transferable, jurisdiction: fairgrounds }
    channel: state-police
  - id: campus-call
    source: SOP 9-01-15 O
    says: It happened on campus, so it goes to UNM Police.
    when: { is: transferable, jurisdiction: campus }
    channel: unm-police
  - id: kirtland-call
    source: SOP 9-01-15 O
    says: It happened on Kirtland, which has its own police.
    when: { is: transferable, jurisdiction: kirtland }
    channel: kirtland
  - id: va-call
    source: SOP 9-01-15 O
    says: It happened at the VA hospital, which has its own police.
    when: { is: transferable, jurisdiction: va-hospital }
    channel: va-police
  - id: tribal-or-distant-call
    source: SOP 9-01-15 O.5; 9-01-17 J
    says: It happened on tribal land or beyond the county, so it goes to State Police.
    when: { is: transferable, jurisdiction: [tribal, beyond-county] }
    channel: state-police
  - id: federal-call
    source: SOP 9-01-15 O.8, O.9
    says: It happened on federal property, so it goes to the federal police.
    when: { is: transferable, jurisdiction: federal }
    channel: federal-police

urgentTransfers:
  - id: urgent-transfer
    source: SOP 9-01-15 F.2, O.10
    ours: the 5 minutes
    says: An urgent call that the other agency has not accepted in 5 minutes comes back.
    when: { any: [{ priority: [1, 2] }, { facts: { inProgress: true } }, { is: danger }, { is: type-needs-an-officer }] }
    acceptWithin: 5m

# ── Notices, beside those in the call types ──────────────────────────────────────────────────────────
#
# SOP 9-01-17 D.4 lists a bare "30" among the shift supervisor's notices. We read it as a scanning error for 83.

notices:
  - id: weapon-notice
    source: SOP 9-01-17 D.4, E.4
    says: Both supervisors are told whenever there is a weapon.
    when: { anyFact: [weapon, activeShooter] }
    tell: [field-supervisor, shift-supervisor]
  - id: priority-1-notice
    source: SOP 9-01-17 E.4
    says: The field supervisor is told of every priority 1.
    when: { agency: apd, priority: 1 }
    tell: field-supervisor
  - id: priority-1-no-units
    source: SOP 9-01-17 E.4
    says: No unit is available for a priority 1.
    when: { agency: apd, priority: 1 }
    tell: field-supervisor
    reason: no-units
  - id: city-or-officer-involved
    source: SOP 9-01-17 D.4
    says: The shift supervisor is told when a city agency or an officer is involved, or of a threat of suicide by police.
    when: { anyFact: [cityAgencyInvolved, officerInvolved, suicideByPolice] }
    tell: shift-supervisor
  - id: entered-below-its-answers
    source: SOP 9-01-15 D; 9-01-17 E.4, E.5
    ours: the notice. The manual leaves the priority to the call taker
    says: A call that is going on now, or a verified alarm, was entered as routine.
    when:
      agency: apd
      priority: [3, 4, 5]
      enteredPriority: [3, 4, 5]
      any: [{ tag: [crime, felony], facts: { inProgress: true } }, { anyFact: [alarmVerified, callerFollowing, disturbance, felonyWarrant] }]
    tell: field-supervisor
  - id: graver-than-its-type
    source: SOP 9-1-28-25, 27, 58; 9-01-17 D.4
    says: The shift supervisor is told of a death, a shooting, a crash with injuries or a missing person at risk, under any type.
    when:
      agency: apd
      any: [{ facts: { deceased: true } }, { type: [39-3, 10-44], facts: { injuries: true } }, { is: missing-and-at-risk }]
    tell: shift-supervisor
  - id: drug-lab
    source: SOP 9-01-17 D.4
    says: The shift supervisor is told of a drug lab.
    when: { type: 10-57, facts: { drugLab: true } }
    tell: shift-supervisor
  - id: guard-duty
    source: SOP 9-1-28
    says: The sergeant is told when a prisoner needs a guard.
    when: { type: 10-16, facts: { guardDuty: true } }
    tell: field-supervisor
  - id: significant-incident
    source: SOP 9-01-18 B
    says: The chief is alerted to a significant incident.
    when:
      any:
        - { type: [10-70, 10-76, 10-80, 10-81, 10-99, 27-1] }
        - { type: [10-44, 10-45], facts: { deceased: true } }
        - { type: [27-8, 39-3, 10-45], anyFact: [officerInvolved, cityAgencyInvolved] }
        - { agency: apd, all: [{ anyFact: [officerInvolved, cityAgencyInvolved] }, { anyFact: [injuries, deceased] }] }
        - { agency: apd, anyFact: [activeShooter, officerInjured] }
        - { facts: { significant: true }, any: [{ agency: apd }, { not: { source: agency } }] }
    tell: chief
    reason: significant-incident
  - id: investigators-call-out
    source: SOP 9-01-18 B
    says: Investigators are called out to a homicide, a fatal crash, an active shooter or a shooting that involves an officer.
    when:
      agency: apd
      any:
        - { type: 27-1 }
        - { type: [10-44, 10-45], facts: { deceased: true } }
        - { type: [27-8, 39-3], facts: { officerInvolved: true } }
        - { facts: { activeShooter: true } }
    tell: investigations
    reason: call-out
  - id: swat-call-out
    source: SOP 9-01-18 B
    says: Tactical command approves a SWAT call-out.
    when: { type: 10-76 }
    tell: tactical-command
    reason: call-out
  - id: chaplain-call-out
    source: SOP 9-1-28
    says: A chaplain goes with a death notice.
    when: { type: [10-51, CSMD], facts: { deathNotice: true } }
    tell: chaplain
    reason: call-out
  - id: crisis-team-call-out
    source: ACS 2.7.5
    says: A mobile crisis team goes to every high-acuity behavioral health call.
    when: { is: high-acuity }
    tell: crisis-team
    reason: call-out
  - id: field-call-in-progress
    source: SOP 9-01-17 G.2
    says: The field supervisor is told when an officer comes upon something in progress.
    when: { agency: apd, source: field, facts: { inProgress: true } }
    tell: field-supervisor
  - id: missing-person-alert
    source: SOP 9-1-28-27
    says: The shift supervisor is told of an Amber, Silver or missing child alert.
    when: { agency: apd, facts: { publicAlert: true } }
    tell: shift-supervisor
  - id: officer-injured
    source: SOP 9-01-18 B
    says: The officers' association is told when an officer is hurt.
    when: { agency: apd, facts: { officerInjured: true } }
    tell: officers-association
    reason: call-out
  - id: officer-crash
    source: SOP 2-01-18 L
    says: The sheriff and State Police are called to an officer's crash with injuries.
    when:
      facts: { officerInvolved: true }
      any: [{ type: 10-45 }, { type: 10-44, anyFact: [injuries, officerInjured, deceased] }]
    tell: [county-dispatch, state-dispatch]
    reason: call-out
  - id: hazardous-materials
    source: SOP 2-01-6 B
    says: State Police are told of a spill of hazardous materials.
    when: { type: 10-70 }
    tell: state-dispatch
    reason: call-out
  - id: bank-robbery
    source: SOP 2-01-18 H; 9-01-15 O.7
    says: The FBI is told of a bank robbery.
    when: { type: 27-3*, facts: { bank: true } }
    tell: fbi
    reason: call-out
  - id: urgent-animal
    source: SOP 9-1-28-6
    says: Animal Control is told of a priority 1 animal call.
    when: { type: 10-11, priority: 1 }
    tell: animal-control
    reason: call-out
  - id: wild-animal
    source: SOP 9-1-28-6
    says: Game and Fish is told of a bear, a mountain lion or the like.
    when: { type: 10-11, facts: { wildAnimal: true } }
    tell: game-and-fish
    reason: call-out
  - id: stolen-vehicle-notice
    source: SOP 9-1-28-51
    says: Auto Theft is told when a towed or abandoned vehicle proves to be stolen.
    when: { type: 27-7F, facts: { stolen: true } }
    tell: auto-theft
    reason: call-out
  - id: unclear-jurisdiction
    source: SOP 9-01-15 F.2
    says: Both supervisors are told when the jurisdiction is unclear, or the caller cannot be transferred again.
    when: { agency: apd, any: [{ jurisdiction: unclear }, { is: outside-the-city, facts: { transferredIn: true } }] }
    tell: [field-supervisor, shift-supervisor]
  - id: county-is-told
    source: SOP 9-01-15 O.3, O.10
    says: APD is responding in the county, and the sheriff's dispatch must be told.
    when: { is: kept-outside-the-city, jurisdiction: county }
    tell: [county-dispatch, field-supervisor]
    reason: transfer
  - id: state-police-are-told
    source: SOP 9-01-15 O.4, O.5, O.10; 9-01-17 J
    says: APD is responding where State Police answer or relay the calls. Tell them, and get permission to enter.
    when: { is: kept-outside-the-city, jurisdiction: [fairgrounds, tribal, beyond-county] }
    tell: [state-dispatch, field-supervisor]
    reason: transfer
  - id: local-police-are-told
    source: SOP 9-01-15 O.6, O.8 to O.10
    says: APD is responding at a place with police of its own. Tell them, and get permission to enter.
    when: { is: kept-outside-the-city, jurisdiction: [campus, kirtland, va-hospital, federal] }
    tell: [local-police, field-supervisor]
    reason: transfer

signals:
  - id: weapon-caution
    ours: true
    says: Officers are told of a weapon in the dispatch itself.
    when: { discipline: police, facts: { weapon: true }, not: { facts: { sceneSecure: true } } }
    caution: A weapon is reported.
  - id: alert-tone
    source: SOP 9-01-17 D.1
    says: The alert tone comes before this call at priority 1.
    when:
      priority: 1
      any:
        - { tag: alert-tone }
        - { tag: alarm, facts: { holdUp: true } }
        - { agency: apd, facts: { activeShooter: true } }
        - { type: 39-3, anyFact: [injuries, officerInjured, deceased] } # Somebody was hit, so it is a shooting.
    tone: Alert tone
  - id: proceed-with-caution
    source: ACS 2.7.3
    says: ACS proceeds with caution when police or AFR ask for it.
    when: { agency: acs, source: agency }
    caution: Proceed with caution. This is a police or AFR scene.

# ── Holding: counted from receipt, while the call is pending. The first rule that applies is used. ────

holding:
  - id: priority-1-holding
    source: SOP 9-01-17 E.4
    ours: every 5 minutes
    says: The field supervisor hears of a holding priority 1 every 5 minutes.
    when: { agency: apd, priority: 1 }
    notify: { post: field-supervisor, after: 5m, every: 5m }
  - id: periodic-watch
    source: SOP 9-01-17 E.8
    says: A periodic watch is held across shifts for up to 24 hours, and does not escalate.
    when: { type: 10-10, priority: [3, 4, 5] }
    watch: { lasts: 24h }
  - id: priority-2-holding
    source: SOP 9-01-17 D.9, E.5
    says: The field supervisor hears of a holding priority 2 every 30 minutes; the caller is called back at 60.
    when: { agency: apd, priority: 2 }
    notify: { post: field-supervisor, after: 30m, every: 30m }
    callback: { after: 60m }
  - id: priority-3-holding
    source: SOP 9-01-17 D.9, E.6
    ours: the same for priorities 4 and 5, and for a record that has been reopened
    says: The field supervisor hears of a holding routine call every 60 minutes; the caller is called back at 60.
    when: { agency: apd }
    notify: { post: field-supervisor, after: 60m, every: 60m }
    callback: { after: 60m }
  - id: acs-suicide-holding
    ours: true
    says: The field supervisor hears of a holding suicide call every 5 minutes; the caller is called back at 60.
    when: { type: CSSUIC, not: { source: 311 } }
    notify: { post: field-supervisor, after: 5m, every: 5m }
    callback: { after: 60m }
  - id: acs-suicide-ticket-holding
    ours: true
    says: The field supervisor hears of a holding suicide call every 5 minutes, though it came from 311.
    when: { type: CSSUIC }
    notify: { post: field-supervisor, after: 5m, every: 5m }
  - id: acs-ticket-holding
    ours: true
    says: The field supervisor hears of a holding 311 ticket every 24 hours.
    when: { agency: acs, source: 311 }
    notify: { post: field-supervisor, after: 24h, every: 24h }
  - id: acs-priority-1-holding
    ours: true
    says: The field supervisor hears of a holding ACS priority 1 every 30 minutes; the caller is called back at 60.
    when: { agency: acs, priority: 1 }
    notify: { post: field-supervisor, after: 30m, every: 30m }
    callback: { after: 60m }
  - id: acs-routine-holding
    ours: true
    says: The field supervisor hears of a holding ACS call every 60 minutes; the caller is called back at 60.
    when: { agency: acs, priority: [2, 3] }
    notify: { post: field-supervisor, after: 60m, every: 60m }
    callback: { after: 60m }
  - id: afr-holding
    ours: true
    says: The field supervisor hears of a holding fire or medical call every 2 minutes.
    when: { agency: afr }
    notify: { post: field-supervisor, after: 2m, every: 2m }

# When a call is chased, from entry to close. The first rule that applies is used.
lifecycles:
  - id: service-request
    ours: true
    when: { agency: [apd, acs], priority: [2, 3, 4, 5], source: 311 }
    follows: 311-job
    unseenAfter: 1m
    every: 4h
    stalledAfter: { holding: 3d, assigned: 4h, on-scene: 8h }
  - id: police-call
    ours: true
    when: { agency: apd }
    follows: police
    unseenAfter: 1m
    urgent: [1, 2]
    shortAfter: 3m
    every: 15m
    stalledAfter: { holding: 4h, assigned: 20m, on-scene: 2h }
  - id: fire-rescue-call
    ours: true
    when: { agency: afr }
    follows: fire-medical
    unseenAfter: 1m
    shortAfter: 2m
    turnOutWithin: 3m
    every: 5m
    stalledAfter: { holding: 1h, assigned: 15m, on-scene: 2h }
  - id: community-call
    ours: true
    when: { agency: acs }
    follows: community
    unseenAfter: 1m
    urgent: 1
    shortAfter: 3m
    every: 15m
    stalledAfter: { holding: 4h, assigned: 45m, on-scene: 2h }

callbacks:
  ours: true
  says: A callback is owed within 15 minutes, and tried once more after no answer.
  overdueAfter: 15m
  retryAfter: 15m
  attempts: 2

# ── Dispatch ─────────────────────────────────────────────────────────────────────────────────────────

queue:
  last:
    - id: 911-before-311
      source: ACS 2.7.5
      ours: a ticket that has become an urgent police or fire call keeps its place
      says: Every 911 call goes before every 311 ticket.
      when: { source: 311, any: [{ agency: acs }, { agency: apd, priority: [3, 4, 5] }] }
  byKind:
    - { id: cr-down-and-out, source: ACS 2.7.5, kind: cr, when: { type: [CSWELD, CSWELF] }, priority: 1 }
    - { id: cr-vehicle-from-911, source: ACS 2.7.5, kind: cr, when: { type: CSAV, not: { source: 311 } }, priority: 2 }
    - { id: bhr-checks-and-messages, source: ACS 2.7.5, kind: bhr, when: { type: [CSWC, CSMD] }, priority: 3 }

response:
  - id: sergeant-for-weapon
    source: SOP 9-01-17 E.1
    says: A sergeant goes too when a weapon is in use now.
    when:
      agency: apd
      any:
        - { facts: { weapon: true }, anyFact: [inProgress, suspectNearby] }
        - { facts: { activeShooter: true } }
        - { type: [27-3C, 27-3I, 27-3R, 27-8, 27-9, 10-69], anyFact: [inProgress, suspectNearby] }
        - { facts: { weapon: true, callerInDanger: true } }
        - priority: 1 # Until somebody says that it is over, or that they have left.
          any: [{ facts: { weapon: true } }, { type: [27-8, 27-9, 10-69] }]
          not: { any: [{ facts: { inProgress: false } }, { facts: { suspectNearby: false } }, { type: 27-U }] }
        - { any: [{ type: 10-99 }, { facts: { suicideByPolice: true } }] }
    supervisor:
      - { from: area, kinds: sergeant }
      - { from: area, kinds: lieutenant }
      - { from: adjacent, kinds: sergeant }
      - { from: anywhere, kinds: [sergeant, lieutenant] }
  - id: sergeant-for-wanted-person
    source: SOP 9-1-28
    says: A sergeant goes too for a wanted person.
    when: { type: 10-29 }
    supervisor: [{ from: area, kinds: sergeant }, { from: area, kinds: lieutenant }]
  - id: crisis-trained
    source: SOP 9-1-28, ACS 2.7.5
    says: One unit is crisis-trained.
    when: { type: [10-40, 43-1] }
    capability: cit
    also: { kinds: mct, atMost: 1 }
  - id: crisis-trained-under-any-type
    source: SOP 9-1-28-45, 48
    ours: the police call that an ACS call opens is taken to be about somebody in crisis
    says: One unit is crisis-trained for an attempt at suicide under any type, and where ACS has needed the police.
    when: { agency: apd, any: [{ anyFact: [attempt, suicideByPolice] }, { type: 10-39, source: agency, priority: 1 }] }
    capability: cit
  - id: two-for-an-emergency
    source: SOP 9-01-17 E.4
    says: Two officers go when a crime scene or an overtime post becomes a threat to life.
    when: { type: [10-64, 62-1], is: threat-to-life }
    units: 2
    also: { kinds: patrol }
  - id: two-for-a-protection-order
    source: SOP 9-1-28-8
    says: Two officers go to a domestic escort with an order of protection, as to domestic violence.
    when: { type: 15-1, facts: { protectionOrder: true } }
    units: 2
  - id: psa-may-take
    source: SOP 9-01-20 C; 9-1-28-11, 49
    ours: for a call about a person, weapon and violence are first answered no
    says: A service aide may take a delivery, a watch, a minor crash or report, a message or a welfare check that needs no officer.
    when:
      any:
        - { type: [10-17, 10-44] }
        - { type: 10-10, not: { facts: { alcoholOrDrugs: true } } }
        - { type: [27-6, 10-38], facts: { inProgress: false, suspectKnown: false, majorLoss: false } }
        - { type: [10-10-0, 10-51], facts: { weapon: false, violent: false }, not: { facts: { deathNotice: true } } }
        - type: [10-28, 10-30]
          facts: { weapon: false, violent: false, vulnerable: false, foulPlay: false, age: { over: 12 } }
          any: [{ type: 10-28 }, { facts: { runaway: true } }]
      not: { any: [{ priority: 1 }, { is: threat-to-life }, { is: answers-need-an-officer }] }
    also: { kinds: psa }
  - id: psa-as-one-unit
    source: SOP 9-1-28
    says: A service aide may be one of the units.
    when: { type: [10-24, 10-45], not: { any: [{ is: danger }, { anyFact: [suspectKnown, suspectNearby] }] } }
    also: { kinds: psa, atMost: 1 }
  - id: investigator-for-delayed-burglary
    source: SOP 9-01-17 E.9
    says: A field investigator may take a delayed burglary, unless the offender may be there.
    when:
      type: [27-5, 27-5A, 27-5C, 27-5R]
      priority: [3, 4, 5]
      not: { any: [{ is: danger }, { facts: { premisesChecked: false } }] }
    also: { kinds: investigator }
  - id: patrol-for-crime-scene
    source: SOP 9-1-28
    says: A patrol unit may take a crime scene that has waited 60 minutes for an investigator.
    when: { type: 10-64 }
    also: { kinds: patrol, after: 60m }
  - id: two-for-a-risky-watch
    source: SOP 9-01-17 E.8
    says: Two officers go to a periodic watch where drugs may be involved.
    when: { type: 10-10, facts: { alcoholOrDrugs: true } }
    units: 2
  - id: cover-for-field-call
    source: SOP 9-01-17 G.2, I.3
    says: Cover goes unasked to an officer who calls out with something in progress, or that takes two.
    when:
      agency: apd
      source: field
      any:
        - { facts: { inProgress: true } }
        - { is: danger }
        - { priority: 1 }
        - { priority: 2, not: { type: [10-16, 10-44, 10-45, 10-54] } }
      not: { type: 27-U }
    units: 2
    automaticCover: true
  - id: backup-in-pursuit
    source: SOP 9-01-17 D.2
    says: A backup unit is started for a pursuit.
    when: { agency: apd, pursuit: true }
    units: 2
    automaticCover: true

unitOrder:
  - id: crisis-team-units
    source: ACS 2.7.5; SOP 9-01-17 D.9
    ours: a team from another area covers, so that the nearest officer still goes
    says: A mobile crisis team goes to a high-acuity call, with an officer found as for any priority 1.
    when: { is: high-acuity }
    primary:
      - { from: area, kinds: mct }
      - { from: beat }
      - { from: sector }
      - { from: area }
      - { from: adjacent, approval: field-supervisor }
      - { from: area, pull: [3, 4, 5] }
      - { from: anywhere, approval: field-supervisor }
    cover:
      - { from: anywhere, kinds: mct }
      - { from: area }
      - { from: adjacent, approval: field-supervisor }
      - { from: area, pull: [3, 4, 5] }
      - { from: anywhere, approval: field-supervisor }
  - id: priority-1-units
    source: SOP 9-01-17 D.9, E.4
    ours: units on priorities 4 and 5 may be pulled too, and the last step, so that somebody always goes
    says: The beat's unit, then the sector, the area, the next area with approval, and then a unit on a routine call, or from any area.
    when: { agency: apd, priority: 1 }
    primary:
      - { from: beat }
      - { from: sector }
      - { from: area }
      - { from: adjacent, approval: field-supervisor }
      - { from: area, pull: [3, 4, 5] }
      - { from: anywhere, approval: field-supervisor }
    cover:
      - { from: area }
      - { from: adjacent, approval: field-supervisor }
      - { from: area, pull: [3, 4, 5] }
      - { from: anywhere, approval: field-supervisor }
  - id: priority-2-units
    source: SOP 9-01-17 D.9, E.5
    ours: units on priorities 4 and 5 may be pulled too
    says: The beat's unit, then the sector, the area, and then a unit on a routine call.
    when: { agency: apd, priority: 2 }
    primary: [{ from: beat }, { from: sector }, { from: area }, { from: area, pull: [3, 4, 5] }]
    cover: [{ from: area }, { from: area, pull: [3, 4, 5] }]
  - id: routine-units
    source: SOP 9-01-17 D.9
    says: The beat's unit, then the sector, then the area.
    when: { agency: apd }
    primary: [{ from: beat }, { from: sector }, { from: area }]
    cover: [{ from: area }]
  - id: acs-units
    source: ACS 2.7.5
    says: The nearest responder of the right kind that a call ahead of this one does not need.
    when: { agency: acs }
    primary: [{ from: anywhere }]
    keepForCallsAhead: true
  - id: afr-units
    ours: true
    says: The nearest unit.
    when: { agency: afr }
    primary: [{ from: anywhere }]

reserves:
  - id: two-patrol-units
    source: SOP 9-01-17
    says: Each area keeps two patrol units available.
    agency: apd
    kinds: patrol
    atLeast: 2

radio:
  scripts:
    - id: digital-dispatch
      source: SOP 9-01-17 E.6
      says: A routine call need not be voiced, unless it is in progress, is dangerous or has an offender.
      when:
        agency: apd
        priority: [3, 4, 5]
        not: { any: [{ is: danger }, { anyFact: [inProgress, suspectKnown, suspectNearby, alcoholOrDrugs] }] }
      say: ["{primary}", "with {cover}", "{code}", "{location}"]
      voiced: false
    - id: voiced-dispatch
      source: SOP 9-01-17 C.4
      say: ["{primary}", "with {cover}", "{code}", "{location}", "{nature}"]

unitWatch:
  acknowledge:
    source: SOP 9-01-17 E.2
    says: A unit that is not en route 2 minutes after dispatch is raised by radio.
    within: 2m
  checks:
    - id: code-900-overtime
      source: SOP 9-01-17 D.8
      says: Code 900 every 60 minutes on chief's overtime. Any answer but "all safe" is duress.
      when: { type: 62-1 }
      first: 60m
      every: 60m
    - id: code-900-on-site
      source: SOP 9-01-17 D.8
      says: Code 900 after 10 minutes on a call the unit started, then every 15. Any answer but "all safe" is duress.
      when: { source: field }
      first: 10m
      every: 15m
    - id: code-900
      source: SOP 9-01-17 D.8
      says: Code 900 after 10 minutes, then every 30. Any answer but "all safe" is duress.
      first: 10m
      every: 30m
  unanswered:
    ours: true
    says: A check left open for 2 minutes alerts the supervisor.
    after: 2m
  emergency:
    source: SOP 9-01-17 D.8
    says: Duress or the emergency button opens a 10-83, and units go at once.
    type: 10-83

guards:
  - id: downgrade
    source: SOP 9-01-17 E.3
    says: Lowering a priority needs the shift supervisor and a reason.
    action: lower-priority
    approval: shift-supervisor
  - id: never-cancel
    source: SOP 9-01-17 D.9; 2-01-13
    says: Domestic violence calls and hold-up, duress or ambush alarms are never cancelled.
    action: cancel
    when: { any: [{ type: 10-15 }, { anyFact: [holdUp, duress, ambush, domesticAlarm] }] }
    never: true
  - id: cancellation
    source: SOP 9-01-17 D.9
    says: Cancelling a call needs the shift supervisor's approval.
    action: cancel
    approval: shift-supervisor
  - id: callback-after-cancelling
    source: SOP 9-01-17 D.9
    says: When somebody else cancels a call, its caller is told that nobody is coming.
    action: cancel
    callAfter: true
  - id: never-hold
    source: SOP 9-01-17 D.9
    ours: what counts as a threat to life, and that a call about violence is in progress until somebody says otherwise
    says: A call in progress or a threat to life is never held.
    action: hold
    when:
      any:
        - { anyFact: [inProgress, suspectNearby] }
        - { is: threat-to-life }
        - { agency: apd, priority: 1 }
        - { agency: afr, priority: [E, D, C] }
        - { type: CSSUIC }
        - { is: someone-hurt }
        - { any: [{ is: danger }, { type: 31-1 }, { facts: { crime: true } }], not: { facts: { inProgress: false } } }
    never: true
  - id: hold-longer
    source: SOP 9-01-17 D.9
    says: Holding a call past its time needs a supervisor and a reason.
    action: hold
    approval: field-supervisor
  - id: leaving-the-city
    source: SOP 9-01-17 J.6, K; 9-01-15 O
    ours: no wait for a dangerous call in the county, of which the sergeant is told
    says: Leaving the city for anything but an emergency needs a sergeant.
    action: dispatch
    when: { is: [transferable, outside-the-city] }
    approval: field-supervisor
  - id: no-psa-to-an-offender
    source: SOP 9-01-20 B; 9-1-28-49
    says: Where there is offender information an officer goes, and no service aide before the scene is secure.
    action: dispatch
    of: { kind: psa }
    when: { anyFact: [suspectKnown, suspectNearby], not: { facts: { sceneSecure: true } } }
    never: true
  - id: psa-outside-their-duties
    source: SOP 9-01-20 B, C
    ours: a sergeant may send one to help
    says: This call needs an officer, so a service aide goes before the scene is secure only if a sergeant agrees.
    action: dispatch
    of: { kind: psa }
    when:
      any:
        - { type: [10-31, 31D, 31-1, 10-39, 39-2, 39-4, 10-40, 10-47, 10-52, 10-57, 30-3] }
        - { type: [10-16, 10-33, 10-43, 10-54, 10-55, 10-80] }
        - { type: [15-1, 10-18] }
        - { is: answers-need-an-officer }
        - { is: threat-to-life, not: { type: [10-24, 10-44, 10-45] } }
        - { type: [27-5, 27-5C, 27-5R], not: { facts: { premisesChecked: true } } }
        - { tag: crime, facts: { inProgress: true } }
      not: { any: [{ is: danger }, { facts: { sceneSecure: true } }] }
    approval: field-supervisor
  - id: cora-not-dispatched
    source: ACS 2.7.5
    says: CORA responders are never dispatched to calls.
    action: dispatch
    of: { kind: cora }
    never: true
  - id: mct-by-apd-only
    source: ACS 2.7.5
    says: Only APD dispatches a mobile crisis team.
    action: dispatch
    of: { kind: mct }
    when: { not: { agency: apd } }
    never: true
  - id: acs-needs-secure-scene
    source: ACS 2.7.3
    ours: AFR's first three priorities are E, D and C
    says: ACS joins a call of priority 1 to 3 only once police have secured the scene.
    action: assist
    of: { agency: acs }
    when:
      any: [{ agency: apd, priority: [1, 2, 3] }, { agency: afr, priority: [E, D, C] }]
      not: { facts: { sceneSecure: true } }
    never: true
  - id: transfer-once
    source: SOP 9-01-15 F
    says: A call is transferred only once.
    action: transfer
    when: { any: [{ transferred: true }, { facts: { transferredIn: true } }] }
    never: true
  - id: dispatched-anyway
    source: SOP 9-01-15 F, O
    says: A police priority 1, or a call whose jurisdiction is unclear, is dispatched and not transferred.
    action: transfer
    when: { any: [{ agency: apd, priority: 1 }, { jurisdiction: unclear }] }
    never: true
  - id: fire-and-medical-stay
    source: SOP 9-01-15 F, O.3, O.4
    says: A fire or medical call stays with AFR, because every channel that takes transfers is a police agency.
    action: transfer
    when: { agency: afr }
    never: true
  - id: county-caller-stays
    source: SOP 9-01-15 O.10
    says: APD responds while a caller in the county may be in danger, unless the sergeant settles it with the sheriff.
    action: transfer
    when: { is: county-caller-at-risk }
    approval: field-supervisor
  - id: danger-in-the-city-stays
    source: SOP 9-01-15 F.2
    ours: that a sergeant may agree
    says: A dangerous call that is not known to be outside the city is transferred only if a sergeant agrees.
    action: transfer
    when: { is: danger, not: { is: outside-the-city } }
    approval: field-supervisor
  - id: case-number
    source: SOP 9-01-18 H
    says: Only the shift supervisor cancels a case number.
    action: cancel-case-number
    approval: shift-supervisor
  - id: pursuit
    source: SOP 9-01-17 D.2
    says: A pursuit needs a field supervisor's approval.
    action: pursuit
    approval: field-supervisor
  - id: hazard-approval
    source: SOP 9-01-14 D
    says: A hazard needs a supervisor's approval.
    action: add-hazard
    approval: shift-supervisor

tows:
  source: SOP 9-01-17 D.6
  says: The company on duty has 30 minutes; after that, or a refusal, the next is called.
  ours: synthetic companies
  firstTurn: 2024-01-01
  turnDays: 7
  arriveWithin: 30m
  companies:
    - { id: tow-a, name: Synthetic Towing A, phone: 505-555-0101 }
    - { id: tow-b, name: Synthetic Towing B, phone: 505-555-0102 }
    - { id: tow-c, name: Synthetic Towing C, phone: 505-555-0103 }

# ── Closing and records ──────────────────────────────────────────────────────────────────────────────

dispositions:
  - { id: advised, name: Cleared with no dispatch, source: SOP 9-01-14 C, aliases: [code-4] }
  - { id: bolo, name: BOLO broadcast, source: SOP 9-01-17 E.9 }
  - { id: 10-88, name: True alarm }
  - { id: 10-89, name: False alarm }
  - { id: arrest, name: Arrest, ours: true }
  - { id: citation, name: Citation, ours: true }
  - { id: transported, name: Transported, ours: true }
  - { id: services-offered, name: Services offered, ours: true }

closing:
  - id: alarm-disposition
    source: SOP 9-1-28
    says: An alarm closes only as true or false.
    when: { tag: alarm }
    only: [10-88, 10-89]

bolos:
  source: SOP 2-01-8, 9-01-22
  ours: the repeat
  says: A BOLO lasts three days and is repeated every 8 hours.
  lasts: 3d
  repeatEvery: 8h
  automatic:
    - id: runaway-bolo
      source: SOP 9-01-22
      says: A runaway gets a BOLO.
      when: { type: [10-28, 10-30], facts: { runaway: true } }
      kind: person
    - id: driver-bolo
      source: SOP 9-1-28
      says: An aggressive driver who is not a danger gets a BOLO.
      when: { type: 39-4B }
      kind: vehicle
  needsCall:
    - id: armed-bolo
      source: SOP 9-01-22
      says: With a weapon a BOLO alone is never enough; there must be a call for service.
      when: { facts: { weapon: true } }

hazards:
  source: SOP 9-01-14 D
  ours: the radius, and which kinds are a danger
  radiusMeters: 100
  kinds:
    - { id: CE, name: Call entry (officer safety), danger: true }
    - { id: GC, name: Gate code }
    - { id: PIP, name: Pre-incident plan }
    - { id: PHZ, name: Police hazard, danger: true }
    - { id: HM, name: Hazardous materials, danger: true }
    - { id: ECI, name: Emergency contact }
    - { id: SEX, name: Sex offender }
    - { id: APS, name: School nearby }
    - { id: PPR, name: Prior police incidents }
    - { id: LS, name: Life safety, danger: true }
    - { id: FHZ, name: Fire hazard, danger: true }
    - { id: FPS, name: Fire protection system }
    - { id: BC, name: Building construction }
    - { id: BU, name: Building utilities }
    - { id: AED, name: Defibrillator }
    - { id: FPR, name: Prior fire incidents }

premiseHistory: { span: 365d, ours: true }
duplicates: { radiusMeters: 150, within: 30m, ours: true }

retention:
  source: SOP 9-01-9 E
  says: Incidents are kept for 42 months and purged by the month, unless sequestered.
  months: 42

shiftLog:
  source: SOP 2-01-1 Q
  ours: the hours, and what counts as major
  starts: ["07:00", "15:00", "23:00"]
  major: { any: [{ agency: apd, priority: 1 }, { agency: afr, priority: E }, { anyFact: [significant, officerInvolved] }] }

targets:
  - { id: priority-1-dispatch, name: Priority 1 dispatched in 2 minutes, when: { agency: apd, priority: 1 }, interval: toDispatch, within: 2m, share: 0.9, ours: true }
  - { id: priority-2-dispatch, name: Priority 2 dispatched in 30 minutes, when: { agency: apd, priority: 2 }, interval: toDispatch, within: 30m, share: 0.9, ours: true }
  - { id: priority-3-dispatch, name: Priority 3 dispatched in 60 minutes, when: { agency: apd, priority: 3 }, interval: toDispatch, within: 60m, share: 0.9, ours: true }
  - { id: afr-response, name: AFR on scene in 8 minutes, when: { agency: afr, priority: [E, D] }, interval: response, within: 8m, share: 0.9, ours: true }
  - { id: acs-dispatch, name: ACS priority 1 dispatched in 30 minutes, when: { agency: acs, priority: 1 }, interval: toDispatch, within: 30m, share: 0.9, ours: true }

# ── 311 tickets (ACS 2.7.4) ──────────────────────────────────────────────────────────────────────────

tickets:
  ours: the attributes and distances
  services:
    - code: CSUI
      name: Unsheltered individual
      description: Ask street outreach to visit someone who is living outside.
      group: Community Safety
      keywords: [unsheltered, homeless, camp, encampment]
      type: CSUI
      mergeWithinMeters: 50
      attributes:
        - { code: people, description: How many people are there?, datatype: number }
        - code: setting
          description: Where are they?
          datatype: singlevaluelist
          values:
            - { key: sidewalk, name: Sidewalk or street }
            - { key: park, name: Park }
            - { key: arroyo, name: Arroyo }
            - { key: private, name: Private property }
    - code: CSPU
      name: Needle pick-up
      description: Have discarded needles collected.
      group: Community Safety
      keywords: [needle, syringe, sharps]
      type: CSPU
      mergeWithinMeters: 25
      attributes:
        - { code: count, description: About how many needles are there?, datatype: number }
    - code: CSAV
      name: Abandoned vehicle
      description: Report a vehicle left on a public street.
      group: Community Safety
      keywords: [abandoned, vehicle, car]
      type: CSAV
      attributes:
        - { code: plate, description: What is the license plate? }
        - { code: vehicle, description: "What color, make and model is it?" }

# ── Other centres: APCO's common codes, as we match them ─────────────────────────────────────────────

exchange:
  unknownType: 10-31
  incidentTypes:
    911H: 31-1
    ABDUCTNF: 10-65
    ABUSE: [30-1, 30-2]
    ALMA: 10-52
    ALRBS: 10-53
    ANIMAL: 10-11
    ASSAULT: 27-4
    BLS: [MEDICAL, 10-55]
    BOMB: [10-59, 59-1]
    BURGLARY: [27-5, 27-5A, 27-5C, 27-5E, 27-5R]
    CARJACK: 27-3A
    CU1: 10-81
    CU2: 10-80
    DEATH: 10-58
    DISORD: [10-39, CSD]
    DRUGPAR: CSPU
    DRUGS: 10-57
    DUI: 10-47
    DVA: 10-15
    FIGHT: 10-32
    FRAUD: 27-0
    FUNK: [FIRE, 10-33]
    HAZMAT: 10-70
    HLP1: [10-83, 10-82, 10-99]
    HOMICIDE: 27-1
    INTOX: [10-18, 31D, CSWELD]
    INVEST: [10-27, 10-64]
    JUV: 10-30
    LARCENY: [27-6, 27-6M]
    MNTL: [10-40, CSBH]
    MVA: 10-44
    MVAINJY: 10-45
    NEGLECT: 30-3
    NOISE: [39-1, 39-2]
    PERMISS: 10-28
    PERSUSP: [10-31, CSSP]
    PERWANT: 10-29
    PHANDLE: [39-5, CSPH]
    PROW: 10-35
    RECKDRV: [39-4, 39-4B]
    RESCUE: 10-43
    ROBBERY: [27-3, 27-3C, 27-3E, 27-3I, 27-3R]
    SEXOFFNS: [10-23, 27-2]
    SHOOT: [27-8, 10-69]
    SHOPLIFT: 10-37
    STABBING: 27-9
    SUICTHRT: [43-1, CSSUIC]
    THAZ: 10-24
    TOW: 10-46
    TSTOP: 10-54
    VANDAL: [10-38, 38M]
    VEHABND: CSAV
    VEHREC: 27-7F
    VEHSTLN: [27-7, 27-7E, 27-7W]
    WEAPON: 39-3
    WELFARE: [10-10-0, CSWC, CSWELF]
  dispositions:
    { report: "01", no-report: "02", gone-on-arrival: "14", duplicate: "22", cancelled: "10", advised: "13", bolo: "06",
      10-88: "18", 10-89: "17", arrest: "03", citation: "04", transported: "16", services-offered: "18" }

# ── Left out ─────────────────────────────────────────────────────────────────────────────────────────
#
# The sources ask for these, and this pack does not carry them.
#
# Because two passages disagree
# - An officer for every burglary, forgery and runaway under 18 (9-01-20 B). 9-01-15 K names the ones that TRU takes, and
#   they go there only on explicit answers. Its further grounds for a burglary, such as an open garage, are not used.
# - An officer for every disturbance, suspicious person, suicide call, welfare check and message (9-01-20 B, 9-01-15 P.4).
#   ACS 2.7 is later, and gives the calm ones to ACS.
# - Abandoned vehicles and unsafe drivers to 311 (9-01-15 J). They go to ACS, and to a call or a BOLO.
# - Priority 3 for a traffic stop (9-1-28-56), and the lower examples of ACS 2.7.4. The more urgent text wins.
# - The 2007 manual's 15 minutes for a priority 2, alarm table, cover schedule and seven years' retention. The orders replace them.
# - Permission before entering the fairgrounds, the campus or federal or tribal land, for a priority 1 (9-01-15 O, 9-01-17 J).
#   The units are sent, and a notice asks for the permission meanwhile.
#
# Because the safer course is to send somebody
# - No action on an unanswered wireless hang-up (9-1-28-31), a civil dispute (9-01-15 P.8), a labor dispute (2-01-4 F), an
#   unverified alarm (2-01-13) or a bondsman's invalid warrant (9-1-28-28). The call waits until a supervisor cancels it.
# - Moving a call to priority 4, 5 or 6 to sort the screen (9-01-17 E.4, E.8, E.9; 9-01-23 B). It would hide the call's urgency.
#
# Because it would stop ordinary work
# - A supervisor's approval to close, with nobody sent, a noise call, a disturbance, a suspicious person, a cold burglary or
#   a plain alarm (9-01-20 B). Cancelling one needs the approval, and none is referred to a substation.
# - The same approval for a hang-up, a behavioral health call, shots heard, a driver, a misdemeanor warrant, a found or
#   tracked item, and a missing person not yet known to be at risk. An answer that shows danger brings it in.
# - Refusing a lower entered priority for a crime in progress (9-01-17 E.4). 9-01-15 D leaves it to the call taker, so the
#   field supervisor is told instead.
# - An ambulance for a suicide call before anybody has said that there is a patient (9-01-15 F). Many are ACS's calls.
#
# Because the policy language cannot say it
# - A mobile crisis team in addition to two field units (ACS 2.7.5). It is recommended as one of the two, and always called out.
# - Asking a busy sergeant to clear before a lieutenant goes (9-01-17 E.1). A rule cannot wait for the answer.
# - Voicing a routine call, or sending two to a watch, because of a hazard (9-01-17 E.6, E.8). Rules cannot read hazards.
# - Telling the sergeant when a service aide takes a missing adult (9-01-20 C). A notice cannot depend on who is sent.
# - Checking that whoever cancels is the original caller (9-01-17 D.9). The supervisor sees the name and decides.
# - Where the caller is or a missing person lives, and reports from hospitals and shelters (9-01-15 O.10, 9-01-17 L).
#   A call has one location.
# - A call for a domestic violence victim who cannot be told of a release (9-01-18 L). Enter it as a 10-51.
# - An officer beside the service aide at a crash with injuries below priority 1 (9-1-28-50).
# - The alert tone for a shooting that AFR took under a medical code (9-1-28-25). The police call cannot read that code.
# - Two units, and no referral, for the type that a call had before it was retyped, where no guarantee protected it (9-1-28-54).
# - Refusing breaks to keep the reserve (9-01-17 H.2), and separate wreckers for police vehicles (9-01-17 D.6).
#
# Because the sources do not give it
# - The incidents of Special Order 18-44, the Bomb Checklist, AFR's run strings and the plan for a postal biohazard alarm.
# - The boundaries of Open Space, and so its own dispatch table (2-01-4).
#
# Because it is not dispatch software's to do
# - Telephone work: TTY, interpreters, telematics, tracing, and referring a coyote sighting (9-01-15; 9-1-28-6).
# - Radio work: All Ops, secured and patched channels, confidential dispatch, perimeters and air support (9-01-17 C, D).
# - NCIC and warrant checks (9-01-16), tracker and bait car systems, public alerts (9-01-18), and evacuations.
# - Staffing, conduct, training, equipment and complaints (9-1-1 to 9-01-13, 9-01-19, 9-01-21, 9-01-24).
