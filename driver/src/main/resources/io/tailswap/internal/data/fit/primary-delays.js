// The extended model: each airport's primary delays by hour, and how whole days differ.

const PRIMARY_DELAYS = [
  { name: 'At the gate', style: 'vermilion', curve: true, mean: (row) => row.gateMean },
  { name: 'Taxiing', style: 'blue', curve: true, mean: (row) => row.taxiMean },
];
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** The standard normal distribution's 95% quantile. */
const NORMAL_95 = 1.645;
const twoDecimals = d3.format('.2f');
const clockHour = (hour) => `${d3.format('02d')(hour)}:00`;

/** The rows are one airport's. The published model has none. */
function primaryDelaysView(rows) {
  if (rows.length === 0) {
    return [];
  }
  const { svg, x, y } = chartFrame(
    { title: 'Local hour of the scheduled departure', format: clockHour, integers: true, domain: [0, 23] },
    { title: 'Mean minutes', format: oneDecimal, domain: [0, Math.max(1, d3.max(rows, (row) => Math.max(row.gateMean, row.taxiMean)))] },
    { width: 1100 },
  );
  for (const { name, style, mean } of PRIMARY_DELAYS) {
    svg.append('path').attr('class', `curve ${style}`).attr('d', d3.line((row) => x(row.hour), (row) => y(mean(row)))(rows));
    svg.append('g').selectAll('circle').data(rows).join('circle')
      .attr('class', style).attr('r', 2.5)
      .attr('cx', (row) => x(row.hour))
      .attr('cy', (row) => y(mean(row)))
      .call(explain, (row) => [clockHour(row.hour), `${name}: ${oneDecimal(mean(row))} minutes`]);
  }
  walkByArrows(svg.node());
  return [
    element('h3', 'Primary delays'),
    element('p.note', 'The delay that no late aircraft explains, on an average day. An hour with few flights is near the airport\'s mean.'),
    legend(PRIMARY_DELAYS),
    svg.node(),
  ];
}

function factorRange(median, spread) {
  return [-1, 1].map((side) => twoDecimals(median * Math.exp(side * NORMAL_95 * spread))).join(' to ');
}

function dayFactorsView({ primaryDelays, dayFactors }) {
  if (dayFactors.length === 0) {
    return element('p', primaryDelays.length === 0
      ? 'The published model has no primary delays, and all its days are alike. Its intervals are too narrow for a real day.'
      : 'The records have too few days to tell good from bad ones.');
  }
  const afterMorning = ({ median, spread, correlation, backlog }) => (backlog.usualWait > 0
    ? factorRange(backlog.median, backlog.spread)
    : factorRange(median, spread * Math.sqrt(1 - correlation ** 2)));
  return [
    element('p.note', 'One factor multiplies all the gate delays in the rest of a day. The ranges hold it on nine days in ten. ',
      'Each airport has a further factor, and so has each day of the week.'),
    element('div.scroll', table([
      { heading: 'From', text: true, cell: (row) => clockHour(row.hour) },
      { heading: 'Morning unknown', cell: (row) => factorRange(row.median, row.spread) },
      { heading: 'After a usual morning', cell: afterMorning },
      { heading: 'Airport\'s factor', cell: ({ airports }) => factorRange(1, airports.spread) },
      ...WEEKDAYS.map((heading, day) => ({ heading, cell: (row) => twoDecimals(row.weekdays[day]) })),
    ], dayFactors)),
  ];
}
