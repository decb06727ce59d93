# yaml-language-server: $schema=../../generated/policy.schema.json
#
# A small policy to start your own from. Every value here is an example: change it to what your manual says,
# then run `tenfour policy check` and `tenfour policy test` on this folder. docs/policy.md has everything else.
format: 1
name: Example County
description: A small, commented policy to start your own from.
timeZone: America/Chicago # Days, months and opening hours are counted here.

# Each agency has its own queue. Its discipline is police, fire or community.
agencies:
  - id: police
    name: County Police
    discipline: police
    priorities: [1, 2, 3] # Highest first. Letters and words work too.
    units: { 1: 2 } # Two units at priority 1, and one otherwise.
    unitKinds: # The first kind takes ordinary calls.
      - { id: patrol, name: Patrol unit }
      - { id: supervisor, name: Supervisor, officer: true }
  - id: fire
    name: County Fire and Rescue
    discipline: fire
    priorities: [1, 2, 3]
    responders: [engine, medic]
    unitKinds:
      - { id: engine, name: Engine }
      - { id: medic, name: Medic }

# Posts are the people who get notices. Add `sms: "+15555550100"` or `email:` to page one.
posts:
  - { id: field-supervisor, name: Field supervisor }
  - { id: shift-supervisor, name: Shift supervisor }

# A notice that nobody acknowledges climbs this chain.
chain:
  posts: [field-supervisor, shift-supervisor]
  acknowledgeWithin: 5m

# The questions that call takers ask. Rules read the answers; one that was not asked is never taken as no.
facts:
  - { id: inProgress, ask: Is it happening now? }
  - { id: minutesAgo, ask: How many minutes ago did it happen?, kind: number }
  - { id: weapon, ask: Is there a weapon? }
  - { id: violent, ask: Is anyone violent? }
  - { id: injuries, ask: Is anyone hurt? }
  - { id: suspectKnown, ask: Is the suspect known? }
  - { id: callerWantsOfficer, ask: Does the caller want an officer? }
  - { id: governmentIdTaken, ask: Was government identification taken? }
  - { id: sceneSecure, ask: Have the police secured the scene? }

# What must hold for every call, whatever the rules further down say. An action that would break one is refused,
# and `tenfour policy prove` searches your rules for a way round. Once one applies to a call, retyping it or giving
# milder answers does not shed it, unless a supervisor gives a reason.
guarantees:
  - id: unarmed-wait-for-police
    says: No unarmed unit goes to a weapon or violence before the scene is secure.
    when: &danger { any: [{ tag: danger }, { anyFact: [weapon, violent] }] } # Further down, *danger repeats this.
    keepOut: { discipline: community } # Never sent. This covers a civilian team as soon as you add one.
    stage: { discipline: fire } # Sent, and told to wait nearby.
    until: { facts: { sceneSecure: true } }
  - id: threat-to-life-first
    says: A threat to life has the top priority.
    when: &threat-to-life { any: [{ tag: danger }, { anyFact: [weapon, violent, injuries] }] }
    priority: { police: 1 }
    mayDecide: shift-supervisor
  - id: medical-for-the-injured
    says: An injured person has a medical call.
    when: { facts: { injuries: true } }
    needs: { type: MEDICAL }
    mayDecide: shift-supervisor
  - id: crew-for-an-emergency
    says: A fire or a medical call does not end without a crew.
    when: { type: [FIRE, MEDICAL] } # List each of your fire and medical types here, or tag them.
    needs: { discipline: fire }
    mayDecide: shift-supervisor
  - id: police-for-a-weapon
    says: A weapon or violence has a police call, whichever agency took it.
    when: *danger
    needs: { discipline: police }
    mayDecide: shift-supervisor
  - id: officer-when-needed
    says: A call that needs an officer is not referred, transferred, cancelled or closed without one.
    when: &needs-officer
      discipline: police
      any:
        - *threat-to-life
        - { anyFact: [suspectKnown, callerWantsOfficer] }
        - { facts: { inProgress: true }, any: [{ type: [THEFT] }, { tag: disorder }] }
    needs: { discipline: police }
    mayDecide: shift-supervisor
  - id: help-is-never-refused
    says: Help for a unit in trouble is never refused.
    when: { type: OFFICER-EMERGENCY }
    neverRefused: true

# A narrative, a comment or a hazard with one of these warns the units. Words never answer a question.
dangerWords:
  [gunshot, gunfire, gunman, gunpoint, knifepoint, stab, strangled, choking, kidnapped, rape, raped, unresponsive, suicide,
   gun, handgun, pistol, rifle, shotgun, firearm, knife, knives, machete, weapon, armed, shot, shoot, shooting, stabbed,
   stabbing, attacking, threatening, not breathing, "isn't breathing", stopped breathing, unconscious, overdose, suicidal, kill]

