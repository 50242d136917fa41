// The plans side by side, and the recommended one's heavy checks year by year.

const CALENDAR = { width: 1100, left: 40, top: 18, lane: 20, strip: 5, letter: 6 };

function plansTable(plans, recommended) {
  return table([
    { heading: 'Plan', text: true, cell: ({ name }) => [name, name === recommended && [' ', element('span.tag', 'recommended')]] },
    { heading: 'Heavy checks', cell: ({ figures }) => whole(figures.checks) },
    { heading: 'Wasted hours', cell: ({ figures }) => whole(figures.wastedHours) },
    { heading: 'Days in tolerance', cell: ({ figures }) => whole(figures.toleranceDays) },
    { heading: 'Extra slots', cell: ({ figures }) => whole(figures.extraSlots) },
    { heading: 'Days grounded', cell: (plan) => oneDecimal(plan.groundedDays) },
    { heading: 'Every limit kept', cell: (plan) => percent(plan.withinLimits) },
  ], plans);
}

/** Each check gets the first lane that is free on its first day. */
function inLanes(checks) {
  const ends = [];
  return checks.map((check) => {
    const free = ends.findIndex((end) => end < check.start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = check.end;
    return { ...check, lane };
  });
}

function yearChart(year, checks, { start, bays, extraBays }) {
  const dateOf = (day) => d3.utcDay.offset(new Date(start), day);
  const written = (day) => d3.utcFormat('%-d %b %Y')(dateOf(day));
  const { width, left, top, lane, strip, letter } = CALENDAR;
  const x = d3.scaleUtc([year, d3.utcYear.offset(year)], [left, width]).clamp(true);
  const span = (from, to) => x(dateOf(to + 1)) - x(dateOf(from));
  const height = lane * (d3.max(checks, (check) => check.lane) + 1 || 1);
  const svg = d3.create('svg').attr('width', width).attr('height', top + height + 2 * strip);
  const draw = (items, style, y, tall) => svg.selectAll(null).data(items.filter((item) => span(item.start, item.end) > 0)).join('rect').attr('class', style)
    .attr('x', (item) => x(dateOf(item.start))).attr('width', (item) => span(item.start, item.end)).attr('y', y).attr('height', tall);
  const daysWith = (values, test) => d3.range(values.length).filter((day) => test(values[day])).map((day) => ({ start: day, end: day }));
  draw(daysWith(bays, (count) => count === 0), 'closed', top, height).attr('shape-rendering', 'crispEdges');
  draw(daysWith(extraBays, (count) => count > 0), 'short', top + height + 1, strip).attr('shape-rendering', 'crispEdges');
  const bars = draw(checks, (check) => (check.kind === 'D' ? 'deep' : 'heavy'), (check) => top + lane * check.lane, lane).call(explain, (check) => [
    `${check.aircraft}: ${check.kind}-check`, `${written(check.start)} to ${written(check.end)}`, `Due on ${written(check.due)}`, `${counted(check.wastedHours, 'hour')} wasted`]);
  svg.selectAll(null).data(bars.data()).join('text').attr('class', 'tail').attr('x', (check) => x(dateOf(check.start)) + 3).attr('y', (check) => top + lane * check.lane + 14)
    .text((check) => [check.aircraft, check.aircraft.split('-').at(-1)].find((name) => letter * name.length + 4 <= span(check.start, check.end)));
  svg.selectAll(null).data(d3.utcMonths(...x.domain())).join('text').attr('x', x).attr('y', top - 5).text(d3.utcFormat('%b'));
  svg.append('text').attr('y', top + 14).text(year.getUTCFullYear());
  walkByArrows(svg.node());
  return element('div', svg.node());
}

function tradeOff(title, valueOf, { plans, recommended }) {
  const points = plans.map((plan) => ({
    x: valueOf(plan), y: plan.withinLimits, style: 'blue', symbol: d3.symbolCircle, ringed: plan.name === recommended, label: plan.name === recommended ? plan.name : undefined,
    lines: [plan.name, `${title}: ${whole(valueOf(plan))}`, `Every limit kept: ${percent(plan.withinLimits)}`],
  }));
  const chart = scatterChart(points, { title, format: whole, integers: true, domain: [0, 1 + 1.25 * d3.max(plans, valueOf)] }, { title: 'Every limit kept', format: d3.format('.0%'), domain: [0, 1] });
  walkByArrows(chart);
  return element('section', element('h2', `What safety costs in ${title.toLowerCase()}`), chart);
}

function start(data) {
  const listed = (lines, noun) => lines.length > 0 && element('div.caution', foldedList(counted(lines.length, noun), { first: lines, total: lines.length }));
  const first = new Date(data.start);
  const checks = inLanes(data.checks);
  document.title = `${data.fleet}: heavy checks`;
  fill(byId('title'), `Heavy checks for ${data.fleet}`);
  fill(byId('warnings'), listed(data.warnings, 'warning'));
  fill(byId('verdict'), `Recommended: ${data.recommended}`);
  fill(byId('cautions'), data.cautions.map((caution) => element('p.caution', caution)));
  fill(byId('information'), `Knowing the future would save at most the worth of ${whole(data.perfectInformation)} flying hours, counting extra slots and days grounded at their prices.`);
  fill(byId('shortages'), listed(data.shortages, 'shortage'));
  fill(byId('plans'), plansTable(data.plans, data.recommended));
  fill(byId('legend'), legend([{ name: 'C-check', style: 'heavy' }, { name: 'D-check', style: 'deep' }, { name: 'Closed', style: 'closed' }, { name: 'Extra bay needed', style: 'short' }]));
  fill(byId('calendar'), d3.utcYears(d3.utcYear(first), d3.utcDay.offset(first, data.bays.length)).map((year) => yearChart(year, checks, data)));
  fill(byId('trade-offs'), tradeOff('Wasted hours', (plan) => plan.figures.wastedHours, data), tradeOff('Extra slots', (plan) => plan.figures.extraSlots, data));
}

start(pageData());
