// Wires the selectors to the views.

function start({ study, cautions }) {
  document.title = `${study.title} · Tailswap`;
  fill(byId('title'), study.title);
  fill(byId('cautions'), cautions.map((caution) => element('p.caution', caution)));
  showFailures(study.failures);
  if (study.plans.length === 0) {
    fill(byId('verdict'), element('h2', 'The campaign has no runs'));
    document.querySelectorAll('.selectors, #results').forEach((node) => node.remove());
    return;
  }
  const everything = study.scopes.at(-1);
  showExtent(study, everything);
  offer('scenario', [...new Set(study.plans.map((plan) => plan.scenario))], 'All scenarios');
  offerPlans(study);
  offer('setting', study.settings);
  byId('setting').selectedIndex = everything.standings[0].setting;
  offer('tolerance', study.tolerances.map(d3.format('~%')));
  byId('tolerance').selectedIndex = 1;
  // Gaps from an optimum of 0 span orders of magnitude.
  byId('log').checked = study.plans.every((plan) => plan.yardstick?.unit === 'START');

  const on = (ids, action) => ids.forEach((id) => byId(id).addEventListener('change', action));
  on(['scenario'], () => offerPlans(study));
  on(['scenario', 'plan', 'setting'], () => show(chosenView(study)));
  on(['log', 'effort', 'tolerance'], () => showCurves(chosenView(study)));
  on(['with-start'], () => showSpreads(chosenView(study)));
  ['gaps', 'progress', 'solvability', 'spreads'].map(byId).forEach(walkByArrows);
  show(chosenView(study));
}

function showExtent(study, { standings }) {
  const runs = d3.sum(standings, (standing) => standing.runs);
  fill(byId('extent'), `${counted(runs, 'run')} of ${counted(study.settings.length, 'setting')} on ${scopeName(study.plans)}.`);
  byId('capped').hidden = !study.capped;
  fill(byId('capped'), `Intervals, paired differences and scatter plots use the first ${whole(study.sampleLimit)} macro-replications `
    + 'of each setting on each plan. Means, curves, histograms and counts use them all.');
}

/** Fills a selector. If there is a choice, it starts with an option for all, whose value is empty. */
function offer(id, names, all) {
  fill(byId(id), all && names.length > 1 && new Option(all, ''), names.map((name) => new Option(name, `=${name}`)));
  byId(id).disabled = names.length < 2;
}

function isChosen(id, name) {
  return ['', `=${name}`].includes(byId(id).value);
}

/** Plans of different scenarios have nothing in common but their names, so a scenario must be chosen first. */
function offerPlans(study) {
  if (byId('scenario').value === '') {
    fill(byId('plan'), new Option('All plans', '')).disabled = true;
  } else {
    offer('plan', study.plans.filter(({ scenario }) => isChosen('scenario', scenario)).map(({ plan }) => plan), 'All plans');
  }
}

function chosenView(study) {
  const plans = study.plans.filter(({ scenario, plan }) => isChosen('scenario', scenario) && isChosen('plan', plan));
  const scope = study.scopes.find((candidate) => candidate.plans.length === plans.length && study.plans[candidate.plans[0]] === plans[0]);
  return { study, plans, scope, ranked: scope.standings.filter((standing) => standing.results), focus: byId('setting').selectedIndex };
}

function show(view) {
  hideTooltip();
  showVerdict(view);
  byId('results').hidden = view.ranked.length === 0;
  if (view.ranked.length > 0) {
    showPairs(view);
    showCurves(view);
    showSpreads(view);
  }
}

start(pageData());
