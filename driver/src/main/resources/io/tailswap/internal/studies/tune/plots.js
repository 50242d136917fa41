// The charts of a study. `m` numbers an output and `k` a parameter.

const figure = d3.format(',.6~g');
const tick = (value) => d3.format(Math.abs(value) >= 1e5 ? '~s' : ',~g')(value);

const MARKS = {
  defaults: { name: 'Defaults', style: 'ink', symbol: d3.symbolSquare },
  best: { name: 'Best run', style: 'vermilion', symbol: d3.symbolStar },
  feasible: { name: 'Within the limits', style: 'blue', symbol: d3.symbolCircle },
  infeasible: { name: 'Beyond a limit', style: 'hollow', symbol: d3.symbolCircle },
};

function kindOf(study, run) {
  if (run.number === 0) {
    return 'defaults';
  }
  if (run.number === study.best) {
    return 'best';
  }
  return run.feasible ? 'feasible' : 'infeasible';
}

/** A mark for each run, with those of the defaults and the best on top. */
function marksOf(study, runs, place) {
  const standsOut = (run) => run.number === 0 || run.number === study.best;
  return d3.sort(runs, standsOut).map((run) => ({
    ...MARKS[kindOf(study, run)],
    area: standsOut(run) ? 80 : 30,
    lines: [
      `Run ${run.number}`,
      ...study.parameters.map(({ name }, k) => `${name} = ${run.texts[k]}`),
      ...study.outputs.map(({ name }, m) => `${name}: ${figure(run.outputs[m])}`),
    ],
    ...place(run),
  }));
}

/** An axis with a margin around its values. It goes below 0 only if a value does. */
function axisFor(title, values) {
  const [low, high] = d3.extent(values);
  const room = (high - low || Math.abs(high) || 1) / 25;
  return { title, format: tick, domain: [low >= 0 ? Math.max(0, low - room) : low - room, high + room] };
}

/** A scatter chart, and the scales by which more can be drawn under its marks. */
function layeredChart(marks, xAxis, yAxis, size) {
  const node = scatterChart(marks, xAxis, yAxis, size);
  const { x, y } = chartFrame(xAxis, yAxis, size);
  const under = d3.select(node).insert('g', ':scope > g:last-child');
  const trace = (style, points, curve = d3.curveLinear) =>
    under.append('path').attr('class', style).attr('d', d3.line(([at]) => x(at), ([, at]) => y(at)).curve(curve)(points));
  walkByArrows(node);
  return { node, trace };
}

function lossOf(output, value) {
  return output.goal === 'MAXIMISE' ? -value : value;
}

/** After each run within the limits, the mean of the best `count` so far. */
function runningBest(study, m, count) {
  const seen = [];
  const steps = study.done.filter((run) => run.feasible).flatMap((run) => {
    seen.push(run.outputs[m]);
    const best = d3.sort(seen, (value) => lossOf(study.outputs[m], value)).slice(0, count);
    return best.length === count ? [[run.number, d3.mean(best)]] : [];
  });
  return steps.length > 0 ? [...steps, [study.runs.length - 1, steps.at(-1)[1]]] : [];
}

function progressView(study, m) {
  const { name, goal, limits } = study.outputs[m];
  const marks = marksOf(study, study.done, (run) => ({ x: run.number, y: run.outputs[m] }));
  const xAxis = { ...axisFor('Run', [0, study.runs.length - 1]), integers: true };
  const { node, trace } = layeredChart(marks, xAxis, axisFor(name, [...marks.map((mark) => mark.y), ...limits]), { height: 320 });
  limits.forEach((limit) => trace('rule', xAxis.domain.map((end) => [end, limit])));
  if (goal === 'WATCH') {
    return node;
  }
  trace('curve orange', runningBest(study, m, 5), d3.curveStepAfter);
  trace('curve green', runningBest(study, m, 1), d3.curveStepAfter);
  return [node, legend([{ name: 'Best so far', style: 'green', curve: true }, { name: 'Mean of the best five', style: 'orange', curve: true }])];
}

function predictionView(study, m) {
  const foreseen = study.done.filter((run) => run.predicted.length > 0);
  if (foreseen.length === 0) {
    return element('p', 'Predictions begin with the second batch.');
  }
  const { name } = study.outputs[m];
  const marks = marksOf(study, foreseen, (run) => ({ x: run.predicted[m], y: run.outputs[m] }));
  const both = marks.flatMap((mark) => [mark.x, mark.y]);
  const xAxis = axisFor(`Predicted ${name}`, both);
  const { node, trace } = layeredChart(marks, xAxis, axisFor(`Measured ${name}`, both), { height: 320 });
  trace('rule', xAxis.domain.map((end) => [end, end]));
  const [low, high] = d3.extent(study.done, (run) => run.outputs[m]);
  const error = (runs) => percent(d3.mean(runs, (run) => Math.abs(run.predicted[m] - run.outputs[m])) / (high - low || 1));
  const latest = foreseen.filter((run) => run.batch === foreseen.at(-1).batch);
  return [node, element('p.note', `The mean error is ${error(foreseen)} of the results' range, and ${error(latest)} in the last batch.`)];
}

/** A default that a logarithmic axis cannot show is left out. */
function effectChart(study, k, m) {
  const parameter = study.parameters[k];
  const runs = study.done.filter((run) => !parameter.log || run.values[k] > 0);
  const marks = marksOf(study, runs, (run) => ({ x: run.values[k], y: run.outputs[m] }));
  const values = marks.map((mark) => mark.x);
  const xAxis = { ...axisFor(parameter.name, values), integers: parameter.whole, ...(parameter.log && { log: true, domain: d3.extent(values) }) };
  return layeredChart(marks, xAxis, axisFor(study.outputs[m].name, marks.map((mark) => mark.y)), { width: 380, height: 220 }).node;
}

function frontChart(study, [first, second]) {
  const place = (run) => ({ x: run.outputs[first], y: run.outputs[second], ringed: run.front });
  const axis = (m) => axisFor(`${study.outputs[m].name} (${study.outputs[m].aim})`, study.done.map((run) => run.outputs[m]));
  const { node, trace } = layeredChart(marksOf(study, study.done, place), axis(first), axis(second), { width: 760, height: 380 });
  const front = d3.sort(study.done.filter((run) => run.front), (run) => lossOf(study.outputs[first], run.outputs[first]));
  trace('line', front.map((run) => [run.outputs[first], run.outputs[second]]), d3.curveStepAfter);
  return node;
}
