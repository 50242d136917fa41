// All plans side by side: cost against exchanges (Rhodes-Leader 2020, figure 5.3.1), and the same as a table.

const PLAN_MARKS = {
  paper: { name: 'Deterministic: if all goes as planned', style: 'hollow', symbol: d3.symbolSquare, shift: 0 },
  found: { name: 'Simulated mean', style: 'blue', symbol: d3.symbolCircle, shift: -5 },
  improved: { name: 'Improved delays, simulated', style: 'green', symbol: d3.symbolDiamond, shift: 5 },
  given: { name: 'Your plan, simulated', style: 'purple', symbol: d3.symbolTriangle, shift: 14 },
  baseline: { name: 'Baseline, simulated', style: 'vermilion', symbol: d3.symbolCross, shift: -14 },
};

function showFrontier(report, selected, select) {
  const isShown = (plan) => byId('with-baselines').checked || plan.kind !== 'baseline' || plan === selected;
  const plans = d3.sort(report.plans.filter(isShown), (plan) => plan.figures.exchanges);
  const points = plans.flatMap((plan) => pointsOf(plan, plan === selected, select));
  const most = Math.max(1, d3.max(points, (point) => point.x));
  const chart = scatterChart(
    points,
    { title: 'Exchanges', format: whole, integers: true, domain: [-0.04 * most, 1.04 * most] },
    { title: 'Cost', format: shortMoney, integers: true, domain: [0, Math.max(1, d3.max(points, (point) => Math.max(point.y, point.top ?? 0)))] },
    { width: 1100, height: 330 },
  );
  const kinds = Object.values(PLAN_MARKS).filter((mark) => points.some((point) => point.name === mark.name));
  fill(byId('frontier'), legend(kinds), chart);
}

function pointsOf(plan, isSelected, select) {
  const { figures, outlook } = plan;
  const lines = [
    titleOf(plan),
    summaryOf(plan),
    `Deterministic ${money(figures.cost)}, mean ${money(outlook.mean)}, 0.95 quantile ${money(outlook.q95)}`,
    ...plan.caveats,
  ];
  const shared = { x: figures.exchanges, lines, onPick: () => select(plan) };
  const label = (isSelected || plan.kind === 'baseline') && plan.name;
  const simulated = { ...shared, ...PLAN_MARKS[plan.kind], y: outlook.mean, top: outlook.q95, label, ringed: isSelected };
  const paper = { ...shared, ...PLAN_MARKS.paper, y: figures.cost };
  return ['found', 'given'].includes(plan.kind) ? [paper, simulated] : [simulated];
}

/** Draws the table once, so that its scroll position and focus survive a choice. */
function showPlanTable(report, select) {
  const name = (plan) => [button(plan.name, () => select(plan)), plan.name === report.recommended && element('span.tag', 'recommended')];
  fill(byId('plans'), table([
    { heading: 'Plan', text: true, cell: name },
    { heading: 'Exchanges', cell: (plan) => whole(plan.figures.exchanges) },
    { heading: 'Cancelled', cell: (plan) => whole(plan.figures.cancellations) },
    { heading: 'Planned delay, min', cell: (plan) => whole(plan.figures.delay) },
    { heading: 'Deterministic', cell: (plan) => money(plan.figures.cost) },
    { heading: 'Simulated mean', cell: (plan) => money(plan.outlook.mean) },
    { heading: '± 95%', cell: ({ outlook }) => (outlook.halfWidth === undefined ? '' : money(outlook.halfWidth)) },
    { heading: '0.95 quantile', cell: (plan) => money(plan.outlook.q95) },
    { heading: 'On time', cell: (plan) => percent(plan.outlook.onTime) },
    { heading: 'Status', text: true, cell: (plan) => statusOf(report, plan) },
  ], report.plans));
}

function markInPlanTable(position) {
  d3.selectAll('#plans tbody tr').classed('selected', (_, row) => row === position);
}

function statusOf({ plans }, plan) {
  const isParentUnproven = plans.some((other) => other.name === plan.parent && other.proven === false);
  const origin = {
    baseline: 'Baseline',
    given: 'Your plan',
    found: plan.proven ? 'Proven' : 'Unproven',
    improved: `${plan.search?.kept ? 'From' : 'Same as'} plan ${plan.parent}${isParentUnproven ? ', unproven' : ''}`,
  }[plan.kind];
  return [element('span.unbroken', origin), plan.breaches.total > 0 && element('strong', ', breaks essential rules')];
}
