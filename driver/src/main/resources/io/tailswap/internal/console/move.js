// Moving one flight by hand: by dragging it, or in a form. The price is shown at once, and nothing changes until it is locked.

const DRAG_STEP_MINUTES = 5;
const LEAST_DRAG_PIXELS = 4;
const MOST_BREACHES_SHOWN = 4;

/** The flight that the form is about, and whether a price is being fetched or is out of date. */
const move = { flight: undefined, isAsking: false, isStale: false };

function openMove({ flight, aircraft, delay }) {
  move.flight = flight;
  byId('move').hidden = false;
  fill(byId('move-title'), `Move ${nameAndRoute(flight)}, due out ${flight.departs}`);
  setMove(aircraft, delay);
}

function closeMove() {
  const bar = byId('move').contains(document.activeElement) && barOf(move.flight?.name);
  move.flight = undefined;
  byId('move').hidden = true;
  showGhost();
  if (bar) {
    bar.focus();
  }
}

function setMove(aircraft, delay) {
  byId('move-aircraft').value = aircraft;
  byId('move-delay').value = delay;
  showMove();
}

function typedMove() {
  return { flight: move.flight.name, aircraft: byId('move-aircraft').value, delay: byId('move-delay').valueAsNumber };
}

/** Whether the form holds an aircraft of the fleet and a delay. */
function isComplete({ aircraft, delay }) {
  return known.day.day.fleet.some(({ name }) => name === aircraft) && Number.isInteger(delay) && delay >= 0;
}

/** One question is asked at a time, so a quick drag queues no work. */
async function showMove() {
  showGhost();
  move.isStale = true;
  while (move.isStale && !move.isAsking && move.flight) {
    const asked = typedMove();
    move.isStale = false;
    move.isAsking = true;
    const answer = isComplete(asked)
      ? await call('price', { plan: known.shown, ...asked }).then(priceLines, (failure) => failure.message)
      : 'Give an aircraft and a delay.';
    move.isAsking = false;
    fill(byId('price'), answer);
  }
}

function priceLines({ breaches, extraCost, extraMean, flightsChanged }) {
  const signed = (amount) => `${money(Math.abs(amount))} ${amount < 0 ? 'less' : 'more'}`;
  const more = breaches.length - MOST_BREACHES_SHOWN;
  return [
    element('p', element('strong', `${signed(extraCost)} as planned`), extraMean !== undefined && `, and ${signed(extraMean)} on simulated days`, `. It changes ${counted(flightsChanged, 'flight')}.`),
    breaches.length === 0 ? element('p', 'It breaks no further rule.') : element('div.breach', element('strong', 'Until the rest is replanned, it breaks:'), element('ul',
      breaches.slice(0, MOST_BREACHES_SHOWN).map(({ rule, message }) => element('li', `${rule}: ${message}`)), more > 0 && element('li', `and ${more} more`))),
  ];
}

/** Marks where the flight would go. */
function showGhost() {
  d3.selectAll('#gantt .ghost').remove();
  if (move.flight && isComplete(typedMove())) {
    const { aircraft, delay } = typedMove();
    const svg = d3.select(`#gantt [data-aircraft="${CSS.escape(aircraft)}"] svg`);
    drawBars(svg, chartAxis(), LANES.after, [{ from: move.flight.from + delay, to: move.flight.to + delay }], () => 'ghost');
  }
}

/** Dragging sideways sets the delay, and the row under the pointer is the aircraft. */
function startDrag(down) {
  const leg = d3.select(down.target).datum();
  const { x } = chartAxis();
  const minutesAPixel = (x.domain()[1] - x.domain()[0]) / (x.range()[1] - x.range()[0]);
  const listeners = new AbortController();
  openMove(leg);
  document.addEventListener('pointermove', (event) => {
    const pixels = event.clientX - down.clientX;
    const steps = Math.abs(pixels) < LEAST_DRAG_PIXELS ? 0 : Math.round((pixels * minutesAPixel) / DRAG_STEP_MINUTES);
    const delay = Math.max(0, leg.delay + DRAG_STEP_MINUTES * steps);
    const aircraft = document.elementFromPoint(event.clientX, event.clientY)?.closest('.row.aircraft')?.dataset.aircraft || typedMove().aircraft;
    hideTooltip();
    if (delay !== typedMove().delay || aircraft !== typedMove().aircraft) {
      setMove(aircraft, delay);
    }
  }, { signal: listeners.signal });
  ['pointerup', 'pointercancel'].forEach((type) => document.addEventListener(type, () => listeners.abort(), { signal: listeners.signal }));
}

function listenForMoves() {
  const isFlight = (event) => event.target.classList.contains('movable');
  byId('gantt').addEventListener('pointerdown', (event) => isFlight(event) && event.button === 0 && startDrag(event));
  byId('gantt').addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && isFlight(event)) {
      event.preventDefault();
      openMove(d3.select(event.target).datum());
      byId('move-aircraft').focus();
    }
  });
  byId('move-form').addEventListener('input', showMove);
  byId('move-form').addEventListener('keydown', (event) => event.key === 'Escape' && closeMove());
  byId('move-close').addEventListener('click', closeMove);
  byId('move-form').addEventListener('submit', attempt(async () => {
    await change('events', { type: 'lock', ...typedMove() });
    await replan(false);
  }));
}
