// The page's summaries: what went wrong, which plan to fly, and how that was worked out.

function showSituation({ day }) {
  const mostNamed = 4;
  const disruptions = day.events.filter(isDisruption).map((event) => event.text);
  const more = disruptions.length > mostNamed ? [`and ${disruptions.length - mostNamed} more`] : [];
  const open = day.flights.filter((flight) => flight.status === 'OPEN');
  const reopened = open.filter((flight) => flight.reopened).length;
  document.title = `${day.name}: recovery report`;
  fill(byId('title'), `${day.name}, ${day.date}`);
  fill(
    byId('situation'),
    `${counted(day.fleet.length, 'aircraft', 'aircraft')}, ${counted(open.length, 'open flight')}`,
    reopened > 0 ? ` (${whole(reopened)} reopened). ` : '. ',
    disruptions.length > 0 && `${[...disruptions.slice(0, mostNamed), ...more].join('; ')} (${day.zone} time).`,
  );
}

function showDecision(report) {
  const plan = report.plans.find(({ name }) => name === report.recommended);
  fill(
    byId('decision'),
    plan && breachNotice('No plan in this run keeps every rule. The recommended one', plan),
    element('h2', plan ? ['Recommended: ', element('span.plan-title', titleOf(plan))] : 'No recommendation'),
    element('p', plan && element('strong', `${summaryOf(plan)}. `), report.reasons.join(' ')),
    plan && element('div.figures', costFigure(plan.forecast), plan.comparisons.map(savingFigure)),
    plan && [earlyRepairNotice(report, plan), caveatNotices(plan)],
    report.shortfall && element('p.caution', report.shortfall),
    report.modelNotice && element('p.caution', report.modelNotice),
    foldedList(`${counted(report.warnings.total, 'warning')} about the input`, report.warnings),
  );
}

/** The notices of the recommended plan are already at the top of the page. */
function showSelectedPlan(report, plan) {
  fill(byId('plan-summary'), summaryOf(plan));
  fill(byId('plan-caveats'), plan.name !== report.recommended && [breachNotice('This plan', plan), earlyRepairNotice(report, plan), caveatNotices(plan)]);
}

function showMethod({ replications, seed }) {
  fill(
    byId('method'),
    `Every plan was run on the same ${counted(replications, 'simulated day')} (seed ${seed}), which no search had used. `,
    'Intervals cover the noise of simulation, not errors in the data or the model. ',
    'No-action keeps every flight on its aircraft and passes delays on; controller follows simple rules. Charts use D3 (ISC licence).',
  );
}

function titleOf({ kind, name }) {
  return kind === 'baseline' ? name : `plan ${name}`;
}

function summaryOf({ figures }) {
  return [
    counted(figures.exchanges, 'exchange'),
    counted(figures.cancellations, 'cancellation'),
    figures.ferries > 0 && counted(figures.ferries, 'ferry', 'ferries'),
    figures.extraFlights > 0 && counted(figures.extraFlights, 'extra flight'),
    figures.passengers?.rebooked > 0 && `${counted(figures.passengers.rebooked, 'passenger')} rebooked`,
    figures.passengers?.givenUp > 0 && `${whole(figures.passengers.givenUp)} given up`,
    figures.leftBehind > 0 && `${counted(figures.leftBehind, 'passenger')} left behind`,
    figures.crews?.changes > 0 && counted(figures.crews.changes, 'flight with another crew', 'flights with other crews'),
    `${counted(figures.delay, 'minute')} of planned delay`,
  ].filter(Boolean).join(', ');
}

function figure(title, value, ...notes) {
  return element('div', title, element('strong', value), notes.map((note) => element('div.note', note)));
}

function costFigure({ mean, halfWidth, q95 }) {
  if (halfWidth === 0 && q95 === mean) {
    return figure('Expected cost', money(mean), 'The simulated days do not vary in cost');
  }
  const interval = halfWidth === undefined ? [] : [mean - halfWidth, mean + halfWidth];
  return figure('Expected cost', money(mean), intervalText(interval), `One day in twenty costs over ${money(q95)}`);
}

function savingFigure({ against, saving, interval, withinNoise, shareCheaper }) {
  if (interval.length > 0 && interval.every((end) => end === 0)) {
    return figure(`Saves against ${against}`, money(0), 'The two cost the same');
  }
  const isLoss = saving < 0;
  return figure(
    isLoss ? `Costs more than ${against} by` : `Saves against ${against}`,
    money(Math.abs(saving)),
    intervalText(isLoss ? interval.map((end) => -end).reverse() : interval) + (withinNoise ? ': not significant' : ''),
    `Cheaper on ${percent(shareCheaper)} of simulated days`,
  );
}

function intervalText(ends) {
  return ends.length > 0 ? `95% interval ${ends.map(money).join(' to ')}` : 'One simulated day gives no interval';
}
