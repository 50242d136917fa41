// What the selected plan asks of a controller, and which rules it bends.

function showChanges({ day, changes }, plan) {
  const flightOf = (change) => day.flights[change.flight];
  const columns = [
    { heading: 'Scheduled', text: true, cell: (change) => flightOf(change).departs },
    { heading: 'Instruction', text: true, cell: (change) => change.text },
    { heading: 'Passengers', cell: (change) => whole(flightOf(change).passengers) },
  ];
  const rows = plan.changes.map((position) => changes[position]);
  fill(byId('changes-count'), counted(rows.length, 'flight'));
  fill(byId('changes'), rows.length > 0 ? table(columns, rows) : element('p', 'This plan changes no flight.'));
}

function showCaveats(plan) {
  const { breaches } = plan;
  fill(byId('plan-summary'), summaryOf(plan));
  fill(
    byId('plan-caveats'),
    cautions(plan.caveats),
    foldedList(`${counted(breaches.total, 'breach', 'breaches')} of essential rules`, breaches),
    concessionsOf(plan),
  );
}
