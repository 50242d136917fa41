// The lists of what a controller must do to fly the selected plan: in the window, and after it.

const MINUTES_A_DAY = 24 * 60;

/** A plan's changes, each joined with its flight and with what the simulation expects of it. */
function changesOf({ day, changes }, plan) {
  return plan.changes.map(([entry, expectedClock, readyPercent]) => ({
    ...changes[entry],
    flight: changes[entry].ferry ?? day.flights[changes[entry].flight],
    cancelled: changes[entry].aircraft === undefined,
    expected: expectedClock === null ? undefined : clockText(expectedClock),
    readyPercent,
  }));
}

/** Minutes from 00:00 as a clock time, followed by "+1d" or the like on a later date. */
function clockText(minutes) {
  const days = Math.floor(minutes / MINUTES_A_DAY);
  return d3.utcFormat('%H:%M')(minutes * 60_000) + (days > 0 ? ` +${days}d` : '');
}

function showSwaps({ swaps, swapCount }) {
  const columns = [
    { heading: 'Swap', text: true, cell: (swap) => swap.text },
    { heading: 'Worth', text: true, cell: (swap) => swap.worth },
  ];
  byId('swaps-section').hidden = swapCount === 0;
  fill(byId('swaps'), swaps.length > 0 ? table(columns, swaps) : element('p', `${counted(swapCount, 'swap')}: see swaps.csv.`));
}

function showChanges(report, plan) {
  const ifFlown = (cell) => (change) => (change.cancelled ? '–' : cell(change));
  const columns = [
    { heading: 'Instruction', text: true, cell: instructionOf },
    { heading: 'Scheduled', cell: (change) => (change.ferry ? '–' : change.flight.departs) },
    { heading: 'Planned', cell: ifFlown((change) => element('strong', change.departs)) },
    { heading: 'Expected', cell: ifFlown((change) => change.expected) },
    { heading: 'Chance ready', cell: ifFlown((change) => `${change.readyPercent}%`) },
    { heading: 'Passengers', cell: (change) => whole(change.flight.passengers) },
  ];
  const rows = changesOf(report, plan);
  const classOf = (change) => (change.earlyRepair ? 'flagged' : '');
  fill(byId('changes-count'), counted(rows.length, 'flight'));
  byId('changes-note').hidden = rows.length === 0;
  fill(byId('changes'), rows.length > 0 ? table(columns, rows, classOf) : element('p', 'This plan changes no flight in the window.'));
}

function instructionOf({ text, earlyRepair, flight }) {
  return [
    element('span.instruction', text),
    earlyRepair && [' ', element('span.tag.warning', 'needs an early repair')],
    flight.reopened && element('div.note', element('span.tag.neutral', 'reopened'), ` Due before the window, but ${flight.reopened}.`),
  ];
}

function showHandovers({ handovers }) {
  const columns = [
    { heading: 'First departs', text: true, cell: (handover) => element('span.unbroken', handover.departs) },
    { heading: 'Instruction', text: true, cell: handoverInstruction },
  ];
  byId('after-window').hidden = handovers.length === 0;
  fill(byId('handovers'), table(columns, handovers, (handover) => (handover.problem ? 'flagged' : '')));
}

function handoverInstruction({ scheduled, aircraft, flights, problem }) {
  const unnamed = flights.total - flights.first.length;
  const names = flights.first.join(', ') + (unnamed > 0 ? ` and ${unnamed} more` : '');
  const action = aircraft === scheduled ? `keep on ${scheduled}` : `move from ${scheduled} to ${aircraft}`;
  return [
    element('span.instruction', `${names}: ${aircraft === undefined ? `find an aircraft in place of ${scheduled}` : action}`),
    problem && element('div', element('strong', problem)),
  ];
}
