// The verdict, the measures before and after, and the holds.

const DESTINATION_MARKS = [
  { style: 'blue', symbol: d3.symbolCircle },
  { style: 'vermilion', symbol: d3.symbolSquare },
  { style: 'green', symbol: d3.symbolTriangle },
  { style: 'purple', symbol: d3.symbolDiamond },
];
const OTHER_MARK = { name: 'To other airports', style: 'hollow', symbol: d3.symbolCircle };

function measuresTable(measures) {
  const change = (row) => row.after - row.before;
  const amount = (row, value) => (row.money ? money : whole)(value);
  const interval = (row) => ({ value: change(row), low: change(row) - row.halfWidth, high: change(row) + row.halfWidth });
  const reach = Math.max(1, d3.max(measures.filter((row) => !row.money), (row) => Math.abs(change(row)) + row.halfWidth));
  return table([
    { heading: 'Mean of a day', text: true, cell: (row) => row.label },
    { heading: 'Before', cell: (row) => amount(row, row.before) },
    { heading: 'After', cell: (row) => amount(row, row.after) },
    { heading: 'Change', cell: (row) => `${change(row) >= 0.5 ? '+' : ''}${amount(row, change(row))}` },
    { heading: '95% interval', cell: (row) => `± ${amount(row, row.halfWidth)}` },
    { heading: '', text: true, cell: (row) => !row.money && intervalBar(interval(row), [-reach, reach], change(row) > 0 ? 'vermilion' : 'blue') },
  ], measures, (row) => (row.part ? 'part' : ''));
}

/** The destinations with the most minutes of holding get a mark of their own. */
function holdsChart({ holds, zone }) {
  const ranked = d3.groupSort(holds, (group) => -d3.sum(group, (held) => held.hold), (held) => held.destination);
  const marks = ranked.slice(0, DESTINATION_MARKS.length).map((code, rank) => ({ ...DESTINATION_MARKS[rank], name: `To ${code}` }));
  const points = holds.map((held) => ({
    ...(marks[ranked.indexOf(held.destination)] ?? OTHER_MARK),
    x: held.hour,
    y: held.hold,
    area: 32,
    lines: [`${held.flight} ${held.origin}–${held.destination}`, `Held ${counted(held.hold, 'minute')}, until ${held.release}`],
  }));
  const [first, last] = d3.extent(holds, (held) => held.hour);
  const clock = (hour) => `${d3.format('02')(hour % 24)}:00`;
  const chart = scatterChart(
    points,
    { title: `Planned departure (${zone})`, format: clock, integers: true, domain: [Math.ceil(first) - 1, Math.floor(last) + 1] },
    { title: 'Hold, minutes', format: whole, integers: true, domain: [0, d3.max(holds, (held) => held.hold)] },
    { width: 1100, height: 300 },
  );
  walkByArrows(chart);
  return [legend(ranked.length > marks.length ? [...marks, OTHER_MARK] : marks), chart];
}

function holdsTable({ holds, maxHold }) {
  return table([
    { heading: 'Flight', text: true, cell: (held) => held.flight },
    { heading: 'Route', text: true, cell: (held) => `${held.origin}–${held.destination}` },
    { heading: 'Aircraft', text: true, cell: (held) => held.aircraft },
    { heading: 'Planned', cell: (held) => held.planned },
    { heading: 'Hold, minutes', cell: (held) => withBar(whole(held.hold), held.hold / maxHold) },
    { heading: 'Leave at', cell: (held) => held.release },
    { heading: 'Arrival delay before', cell: (held) => oneDecimal(held.lateBefore) },
    { heading: 'Arrival delay after', cell: (held) => oneDecimal(held.lateAfter) },
  ], holds);
}

function start(run) {
  const { gate, ground, air } = run.weights;
  document.title = `${run.title} · Tailswap`;
  fill(byId('title'), run.title);
  fill(byId('warnings'), foldedList(counted(run.warnings.length, 'warning'), { first: run.warnings, total: run.warnings.length }));
  fill(byId('headline'), run.headline);
  fill(byId('account'), run.details.map((line) => element('p', line)), run.cautions.map((line) => element('p.caution', line)));
  fill(byId('measures-note'), `Delays are minutes over all open flights. A minute weighs ${gate} at the gate, ${ground} in a `,
    `take-off queue and ${air} in the air. Knock-on is the wait for a late aircraft. Cost is the scenario's, which puts no price on fuel.`);
  fill(byId('measures'), measuresTable(run.measures));
  fill(byId('method'), `Both plans were flown through the same ${whole(run.replications)} sampled days (seed ${run.seed}), `,
    'which played no part in choosing the holds. The delays of other airlines are not counted.');
  if (run.holds.length > 0) {
    fill(byId('chart'), holdsChart(run));
    fill(byId('holds'), holdsTable(run));
  } else {
    d3.selectAll('.with-holds').remove();
  }
}

start(pageData());
