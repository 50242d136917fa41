// Wires the selectors to the plots and the tables.

function placeOf({ airport, destination }) {
  return destination ? `${airport} → ${destination}` : airport;
}

function selectorOf({ destination }) {
  return destination ? 'route' : 'airport';
}

function estimatesTable(estimates) {
  return table([
    { heading: 'Parameter', text: true, cell: (row) => row.parameter },
    { heading: 'Estimate', cell: (row) => d3.format('.2~f')(row.value) },
    { heading: 'Standard error', cell: (row) => Number.isFinite(row.standardError) && threeDecimals(row.standardError) },
    { heading: 'Sample size', cell: (row) => whole(row.basis.sampleSize) },
    { heading: 'Source', text: true, cell: (row) => sourceOf(row.basis) },
  ], estimates);
}

function show(fit, selector) {
  const isChosen = (item) => placeOf(item) === byId(selector).value;
  hideTooltip();
  fill(byId(`${selector}-view`), fit.plots.filter(isChosen).map(plotView),
    primaryDelaysView(fit.primaryDelays.filter(isChosen)), estimatesTable(fit.estimates.filter(isChosen)));
}

/** Starts with the place that has the most records. */
function offer(fit, selector) {
  const plots = fit.plots.filter((plot) => selectorOf(plot) === selector);
  fill(byId(selector), [...new Set(plots.map(placeOf))].map((place) => new Option(place, place)));
  byId(selector).addEventListener('change', () => show(fit, selector));
  if (plots.length > 0) {
    choose(fit, d3.greatest(plots, (plot) => plot.basis.sampleSize));
  }
}

function choose(fit, plot) {
  byId(selectorOf(plot)).value = placeOf(plot);
  show(fit, selectorOf(plot));
}

function showRanking(fit) {
  const visit = (plot) => {
    choose(fit, plot);
    byId(selectorOf(plot)).scrollIntoView();
  };
  fill(byId('ranking-note'), `Those with fewer than ${fit.enough} records borrow, and come last.`);
  fill(byId('ranking'), table([
    { heading: 'Where', text: true, cell: (plot) => button(placeOf(plot), () => visit(plot)) },
    { heading: 'What', text: true, cell: (plot) => QUANTITIES[plot.quantity].name },
    { heading: 'Records', cell: (plot) => whole(plot.basis.sampleSize) },
    { heading: 'Distance', cell: (plot) => plot.counts.length > 0 && threeDecimals(plot.distance) },
    { heading: 'Source', text: true, cell: (plot) => sourceOf(plot.basis) },
  ], d3.sort(fit.plots, (plot) => plot.basis.source !== 'OWN', (plot) => -plot.distance)));
}

function start(fit) {
  document.title = `${fit.title} · Tailswap`;
  fill(byId('title'), fit.title);
  fill(byId('account'), fit.account);
  fill(byId('warnings'), foldedList(counted(fit.warnings.length, 'warning'), { first: fit.warnings, total: fit.warnings.length }));
  ['route', 'airport'].forEach((selector) => offer(fit, selector));
  fill(byId('days'), dayFactorsView(fit));
  showRanking(fit);
}

start(pageData());
