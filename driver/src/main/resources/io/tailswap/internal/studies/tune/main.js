// Fills the page of a tuning study.

const signed = d3.format('+,.3~r');

function showChoice(study) {
  const [defaults, best] = [study.runs[0], study.runs[study.best]];
  fill(byId('verdict'), study.verdict);
  fill(byId('cautions'), study.cautions.map((caution) => element('p.caution', caution)));
  fill(byId('values'), table([
    { heading: 'Parameter', text: true, cell: (k) => study.parameters[k].name },
    { heading: 'Range', text: true, cell: (k) => study.parameters[k].range },
    { heading: 'Default', cell: (k) => defaults.texts[k] },
    { heading: `Best run (${study.best})`, cell: (k) => best.texts[k] },
  ], d3.range(study.parameters.length)));
  const fresh = study.confirmation;
  fill(byId('confirmation'), fresh.length > 0 && table([
    { heading: 'On fresh seeds', text: true, cell: (m) => `${study.outputs[m].name} (${study.outputs[m].aim})` },
    { heading: 'Defaults', cell: (m) => figure(fresh[m].defaults) },
    { heading: 'Best run', cell: (m) => figure(fresh[m].best) },
    { heading: 'Change, with 95% interval', cell: (m) => `${signed(fresh[m].best - fresh[m].defaults)} ± ${signed(fresh[m].halfWidth).slice(1)}` },
  ], d3.range(fresh.length)));
}

function showOutput(study, m) {
  fill(byId('progress'), progressView(study, m));
  fill(byId('predictions'), predictionView(study, m));
  fill(byId('effects'), study.parameters.map((parameter, k) => effectChart(study, k, m)));
}

function showFront(study, objectives) {
  const note = 'No run within the limits beats a ringed one on both objectives. The table of runs has their values.';
  fill(byId('front'), element('h2', 'The front'), element('p.note', note), frontChart(study, objectives)).hidden = false;
}

function showCorrelations(study) {
  const names = [...study.parameters, ...study.outputs].map(({ name }) => name);
  const cell = (value) => (value === null ? '–' : withBar(d3.format('+.2f')(value), Math.abs(value)));
  fill(byId('correlations'), table([
    { heading: '', text: true, cell: (row) => names[row] },
    ...study.outputs.map(({ name }, m) => ({ heading: name, cell: (row) => cell(study.correlations[row][m]) })),
  ], d3.range(names.length)));
}

function showRuns(study) {
  const breakable = (name) => name.replaceAll('_', '_\u200b');
  const remark = (run) => run.failure || (run.feasible ? run.front && 'Unbeaten' : MARKS.infeasible.name);
  fill(byId('runs'), table([
    { heading: 'Run', cell: (run) => whole(run.number) },
    { heading: 'Batch', cell: (run) => whole(run.batch) },
    ...study.parameters.map(({ name }, k) => ({ heading: breakable(name), cell: (run) => run.texts[k] })),
    ...study.outputs.map(({ name }, m) => ({ heading: breakable(name), cell: (run) => !run.failure && figure(run.outputs[m]) })),
    { heading: 'Remark', text: true, cell: remark },
  ], study.runs, (run) => (run.number === study.best ? 'selected' : '')));
}

function start(data) {
  const runs = data.runs.map((run, number) => ({ ...run, ...run.trial, number }));
  const study = { ...data, runs, done: runs.filter((run) => !run.failure) };
  const objectives = d3.range(study.outputs.length).filter((m) => study.outputs[m].goal !== 'WATCH');
  document.title = `${study.title} · Tailswap`;
  fill(byId('title'), study.title);
  fill(byId('extent'), `${counted(runs.length, 'run')} in ${counted(runs.at(-1).batch + 1, 'batch', 'batches')}`);
  fill(byId('key'), legend(Object.values(MARKS)));
  const choice = fill(byId('output'), study.outputs.map(({ name }) => element('option', name)));
  choice.selectedIndex = objectives[0];
  choice.addEventListener('change', () => showOutput(study, choice.selectedIndex));
  showChoice(study);
  showOutput(study, objectives[0]);
  if (objectives.length === 2) {
    showFront(study, objectives);
  }
  showCorrelations(study);
  showRuns(study);
}

start(pageData());
