// The crew view of the Gantt chart: each crew's flights, over a band from its report to its limit.

const CREW_LANES = {
  duty: { y: 2, height: 32 },
  flights: { y: 6, height: 20 },
  excess: { y: 28, height: 5 },
};
const CREW_ROW_HEIGHT = 36;
const LIMIT_MARK_WIDTH = 3;

const CREW_KEY = [
  { name: 'Duty, from the report to its limit', style: 'duty' },
  { name: 'The limit', style: 'duty-limit' },
  { name: 'Past the limit', style: 'over-limit' },
  { name: 'Its own flight', style: 'unchanged' },
  { name: '+ Delayed', style: 'delayed' },
  { name: '⇄ From another crew, or added', style: 'moved' },
  { name: 'Rides as passengers', style: 'ride' },
  { name: 'Outside the window', style: 'fixed' },
  { name: 'Sick', style: 'grounding' },
];

function showCrews(report, plan) {
  const { crews } = plan;
  byId('crews-section').hidden = crews === undefined;
  if (crews !== undefined) {
    showCrewSummary(crews, plan.figures.crews);
    showCrewRows(report, plan);
  }
}

function showCrewSummary({ illegalDuties, meanExtended, meanCancelled, notices }, { changes, reserves, deadheads }) {
  const legality = illegalDuties === 0
    ? 'The plan adds no breach of the crews’ rules.'
    : element('strong', `The plan makes ${counted(illegalDuties, 'duty', 'duties')} illegal.`);
  fill(
    byId('crew-summary'),
    element('p', legality, ` It gives ${counted(changes, 'flight')} to other crews, calls ${counted(reserves, 'reserve')} and adds ${counted(deadheads, 'ride')} as passengers. `,
      `On the average simulated day, ${meanExtended.toFixed(2)} duties need an extension, and ${meanCancelled.toFixed(2)} flights are cancelled for want of a crew.`),
    foldedList(`Crews to watch: ${notices.length}`, { first: notices, total: notices.length }),
  );
}

function showCrewRows(report, plan) {
  const { rows } = plan.crews;
  const chart = byId('crew-gantt');
  const axis = ganttAxis(report.day, Number(byId('gantt-zoom').value));
  const legs = new Map(rotationsOf(report, plan).flatMap(({ after }) => after).map((leg) => [leg.flight.name, leg]));
  const shown = rows.map((crew) => ({ ...crew, legs: legsOfCrew(crew, legs) })).filter(crewFilter());
  chart.style.setProperty('--name-width', `${rowNameWidth()}px`);
  chart.style.setProperty('--row-width', `${rowNameWidth() + axis.width}px`);
  byId('crew-controls').hidden = rows.length === 0;
  fill(
    chart,
    shown.length > 0 && hoursRow(axis, false),
    shown.map((crew) => crewRow(axis, crew)),
    shown.length === 0 && element('p.note', rows.length > 0 ? 'No crews to show.' : 'This plan is not on the short list: plans.csv has its crews.'),
  );
  fill(byId('crew-legend'), legend(CREW_KEY.filter(({ style }) => chart.querySelector(`rect.${style}`))));
}

/** Those of its legs that are on the chart. */
function legsOfCrew({ legs }, byName) {
  return legs.filter(([name]) => byName.has(name)).map(([name, rides, isOwn]) => ({ ...byName.get(name), rides, isOwn }));
}

function crewFilter() {
  const wanted = byId('gantt-find').value.trim().toLowerCase();
  const namesOf = (crew) => [crew.name, ...crew.legs.flatMap((leg) => [leg.flight.name, leg.aircraft, ...airportsOf(leg)])];
  return (crew) => (wanted
    ? namesOf(crew).some((name) => name.toLowerCase().includes(wanted))
    : crew.isTroubled || byId('crew-scope').value === 'all');
}

function crewRow(axis, crew) {
  const name = [element('span', crew.name), element('span.note', `${crew.reserve ? 'reserve, ' : ''}${crew.base}`)];
  const { svg, row } = ganttRow(axis, 'div.row.crew', name, CREW_ROW_HEIGHT);
  const end = axis.hours.at(-1).minute;
  const markMinutes = axis.x.invert(axis.x(0) + LIMIT_MARK_WIDTH);
  const spans = (spanOf) => crew.duties.map((duty) => ({ duty, ...spanOf(duty) }));
  const linesOf = ({ duty }) => linesOfDuty(crew, duty);
  drawHourLines(svg, axis, CREW_ROW_HEIGHT);
  drawBars(svg, axis, CREW_LANES.duty, spans(({ from, limit }) => ({ from, to: limit })), () => 'duty').call(explain, linesOf);
  drawBars(svg, axis, CREW_LANES.duty, crew.sickFrom === undefined ? [] : [{ from: crew.sickFrom, to: end }], () => 'grounding', () => ['sick']);
  drawBars(svg, axis, CREW_LANES.flights, crew.legs, styleOfCrewLeg, labelsOfCrewLeg).call(explain, linesOfCrewLeg);
  drawBars(svg, axis, CREW_LANES.excess, spans(({ limit, to }) => ({ from: limit, to })), () => 'over-limit').call(explain, linesOf);
  drawBars(svg, axis, CREW_LANES.duty, spans(({ limit }) => ({ from: limit, to: limit + markMinutes })), () => 'duty-limit').call(explain, linesOf);
  return row;
}

function styleOfCrewLeg({ flight, rides, isOwn, delay }) {
  if (rides || !isOwn) {
    return rides ? 'ride' : `moved${delay > 0 ? ' delayed' : ''}`;
  }
  if (flight.status !== 'OPEN') {
    return 'fixed';
  }
  return delay > 0 ? 'delayed' : 'unchanged';
}

function labelsOfCrewLeg(leg) {
  return labelsOfLeg({ ...leg, moved: !leg.isOwn && !leg.rides });
}

function linesOfCrewLeg(leg) {
  const [heading, ...lines] = linesOfLeg(leg);
  return [heading, leg.rides && 'The crew rides as passengers', ...lines];
}

function linesOfDuty({ name }, { to, limit, reports, limitClock, flights, extension, runningOut }) {
  return [
    `Duty of ${name}`,
    `Reports at ${reports}; with ${counted(flights, 'flight')} its limit is ${limitClock}`,
    to > limit ? `As planned, it is ${to - limit} minutes over` : `As planned, it has ${limit - to} minutes to spare`,
    `Needs an extension on ${percent(extension)} of days, and runs out on ${percent(runningOut)}`,
  ];
}
