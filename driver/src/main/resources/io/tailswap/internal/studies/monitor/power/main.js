// Each test's power in each proxy world, beside how much that world changes the cost.

const TEST_MARKS = [
  { style: 'blue', symbol: d3.symbolCircle },
  { style: 'vermilion', symbol: d3.symbolSquare },
  { style: 'green', symbol: d3.symbolTriangle },
  { style: 'purple', symbol: d3.symbolDiamond },
  { style: 'orange', symbol: d3.symbolCross },
  { style: 'ink', symbol: d3.symbolWye },
];
const twoDecimals = d3.format('.2f');
const wholePercent = d3.format('~%');

function worldName({ phases, autocorrelation }) {
  return `${phases} phases, autocorrelation ${autocorrelation}`;
}

function sensitivityText({ sensitivity, halfWidth }) {
  return sensitivity === undefined ? 'undefined' : `${percent(sensitivity)} ± ${percent(halfWidth)}`;
}

function powerTable({ tests, worlds }) {
  const power = (value) => withBar(twoDecimals(value), value);
  return table([
    { heading: 'Phases', cell: (world) => String(world.phases) },
    { heading: 'Autocorrelation', cell: (world) => String(world.autocorrelation) },
    { heading: 'Sensitivity', cell: sensitivityText },
    ...tests.map((heading, test) => ({ heading, cell: (world) => power(world.powers[test]) })),
    { heading: 'Verdict of all six', cell: (world) => power(world.verdict) },
  ], worlds);
}

function powerChart({ tests, worlds }) {
  const points = worlds.flatMap((world) => tests.map((name, test) => ({
    ...TEST_MARKS[test],
    x: Math.abs(world.sensitivity),
    y: world.powers[test],
    area: 40,
    lines: [`${name}: ${twoDecimals(world.powers[test])}`, worldName(world), `Sensitivity ${sensitivityText(world)}`],
  })));
  const chart = scatterChart(
    points,
    { title: 'Size of the sensitivity (0.1% stands for less too)', format: wholePercent, log: true, domain: [0.001, Math.max(1, d3.max(points, (point) => point.x))], rule: 0.2 },
    { title: 'Power', format: d3.format('.1f'), domain: [0, 1], rule: 0.9 },
    { width: 1100, height: 320 },
  );
  walkByArrows(chart);
  return [legend(tests.map((name, test) => ({ ...TEST_MARKS[test], name }))), chart];
}

function ppPlot(world) {
  const axis = (title) => ({ title, format: wholePercent, domain: [0, 1] });
  const { svg, x, y } = chartFrame(axis('Forecast probability, u'), axis(worldName(world)), { width: 380, height: 230 });
  const line = d3.line(([u]) => x(u), ([, share]) => y(share));
  svg.append('g').selectAll('path').data(world.curves).join('path')
    .attr('class', 'curve blue')
    .attr('d', (ranks) => line.curve(d3.curveStepAfter)([[0, 0], ...ranks.map((u, i) => [u, (i + 1) / ranks.length]), [1, 1]]));
  svg.append('path').attr('class', 'rule').attr('d', `M${x(0)},${y(0)}L${x(1)},${y(1)}`);
  return svg.node();
}

function start(study) {
  document.title = `${study.title} · Tailswap`;
  fill(byId('title'), study.title);
  fill(byId('warnings'), foldedList(counted(study.warnings.length, 'warning'), { first: study.warnings, total: study.warnings.length }));
  fill(byId('table-note'), 'Each row is a world whose runway service times vary more, or in longer spells, than the forecasts assume. ',
    'Sensitivity is the share by which that raises the mean cost, with its 95% interval. Power is the share of ',
    `${counted(study.repetitions, 'sequence')} of ${counted(study.decisions, 'outcome')} that are rejected at the 5% level, with a standard error of `,
    `up to ${twoDecimals(0.5 / Math.sqrt(study.repetitions))}. The first row is the forecasts' own world, so it shows false alarms.`);
  fill(byId('table'), powerTable(study));
  if (study.worlds[0].sensitivity === undefined) {
    byId('against').remove();
  } else {
    fill(byId('chart'), powerChart(study));
  }
  fill(byId('plots'), study.worlds.map(ppPlot));
  fill(byId('method'), `${counted(study.decisions, 'search', 'searches')} from plan ${study.plan} gave ${counted(study.distinctPlans, 'distinct plan')}. `,
    `Each forecast has ${whole(study.replications)} replications (seed ${study.seed}). The method is algorithm 7.2 of Rhodes-Leader 2020.`);
}

start(pageData());
