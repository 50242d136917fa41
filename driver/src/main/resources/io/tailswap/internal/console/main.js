// Keeps the page in step with the console, and wires the controls.

const POLL_MILLISECONDS = { searching: 250, idle: 1500 };

/** States are shown one after another, since showing one may have to fetch more. */
let showing = Promise.resolve();

function showState(state) {
  showing = showing.catch(() => {}).then(() => drawState(state));
  return showing;
}

async function drawState(state) {
  const isOld = known.state && state.version < known.state.version;
  if (isOld || JSON.stringify(state) === JSON.stringify(known.state)) {
    return;
  }
  const isNewDay = state.version !== known.day?.version;
  const day = isNewDay ? await call('day') : known.day;
  if (day.version !== state.version) {
    // Another tab has moved on, and the next state will say so.
    return;
  }
  if (isNewDay || state.search?.number !== known.state.search?.number) {
    Object.assign(known, { sheets: new Map([['in-force', day.inForce]]), shown: 'in-force', compared: undefined });
  }
  const isFirst = known.state === undefined;
  Object.assign(known, { state, day });
  if (isFirst) {
    showFrame();
  }
  if (isNewDay) {
    closeMove();
    showDay();
  }
  const wanted = known.followsSearch && !move.flight ? leadingPlan() : known.shown;
  await (isNewDay || wanted !== known.shown ? showPlan(wanted) : showPlans());
}

/** What is the same all day. */
function showFrame() {
  document.title = `${known.state.scenario}: console`;
  byId('gantt-scope').value = known.day.day.fleet.length <= SMALL_FLEET ? 'all' : 'affected';
  fill(byId('zone'), known.state.zone);
  showKinds();
}

function showDay() {
  fill(byId('title'), `${known.state.scenario}, ${known.day.day.date}`);
  byId('now').value = known.state.clock;
  showNames();
  showRisks();
  showLog();
}

let pollTimer;

/** Asks again after a while, which is short while a search runs. */
function pollLater() {
  clearTimeout(pollTimer);
  pollTimer = setTimeout(poll, known.state?.search?.running ? POLL_MILLISECONDS.searching : POLL_MILLISECONDS.idle);
}

async function poll() {
  try {
    await showState(await call('state'));
  } catch (failure) {
    showError(failure.message);
  }
  pollLater();
}

function start() {
  const on = (id, type, action) => byId(id).addEventListener(type, action);
  on('clock-form', 'submit', attempt(() => change('events', { type: 'clock', time: byId('now').value })));
  on('news-form', 'submit', attempt(reportNews));
  on('replan', 'click', attempt(() => replan(false).then(() => byId('stop').focus())));
  on('reconsider', 'click', attempt(() => replan(true)));
  on('stop', 'click', attempt(async () => showState(await call('stop', {}))));
  on('adopt', 'click', attempt(() => change('events', { type: 'adopt', plan: known.shown })));
  on('gantt-find', 'input', showChart);
  ['gantt-scope', 'gantt-zoom'].forEach((id) => on(id, 'change', showChart));
  window.addEventListener('resize', () => known.day && showChart());
  walkByArrows(byId('gantt'));
  listenForMoves();
  poll();
}

start();
