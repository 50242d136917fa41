// All plans side by side: cost against exchanges (Rhodes-Leader 2020, figure 5.3.1), and the same as a table.

const PLAN_MARKS = {
  deterministic: { name: 'Deterministic: if all goes as planned', style: 'hollow', symbol: d3.symbolSquare, shift: 0 },
  found: { name: 'Simulated mean', style: 'blue', symbol: d3.symbolCircle, shift: -5 },
  improved: { name: 'Improved delays, simulated', style: 'green', symbol: d3.symbolDiamond, shift: 5 },
  rerouted: { name: 'Rerouted, simulated', style: 'orange', symbol: d3.symbolStar, shift: 0 },
  given: { name: 'Your plan, simulated', style: 'purple', symbol: d3.symbolTriangle, shift: 14 },
  baseline: { name: 'Baseline, simulated', style: 'vermilion', symbol: d3.symbolCross, shift: -14 },
};

/** Roughly the pixels left free at each end of the axis, for marks that are shifted sideways. */
const FRONTIER_MARGIN = 34;

function showFrontier(report, selected, select) {
  const isShown = (plan) => byId('with-baselines').checked || plan.kind !== 'baseline' || plan === selected;
  const plans = d3.sort(report.plans.filter(isShown), (plan) => plan.figures.exchanges);
  const points = plans.flatMap((plan) => pointsOf(plan, plan === selected, select));
  const most = Math.max(1, d3.max(points, (point) => point.x));
  const margin = (most * FRONTIER_MARGIN) / byId('frontier').clientWidth;
  const chart = scatterChart(
    points,
    { title: 'Exchanges', format: whole, integers: true, domain: [-margin, most + margin] },
    { title: 'Cost', format: shortMoney, integers: true, domain: [0, Math.max(1, d3.max(points, (point) => Math.max(point.y, point.top ?? 0)))] },
    { width: 1100, height: 330 },
  );
  const kinds = Object.values(PLAN_MARKS).filter((mark) => points.some((point) => point.name === mark.name));
  fill(byId('frontier'), legend(kinds), chart);
}

function pointsOf(plan, isSelected, select) {
  const { figures, forecast } = plan;
  const lines = [
    titleOf(plan),
    summaryOf(plan),
    `Deterministic ${money(figures.cost)}, mean ${money(forecast.mean)}, 0.95 quantile ${money(forecast.q95)}`,
    plan.brokenRules && `Breaks these rules: ${plan.brokenRules}`,
    ...plan.caveats,
  ];
  const shared = { x: figures.exchanges, lines, onPick: () => select(plan) };
  const label = (isSelected || plan.kind === 'baseline') && plan.name;
  const simulated = { ...shared, ...PLAN_MARKS[plan.kind], y: forecast.mean, top: forecast.q95, label, ringed: isSelected };
  const deterministic = { ...shared, ...PLAN_MARKS.deterministic, y: figures.cost };
  return ['found', 'given'].includes(plan.kind) ? [deterministic, simulated] : [simulated];
}

/** Draws the table once, so that its scroll position and focus survive a choice. */
function showPlanTable(report, select) {
  const name = (plan) => [
    button(plan.name, () => select(plan)),
    plan.name === report.recommended && [' ', element('span.tag', 'recommended')],
    plan.breaches.total > 0 && [' ', element('span.tag.danger', 'breaks rules')],
  ];
  fill(byId('plans'), table([
    { heading: 'Plan', text: true, cell: name },
    { heading: 'Simulated mean', cell: (plan) => money(plan.forecast.mean) },
    { heading: '± 95%', cell: ({ forecast }) => (forecast.halfWidth === undefined ? '' : money(forecast.halfWidth)) },
    { heading: '0.95 quantile', cell: (plan) => money(plan.forecast.q95) },
    { heading: 'Deterministic', cell: (plan) => money(plan.figures.cost) },
    { heading: 'Exchanges', cell: (plan) => whole(plan.figures.exchanges) },
    { heading: 'Swaps', cell: (plan) => whole(plan.swapCount) },
    { heading: 'Cancelled', cell: (plan) => whole(plan.figures.cancellations) },
    { heading: 'Planned delay, min', cell: (plan) => whole(plan.figures.delay) },
    { heading: 'On time', cell: ({ forecast }) => (forecast.onTime === undefined ? '–' : percent(forecast.onTime)) },
    { heading: 'Status', text: true, cell: (plan) => element('span.unbroken', statusOf(report, plan)) },
  ], report.plans));
}

/** Shows the short list, or all plans on request. The selected plan is always shown. */
function markInPlanTable({ plans }, selected) {
  byId('more-plans').hidden = plans.every((plan) => plan.shownFirst);
  fill(byId('plan-count'), whole(plans.length));
  d3.selectAll('#plans tbody tr')
    .classed('selected', (_, row) => plans[row] === selected)
    .property('hidden', (_, row) => !(byId('all-plans').checked || plans[row].shownFirst || plans[row] === selected));
}

function hasSameChanges(plan, other) {
  const entriesOf = ({ changes }) => changes.map(([entry]) => entry).join();
  return other !== undefined && entriesOf(plan) === entriesOf(other);
}

function statusOf({ plans }, plan) {
  const parent = plans.find((other) => other.name === plan.parent);
  return {
    baseline: 'Baseline',
    given: 'Your plan',
    rerouted: 'Rerouted',
    found: plan.proven ? 'Proven' : 'Unproven',
    improved: `${hasSameChanges(plan, parent) ? 'Same as' : 'From'} plan ${plan.parent}${parent?.proven === false ? ', unproven' : ''}`,
  }[plan.kind];
}
