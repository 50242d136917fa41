// Each policy's mean saving, and its savings and changes day by day.

const POLICY_NAMES = { 'first-plan': 'The first plan alone', controller: 'The rule of thumb reacting', replanning: 'Tailswap replanning' };

function verdictOn({ saving, halfWidth, changes }) {
  const interval = `95% interval ${money(saving - halfWidth)} to ${money(saving + halfWidth)}`;
  const outcome = Math.abs(saving) <= halfWidth ? 'These days cannot tell replanning from the first plan alone' : `Replanning ${saving > 0 ? 'saves' : 'loses'} ${money(Math.abs(saving))} a day`;
  return [element('strong', outcome), ` (${interval}). It makes ${oneDecimal(changes)} changes a day.`];
}

function policiesTable(policies) {
  const ifOther = (cell) => (row) => (row === policies[0] ? '–' : cell(row));
  return table([
    { heading: 'Policy', text: true, cell: (row) => POLICY_NAMES[row.policy] },
    { heading: 'Mean cost', cell: (row) => money(row.cost) },
    { heading: 'Saving', cell: ifOther((row) => money(row.saving)) },
    { heading: '± 95%', cell: ifOther((row) => money(row.halfWidth)) },
    { heading: 'Cheaper on', cell: ifOther((row) => `${percent(row.shareCheaper)} of days`) },
    { heading: 'Changes a day', cell: ifOther((row) => oneDecimal(row.changes)) },
    { heading: 'Replans a day', cell: ifOther((row) => oneDecimal(row.replans)) },
  ], policies);
}

/** `all` are the days of every policy, which share their axes. */
function daysSection({ policy, savings, changes }, all) {
  const points = savings.map((saving, day) => ({
    x: changes[day], y: saving, style: saving < 0 ? 'vermilion' : 'blue', symbol: saving < 0 ? d3.symbolDiamond : d3.symbolCircle, area: 40,
    lines: [`Day ${day + 1}`, `${saving < 0 ? 'Loses' : 'Saves'} ${money(Math.abs(saving))}`, counted(changes[day], 'change')],
  }));
  const chart = scatterChart(
    points,
    { title: 'Changes', format: whole, integers: true, domain: [-0.5, d3.max(all.flatMap((days) => days.changes)) + 1] },
    { title: 'Saving on the day', format: shortMoney, integers: true, rule: 0, domain: d3.extent([0, 1, ...all.flatMap((days) => days.savings)]) },
  );
  walkByArrows(chart);
  return element('section', element('h2', POLICY_NAMES[policy]), chart);
}

function start({ scenario, plan, interval, policies, days, warnings }) {
  document.title = `${scenario}: replay`;
  fill(byId('title'), `${scenario}, on ${counted(days[0].savings.length, 'sampled day')}`);
  fill(byId('warnings'), foldedList(counted(warnings.length, 'warning'), { first: warnings, total: warnings.length }));
  fill(byId('verdict'), verdictOn(policies.at(-1)));
  fill(byId('policies'), policiesTable(policies));
  fill(byId('days'), days.map((ofPolicy) => daysSection(ofPolicy, days)));
  fill(byId('method'), `The first plan is ${plan}. Each policy decides every ${counted(interval, 'minute')}, and sees only what has happened by then. `,
    'Costs leave out the surcharge on unplanned delay, which a policy could avoid by announcing the delay late.');
}

start(pageData());
