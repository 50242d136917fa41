// Wires the controls to the views.

function start(report) {
  const selected = () => report.plans[byId('plan').selectedIndex];
  const on = (id, type, action) => byId(id).addEventListener(type, action);

  function select(plan) {
    byId('plan').selectedIndex = report.plans.indexOf(plan);
    offerBaselines(plan);
    hideTooltip();
    markInPlanTable(report, plan);
    showFrontier(report, plan, pickOnChart);
    showSelectedPlan(report, plan);
    showGantt(report, plan);
    showCrews(report, plan);
    showSwaps(plan);
    showChanges(report, plan);
    showHandovers(plan);
    showPassengers(plan);
    showForecast(report, plan);
    showDistributions(plan);
  }

  /** Selecting redraws the chart, so the focus and the tooltip move to the plan's new mark. */
  function pickOnChart(plan) {
    select(plan);
    byId('frontier').querySelector('.ring ~ .mark').focus({ preventScroll: true });
  }

  showSituation(report);
  showDecision(report);
  showMethod(report);
  showPlanTable(report, select);
  chooseZoom(report);
  fill(byId('plan'), report.plans.map(({ name }) => new Option(name === report.recommended ? `${name} (recommended)` : name, name)));
  select(report.plans.find(({ name }) => name === report.recommended) ?? report.plans[0]);

  on('plan', 'change', () => select(selected()));
  on('all-plans', 'change', () => markInPlanTable(report, selected()));
  on('baseline', 'change', () => showDistributions(selected()));
  on('moves-scope', 'change', () => showPassengers(selected()));
  on('overlay', 'change', () => showDistributions(selected()));
  on('with-baselines', 'change', () => showFrontier(report, selected(), pickOnChart));
  on('gantt-find', 'input', () => showGantt(report, selected()));
  ['gantt-scope', 'gantt-zoom', 'gantt-airports'].forEach((id) => on(id, 'change', () => showGantt(report, selected())));
  on('gantt-find', 'input', () => showCrews(report, selected()));
  ['crew-scope', 'gantt-zoom'].forEach((id) => on(id, 'change', () => showCrews(report, selected())));
  onWidthChange(() => select(selected()));
  ['frontier', 'gantt', 'crew-gantt', 'costs', 'savings', 'search'].map(byId).forEach(walkByArrows);
}

/** A phone's browser also resizes the page when its address bar hides, which needs no new drawing. */
function onWidthChange(redraw) {
  let width = document.documentElement.clientWidth;
  window.addEventListener('resize', () => {
    if (width !== document.documentElement.clientWidth) {
      width = document.documentElement.clientWidth;
      redraw();
    }
  });
}

/** Lists the baselines that a plan can be compared with, keeping the reader's choice where it still applies. */
function offerBaselines({ comparisons }) {
  const chosen = byId('baseline').value;
  fill(byId('baseline'), comparisons.map(({ against }) => new Option(against, against, false, against === chosen)));
}

start(pageData());
