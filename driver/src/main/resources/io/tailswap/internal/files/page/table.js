// Tables. A column is { heading, cell: row => content, text }, and is aligned as numbers unless `text` is set.

function table(columns, rows, classOf = () => '') {
  const cell = (tag, column, content) => element(column.text ? tag : `${tag}.number`, content);
  const line = (row) => element(`tr.${classOf(row)}`, columns.map((column) => cell('td', column, column.cell(row))));
  return element(
    'table',
    element('thead', element('tr', columns.map((column) => cell('th', column, column.heading)))),
    element('tbody', rows.map(line)),
  );
}

/** A cell's text over a bar that fills a share of the cell. */
function withBar(text, share) {
  const cell = element('div.with-bar', text);
  cell.style.setProperty('--share', `${100 * share}%`);
  return cell;
}
