// The verdict, the ranking, the paired differences and the failures.

/** The gap of one setting less that of another. Nothing if they finished no macro-replication together. */
function differenceOf(scope, setting, base) {
  const find = (first, second) => scope.differences.find((pair) => pair.first === first && pair.second === second);
  const reversed = find(base, setting);
  if (!reversed) {
    return find(setting, base);
  }
  const { value, low, high } = reversed.gap;
  return { ...reversed, gap: { value: -value, ...(low !== undefined && { low: -high, high: -low }) } };
}

function showVerdict(view) {
  const { scope, plans, ranked } = view;
  const failed = d3.sum(scope.standings, (standing) => standing.failed);
  const runs = d3.sum(scope.standings, (standing) => standing.runs);
  const partial = ranked.some((standing) => standing.plansFinished < ranked[0].plansFinished);
  const [heading, detail] = verdictOf(view);
  fill(
    byId('verdict'),
    element('h2', heading),
    element('p', detail),
    failed > 0 && element('p.caution', `${whole(failed)} of ${counted(runs, 'run')} failed. The causes are listed below.`,
      ranked.length > 0 && ' Means are of the runs that finished.',
      partial && ' A setting with results on fewer plans ranks lower, whatever its gap.'),
    element('div.wide', rankingTable(view)),
    ranked.length > 0 && element('p.note', gapDefinition(plans)),
  );
}

/** A heading, and the sentences that support it. */
function verdictOf({ study, scope, plans, ranked }) {
  if (ranked.length === 0) {
    return ['No run finished', `There is nothing to compare on ${scopeName(plans)}.`];
  }
  const [best, ...others] = ranked;
  const name = study.settings[best.setting];
  const result = `On ${scopeName(plans)}, its mean gap is ${gapText(best.results.gap.value)}.`;
  if (others.length === 0) {
    return [`${name} is the only setting with results`, result];
  }
  const rivals = others.map(({ setting }) => ({ name: study.settings[setting], ...differenceOf(scope, setting, best.setting) }));
  if (rivals.every((rival) => rival.pValue === undefined)) {
    const need = `A test needs ${study.leastForInterval} macro-replications that both settings finished.`;
    return [`${name} did best, but there are too few runs to tell whether by chance`, `${result} ${need}`];
  }
  const close = rivals.filter((rival) => !(rival.significant && rival.gap.value > 0));
  const [next] = rivals;
  const lead = next.pValue === undefined ? ''
    : ` In paired runs it leads the next best, ${next.name}, by ${inPoints(next.gap.value)} percentage points`
      + ` (95% interval ${intervalText(next.gap, inPoints)}).`;
  if (close.length === 0) {
    return [`${name} did best, and significantly so`, result + lead];
  }
  const names = close.length > 3 ? `${close.length} of the ${rivals.length} others` : close.map((rival) => rival.name).join(' or ');
  return [`${name} did best, but not significantly`, `${result}${lead} It is not shown to be better than ${names}.`];
}

function rankingTable({ study, scope, plans, focus }) {
  const ofResults = (text) => (standing) => (standing.results ? text(standing.results, standing) : '–');
  const cellOf = ({ setting }) => plans[0].cells.find((cell) => cell.setting === setting);
  const costs = [
    { heading: 'Mean cost', cell: ofResults((results, standing) => cost(cellOf(standing).means.mean)) },
    { heading: 'Mean 0.95 quantile', cell: ofResults((results, standing) => cost(cellOf(standing).quantiles.mean)) },
  ];
  const columns = [
    { heading: 'Setting', text: true, cell: ({ setting }) => keyOf(study, [setting]) },
    { heading: 'Mean gap', cell: ofResults(({ gap }) => gapText(gap.value)) },
    { heading: '95% interval', cell: ofResults(({ gap }) => intervalText(gap, gapText)) },
    ...(plans.length === 1 ? costs : []),
    { heading: 'Budget', cell: ofResults(({ budget }) => whole(budget)) },
    { heading: 'Mean replications used', cell: ofResults(({ replications }) => whole(replications)) },
    { heading: 'Runs', cell: ({ runs }) => whole(runs) },
    { heading: 'Failed', cell: ({ failed }) => whole(failed) },
  ];
  return table(columns, scope.standings, ({ setting }) => (setting === focus ? 'selected' : ''));
}

function showPairs({ study, scope, ranked, focus }) {
  const rows = ranked.map(({ setting }) => ({ setting, ...differenceOf(scope, setting, focus) })).filter((row) => row.gap);
  const domain = d3.extent([0, ...rows.flatMap(({ gap }) => Object.values(gap))]);
  const finding = ({ pValue, significant, gap }) => {
    const untold = pValue === undefined ? 'too few runs' : 'not significant';
    return significant ? `significantly ${gap.value > 0 ? 'worse' : 'better'}` : untold;
  };
  const pText = (p) => (p < 0.001 ? '< 0.001' : p.toFixed(3));
  const columns = [
    { heading: 'Setting', text: true, cell: ({ setting }) => study.settings[setting] },
    { heading: 'Difference', cell: ({ gap }) => inPoints(gap.value) },
    { heading: '95% interval', cell: ({ gap }) => intervalText(gap, inPoints) },
    { heading: 'Better ← 0 → worse', text: true, cell: ({ gap, setting }) => intervalBar(gap, domain, styleOf(setting)) },
    { heading: 'Macro-replications', cell: ({ macroReplications }) => whole(macroReplications) },
    { heading: 'Adjusted p', cell: ({ pValue }) => (pValue === undefined ? '–' : pText(pValue)) },
    { heading: 'Finding', text: true, cell: finding },
  ];
  byId('pairs').hidden = rows.length === 0;
  fill(
    byId('pairs'),
    element('h2', `Paired differences from ${study.settings[focus]}`),
    element('p.note', 'In percentage points of gap, between runs of the same plan and macro-replication. Findings come from t-tests at 5%, ',
      'adjusted for the number of pairs of settings, so an interval may exclude 0 and yet not be significant.'),
    element('div.wide', table(columns, rows)),
  );
}

function showFailures({ causes, unlisted }) {
  const columns = [
    { heading: 'Setting', text: true, cell: (cause) => cause.search },
    { heading: 'Runs', cell: (cause) => whole(cause.runs) },
    { heading: 'Cause', text: true, cell: (cause) => element('span.cause', cause.text) },
    { heading: 'First in', text: true, cell: (cause) => `${planName(cause)}, macro-replication ${cause.macroReplication}` },
  ];
  fill(
    byId('failures'),
    element('h2', 'Failed runs of the whole campaign'),
    causes.length === 0 ? element('p', 'None.') : element('div.scroll', table(columns, causes)),
    unlisted > 0 && element('p.note', `${counted(unlisted, 'more run')} failed for other causes.`),
  );
}
