// The Gantt chart: a row an aircraft, with its schedule in a thin lane above what the plan has it fly.

const GANTT_WIDTH = 1060;
const LANES = {
  before: { y: 4, height: 7 },
  after: { y: 13, height: 19 },
  cancelled: { y: 35, height: 14 },
  airport: { y: 2, height: 18 },
};
const LETTER_WIDTH = 6.8;
const ROWS_BETWEEN_PRINTED_AXES = 12;

const GANTT_KEY = [
  { name: 'Before (thin lane)', style: 'before' },
  { name: 'Before, taken off this aircraft', style: 'given-up' },
  { name: 'Unchanged', style: 'unchanged' },
  { name: '⇄ Moved here', style: 'moved' },
  { name: '+ Delayed', style: 'delayed' },
  { name: '× Cancelled', style: 'cancelled' },
  { name: 'Fixed', style: 'fixed' },
  { name: 'Grounded', style: 'grounding' },
  { name: 'Airport closed', style: 'closure' },
  { name: 'Check', style: 'check' },
  { name: 'Weather', style: 'weather' },
];

function showGantt(report, plan) {
  const { day } = report;
  const zoom = Number(byId('gantt-zoom').value);
  const x = d3.scaleLinear(d3.extent(day.hours, (hour) => hour.minute), [16, zoom * GANTT_WIDTH - 16]).clamp(true);
  const axis = { x, width: zoom * GANTT_WIDTH, hours: day.hours };
  const shown = rotationsOf(report, plan).filter(ganttFilter());
  const atAirports = day.events.filter((event) => event.airport !== undefined);
  byId('gantt').style.setProperty('--zoom', zoom);
  fill(byId('gantt-note'), `${whole(shown.length)} of ${counted(day.fleet.length, 'aircraft', 'aircraft')}. The axis is in ${day.zone} time.`);
  fill(
    byId('gantt'),
    hoursRow(axis, false),
    d3.groups(atAirports, (event) => event.airport).map(([airport, events]) => airportRow(axis, airport, events)),
    shown.map((rotation, row) => [
      row > 0 && row % ROWS_BETWEEN_PRINTED_AXES === 0 && hoursRow(axis, true),
      aircraftRow(axis, rotation, atAirports),
    ]),
    shown.length === 0 && element('p.note', 'No aircraft to show.'),
  );
  fill(byId('gantt-legend'), legend(GANTT_KEY.filter(({ style }) => byId('gantt').querySelector(`rect.${style}`))));
}

/** Each aircraft's flights before and after the plan, grounded aircraft first. */
function rotationsOf({ day, changes }, plan) {
  const changeOf = new Map(plan.changes.map((position) => [changes[position].flight, changes[position]]));
  const legs = day.flights.map((flight, position) => legOf(flight, changeOf.get(position)));
  const before = d3.group(legs, (leg) => leg.flight.aircraft);
  const after = d3.group(d3.sort(legs, (leg) => leg.from), (leg) => leg.aircraft);
  const events = d3.group(day.events, (event) => event.aircraft);
  const rotations = day.fleet.map(({ name, type }) => (
    { name, type, before: before.get(name) ?? [], after: after.get(name) ?? [], events: events.get(name) ?? [] }
  ));
  return d3.sort(rotations, (rotation) => !isGrounded(rotation));
}

/** A flight as the plan flies it. A cancelled one stays in the row of the aircraft that loses it. */
function legOf(flight, change) {
  const delay = change?.delay ?? 0;
  const aircraft = change?.aircraft ?? flight.aircraft;
  const cancelled = change !== undefined && change.aircraft === undefined;
  return { flight, change, aircraft, delay, cancelled, moved: aircraft !== flight.aircraft, from: flight.from + delay, to: flight.to + delay };
}

function isGrounded(rotation) {
  return rotation.events.some((event) => event.kind === 'grounding');
}

/** A search looks through the whole fleet, whatever the scope. */
function ganttFilter() {
  const wanted = byId('gantt-find').value.trim().toLowerCase();
  const showsAll = byId('gantt-scope').value === 'all';
  return (rotation) => {
    const legs = [...rotation.before, ...rotation.after];
    if (wanted) {
      const names = [rotation.name, ...legs.flatMap(({ flight }) => [flight.name, flight.origin, flight.destination])];
      return names.some((name) => name.toLowerCase().includes(wanted));
    }
    return showsAll || isGrounded(rotation) || legs.some((leg) => leg.change);
  };
}

function ganttRow(axis, selector, name, height) {
  const svg = d3.create('svg').attr('viewBox', [0, 0, axis.width, height]);
  return { svg, row: element(selector, element('div.row-name', name), svg.node()) };
}

