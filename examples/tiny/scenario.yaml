# Every key that is left out has a default: see docs/scenario-format.md.
format: 1
time_zone: Europe/London
disruptions:
  - kind: grounding
    aircraft: G-TSAA
    ready: 2026-05-04T08:30
