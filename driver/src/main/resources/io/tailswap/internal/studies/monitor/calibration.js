// The parts of a CalibrationView, for any page. They need only the shell's styles.

const rankFormat = d3.format('.3f');

function pValueText(pValue) {
  return pValue < 0.0001 ? '< 0.0001' : d3.format(pValue < 0.01 ? '.4f' : '.3f')(pValue);
}

function verdictLines(view) {
  return [
    element('p', element('strong', view.sentence)),
    element('p', `From ${counted(view.outcomes.length, 'outcome')}. The p-value of the six tests together is ${pValueText(view.pValue)}.`),
    view.cautions.map((caution) => element('p.caution', caution)),
  ];
}

function testsTable(view) {
  return table([
    { heading: 'Test', text: true, cell: (test) => test.title },
    { heading: 'Statistic', cell: (test) => rankFormat(test.statistic) },
    { heading: 'p-value', cell: (test) => pValueText(test.pValue) },
    { heading: `At ${d3.format('~%')(view.level)}`, text: true, cell: (test) => (test.rejects ? 'rejects' : 'passes') },
  ], view.tests, (test) => (test.rejects ? 'selected' : ''));
}

/** The empirical distribution of the ranks, over the 95% band for uniform ranks. */
function ppChart({ outcomes, band }) {
  const axis = (title) => ({ title, format: d3.format('~%'), domain: [0, 1] });
  const { svg, x, y } = chartFrame(axis('Forecast probability, u'), axis('Share of outcomes ranked at or below u'), { height: 400 });
  const path = (style, corners, curve = d3.curveLinear) => svg.append('path').attr('class', style)
    .attr('d', d3.line(([u]) => x(u), ([, share]) => y(share)).curve(curve)(corners));
  const steps = d3.sort(outcomes, (outcome) => outcome.u).map((outcome, i) => ({ ...outcome, share: (i + 1) / outcomes.length }));
  path('band blue', [[0, 0], [0, band], [1 - band, 1], [1, 1], [1, 1 - band], [band, 0]]);
  path('rule', [[0, 0], [1, 1]]);
  path('curve vermilion', [[0, 0], ...steps.map((step) => [step.u, step.share]), [1, 1]], d3.curveStepAfter);
  svg.append('g').selectAll('circle').data(steps).join('circle')
    .attr('class', 'handle vermilion').attr('r', 4)
    .attr('cx', (step) => x(step.u))
    .attr('cy', (step) => y(step.share))
    .call(explain, (step) => [step.label, `u = ${rankFormat(step.u)}`]);
  walkByArrows(svg.node());
  return [
    legend([{ name: 'Outcomes', style: 'vermilion', curve: true }, { name: 'Sound forecasts stay in here 19 times in 20', style: 'band blue' }]),
    svg.node(),
  ];
}

/** Each rank in turn, and under it the p-value of the window that ends there. */
function rollingCharts({ outcomes, windows, windowLength, level }) {
  const size = { width: 1100, height: 190 };
  const order = { title: 'Outcome, in order', format: whole, integers: true, domain: [0, outcomes.length + 1] };
  const mark = { style: 'blue', symbol: d3.symbolCircle, area: outcomes.length > 200 ? 8 : 28 };
  const alarm = { ...mark, style: 'vermilion', symbol: d3.symbolSquare };
  const ranks = scatterChart(
    outcomes.map(({ label, u }, i) => ({ ...mark, x: i + 1, y: u, lines: [label, `u = ${rankFormat(u)}`] })),
    order,
    { title: 'Rank in its forecast, u', format: d3.format('~%'), domain: [0, 1], rule: 0.5 },
    size,
  );
  walkByArrows(ranks);
  if (windows.length === 0) {
    return [ranks, element('p.note', `The rolling window appears once there are more than ${counted(windowLength, 'outcome')}.`)];
  }
  const rolling = scatterChart(
    windows.map(({ last, pValue, verdict }) => ({
      ...(pValue <= level ? alarm : mark),
      x: last,
      y: pValue,
      lines: [`${outcomes[last - windowLength].label} to ${outcomes[last - 1].label}`, verdict, `p-value ${pValueText(pValue)}`],
    })),
    order,
    { title: `p-value of the last ${counted(windowLength, 'outcome')}`, format: d3.format('~g'), log: true, domain: [0.0001, 1], rule: level },
    size,
  );
  walkByArrows(rolling);
  return [
    ranks,
    rolling,
    legend([{ ...mark, name: 'The window passes' }, { ...alarm, name: 'It shows a fault' }]),
    element('p.note', 'One window in twenty falls below the line by chance, and neighbours fall together. Act on a long stay below it.'),
  ];
}

/** The verdict, the P-P plot beside the tests, and the rolling window. */
function calibrationPanel(view) {
  return [
    verdictLines(view),
    element(
      'div.pair',
      element('div', ppChart(view)),
      element('div', testsTable(view), element(
        'p.note',
        'An outcome\'s rank u is the share of its forecast that lies below it. Sound forecasts give uniform ranks, whose curve ',
        'follows the diagonal. It sags if outcomes exceed their forecasts, and arches if they fall short. It is steep at both ',
        'ends if outcomes vary more than was forecast.',
      )),
    ),
    rollingCharts(view),
  ];
}
