// What each aircraft flies before and after a plan, for the Gantt chart. A leg is a flight as the plan flies it.

/** A rotation for each aircraft, grounded aircraft first. One without a name holds the flights that the schedule gives no aircraft. */
function rotationsOf(report, plan) {
  const { day } = report;
  const changeOf = new Map(changesOf(report, plan).map((change) => [change.flight, change]));
  const successorOf = new Map(plan.handovers.map(({ scheduled, aircraft }) => [scheduled, aircraft]));
  const ferries = [...changeOf.keys()].filter(isFerry);
  const legs = [...day.flights.filter(({ status }) => status !== 'CANCELLED'), ...ferries].map((flight) => (
    legOf(flight, changeOf.get(flight), flight.status === 'LATER' ? successorOf.get(flight.aircraft) : undefined)
  ));
  const before = d3.group(legs.filter((leg) => !isFerry(leg.flight)), (leg) => leg.flight.aircraft);
  const after = d3.group(d3.sort(legs, (leg) => leg.from), (leg) => leg.aircraft);
  const events = d3.group(day.events, (event) => event.aircraft);
  const withoutAircraft = before.has('') ? [{ name: '', bans: [] }] : [];
  const rotations = [...day.fleet, ...withoutAircraft].map(({ name, type, bans }) => (
    { name, type, bans, before: before.get(name) ?? [], after: after.get(name) ?? [], events: events.get(name) ?? [] }
  ));
  return d3.sort(rotations, (rotation) => !isGrounded(rotation));
}

/** `successor` takes over a flight after the window. A cancelled flight stays with its scheduled aircraft. */
function legOf(flight, change, successor) {
  const delay = change?.delay ?? flight.delay;
  const aircraft = change?.aircraft ?? successor ?? flight.aircraft;
  const moved = aircraft !== flight.aircraft;
  return { flight, change, aircraft, delay, moved, cancelled: change?.cancelled, from: flight.from + delay, to: flight.to + delay };
}

function addedKindOf(flight) {
  return flight.passengers > 0 ? 'Extra' : 'Ferry';
}

function isFerry(flight) {
  return flight.status === 'FERRY';
}

function isGrounded(rotation) {
  return rotation.events.some((event) => event.kind === 'grounding');
}

function legsOf({ before, after }) {
  return [...before, ...after];
}

function airportsOf({ flight }) {
  return [flight.origin, flight.destination];
}

/** The periods { airport, from, to } on the ground before, between and after legs that are flown in this order. */
function groundTimesOf(flown) {
  return [
    ...flown.slice(0, 1).map((leg) => ({ airport: leg.flight.origin, from: -Infinity, to: leg.from })),
    ...flown.map((leg, position) => ({ airport: leg.flight.destination, from: leg.to, to: flown[position + 1]?.from ?? Infinity })),
  ];
}
