// What the selected plan does to passengers, on a day with itineraries.

const MOVE_REASONS = {
  cancellation: 'Flight cancelled',
  'missed-connection': 'Connection missed',
  'no-seat': 'No seat',
  delay: 'Flight late',
  cabin: 'Other cabin',
};

const MOVE_SCOPES = {
  all: () => true,
  missed: (move) => move.reason === 'missed-connection',
  overnight: (move) => move.overnightAt !== undefined,
};

function showPassengers({ passengers, figures, shownFirst }) {
  byId('passengers-section').hidden = passengers === undefined;
  byId('connections-section').hidden = passengers === undefined || !shownFirst;
  if (passengers !== undefined) {
    showPassengerSummary(passengers, figures.passengers);
    showMoves(passengers);
    showConnections(passengers);
  }
}

function showPassengerSummary({ meanMisconnected, meanGivenUp, overnight }, { misconnected, rebooked, givenUp }) {
  const nights = overnight.map((night) => `${whole(night.passengers)} at ${night.airport}`).join(', ');
  fill(
    byId('passenger-summary'),
    element('p', `As planned, ${counted(misconnected, 'passenger')} will miss a connection, ${whole(rebooked)} are rebooked and ${whole(givenUp)} are given up. `,
      `On the average simulated day, ${whole(meanMisconnected)} miss a connection and ${whole(meanGivenUp)} are given up.`),
    element('p', overnight.length > 0 ? `Left overnight: ${nights}.` : 'The plan leaves nobody overnight.'),
  );
}

function showMoves({ moves, moveCount }) {
  const columns = [
    { heading: 'Itinerary', text: true, cell: (move) => move.itinerary },
    { heading: 'Passengers', cell: (move) => whole(move.passengers) },
    { heading: 'Journey', text: true, cell: (move) => element('span.unbroken', `${move.origin}–${move.destination}`) },
    { heading: 'Booked on', text: true, cell: (move) => move.booked.join(', ') },
    { heading: 'Why', text: true, cell: (move) => MOVE_REASONS[move.reason] },
    { heading: 'Now on', text: true, cell: newFlightsOf },
    { heading: 'Arrives', cell: (move) => move.arrives ?? '–' },
    { heading: 'Delay, min', cell: (move) => (move.arrives === undefined ? '–' : whole(move.delay)) },
    { heading: 'Cost', cell: (move) => money(move.cost) },
  ];
  const rows = moves.filter(MOVE_SCOPES[byId('moves-scope').value]);
  byId('moves-controls').hidden = moves.length === 0;
  fill(byId('moves-note'), moves.length < moveCount && `From the dearest ${moves.length} of ${whole(moveCount)} groups. rebookings.csv has them all.`);
  const none = moves.length === 0 && moveCount > 0 ? `${counted(moveCount, 'group')}: see rebookings.csv.` : 'Nobody.';
  fill(byId('moves'), rows.length > 0 ? table(columns, rows, (move) => (move.flights.length === 0 ? 'flagged' : '')) : moveCount > 0 && element('p', none));
}

function newFlightsOf({ flights, cabins, reason, overnightAt }) {
  return [
    element('strong', flights.length === 0 ? 'Given up' : flights.join(', ')),
    reason === 'cabin' && ` in cabin ${cabins}`,
    overnightAt !== undefined && [' ', element('span.tag.warning', `night at ${overnightAt}`)],
  ];
}

function showConnections({ risks }) {
  const columns = [
    { heading: 'Connection', text: true, cell: (risk) => `${risk.inbound} to ${risk.outbound} at ${risk.airport}` },
    { heading: 'Passengers', cell: (risk) => whole(risk.passengers) },
    { heading: 'Spare time, min', cell: (risk) => whole(risk.slack) },
    { heading: 'Chance missed', cell: (risk) => percent(risk.chance) },
    { heading: 'Expected cost', cell: (risk) => money(risk.expected) },
  ];
  fill(byId('connections'), risks.length > 0 ? table(columns, risks) : element('p', 'No connection was missed on any simulated day.'));
}
