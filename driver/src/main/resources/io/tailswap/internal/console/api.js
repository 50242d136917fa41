// Calls to the console's API, and what the page knows from them.

/** `shown` and `compared` are ids of plans, and `sheets` holds those that have been fetched. */
const known = { state: undefined, day: undefined, sheets: new Map(), shown: 'in-force', compared: undefined, followsSearch: true };

/** The token leaves the address bar, so that it is in no bookmark or screenshot. It lasts as long as the tab. */
function takeToken() {
  const given = new URLSearchParams(location.search).get('token');
  if (given) {
    window.sessionStorage.setItem('token', given);
    history.replaceState(null, '', '/');
  }
  return window.sessionStorage.getItem('token') ?? '';
}

const token = takeToken();

/** Throws an error whose message is for the controller. */
async function request(path, body) {
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const response = await fetch(`/api/${path}`, { method: body ? 'POST' : 'GET', headers, body: body && JSON.stringify(body) })
    .catch(() => Promise.reject(new Error('The console does not answer. Start it again, and open the address that it prints.')));
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

async function call(path, body) {
  return (await request(path, body)).json();
}

/** A change is sent with the version that the controller is looking at. */
async function change(path, body) {
  await showState(await call(path, { version: known.day.version, ...body }));
}

async function sheetOf(id) {
  if (!known.sheets.has(id)) {
    known.sheets.set(id, await call(`plans/${encodeURIComponent(id)}`));
  }
  return known.sheets.get(id);
}

async function download(id, file) {
  const link = element('a');
  link.href = URL.createObjectURL(await (await request(`plans/${encodeURIComponent(id)}/${file}`)).blob());
  link.download = file;
  link.click();
  URL.revokeObjectURL(link.href);
}

function showError(message) {
  byId('error').hidden = !message;
  fill(byId('error'), message, ' ', button('Dismiss', () => showError('')));
}

/** Makes a listener of an action, whose failure is shown. */
function attempt(action) {
  return async (event) => {
    event?.preventDefault();
    showError('');
    try {
      await action(event);
    } catch (failure) {
      showError(failure.message);
    }
  };
}
