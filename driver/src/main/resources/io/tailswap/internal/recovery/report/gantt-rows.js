// The parts that all rows of the Gantt chart share. An axis is { x, width, hours }, and a lane is { y, height }.

const LETTER_WIDTH = 7.2;
const HOUR_LABEL_WIDTH = 42;

function ganttRow(axis, selector, name, height) {
  const svg = d3.create('svg').attr('viewBox', [0, 0, axis.width, height]);
  return { svg, row: element(selector, element('div.row-name', name), svg.node()) };
}

function hoursRow(axis, repeated) {
  const { svg, row } = ganttRow(axis, repeated ? 'div.row.hours.repeated' : 'div.row.hours', '', 18);
  const every = Math.ceil((HOUR_LABEL_WIDTH * axis.hours.length) / axis.width);
  svg.selectAll('text').data(axis.hours.filter((_, position) => position % every === 0)).join('text')
    .attr('class', 'middle').attr('x', (hour) => axis.x(hour.minute)).attr('y', 12).text((hour) => hour.clock);
  return row;
}

function drawHourLines(svg, axis, height) {
  svg.append('path').attr('class', 'hour').attr('d', axis.hours.map((hour) => `M${axis.x(hour.minute)},0v${height}`).join(''));
}

function overlap(span, other) {
  return span.from < other.to && other.from < span.to;
}

/** Draws spans { from, to } in a lane, each with the first of its labels that fits, and returns their rectangles. */
function drawBars(svg, { x }, lane, spans, styleOf, labelsOf = () => []) {
  const widthOf = (span) => x(span.to) - x(span.from);
  const labelOf = (span) => labelsOf(span).find((label) => label.length * LETTER_WIDTH <= widthOf(span));
  const bars = svg.selectAll(null).data(spans.filter((span) => widthOf(span) > 0)).join('g');
  const rectangles = bars.append('rect').attr('class', styleOf).attr('rx', 2)
    .attr('x', (span) => x(span.from)).attr('width', widthOf).attr('y', lane.y).attr('height', lane.height);
  bars.filter(labelOf).append('text').attr('class', 'middle')
    .attr('x', (span) => x(span.from) + widthOf(span) / 2).attr('y', lane.y + lane.height / 2).attr('dy', '0.35em').text(labelOf);
  return rectangles;
}
