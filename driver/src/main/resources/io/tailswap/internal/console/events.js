// The side panel: the forms for news, the flights at risk, and the log.

/** A field is [key, label, hint]. One whose hint is "now" may be left empty. */
const NEWS = [
  { type: 'ground', name: 'Ground', fields: [['aircraft', 'Aircraft'], ['from', 'From', 'now'], ['ready', 'Ready at', 'hh:mm']] },
  { type: 'close', name: 'Close', fields: [['airport', 'Airport'], ['from', 'From', 'now'], ['to', 'Until', 'hh:mm']] },
  { type: 'delay', name: 'Delay', fields: [['flight', 'Flight'], ['minutes', 'Minutes late']] },
  { type: 'cancel', name: 'Cancel', fields: [['flight', 'Flight']] },
  { type: 'sick', name: 'Sick crew', fields: [['crew', 'Crew'], ['from', 'From', 'now']] },
  { type: 'messages', name: 'Messages', fields: [['text', 'Paste MVT messages']] },
];

const MOST_RISKS_LISTED = 100;

function showKinds() {
  const kinds = NEWS.filter(({ type }) => type !== 'sick' || known.day.crews.length > 0);
  fill(byId('kinds'), kinds.map((kind) => {
    const pick = button(kind.name, () => {
      showNewsForm(kind);
      byId('news-form').elements[0].focus();
    });
    pick.className = 'action';
    pick.id = `kind-${kind.type}`;
    return pick;
  }));
  showNewsForm(kinds[0]);
}

function showNewsForm({ type, fields }) {
  byId('news-form').dataset.type = type;
  byId('kinds').querySelectorAll('button').forEach((pick) => pick.setAttribute('aria-pressed', pick.id === `kind-${type}`));
  fill(byId('news-form'), fields.map(fieldOf), element('button.action.primary', 'Report it'));
}

function fieldOf([key, label, hint = '']) {
  const input = element(key === 'text' ? 'textarea' : 'input');
  Object.assign(input, { name: key, placeholder: hint, required: hint !== 'now', autocomplete: 'off', rows: 6 }, key === 'minutes' && { type: 'number', min: 0 });
  if (byId(key)?.tagName === 'DATALIST') {
    input.setAttribute('list', key);
  }
  return element('label', label, input);
}

async function reportNews() {
  const form = byId('news-form');
  const filled = [...form.elements].filter(({ name, value }) => name && value.trim());
  await change('events', { type: form.dataset.type, ...Object.fromEntries(filled.map((input) => [input.name, input.type === 'number' ? input.valueAsNumber : input.value])) });
  form.reset();
}

function showNames() {
  const { day, airports, crews } = known.day;
  const names = { aircraft: day.fleet.map(({ name }) => name), airport: airports, crew: crews, flight: day.flights.filter(({ status }) => status === 'OPEN').map(({ name }) => name) };
  Object.entries(names).forEach(([id, values]) => fill(byId(id), values.map((value) => new Option(value))));
}

function showRisks() {
  const { atRisk } = known.day;
  const find = (flight) => () => {
    byId('gantt-find').value = flight;
    showChart();
    barOf(flight)?.focus();
  };
  fill(byId('risk-title'), `${counted(atRisk.length, 'flight')} at risk if nothing is done`);
  fill(
    byId('risks'),
    atRisk.slice(0, MOST_RISKS_LISTED).map(({ flight, reason }) => element('li', button(flight, find(flight)), reason.startsWith(`${flight} `) ? reason.slice(flight.length) : `: ${reason}`)),
    atRisk.length > MOST_RISKS_LISTED && element('li', `and ${whole(atRisk.length - MOST_RISKS_LISTED)} more`),
  );
}

function showLog() {
  const { events, warnings } = known.state;
  const undoing = ({ number, text }) => Object.assign(button('Undo', attempt(() => change('events', { type: 'undo', event: number }))), { ariaLabel: `Undo: ${text}` });
  const wasOpen = byId('warnings').querySelector('details')?.open;
  const count = byId('warnings').querySelectorAll('li').length;
  fill(byId('warnings'), warnings.length > 0 && element('div.caution', foldedList(counted(warnings.length, 'warning'), { first: warnings, total: warnings.length })));
  d3.select('#warnings details').property('open', wasOpen || warnings.length > count);
  fill(byId('events'), events.toReversed().map((event) => element('li', undoing(event), event.text)), events.length === 0 && element('li.note', 'Nothing has been reported yet.'));
}
