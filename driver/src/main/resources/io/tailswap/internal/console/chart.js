// The Gantt chart of the plan that is shown, with the time now and the flights at risk.

const ROW_NAME_WIDTH = 94;
const AXIS_MARGIN = 18;

/** A fleet of up to this many aircraft is shown whole at first. */
const SMALL_FLEET = 30;

const CHART_KEY = [
  { name: 'In force (thin lane)', style: 'before' },
  { name: 'Unchanged', style: 'unchanged' },
  { name: '⇄ Moved here', style: 'moved' },
  { name: '+ Delayed', style: 'delayed' },
  { name: 'Ferry or extra flight', style: 'ferry' },
  { name: '× Cancelled', style: 'cancelled' },
  { name: 'Left, or after the window', style: 'fixed' },
  { name: 'Grounded', style: 'grounding' },
  { name: 'Check', style: 'check' },
  { name: 'Airport closed', style: 'closure' },
];

/** A plan's sheet in the form that the report's scripts take. */
function asReport({ chart }) {
  return [{ day: known.day.day, changes: chart.entries }, { changes: chart.rows, handovers: chart.handovers, slots: [] }];
}

function chartAxis() {
  const { hours } = known.day.day;
  const width = Number(byId('gantt-zoom').value) * (byId('gantt').clientWidth - ROW_NAME_WIDTH);
  return { x: d3.scaleLinear(d3.extent(hours, (hour) => hour.minute), [AXIS_MARGIN, width - AXIS_MARGIN]).clamp(true), width, hours };
}

function shownRotations() {
  return rotationsOf(...asReport(known.sheets.get(known.shown)));
}

function showChart() {
  const chart = byId('gantt');
  const { day, atRisk } = known.day;
  const axis = chartAxis();
  const risks = new Set(atRisk.map((risk) => risk.flight));
  const rotations = chosenOf(shownRotations(), risks);
  const atAirports = day.events.filter((event) => event.airport !== undefined);
  const airports = airportsFor(...asReport(known.sheets.get(known.shown)), []);
  const focused = chart.contains(document.activeElement) && document.activeElement.dataset.flight;
  chart.style.setProperty('--name-width', `${ROW_NAME_WIDTH}px`);
  chart.style.setProperty('--row-width', `${ROW_NAME_WIDTH + axis.width}px`);
  fill(
    chart,
    hoursRow(axis, false),
    airports.map((airport) => airportRow(axis, airport)),
    rotations.map((rotation) => liveRow(axis, rotation, atAirports, known.shown === 'in-force' ? risks : new Set())),
    rotations.length === 0 && element('p.note', 'No aircraft to show. Choose “all aircraft”, or find one.'),
  );
  d3.select(chart).selectAll('svg').append('path').attr('class', 'now').attr('d', `M${axis.x(0)},0v60`);
  barOf(focused)?.focus();
  showGhost();
  fill(byId('chart-title'), known.shown === 'in-force' ? 'The plan in force' : `Plan ${known.sheets.get(known.shown).plan.name}, not yet adopted`);
  fill(byId('gantt-note'), `${whole(rotations.filter(({ name }) => name).length)} of ${counted(day.fleet.length, 'aircraft', 'aircraft')}`);
  fill(byId('gantt-legend'), legend([
    { name: 'Now', style: 'ink', symbol: { draw: (path) => path.rect(-0.5, -7, 1, 14) } },
    ...(chart.querySelector('.at-risk') ? [{ name: 'At risk', style: 'at-risk', symbol: d3.symbolTriangle }] : []),
    ...CHART_KEY.filter(({ style }) => chart.querySelector(`rect.${style}`)),
  ]));
}

/** Grounded aircraft come first. A search looks through the whole fleet, whatever the scope. */
function chosenOf(rotations, risks) {
  const wanted = byId('gantt-find').value.trim().toLowerCase();
  const namesOf = (rotation) => [rotation.name, ...legsOf(rotation).flatMap((leg) => [leg.flight.name, ...airportsOf(leg)])];
  const isAffected = (rotation) => isGrounded(rotation) || legsOf(rotation).some((leg) => leg.change || leg.moved || risks.has(leg.flight.name));
  return rotations.filter((rotation) => (wanted
    ? namesOf(rotation).some((name) => name.toLowerCase().includes(wanted))
    : byId('gantt-scope').value === 'all' || isAffected(rotation)));
}

/** The report's row, on which the open flights can be moved. Only they and the events are stops for the arrow keys. */
function liveRow(axis, rotation, atAirports, risks) {
  const row = aircraftRow(axis, rotation, atAirports);
  const svg = d3.select(row).select('svg');
  row.dataset.aircraft = rotation.name;
  svg.selectAll('rect.before, rect.given-up').classed('mark', false);
  const open = svg.selectAll('rect.mark').filter((leg) => leg.flight?.status === 'OPEN').classed('movable', true).attr('data-flight', (leg) => leg.flight.name);
  svg.selectAll(null).data(open.data().filter((leg) => risks.has(leg.flight.name))).join('path').attr('class', 'at-risk')
    .attr('transform', (leg) => `translate(${axis.x(leg.from) + 1},${LANES.after.y})`).attr('d', d3.symbol(d3.symbolTriangle, 45));
  return row;
}

function barOf(flight) {
  return flight ? byId('gantt').querySelector(`[data-flight="${CSS.escape(flight)}"]`) : undefined;
}
