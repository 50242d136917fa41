// The distribution of gaps, progress and solvability: one curve for each setting.

/** More bands than this hide each other. */
const MOST_BANDS = 4;

function showCurves(view) {
  const { study, scope, ranked } = view;
  const shaded = ranked.length > MOST_BANDS ? 'The band is the 95% interval of the setting in focus.' : 'Bands are 95% intervals.';
  const hasIntervals = ranked.some(({ results }) => results.gap.low !== undefined);
  fill(byId('bands'), hasIntervals ? shaded : `Intervals need ${study.leastForInterval} macro-replications.`);
  fill(byId('key'), keyOf(study, ranked.map(({ setting }) => setting)));

  const inShares = byId('effort').value === 'share';
  const effortAt = (results, index) => (index / Math.max(1, results.progress.length - 1)) * (inShares ? 1 : results.budget);
  const effort = inShares
    ? { title: 'Share of the budget', format: d3.format('~%'), domain: [0, 1] }
    : { title: 'Replications', format: d3.format(',~f'), domain: [0, d3.max(ranked, ({ results }) => results.budget)] };
  const after = (spent) => (inShares ? `After ${percent(spent)} of the budget` : `After ${whole(spent)} replications`);
  const share = { title: 'Share of runs', format: d3.format('~%'), domain: [0, 1] };
  const size = { height: 300 };

  const gaps = curvesOf(view, (results) => results.within, (results, index) => scope.gapLevels[index], (gap) => `Within ${gapText(gap)}`, percent);
  gaps.forEach(({ points }) => points.unshift({ ...points[0], y: 0, low: 0, high: 0, lines: [points[0].lines[0], 'No run did better.'] }));
  fill(byId('gaps'), curveChart(gaps, gapAxis('Optimality gap', scope.gapLevels), share, { ...size, width: 1100, stepped: true }));

  const progress = curvesOf(view, (results) => results.progress, effortAt, after, gapText);
  const heights = progress.flatMap(({ points, banded }) => points.flatMap(({ y, low, high }) => (banded ? [y, low, high] : [y])));
  fill(byId('progress'), curveChart(progress, effort, gapAxis('Mean gap', heights), size));

  const solved = curvesOf(view, (results) => results.solved[byId('tolerance').selectedIndex], effortAt, after, percent);
  fill(byId('solvability'), curveChart(solved, effort, share, { ...size, stepped: true }));
}

/** A curve for each setting through its estimates. The setting in focus comes last, to be drawn on top. */
function curvesOf({ study, ranked, focus }, estimatesOf, xOf, xText, yText) {
  return d3.sort(ranked, ({ setting }) => setting === focus).map(({ setting, results }) => ({
    style: `${styleOf(setting)} ${setting === focus ? 'focused' : ''}`,
    banded: results.gap.low !== undefined && (setting === focus || ranked.length <= MOST_BANDS),
    points: estimatesOf(results).map((estimate, index) => {
      const x = xOf(results, index);
      const interval = estimate.low !== undefined && `95% interval ${intervalText(estimate, yText)}`;
      return { ...estimate, x, y: estimate.value, lines: [study.settings[setting], `${xText(x)}: ${yText(estimate.value)}`, interval] };
    }),
  }));
}

function gapAxis(title, gaps) {
  const positive = gaps.filter((gap) => gap > 0);
  const log = byId('log').checked && positive.length > 0;
  const [low, high] = d3.extent(log ? positive : [0, ...gaps]);
  return { title, format: gapText, log, domain: [low, high > low ? high : low + 0.01] };
}
