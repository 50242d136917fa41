format: 1
name: tiny
time_zone: Europe/London
window:
  start: 2026-05-04T06:00Z
  end: 2026-05-04T19:55Z
recovery:
  delay_step: 5
  max_delay: 180
  min_turn: 25
  max_exchanges: 50
costs:
  delay_minute: 50
  overrun_minute: 20
  cancellation: 910
  cancelled_passenger: 250
  departure_compensation:
    after: 120
    per_passenger: 10
  arrival_compensation:
    after: 180
    per_passenger: 250
  diversion: 5000
simulation:
  service_mean: 1.3
  phases: 0
  autocorrelation: 0
  diversion:
    after: 30
    patience: 15
    return_after: 60
  failure:
    shape: 10
    scale: 30000
disruptions:
  - kind: cancellation
    flight: TS205
  - kind: cancellation
    flight: TS206
  - kind: closure
    airport: JER
    from: 2026-05-04T06:00Z
    to: 2026-05-04T07:00Z
  - kind: delay
    flight: TS202
    minutes: 20
  - kind: grounding
    aircraft: G-TSAC
    from: 2026-05-04T06:00Z
    ready: 2026-05-04T08:30Z
    repair:
      shape: 50
      scale: 2.3385
  - kind: weather
    airport: BHX
    from: 2026-05-04T09:00Z
    to: 2026-05-04T10:00Z
    capacity: 0.8
    extra_spacing: 0.5
