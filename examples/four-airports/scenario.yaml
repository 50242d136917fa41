format: 1
name: four-airports
time_zone: UTC
window:
  start: 2026-05-04T06:00Z
  end: 2026-05-05T00:00Z
recovery:
  delay_step: 5
  max_delay: 180
  min_turn: 25
  max_exchanges: 50
  count_taxiing: false
  ferries: false
  ferries_per_route: 2
  type_swaps: false
  extra_flights: false
passengers:
  tariff: eu261
  min_connection: 30
  claim_share: 0.58
crew:
  rules: easa
  min_connection: 30
  briefing: 60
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
  missed_end_position: 20000
  late_check: 20000
  ferry: 2000
  ferry_minute: 60
  type_swap: 500
  left_passenger: 250
  exchange: 100
  billed_minutes: 1
  cancellation_saves_hours: false
  other_series: 5000
  other_seats: 1000
  crew_change: 150
  reserve_crew: 2000
  deadhead: 300
  crew_away: 1500
  duty_extension: 1000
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
  - kind: weather
    airport: EST
    from: 2026-05-04T14:00Z
    to: 2026-05-04T21:00Z
    capacity: 0.5
    extra_spacing: 0
  - kind: weather
    airport: NTH
    from: 2026-05-04T07:00Z
    to: 2026-05-04T14:00Z
    capacity: 0.5
    extra_spacing: 0
