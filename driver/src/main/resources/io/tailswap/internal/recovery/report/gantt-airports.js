// The Gantt chart's rows for airports: closures, weather, curfews and slots.

const AIRPORT_ROW_HEIGHT = 32;

/** A limit on one kind of movement takes half the row. */
const MOVEMENTS = [
  { movement: undefined, noun: 'movement', sign: '', lane: { y: 2, height: 28 } },
  { movement: 'DEPARTURE', noun: 'departure', sign: '↑', lane: { y: 2, height: 14 } },
  { movement: 'ARRIVAL', noun: 'arrival', sign: '↓', lane: { y: 16, height: 14 } },
];

/**
 * The airports { code, events, slots } to draw above some rotations: every one with a closure or weather, then those
 * with curfews or slots that the rotations use, in order of how many changed flights use them.
 */
function airportsFor(report, plan, rotations) {
  const legs = [...new Set(rotations.flatMap(legsOf))];
  const used = new Set(legs.flatMap(airportsOf));
  const changes = d3.rollup(legs.filter((leg) => leg.change).flatMap(airportsOf), (uses) => uses.length, (code) => code);
  const events = d3.group(report.day.events.filter((event) => event.airport !== undefined), (event) => event.airport);
  const slots = d3.group(plan.slots.map((position) => slotOf(report.slots[position])), (slot) => slot.airport);
  const airports = [...d3.union(events.keys(), slots.keys())]
    .map((code) => ({ code, events: events.get(code) ?? [], slots: slots.get(code) ?? [] }))
    .filter((airport) => isDisrupted(airport) || used.has(airport.code));
  return d3.sort(airports, (airport) => !isDisrupted(airport), (airport) => -(changes.get(airport.code) ?? 0));
}

function slotOf([airport, movement, from, to, period, limit, used]) {
  return { airport, movement: movement ?? undefined, from, to, period, limit, used };
}

/** Checks, curfews and periods of availability are part of a normal day. */
function isDisruption({ kind }) {
  return !['check', 'curfew', 'unavailable'].includes(kind);
}

function isDisrupted({ events }) {
  return events.some(isDisruption);
}

function airportRow(axis, { code, events, slots }) {
  const { svg, row } = ganttRow(axis, 'div.row.airport', code, AIRPORT_ROW_HEIGHT);
  const longestFirst = d3.sort(slots, (slot) => slot.from - slot.to);
  const isCovered = (event) => !event.movement && [...events, ...slots].some((other) => other.movement && overlap(event, other));
  drawHourLines(svg, axis, AIRPORT_ROW_HEIGHT);
  for (const { movement, sign, lane } of MOVEMENTS) {
    const isInLane = (span) => span.movement === movement;
    const labelsOfLimit = (event) => (isCovered(event) ? [] : [event.text, sign + event.kind, sign]);
    const labelsOfSlot = ({ used, limit }) => [`${sign}${used}/${limit}`, `${used}/${limit}`, sign];
    drawBars(svg, axis, lane, events.filter(isInLane), (event) => event.kind, labelsOfLimit).call(explain, (event) => [event.text]);
    drawBars(svg, axis, lane, longestFirst.filter(isInLane), styleOfSlot, labelsOfSlot).call(explain, linesOfSlot);
  }
  return row;
}

function styleOfSlot({ used, limit }) {
  if (used > limit) {
    return 'slot-exceeded';
  }
  return used === limit ? 'slot-full' : 'slot-free';
}

function linesOfSlot({ airport, movement, period, limit, used }) {
  const { noun } = MOVEMENTS.find((kind) => kind.movement === movement);
  return [`${airport} slot ${period}`, `${counted(used, noun)} planned, of ${whole(limit)} allowed`];
}