checklists:
  - id: every-call
    questions:
      - { ask: Where is it?, field: location }
      - { ask: What happened?, field: type, send: true }
      - { fact: weapon }
      - { fact: injuries }
      - { fact: inProgress }
      - { fact: callerWantsOfficer }

# These can also be loaded from CSV or Excel. Tag a type `danger` if it is one before anyone has asked.
callTypes:
  - { code: ASSAULT, name: Assault, agency: police, priority: 1, tags: danger }
  - { code: OFFICER-EMERGENCY, name: Officer needs help, agency: police, priority: 1, tags: danger }
  - { code: DISTURBANCE, name: Disturbance, agency: police, priority: 2, aliases: [FIGHT], tags: disorder }
  - { code: CRASH, name: Vehicle crash, agency: police, priority: 2 }
  - { code: SUSPICIOUS, name: Suspicious activity, agency: police, priority: 2, tags: disorder }
  - { code: THEFT, name: Theft, agency: police, priority: 3 }
  - { code: NOISE, name: Noise complaint, agency: police, priority: 3 }
  - { code: FIRE, name: Fire, agency: fire, priority: 1, responders: engine }
  - { code: MEDICAL, name: Medical call, agency: fire, priority: 1 }

# From here on, everything is a rule: an id, a `when`, and what follows. `says` is the reason that dispatchers
# are shown, and `source` can name the section of your manual.
priorities:
  - id: weapon-or-violence
    says: A call with a weapon, violence or injuries is priority 1.
    when: *threat-to-life
    set: 1
    firm: true # A call taker cannot enter it lower.

links:
  - id: medical-for-injuries
    says: Injuries open a medical call.
    when: { facts: { injuries: true } }
    open: MEDICAL
    asUrgent: true
  - id: police-for-danger
    says: A weapon or violence on another agency's call opens a police call.
    when: *danger
    open: SUSPICIOUS
    priority: 1
    coveredBy: { discipline: police } # Any police call will do.
  - id: police-stay-on
    says: A police call that was given to another agency gets an officer if it turns out to need one.
    when: *needs-officer
    open: SUSPICIOUS
    coveredBy: { discipline: police }
  - id: engine-stays-on
    says: A fire call that is retyped as something else still gets its engine.
    when: { type: FIRE }
    open: FIRE
  - id: medic-stays-on
    says: A medical call that is retyped as something else still gets its crew.
    when: { type: MEDICAL }
    open: MEDICAL

channels:
  - { id: online, name: Online reporting, staffed: false }

referrals:
  - id: report-online
    says: A theft that is over can be reported online.
    when:
      type: THEFT
      facts: { inProgress: false, callerWantsOfficer: false }
      not: { anyFact: [weapon, violent, injuries] }
    channel: online

notices:
  - id: priority-1-notice
    says: The field supervisor is told of every police priority 1.
    when: { agency: police, priority: 1 }
    tell: field-supervisor

# What happens while a call waits. The first rule that applies is used, and every priority needs one.
holding:
  - id: urgent-holding
    says: The field supervisor hears of a holding priority 1 every 5 minutes.
    when: { priority: 1 }
    notify: { post: field-supervisor, after: 5m, every: 5m }
  - id: routine-holding
    says: The field supervisor hears of any other holding call every 30 minutes; the caller is called back at 60.
    when: { priority: [2, 3] }
    notify: { post: field-supervisor, after: 30m, every: 30m }
    callback: { after: 60m }

# When a call is chased, from entry to close. The first rule that applies is used.
lifecycles:
  - id: service-request
    when: { agency: police, priority: 3, source: 311 }
    follows: 311-job # The state machine: police, fire-medical, community or 311-job.
    unseenAfter: 1m
    every: 4h
    stalledAfter: { holding: 3d, referred: 3d, assigned: 4h, on-scene: 8h }
  - id: police-call
    when: { agency: police }
    follows: police
    unseenAfter: 1m
    urgent: [1, 2] # From another agency and unseen for that long, these are rung through.
    shortAfter: 3m # With too few units for this long, it is chased.
    every: 15m
    stalledAfter: { holding: 4h, referred: 4h, assigned: 20m, on-scene: 2h }
  - id: fire-call
    when: { agency: fire }
    follows: fire-medical
    unseenAfter: 1m
    shortAfter: 2m
    turnOutWithin: 3m
    every: 5m
    stalledAfter: { holding: 1h, referred: 1h, assigned: 15m, on-scene: 2h }

unitWatch:
  acknowledge: { says: A unit not en route in 2 minutes is raised by radio., within: 2m }
  emergency: { says: The emergency button opens a call., type: OFFICER-EMERGENCY }

# Who must agree to what.
guards:
  - id: downgrade
    says: Lowering a priority needs the shift supervisor.
    action: lower-priority
    approval: shift-supervisor

# What a call from another centre becomes when its type means nothing here.
exchange: { unknownType: SUSPICIOUS }
