// The head and foot of the page: what went wrong, which plan to fly, and how that was worked out.

function showSituation({ day }) {
  const mostNamed = 4;
  const troubles = day.events.filter((event) => event.kind !== 'check').map((event) => event.text);
  const more = troubles.length > mostNamed ? [`and ${troubles.length - mostNamed} more`] : [];
  const open = day.flights.filter((flight) => !flight.fixed);
  document.title = `${day.name}: recovery report`;
  fill(byId('title'), `${day.name}, ${day.date}`);
  fill(
    byId('situation'),
    `${counted(day.fleet.length, 'aircraft', 'aircraft')}, ${counted(open.length, 'open flight')}. `,
    troubles.length > 0 && `${[...troubles.slice(0, mostNamed), ...more].join('; ')} (${day.zone} time).`,
  );
}

function showDecision(report) {
  const plan = report.plans.find(({ name }) => name === report.recommended);
  fill(
    byId('decision'),
    element('h2', plan ? `Recommended: ${titleOf(plan)}` : 'No recommendation'),
    element('p', plan && element('strong', `${summaryOf(plan)}. `), report.reasons.join(' ')),
    plan && element('div.figures', costFigure(plan.outlook), plan.comparisons.map(savingFigure)),
    cautions([...(plan?.caveats ?? []), report.shortfall]),
    plan && concessionsOf(plan),
    foldedList(`${counted(report.warnings.total, 'warning')} about the input`, report.warnings),
  );
}

function showMethod({ replications, seed }) {
  fill(
    byId('method'),
    `Every plan met the same ${counted(replications, 'simulated day')} (seed ${seed}), which no search had seen. `,
    'Intervals cover the noise of simulation, not errors in the data or the model. ',
    'No-action keeps the schedule and lets delays run on; controller follows rules of thumb. Charts use D3 (ISC licence).',
  );
}

function titleOf({ kind, name }) {
  return kind === 'baseline' ? name : `plan ${name}`;
}

function concessionsOf({ concessions }) {
  const places = counted(concessions.total, 'place');
  const summary = `It bends a planning rule, such as the shortest turn, in ${places}. The simulation prices any delay that follows.`;
  return foldedList(summary, concessions);
}

function summaryOf({ figures }) {
  return [
    counted(figures.exchanges, 'exchange'),
    counted(figures.cancellations, 'cancellation'),
    `${counted(figures.delay, 'minute')} of planned delay`,
  ].join(', ');
}

function cautions(sentences) {
  return sentences.filter(Boolean).map((sentence) => element('p.caution', sentence));
}

function figure(title, value, ...notes) {
  return element('div', title, element('strong', value), notes.map((note) => element('div.note', note)));
}

function costFigure({ mean, halfWidth, q95 }) {
  const interval = halfWidth === undefined ? [] : [mean - halfWidth, mean + halfWidth];
  return figure('Expected cost', money(mean), intervalText(interval), `One day in twenty costs over ${money(q95)}`);
}

function savingFigure({ against, saving, interval, withinNoise, shareCheaper }) {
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
