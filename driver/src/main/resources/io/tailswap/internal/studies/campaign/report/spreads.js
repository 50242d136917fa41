// Histograms of the runs' means and quantiles, and one against the other.

/** The most plans that are drawn at once when several scenarios are selected. */
const MOST_PLANS = 12;
const SPREAD_SIZE = { width: 380, height: 190 };

/** One row for each setting of a single plan, or for each of several plans under the setting in focus. */
function showSpreads({ study, plans, ranked, focus }) {
  if (plans.length === 1) {
    fill(byId('spreads-note'), `Every setting on ${planName(plans[0])}.`);
    fill(byId('spreads'), ranked.map(({ setting }) => spreadRow(study.settings[setting], plans[0], setting)));
    return;
  }
  const shown = plans.filter((plan, index) => index < MOST_PLANS || plan.scenario === plans[0].scenario);
  const which = shown.length < plans.length ? `the first ${shown.length} plans. Choose a scenario for the others` : 'each plan';
  fill(byId('spreads-note'), `${study.settings[focus]} on ${which}. Choose a plan to see every setting.`);
  fill(byId('spreads'), shown.map((plan) => spreadRow(planName(plan), plan, focus)));
}

function spreadRow(name, { cells, yardstick }, setting) {
  const cell = cells.find((candidate) => candidate.setting === setting);
  if (!cell) {
    return element('h3', name, element('span.note', 'no run finished'));
  }
  const { startMean, startQ95 } = yardstick;
  const mean = costAxis('Mean', cell.means, startMean);
  const quantile = costAxis('0.95 quantile', cell.quantiles, startQ95);
  const style = styleOf(setting);
  const histogram = (bins, axis) => histogramChart([{ ...bins, name, style, outside: 0 }], axis, 'Share of runs', axis.rule, SPREAD_SIZE);
  const runs = cell.points.map(([number, x, y]) => ({
    x, y, style: `${style} run`, symbol: d3.symbolCircle, area: 22,
    lines: [`Macro-replication ${number}`, `Mean ${cost(x)}`, `0.95 quantile ${cost(y)}`],
  }));
  const change = `mean from ${cost(startMean)} to ${cost(cell.means.mean)}, quantile from ${cost(startQ95)} to ${cost(cell.quantiles.mean)}`;
  return [
    element('h3', name, element('span.note', change)),
    element('div.triple', histogram(cell.means, mean), histogram(cell.quantiles, quantile), scatterChart(runs, mean, quantile, SPREAD_SIZE)),
  ];
}

/** Spans the bins, which all settings share, so that the rows of one plan line up. */
function costAxis(title, { from, width, counts }, start) {
  const to = from + width * counts.length;
  const rule = byId('with-start').checked || (start >= from && start <= to) ? start : undefined;
  return { title, format: tickText, detail: cost, rule, domain: d3.extent([from, to, rule]) };
}
