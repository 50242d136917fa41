// What the simulation expects of the selected plan, beside the baselines.

function showForecast(report, plan) {
  const compared = [plan, ...report.plans.filter((other) => other.kind === 'baseline' && other !== plan)];
  showSplit(compared);
  showPunctuality(compared);
  showRisks(report, plan);
  showSearch(report, plan);
}

/** A table with a column a plan, from rows { name, cell: forecast => content }. */
function byPlan(plans, rows) {
  const columns = plans.map((plan) => ({ heading: plan.name, cell: (row) => row.cell(plan.forecast) }));
  return table([{ heading: 'Plan', text: true, cell: (row) => row.name }, ...columns], rows);
}

function showSplit(plans) {
  const highest = Math.max(1, d3.max(plans, (plan) => plan.forecast.mean));
  const bar = (cost) => withBar(money(cost), cost / highest);
  const kinds = plans[0].forecast.split.map(({ kind }, part) => ({ name: kind, cell: (forecast) => bar(forecast.split[part].mean) }));
  fill(byId('split'), byPlan(plans, [...kinds, { name: element('strong', 'Total'), cell: (forecast) => element('strong', bar(forecast.mean)) }]));
}

function showPunctuality(plans) {
  fill(
    byId('punctuality'),
    byPlan(plans, [
      { name: 'Arrive within 15 min', cell: ({ onTime }) => (onTime === undefined ? '–' : withBar(percent(onTime), onTime)) },
      { name: 'Departure delay, min', cell: (forecast) => oneDecimal(forecast.departureDelay) },
      { name: 'Arrival delay, min', cell: (forecast) => oneDecimal(forecast.arrivalDelay) },
      { name: 'Diversions a day', cell: (forecast) => forecast.diversions.toFixed(2) },
    ]),
    element('p.note', 'Delays are means over the open flights that are flown, against the original schedule. Cancelled flights do not count.'),
  );
}

function showDistributions(plan) {
  const comparison = plan.comparisons.find(({ against }) => against === byId('baseline').value);
  const { against, costs, savings, shareCheaper } = comparison;
  const axis = (title) => ({ title, format: shortMoney, detail: money, integers: true });
  const own = { name: titleOf(plan), style: 'blue' };
  const series = byId('overlay').checked
    ? [{ ...costs[0], ...own }, { ...costs[1], name: against, style: 'outline' }]
    : [{ ...plan.forecast.costs, ...own }];
  fill(byId('costs'), legend(series), histogramChart(series, axis('Cost of the day'), 'Share of days'), offScale(series));
  fill(
    byId('savings'),
    element('p.legend', `Cheaper than ${against} on ${percent(shareCheaper)} of the same simulated days.`),
    histogramChart([{ ...savings, name: 'Saving', style: 'blue' }], axis(`Saving against ${against}`), 'Share of days', 0),
    offScale([savings]),
  );
}

function offScale(histograms) {
  const outside = d3.sum(histograms, (histogram) => histogram.outside);
  return outside > 0 && element('p.note', `Off the scale: ${counted(outside, 'extreme day')}.`);
}

function showRisks({ day, costs }, { forecast, passengers }) {
  byId('risks-section').hidden = passengers !== undefined;
  const flightOf = (risk) => day.flights[risk.flight];
  const columns = [
    { heading: 'Flight', text: true, cell: (risk) => element('span.unbroken', nameAndRoute(flightOf(risk))) },
    { heading: `Leaves ${costs.departureCompensation.after}+ min late`, cell: (risk) => percent(risk.departure) },
    { heading: `Arrives ${costs.arrivalCompensation.after}+ min late`, cell: (risk) => percent(risk.arrival) },
    { heading: 'Expected payment', cell: (risk) => money(risk.expected) },
  ];
  fill(byId('risks'), forecast.risks.length > 0 ? table(columns, forecast.risks) : element('p', 'No flight is expected to incur compensation.'));
}

/** The search that made the plan, or else the one that started from it. */
function showSearch({ plans }, plan) {
  const made = plan.search ? plan : plans.find((other) => other.search && other.parent === plan.name);
  if (!made?.search.steps.length) {
    fill(byId('search'), element('p', made ? 'The search had no delay to vary, or too small a budget.' : 'No search ran on this plan.'));
    return;
  }
  const { steps, replications, kept } = made.search;
  const points = steps.map((step) => ({
    x: step.replications,
    y: step.estimate,
    lines: [money(step.estimate), `after ${counted(step.replications, 'replication')}`],
  }));
  const outcome = kept ? `New simulated days confirmed the result, which is plan ${made.name}.` : 'No gain was confirmed, so the delays that it started from stand.';
  fill(
    byId('search'),
    stepChart(
      points,
      { title: 'Replications spent', format: whole, integers: true, domain: [0, replications] },
      { title: 'Estimated cost of the best delays so far', format: shortMoney },
    ),
    element('p.note', `The search varied the delays of plan ${made.parent}, and its own estimates tend to be too low. ${outcome}`),
  );
}
