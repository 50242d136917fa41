// What a reader must know before using a plan: the rules that it breaks, and other reasons for caution.

const MOST_ITEMS_UNFOLDED = 5;

/** The broken rules and each breach, after the words in `lead`. Nothing if the plan keeps every rule. */
function breachNotice(lead, { brokenRules, breaches }) {
  return breaches.total > 0 && element('div.breach', element('strong', `${lead} breaks these rules: ${brokenRules}.`), noticeList(breaches));
}

function earlyRepairNotice(report, plan) {
  const flights = changesOf(report, plan).filter((change) => change.earlyRepair);
  const sentences = flights.map(({ flight, departs, readyPercent }) => `${nameAndRoute(flight)} at ${departs}: ${readyPercent}% chance to be ready`);
  return flights.length > 0 && element(
    'div.caution',
    element('strong', `${counted(flights.length, 'planned time needs', 'planned times need')} an early repair.`),
    noticeList({ first: sentences, total: sentences.length }),
  );
}

function caveatNotices({ caveats, handovers }) {
  const problems = handovers.map((handover) => handover.problem).filter(Boolean);
  return [
    problems.length > 0 && element(
      'div.caution',
      element('strong', 'Some flights after the window cannot be flown as scheduled.'),
      noticeList({ first: problems, total: problems.length }),
    ),
    caveats.map((caveat) => element('p.caution', caveat)),
  ];
}

/** An excerpt's first sentences, with the rest folded below them. */
function noticeList({ first, total }) {
  const shown = first.slice(0, MOST_ITEMS_UNFOLDED);
  const rest = { first: first.slice(shown.length), total: total - shown.length };
  return [element('ul', shown.map((sentence) => element('li', sentence))), foldedList(`${whole(rest.total)} more`, rest)];
}
