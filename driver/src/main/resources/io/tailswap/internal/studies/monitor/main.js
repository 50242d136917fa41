// The tests of one log, or of one table of ranks.

function start({ title, warnings, calibration }) {
  document.title = `${title} · Tailswap`;
  fill(byId('title'), title);
  fill(byId('warnings'), foldedList(counted(warnings.length, 'warning'), { first: warnings, total: warnings.length }));
  fill(byId('calibration'), calibrationPanel(calibration));
}

start(pageData());
