// The scores, and for each model its days against their intervals and the tests of their ranks.

const DAY_MILLISECONDS = 86400000;
const INSIDE = { name: 'Outcome within the 90% interval', style: 'ink', symbol: d3.symbolCircle };
const OUTSIDE = { name: 'Outside it', style: 'vermilion', symbol: d3.symbolDiamond };
const twoDecimals = d3.format('.2f');

function scoresTable(models) {
  const ofRatio = (text) => (model) => (model.ratio ? text(model.ratio) : '');
  return table([
    { heading: 'Model', text: true, cell: (model) => model.name },
    { heading: 'Days within the 90% interval', cell: ({ covered, days }) => `${covered} of ${days.length} (${d3.format('.0%')(covered / days.length)})` },
    { heading: 'Bias, minutes', cell: (model) => whole(model.bias) },
    { heading: 'CRPS, minutes', cell: (model) => whole(model.crps) },
    { heading: 'Of the baseline\'s', cell: ofRatio((ratio) => twoDecimals(ratio.value)) },
    { heading: '95% interval', cell: ofRatio((ratio) => `${twoDecimals(ratio.low)} to ${twoDecimals(ratio.high)}`) },
    { heading: 'Verdict', text: true, cell: (model) => model.calibration.verdict },
  ], models);
}

function dayNumberOf(day) {
  return Date.parse(day.date) / DAY_MILLISECONDS;
}

/** A frame with one column for each day, and the width of a bar in it. */
function daysFrame(days, title, domain) {
  const [first, last] = d3.extent(days, dayNumberOf);
  const frame = chartFrame(
    { title: 'Day', format: (number) => d3.utcFormat('%-d %b')(number * DAY_MILLISECONDS), integers: true, domain: [first - 0.7, last + 0.7] },
    { title, format: whole, integers: true, domain },
    { width: 1100, height: 280 },
  );
  const { svg, x } = frame;
  const groups = svg.append('g').selectAll('g').data(days).join('g').attr('transform', (day) => `translate(${x(dayNumberOf(day))},0)`);
  return { ...frame, groups, width: Math.min(22, 0.7 * (x(1) - x(0))) };
}

/** Each day's real saving beside the forecast one. */
function savingsSection([headline, ...details], days) {
  const frame = daysFrame(days, 'Delay saved, minutes', d3.extent([0, 1, ...days.flatMap((day) => [day.saving, day.forecast])]));
  const { svg, y, groups, width } = frame;
  groups.append('rect').attr('class', 'inner').attr('x', -width / 2).attr('width', width)
    .attr('y', (day) => y(Math.max(0, day.saving)))
    .attr('height', (day) => Math.abs(y(0) - y(day.saving)));
  groups.append('circle').attr('class', 'ink').attr('r', 3).attr('cy', (day) => y(day.forecast))
    .call(explain, (day) => [day.date, `Saved: ${counted(day.saving, 'minute')}`, `Forecast: ${whole(day.forecast)}`, counted(day.exchanges, 'exchange')]);
  drawRules(frame, undefined, 0);
  walkByArrows(svg.node());
  return element(
    'section',
    element('h2', 'What would rerouting have saved?'),
    element('p', element('strong', headline)),
    element('p', details.join(' ')),
    legend([{ name: 'Saving on the real day', style: 'inner' }, { name: 'Forecast saving', style: 'ink', symbol: d3.symbolCircle }]),
    svg.node(),
  );
}

/** Each day's outcome over its forecast. `most` is the top of the axis, which all models share. */
function daysChart(days, most) {
  const { svg, y, groups, width } = daysFrame(days, 'Delay after the start, minutes', [0, most]);
  const bar = (style, low, high) => groups.append('rect').attr('class', style).attr('x', -width / 2).attr('width', width)
    .attr('y', (day) => y(day[high]))
    .attr('height', (day) => Math.max(1.5, y(day[low]) - y(day[high])));
  const markOf = (day) => (day.covered ? INSIDE : OUTSIDE);
  bar('outer', 'q05', 'q95');
  bar('inner', 'q25', 'q75');
  bar('blue', 'q50', 'q50');
  groups.append('path')
    .attr('class', (day) => markOf(day).style)
    .attr('transform', (day) => `translate(0,${y(day.observed)})`)
    .attr('d', (day) => d3.symbol(markOf(day).symbol, Math.min(44, 4 * width))())
    .call(explain, (day) => [
      day.date,
      `Outcome: ${counted(day.observed, 'minute')}`,
      `Forecast: median ${whole(day.q50)}, 90% from ${whole(day.q05)} to ${whole(day.q95)}`,
    ]);
  walkByArrows(svg.node());
  return [legend([{ name: '90% interval', style: 'outer' }, { name: '50% interval, and the median', style: 'inner' }, INSIDE, OUTSIDE]), svg.node()];
}

function modelSection({ name, days, calibration }, most) {
  return element(
    'section.model',
    element('h2', name),
    verdictLines(calibration),
    daysChart(days, most),
    element('div.ranks', element('div', ppChart(calibration)), element('div', testsTable(calibration))),
  );
}

function start(run) {
  const most = Math.max(1, d3.max(run.models.flatMap((model) => model.days), (day) => Math.max(day.observed, day.q95)));
  document.title = `${run.title} · Tailswap`;
  fill(byId('title'), run.title);
  fill(byId('warnings'), foldedList(counted(run.warnings.length, 'warning'), { first: run.warnings, total: run.warnings.length }));
  fill(byId('account'), element('p', run.subject.join(' ')), run.comparisons.map((line) => element('p', element('strong', line))));
  fill(byId('scores'), scoresTable(run.models));
  fill(byId('savings'), run.savings.length > 0 && savingsSection(run.savings, run.savingDays));
  fill(byId('models'), run.models.map((model) => modelSection(model, most)));
  fill(byId('method'), `A simulated forecast has ${whole(run.replications)} replications (seed ${run.seed}). It knows which flights `,
    'flew and on which aircraft, but no actual time after the start. The tests and intervals take days to be independent.');
}

start(pageData());
