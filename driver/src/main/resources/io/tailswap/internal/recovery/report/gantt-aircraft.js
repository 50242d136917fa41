// The Gantt chart's rows for aircraft: the schedule in a thin lane, above what the plan has the aircraft fly.

const LANES = {
  before: { y: 4, height: 7 },
  after: { y: 13, height: 20 },
  cancelled: { y: 36, height: 15 },
};

/** `atAirports` are the events of all airports. */
function aircraftRow(axis, rotation, atAirports) {
  const name = [
    element('span', rotation.name || 'No aircraft'),
    element('span.note', isGrounded(rotation) ? 'grounded' : rotation.type),
    rotation.bans.length > 0 && element('span.note', `not to ${rotation.bans.join(', ')}`),
  ];
  const cancelled = rotation.after.filter((leg) => leg.cancelled);
  const flown = rotation.after.filter((leg) => !leg.cancelled);
  const lowest = cancelled.length > 0 || rotation.bans.length > 0 ? LANES.cancelled : LANES.after;
  const height = lowest.y + lowest.height + 4;
  const allLanes = { y: 1, height: height - 2 };
  const { svg, row } = ganttRow(axis, 'div.row.aircraft', name, height);
  const scheduled = rotation.before.map((leg) => ({ ...leg, from: leg.flight.from + leg.flight.delay, to: leg.flight.to + leg.flight.delay }));
  drawHourLines(svg, axis, height);
  drawBars(svg, axis, allLanes, disruptionsMet(rotation.after, atAirports), (event) => `${event.kind} shadow`);
  drawBars(svg, axis, allLanes, curfewsOnGround(flown, atAirports), () => 'curfew shadow');
  drawBars(svg, axis, allLanes, rotation.events, (event) => event.kind, labelsOfEvent(flown)).call(explain, (event) => [event.text]);
  drawBars(svg, axis, LANES.after, flown, styleOfLeg, labelsOfLeg).call(explain, linesOfLeg);
  drawBars(svg, axis, LANES.cancelled, cancelled, styleOfLeg, labelsOfLeg).call(explain, linesOfLeg);
  drawBars(svg, axis, LANES.before, scheduled, (leg) => (leg.moved || leg.cancelled ? 'given-up' : 'before')).call(explain, linesOfLeg);
  return row;
}

function disruptionsMet(legs, atAirports) {
  const visited = new Set(legs.flatMap(airportsOf));
  return atAirports.filter((event) => isDisruption(event) && visited.has(event.airport));
}

/** The parts of curfews during which the aircraft stands at their airport. */
function curfewsOnGround(flown, atAirports) {
  return groundTimesOf(flown).flatMap(({ airport, from, to }) => atAirports
    .filter((event) => event.kind === 'curfew' && event.airport === airport)
    .map((curfew) => ({ from: Math.max(from, curfew.from), to: Math.min(to, curfew.to) })));
}

/** A grounding or check has no label if a flight is drawn over it. */
function labelsOfEvent(flown) {
  return (event) => (flown.some((leg) => overlap(leg, event)) ? [] : [event.text, event.kind]);
}

function styleOfLeg({ flight, change, cancelled, moved, delay }) {
  if (isFerry(flight)) {
    return 'ferry';
  }
  const styles = [cancelled && 'cancelled', moved && 'moved', delay > 0 && 'delayed', change?.earlyRepair && 'early-repair'];
  return styles.filter(Boolean).join(' ') || (flight.status === 'OPEN' ? 'unchanged' : 'fixed');
}

function labelsOfLeg({ flight, change, cancelled, moved, delay }) {
  const signs = [change?.earlyRepair && '!', cancelled && '×', moved && '⇄', flight.reopened && '↻', flight.locked && '◆', delay > 0 && `+${delay}`];
  const sign = isFerry(flight) ? '' : signs.filter(Boolean).join('');
  const route = `${flight.origin}–${flight.destination}`;
  return [`${isFerry(flight) ? addedKindOf(flight) : flight.name} ${route} ${sign}`, `${route} ${sign}`, `${flight.destination} ${sign}`, sign, sign.slice(0, 1)].map((label) => label.trim());
}

function nameAndRoute({ name, origin, destination }) {
  return `${name} ${origin}–${destination}`;
}

function linesOfLeg({ flight, change, cancelled, moved, aircraft, delay }) {
  if (isFerry(flight)) {
    return [change.text, `Expected to leave at ${change.expected}; ${change.readyPercent}% chance to be ready as planned`];
  }
  const lead = { OPEN: 'Before', LEFT: 'Already left', LATER: 'Lands after the window' }[flight.status];
  return [
    nameAndRoute(flight),
    `${lead}: ${flight.departs}–${flight.arrives} on ${flight.aircraft || 'no aircraft'}${flight.delay > 0 ? `, issued as +${flight.delay}` : ''}`,
    flight.locked && 'Locked',
    flight.reopened && `Reopened: ${flight.reopened}`,
    cancelled && 'After: cancelled',
    moved && !change && `After: on ${aircraft}`,
    ...(change && !cancelled ? [
      `After: ${change.departs}–${change.arrives} on ${aircraft}${delay > 0 ? ` (+${delay})` : ''}`,
      `Expected to leave at ${change.expected}; ${change.readyPercent}% chance to be ready as planned`,
      change.earlyRepair && 'Needs an early repair',
    ] : []),
    `${counted(flight.passengers, 'passenger')}. Times are local to each airport.`,
  ];
}
