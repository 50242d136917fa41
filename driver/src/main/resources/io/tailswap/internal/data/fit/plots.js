// One fitted distribution beside its records: a histogram under the density, and a P-P plot.

const QUANTITIES = {
  AIR_TIME: { name: 'Flight time', model: 'Log-logistic', axis: 'Minutes from take-off to landing' },
  TURN: { name: 'Turn under pressure', model: 'Truncated normal', axis: 'Minutes at the gate, without refuelling' },
  DEPARTURE_DELAY: { name: 'Departure delay', model: 'Shifted log-logistic', axis: 'Minutes late from the gate' },
  ARRIVAL_DELAY: { name: 'Arrival delay', model: 'Normal', axis: 'Minutes late at the gate' },
};

const threeDecimals = d3.format('.3f');
const shortPercent = d3.format('~%');

/** Each minute's share of the records and of the model, alone and with all earlier minutes. */
function minutesOf({ first, counts, expected, basis }) {
  const running = d3.cumsum(counts);
  return counts.map((count, index) => ({
    minute: first + index,
    seen: count / basis.sampleSize,
    modelled: expected[index + 1] - expected[index],
    seenUpTo: running[index] / basis.sampleSize,
    modelledUpTo: expected[index + 1],
  }));
}

function densityChart(minutes, title) {
  const { svg, x, y } = chartFrame(
    { title, format: whole, integers: true, domain: [minutes[0].minute - 1, minutes.at(-1).minute + 1] },
    { title: 'Share in each minute', format: shortPercent, domain: [0, d3.max(minutes, (bin) => Math.max(bin.seen, bin.modelled))] },
  );
  svg.append('g').selectAll('rect').data(minutes.filter((bin) => bin.seen > 0)).join('rect')
    .attr('class', 'bin blue')
    .attr('x', (bin) => x(bin.minute - 0.45))
    .attr('width', x(0.9) - x(0))
    .attr('y', (bin) => y(bin.seen))
    .attr('height', (bin) => y(0) - y(bin.seen))
    .call(explain, (bin) => [counted(bin.minute, 'minute'), `Records: ${percent(bin.seen)}`, `Model: ${percent(bin.modelled)}`]);
  const line = d3.line((bin) => x(bin.minute), (bin) => y(bin.modelled)).curve(d3.curveMonotoneX);
  svg.append('path').attr('class', 'curve vermilion').attr('d', line(minutes));
  return svg.node();
}

function probabilityChart(minutes) {
  const axis = (title) => ({ title, format: shortPercent, domain: [0, 1] });
  const { svg, x, y } = chartFrame(axis('Share up to a minute, in the model'), axis('The same in the records'));
  svg.append('path').attr('class', 'rule').attr('d', `M${x(0)},${y(0)}L${x(1)},${y(1)}`);
  svg.append('g').selectAll('circle').data(minutes).join('circle')
    .attr('class', 'blue').attr('r', 2.2)
    .attr('cx', (bin) => x(bin.modelledUpTo))
    .attr('cy', (bin) => y(bin.seenUpTo))
    .call(explain, (bin) => [
      `Up to ${counted(bin.minute, 'minute')}`, `Records: ${percent(bin.seenUpTo)}`, `Model: ${percent(bin.modelledUpTo)}`,
    ]);
  return svg.node();
}

function sourceOf({ source, lender }) {
  return source === 'BORROWED' ? `borrowed from ${lender}` : source.toLowerCase();
}

function plotView(plot) {
  const { name, model, axis } = QUANTITIES[plot.quantity];
  if (plot.counts.length === 0) {
    return [element('h3', name), element('p.note', `No records: ${sourceOf(plot.basis)}.`)];
  }
  const minutes = minutesOf(plot);
  const charts = element('div.pair', densityChart(minutes, axis), probabilityChart(minutes));
  walkByArrows(charts);
  const leftOut = plot.leftOut > 0 ? `, without ${whole(plot.leftOut)} outlying` : '';
  return [
    element('h3', name),
    element('p.note', `${counted(plot.basis.sampleSize, 'record')}${leftOut}. Distance ${threeDecimals(plot.distance)}.`),
    legend([{ name: 'Records', style: 'bin blue' }, { name: model, style: 'vermilion', curve: true }]),
    charts,
  ];
}
