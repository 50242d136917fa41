// Small charts on D3. Each is drawn at a nominal size, or narrower on a small screen, and scales to its container.
// An axis is { title, format, domain, integers, log }. Colours come from the classes of style.css.

const MARGIN = { top: 26, right: 22, bottom: 42, left: 58 };

/** The pixels that a phone's page and a section leave beside a chart, on both sides together. */
const PAGE_PADDING = 32;

/** The pixels to allow for a label to the right of its point. */
const LABEL_WIDTH = 110;
const LABEL_HEIGHT = 14;

/** A logarithmic axis shows values below its domain, including 0 and negative ones, at its lower end. */
function scaleOf({ domain, log }) {
  return log ? d3.scaleLog().domain(domain).nice().clamp(true) : d3.scaleLinear().domain(domain);
}

function ticks(scale, axis, count) {
  if (axis.log) {
    const [low, high] = scale.domain().map((end) => Math.round(Math.log10(end)));
    return d3.range(low, high + 1, Math.ceil((high - low + 1) / (count + 1))).map((power) => 10 ** power);
  }
  return scale.ticks(count).filter((tick) => !axis.integers || Number.isInteger(tick));
}

/** An empty chart with its axes and grid. It is never wider than the page, since scaling down would shrink its text. */
function chartFrame(xAxis, yAxis, { width: nominalWidth = 540, height = 250 } = {}) {
  const width = Math.min(nominalWidth, document.documentElement.clientWidth - PAGE_PADDING);
  const svg = d3.create('svg').attr('class', 'chart').attr('viewBox', [0, 0, width, height]);
  svg.attr('role', 'group').attr('aria-label', `${yAxis.title} against ${xAxis.title}`);
  const x = scaleOf(xAxis).range([MARGIN.left, width - MARGIN.right]);
  const y = scaleOf(yAxis).range([height - MARGIN.bottom, MARGIN.top]).nice(5);
  const bottom = d3.axisBottom(x).tickValues(ticks(x, xAxis, width / 90)).tickFormat(xAxis.format).tickSizeOuter(0);
  const left = d3.axisLeft(y).tickValues(ticks(y, yAxis, 5)).tickFormat(yAxis.format);
  left.tickSize(MARGIN.left + MARGIN.right - width).tickPadding(8);
  svg.append('g').attr('class', 'axis grid').attr('transform', `translate(${MARGIN.left},0)`).call(left);
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - MARGIN.bottom})`).call(bottom);
  svg.append('text').attr('class', 'axis-title middle').attr('x', d3.mean(x.range())).attr('y', height - 5).text(xAxis.title);
  svg.append('text').attr('class', 'axis-title').attr('y', 12).text(yAxis.title);
  return { svg, x, y };
}

/** Dashed lines across a frame, at whichever of the two values is given. */
function drawRules({ svg, x, y }, atX, atY) {
  const rule = (path) => svg.append('path').attr('class', 'rule').attr('d', path);
  if (atX !== undefined) {
    rule(`M${x(atX)},${y.range()[0]}V${y.range()[1]}`);
  }
  if (atY !== undefined) {
    rule(`M${x.range()[0]},${y(atY)}H${x.range()[1]}`);
  }
}

/** Histograms on shared bins, each { name, style, from, width, counts, outside }, with an optional vertical `rule`. */
function histogramChart(series, xAxis, yTitle, rule, size) {
  const bars = series.flatMap(({ name, style, from, width, counts, outside }) => {
    const total = d3.sum(counts) + outside;
    return counts.map((count, bin) => ({ name, style, from: from + bin * width, to: from + (bin + 1) * width, share: count / total }));
  });
  const { svg, x, y } = chartFrame(
    { ...xAxis, domain: d3.extent([...bars.flatMap((bar) => [bar.from, bar.to]), rule]) },
    { title: yTitle, format: d3.format('~%'), domain: [0, d3.max(bars, (bar) => bar.share)] },
    size,
  );
  svg.append('g').selectAll('rect').data(bars.filter((bar) => bar.share > 0)).join('rect')
    .attr('class', (bar) => `bin ${bar.style}`)
    .attr('x', (bar) => x(bar.from))
    .attr('width', (bar) => Math.max(1, x(bar.to) - x(bar.from) - 1))
    .attr('y', (bar) => y(bar.share))
    .attr('height', (bar) => y(0) - y(bar.share))
    .call(explain, (bar) => [bar.name, `${xAxis.detail(bar.from)} to ${xAxis.detail(bar.to)}: ${percent(bar.share)}`]);
  drawRules({ svg, x, y }, rule);
  return svg.node();
}

/** A line through points { x, y, lines }, which holds each value until the next. */
function stepChart(points, xAxis, yAxis) {
  const [low, high] = d3.extent(points, (point) => point.y);
  const room = Math.max(1, (high - low) / 10);
  const { svg, x, y } = chartFrame(xAxis, { ...yAxis, domain: [low - room, high + room] });
  const line = d3.line((point) => x(point.x), (point) => y(point.y)).curve(d3.curveStepAfter);
  svg.append('path').attr('class', 'line').attr('d', line([...points, { ...points.at(-1), x: xAxis.domain[1] }]));
  svg.append('g').selectAll('circle').data(points).join('circle')
    .attr('class', 'blue').attr('r', 3.5)
    .attr('cx', (point) => x(point.x))
    .attr('cy', (point) => y(point.y))
    .call(explain, (point) => point.lines);
  return svg.node();
}

/**
 * Points { x, y, style, symbol, lines }. Optional: a whisker up to `top`, a sideways `shift` in pixels that separates
 * neighbours, a `label`, a ring if `ringed`, an `area` in square pixels, and `onPick`. An axis may have a `rule`.
 */
function scatterChart(points, xAxis, yAxis, size) {
  const { svg, x, y } = chartFrame(xAxis, yAxis, size);
  drawRules({ svg, x, y }, xAxis.rule, yAxis.rule);
  const groups = svg.append('g').selectAll('g').data(points).join('g')
    .attr('class', (point) => point.style)
    .attr('transform', (point) => `translate(${x(point.x) + (point.shift ?? 0)},${y(point.y)})`);
  groups.filter((point) => point.top !== undefined).append('path')
    .attr('class', 'whisker')
    .attr('d', (point) => `M0,0V${y(point.top) - y(point.y)}m-4,0h8`);
  groups.filter((point) => point.ringed).append('circle').attr('class', 'ring').attr('r', 11);
  groups.append('path')
    .attr('d', (point) => d3.symbol(point.symbol, point.area ?? 70)())
    .on('click', (event, point) => point.onPick?.())
    .call(explain, (point) => point.lines);
  const isOnRight = (point) => x(point.x) > x.range()[1] - LABEL_WIDTH;
  const lifts = labelLifts(points.filter((point) => point.label), x, y);
  groups.filter((point) => point.label).raise().append('text')
    .attr('y', (point) => -lifts.get(point))
    .attr('class', (point) => (isOnRight(point) ? 'label end' : 'label'))
    .attr('x', (point) => (isOnRight(point) ? -24 : 24))
    .attr('dy', '0.35em')
    .text((point) => point.label);
  return svg.node();
}

/** By point, the pixels to raise its label so that it does not cover the label of a point nearby. */
function labelLifts(points, x, y) {
  const lifts = new Map();
  for (const point of d3.sort(points, (labelled) => labelled.y)) {
    const near = [...lifts].filter(([lower]) => Math.abs(x(lower.x) - x(point.x)) < 2 * LABEL_WIDTH);
    lifts.set(point, Math.max(0, ...near.map(([lower, lift]) => y(point.y) - y(lower.y) + lift + LABEL_HEIGHT)));
  }
  return lifts;
}

/**
 * Curves { style, banded, points } through points { x, y, low, high, lines }. A banded curve is shaded from low to
 * high. With `stepped`, each value holds until the next.
 */
function curveChart(curves, xAxis, yAxis, { stepped, ...size } = {}) {
  const { svg, x, y } = chartFrame(xAxis, yAxis, size);
  const shape = stepped ? d3.curveStepAfter : d3.curveLinear;
  const band = d3.area((point) => x(point.x), (point) => y(point.low), (point) => y(point.high)).curve(shape);
  const line = d3.line((point) => x(point.x), (point) => y(point.y)).curve(shape);
  svg.append('g').selectAll('path').data(curves.filter((curve) => curve.banded)).join('path')
    .attr('class', (curve) => `band ${curve.style}`)
    .attr('d', (curve) => band(curve.points));
  svg.append('g').selectAll('path').data(curves).join('path')
    .attr('class', (curve) => `curve ${curve.style}`)
    .attr('d', (curve) => line(curve.points));
  svg.append('g').selectAll('g').data(curves).join('g')
    .attr('class', (curve) => curve.style)
    .selectAll('circle').data((curve) => curve.points).join('circle')
    .attr('class', 'handle').attr('r', 4)
    .attr('cx', (point) => x(point.x))
    .attr('cy', (point) => y(point.y))
    .call(explain, (point) => point.lines);
  return svg.node();
}

/** An estimate { value, low, high } and a rule at 0, to fit a table's cell. Rows that share a domain line up. */
function intervalBar({ value, low = value, high = value }, domain, style) {
  const x = d3.scaleLinear(domain, [6, 234]);
  const svg = d3.create('svg').attr('class', 'interval').attr('viewBox', [0, -10, 240, 20]).attr('aria-hidden', true);
  svg.append('path').attr('class', 'rule').attr('d', `M${x(0)},-10V10`);
  const marks = svg.append('g').attr('class', style);
  marks.append('path').attr('class', 'whisker').attr('d', `M${x(low)},-4v8m0,-4H${x(high)}m0,-4v8`);
  marks.append('circle').attr('cx', x(value)).attr('r', 3);
  return svg.node();
}

/** A legend of entries { name, style, symbol, curve }. An entry that is neither a symbol nor a curve is shown as a bar. */
function legend(entries) {
  return element('div.legend', entries.map(({ name, style, symbol, curve }) => {
    const svg = d3.create('svg').attr('viewBox', [-11, -8, 22, 16]).attr('aria-hidden', true);
    const plain = curve ? 'M-11,0h22' : 'M-10,-6h20v12h-20z';
    svg.append('path').attr('class', style).classed('curve', curve).attr('d', symbol ? d3.symbol(symbol, 70)() : plain);
    return element('span', svg.node(), name);
  }));
}
