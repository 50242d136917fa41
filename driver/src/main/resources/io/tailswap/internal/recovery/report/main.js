// Wires the controls to the views.

function start(report) {
  const selected = () => report.plans[byId('plan').selectedIndex];
  const on = (id, type, action) => byId(id).addEventListener(type, action);

  function select(plan) {
    byId('plan').selectedIndex = report.plans.indexOf(plan);
    offerBaselines(plan);
    hideTooltip();
    markInPlanTable(report.plans.indexOf(plan));
    showFrontier(report, plan, pickOnChart);
    showCaveats(plan);
    showGantt(report, plan);
    showChanges(report, plan);
    showOutlook(report, plan);
    showDistributions(plan);
  }

  /** The chart is drawn anew, so the focus must move off the mark that was picked. */
  function pickOnChart(plan) {
    byId('frontier').focus({ preventScroll: true });
    select(plan);
  }

  showSituation(report);
  showDecision(report);
  showMethod(report);
  showPlanTable(report, select);
  fill(byId('plan'), report.plans.map(({ name }) => new Option(name === report.recommended ? `${name} (recommended)` : name, name)));
  select(report.plans.find(({ name }) => name === report.recommended) ?? report.plans[0]);

  on('plan', 'change', () => select(selected()));
  on('baseline', 'change', () => showDistributions(selected()));
  on('overlay', 'change', () => showDistributions(selected()));
  on('with-baselines', 'change', () => showFrontier(report, selected(), pickOnChart));
  on('gantt-find', 'input', () => showGantt(report, selected()));
  on('gantt-scope', 'change', () => showGantt(report, selected()));
  on('gantt-zoom', 'change', () => showGantt(report, selected()));
  ['frontier', 'gantt', 'costs', 'savings', 'search'].map(byId).forEach(walkByArrows);
}

/** Lists the baselines that a plan can be compared with, keeping the reader's choice where it still applies. */
function offerBaselines({ comparisons }) {
  const chosen = byId('baseline').value;
  fill(byId('baseline'), comparisons.map(({ against }) => new Option(against, against, false, against === chosen)));
}

start(pageData());