function hoursRow(axis, repeated) {
  const { svg, row } = ganttRow(axis, repeated ? 'div.row.hours.repeated' : 'div.row.hours', '', 18);
  const every = Math.ceil((40 * axis.hours.length) / axis.width);
  svg.selectAll('text').data(axis.hours.filter((_, position) => position % every === 0)).join('text')
    .attr('class', 'middle').attr('x', (hour) => axis.x(hour.minute)).attr('y', 12).text((hour) => hour.clock);
  return row;
}

function airportRow(axis, airport, events) {
  const { svg, row } = ganttRow(axis, 'div.row.airport', airport, 22);
  drawBars(svg, axis, LANES.airport, events, (event) => event.kind, (event) => [event.text, event.kind]).call(explain, (event) => [event.text]);
  return row;
}

function aircraftRow(axis, rotation, atAirports) {
  const name = [element('span', rotation.name), element('span.note', isGrounded(rotation) ? 'grounded' : rotation.type)];
  const cancelled = rotation.after.filter((leg) => leg.cancelled);
  const flown = rotation.after.filter((leg) => !leg.cancelled);
  const lowest = cancelled.length > 0 ? LANES.cancelled : LANES.after;
  const height = lowest.y + lowest.height + 4;
  const allLanes = { y: 1, height: height - 2 };
  const { svg, row } = ganttRow(axis, 'div.row.aircraft', name, height);
  const visited = new Set(rotation.after.flatMap(({ flight }) => [flight.origin, flight.destination]));
  const scheduled = rotation.before.map((leg) => ({ ...leg, from: leg.flight.from, to: leg.flight.to }));
  svg.append('path').attr('class', 'hour').attr('d', axis.hours.map((hour) => `M${axis.x(hour.minute)},0v${height}`).join(''));
  drawBars(svg, axis, allLanes, atAirports.filter((event) => visited.has(event.airport)), (event) => `${event.kind} shadow`);
  drawBars(svg, axis, allLanes, rotation.events, (event) => event.kind).call(explain, (event) => [event.text]);
  drawBars(svg, axis, LANES.after, flown, styleOfLeg, labelsOfLeg).call(explain, linesOfLeg);
  drawBars(svg, axis, LANES.cancelled, cancelled, styleOfLeg, labelsOfLeg).call(explain, linesOfLeg);
  drawBars(svg, axis, LANES.before, scheduled, (leg) => (leg.moved || leg.cancelled ? 'given-up' : 'before')).call(explain, linesOfLeg);
  return row;
}

/** Draws spans { from, to } in a lane, each with the first of its labels that fits, and returns their rectangles. */
function drawBars(svg, { x }, lane, spans, styleOf, labelsOf = () => []) {
  const widthOf = (span) => x(span.to) - x(span.from);
  const labelOf = (span) => labelsOf(span).find((label) => label.length * LETTER_WIDTH <= widthOf(span));
  const bars = svg.selectAll(null).data(spans.filter((span) => widthOf(span) > 0)).join('g');
  const rectangles = bars.append('rect').attr('class', styleOf).attr('rx', 2)
    .attr('x', (span) => x(span.from)).attr('width', widthOf).attr('y', lane.y).attr('height', lane.height);
  bars.filter(labelOf).append('text').attr('class', 'middle')
    .attr('x', (span) => x(span.from) + widthOf(span) / 2).attr('y', lane.y + lane.height / 2).attr('dy', '0.35em').text(labelOf);
  return rectangles;
}

function styleOfLeg({ flight, cancelled, moved, delay }) {
  return [flight.fixed && 'fixed', cancelled && 'cancelled', moved && 'moved', delay > 0 && 'delayed'].filter(Boolean).join(' ') || 'unchanged';
}

function labelsOfLeg({ flight, cancelled, moved, delay }) {
  const sign = `${cancelled ? '×' : ''}${moved ? '⇄' : ''}${delay > 0 ? `+${delay}` : ''}`;
  const route = `${flight.origin}–${flight.destination}`;
  return [`${flight.name} ${route} ${sign}`, `${route} ${sign}`, `${flight.destination} ${sign}`, sign, sign.slice(0, 1)].map((label) => label.trim());
}

function nameAndRoute({ name, origin, destination }) {
  return `${name} ${origin}–${destination}`;
}

function linesOfLeg({ flight, change, cancelled, aircraft, delay }) {
  return [
    nameAndRoute(flight),
    `${flight.fixed ? 'Fixed' : 'Before'}: ${flight.departs}–${flight.arrives} on ${flight.aircraft}`,
    cancelled && 'After: cancelled',
    change && !cancelled && `After: ${change.departs}–${change.arrives} on ${aircraft}${delay > 0 ? ` (+${delay})` : ''}`,
    `${counted(flight.passengers, 'passenger')}. Times are local to each airport.`,
  ];
}
