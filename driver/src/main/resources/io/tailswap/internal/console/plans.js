// The plans of the latest search beside the one in force, and the changes of one or two of them.

const PHASES = { plan: 'Finding plans', improve: 'Improving delays', reroute: 'Rerouting', evaluate: 'Simulating' };

async function replan(reconsider) {
  known.followsSearch = true;
  await change('search', { reconsider });
  pollLater();
}

/** The search's plans, but for the one that is the plan in force again. */
function foundPlans() {
  return (known.state.search?.plans ?? []).filter(({ name }) => name !== 'no-action');
}

/** The recommended plan, or while the search runs the cheapest that keeps every rule. */
function leadingPlan() {
  const { search } = known.state;
  const legal = foundPlans().filter(({ breaks }) => breaks.length === 0);
  return (search?.running ? d3.least(legal, (plan) => plan.mean) : foundPlans().find(({ id }) => id === search?.recommended))?.id ?? 'in-force';
}

async function showPlan(id) {
  await sheetOf(id);
  known.shown = id;
  showChart();
  showPlans();
  showMove();
}

function showPlans() {
  const { search, adoption } = known.state;
  const inForce = known.day.inForce.plan;
  const focused = document.activeElement.dataset.key;
  const columns = [
    { heading: 'Plan', text: true, cell: planLabel },
    { heading: 'Simulated mean', cell: (plan) => money(plan.mean) },
    { heading: 'One day in 20', cell: (plan) => money(plan.q95) },
    { heading: 'Flights changed', cell: (plan) => whole(plan.changes) },
    { heading: 'Exchanges', cell: (plan) => whole(plan.exchanges) },
    { heading: 'Cancelled', cell: (plan) => whole(plan.cancellations) },
    { heading: 'Compare', cell: compareBox },
  ];
  fill(byId('plans'), table(columns, [inForce, ...foundPlans()], ({ id }) => (id === known.shown ? 'selected' : '')));
  byId('plans').querySelector(`[data-key="${CSS.escape(focused ?? '')}"]`)?.focus();
  fill(byId('search-notes'), foldedList(counted(search?.notes.length ?? 0, 'note on the search', 'notes on the search'), { first: search?.notes ?? [], total: search?.notes.length ?? 0 }));
  fill(byId('status'), statusOf(search));
  byId('replan').hidden = search?.running ?? false;
  byId('stop').hidden = !search?.running;
  byId('reconsider').hidden = search === undefined || search.running || adoption === undefined || leadingPlan() !== 'in-force';
  byId('adopt').hidden = known.shown === 'in-force';
  fill(byId('adopt'), `Adopt plan ${known.sheets.get(known.shown).plan.name}`);
  showDownloads(known.shown !== 'in-force' ? known.shown : adoption && 'adopted');
  showComparison();
}

function statusOf(search) {
  if (search === undefined) {
    const { breaks } = known.day.inForce.plan;
    return breaks.length > 0 ? `The plan in force breaks: ${breaks.join(', ')}` : 'The plan in force keeps every rule';
  }
  if (search.running) {
    return `${PHASES[search.phase] ?? 'Searching'}… ${counted(foundPlans().length, 'plan')} so far`;
  }
  if (search.recommended === undefined) {
    return `No plan is recommended. ${search.notes[0] ?? ''}`;
  }
  return leadingPlan() === 'in-force' ? 'Recommended: keep the plan in force' : `Recommended: ${foundPlans().find(({ id }) => id === search.recommended).name}`;
}

function planLabel({ id, name, breaks }) {
  const pick = button(id === 'in-force' ? 'In force' : name, attempt(() => {
    known.followsSearch = false;
    return showPlan(id);
  }));
  pick.dataset.key = `show ${id}`;
  return [
    pick,
    id === known.state.search?.recommended && [' ', element('span.tag', 'recommended')],
    breaks.length > 0 && [' ', element('span.tag.danger', `breaks ${breaks.join(', ')}`)],
  ];
}

/** The plan that is shown is one side of the comparison, so it has no box. */
function compareBox({ id, name }) {
  const box = element('input');
  Object.assign(box, { type: 'checkbox', checked: id === known.compared, ariaLabel: `Compare with ${id === 'in-force' ? 'the plan in force' : name}` });
  box.dataset.key = `compare ${id}`;
  box.addEventListener('change', attempt(async () => {
    await sheetOf(id);
    known.compared = box.checked ? id : undefined;
    showPlans();
  }));
  return id !== known.shown && box;
}

function showDownloads(id) {
  const files = ['changes.csv', 'report.html', 'plans.csv'];
  if (byId('downloads').dataset.plan !== String(id)) {
    byId('downloads').dataset.plan = id;
    fill(byId('downloads'), id && [id === 'adopted' ? 'Download the adopted plan’s' : 'Download its', files.map((file) => button(file, attempt(() => download(id, file))))]);
  }
}

function showComparison() {
  const sheets = [...new Set([known.shown, known.compared])].map((id) => known.sheets.get(id)).filter(Boolean);
  const texts = sheets.map((sheet) => changesOf(...asReport(sheet)).map(({ text }) => text));
  fill(byId('comparison'), (sheets.length > 1 || known.shown !== 'in-force') && sheets.map((sheet, side) => planColumn(sheet, texts[side], texts[1 - side])));
}

/** `others` are the changes of the plan beside it, if there is one. */
function planColumn({ plan, breaches, chart }, changes, others) {
  const list = (items) => element('ul.scroll', items);
  return element(
    'section',
    element('h2', plan.id === 'in-force' ? 'The plan in force' : `Plan ${plan.name}`),
    element('p', element('strong', `${money(plan.mean)} on average`), ` over ${counted(plan.days, 'simulated day')}, and ${money(plan.cost)} if all goes as planned.`),
    breaches.length > 0 && element('div.breach', list(breaches.map(({ message }) => element('li', message)))),
    foldedList(counted(chart.swaps.length, 'swap'), { first: chart.swaps, total: chart.swaps.length }),
    others && changes.length > 0 && element('p.note', 'Changes that the other plan lacks are bold.'),
    changes.length > 0 ? list(changes.map((text) => element(others && !others.includes(text) ? 'li.only' : 'li', text))) : element('p', 'It changes no flight.'),
    chart.handovers.length > 0 && [element('p.note', 'After the window:'), list(chart.handovers.map((handover) => element('li', handoverInstruction(handover))))],
  );
}
