// The Gantt chart: which rows it shows, how wide it is, and its legend.

const ROW_NAME_WIDTH = { narrow: 66, wide: 94 };
const AXIS_MARGIN = 18;
const LEAST_HOUR_WIDTH = 30;
const MOST_AIRPORTS_AT_FIRST = 4;
const ROWS_BETWEEN_PRINTED_AXES = 12;

const GANTT_KEY = [
  { name: 'Before (thin lane)', style: 'before' },
  { name: 'Before, taken off this aircraft', style: 'given-up' },
  { name: 'Unchanged', style: 'unchanged' },
  { name: '⇄ Moved here', style: 'moved' },
  { name: '+ Delayed', style: 'delayed' },
  { name: '! Needs an early repair', style: 'early-repair' },
  { name: 'Ferry or extra flight', style: 'ferry' },
  { name: '× Cancelled', style: 'cancelled' },
  { name: 'Outside the window', style: 'fixed' },
  { name: 'Grounded', style: 'grounding' },
  { name: 'Not available', style: 'unavailable' },
  { name: 'Check', style: 'check' },
  { name: 'Airport closed', style: 'closure' },
  { name: 'Weather', style: 'weather' },
  { name: 'Curfew', style: 'curfew' },
  { name: 'Slot with room', style: 'slot-free' },
  { name: 'Full slot', style: 'slot-full' },
  { name: 'Slot over its limit', style: 'slot-exceeded' },
];

function showGantt(report, plan) {
  const { day } = report;
  const axis = ganttAxis(day, Number(byId('gantt-zoom').value));
  const rotations = rotationsOf(report, plan).filter(ganttFilter());
  const airports = airportsFor(report, plan, rotations);
  const mostAirports = Math.max(MOST_AIRPORTS_AT_FIRST, airports.filter(isDisrupted).length);
  const atAirports = day.events.filter((event) => event.airport !== undefined);
  byId('gantt').style.setProperty('--name-width', `${rowNameWidth()}px`);
  byId('gantt').style.setProperty('--row-width', `${rowNameWidth() + axis.width}px`);
  byId('gantt-more').hidden = airports.length <= mostAirports;
  fill(byId('gantt-airport-count'), whole(airports.length));
  fill(byId('gantt-note'), `${whole(rotations.filter(({ name }) => name).length)} of ${counted(day.fleet.length, 'aircraft', 'aircraft')}. The axis is in ${day.zone} time.`);
  fill(
    byId('gantt'),
    hoursRow(axis, false),
    airports.slice(0, byId('gantt-airports').checked ? airports.length : mostAirports).map((airport) => airportRow(axis, airport)),
    rotations.map((rotation, row) => [
      row > 0 && row % ROWS_BETWEEN_PRINTED_AXES === 0 && hoursRow(axis, true),
      aircraftRow(axis, rotation, atAirports),
    ]),
    rotations.length === 0 && element('p.note', 'No aircraft to show.'),
  );
  showGanttLegend(rotations);
}

/** Explains only what the chart now shows. */
function showGanttLegend(rotations) {
  const has = (selector) => byId('gantt').querySelector(selector) !== null;
  const notes = [
    rotations.flatMap(legsOf).some((leg) => leg.flight.reopened) && '↻ marks a reopened flight: it was due before the window, but has not left.',
    rotations.flatMap(legsOf).some((leg) => leg.flight.locked) && '◆ marks a locked flight.',
    has('rect[class^=slot]') && 'A slot is drawn if it is full or a changed flight uses it: ↑2/3 means two departures of three allowed, and ↓ means arrivals.',
  ].filter(Boolean);
  fill(byId('gantt-legend'), legend(GANTT_KEY.filter(({ style }) => has(`rect.${style}`))), notes.length > 0 && element('p.note', notes.join(' ')));
}

function rowNameWidth() {
  return byId('gantt').offsetWidth < 600 ? ROW_NAME_WIDTH.narrow : ROW_NAME_WIDTH.wide;
}

/** One unit of the axis is one pixel on screen, so that text keeps its size on any screen. */
function ganttAxis({ hours }, zoom) {
  const width = zoom * (byId('gantt').clientWidth - rowNameWidth());
  const x = d3.scaleLinear(d3.extent(hours, (hour) => hour.minute), [AXIS_MARGIN, width - AXIS_MARGIN]).clamp(true);
  return { x, width, hours };
}

/** Selects the least zoom at which an hour is wide enough to read and to touch. */
function chooseZoom({ day }) {
  const zooms = [...byId('gantt-zoom').options].map((option) => Number(option.value));
  const isReadable = (zoom) => ganttAxis(day, zoom).width >= LEAST_HOUR_WIDTH * day.hours.length;
  byId('gantt-zoom').value = zooms.find(isReadable) ?? zooms.at(-1);
}

/** A search looks through the whole fleet, whatever the scope. */
function ganttFilter() {
  const wanted = byId('gantt-find').value.trim().toLowerCase();
  const showsAll = byId('gantt-scope').value === 'all';
  return (rotation) => {
    const legs = legsOf(rotation);
    if (wanted) {
      const names = [rotation.name, ...legs.flatMap((leg) => [leg.flight.name, ...airportsOf(leg)])];
      return names.some((name) => name.toLowerCase().includes(wanted));
    }
    return showsAll || isGrounded(rotation) || legs.some((leg) => leg.change || leg.moved);
  };
}
