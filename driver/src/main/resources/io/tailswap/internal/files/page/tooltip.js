// Details of a chart's marks, on hover, by touch and by keyboard.

const tooltip = document.body.appendChild(element('div.tooltip'));
tooltip.setAttribute('role', 'status');

// A tooltip opened by touch stays after the finger lifts, until the reader touches something else or scrolls.
document.addEventListener('pointerdown', (event) => {
  if (!event.target.closest('.mark')) {
    hideTooltip();
  }
});
document.addEventListener('pointercancel', hideTooltip);

/** Gives each mark of a D3 selection a tooltip. `linesOf` returns its heading, then its lines, or false for none. */
function explain(marks, linesOf) {
  marks
    .classed('mark', true)
    .attr('tabindex', -1)
    .attr('role', 'img')
    .attr('aria-label', (datum) => linesOf(datum)[0])
    .on('pointerenter focus', (event, datum) => showTooltip(event.currentTarget, linesOf(datum)))
    .on('pointerleave', (event) => {
      if (event.pointerType !== 'touch') {
        hideTooltip();
      }
    })
    .on('blur', hideTooltip);
}

function showTooltip(mark, [heading, ...lines]) {
  const gap = 8;
  fill(tooltip, element('strong', heading), lines.filter(Boolean).map((line) => element('div', line)));
  const target = mark.getBoundingClientRect();
  const { width, height } = tooltip.getBoundingClientRect();
  const left = Math.max(gap, Math.min(target.left, document.documentElement.clientWidth - width - gap));
  const top = target.top > height + 2 * gap ? target.top - height - gap : target.bottom + gap;
  tooltip.style.translate = `${left + window.scrollX}px ${top + window.scrollY}px`;
}

function hideTooltip() {
  fill(tooltip);
}

/** Makes a chart one tab stop. Left and right step through its marks, up and down through its rows. */
function walkByArrows(chart) {
  chart.tabIndex = 0;
  chart.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step) {
      const byRow = ['ArrowUp', 'ArrowDown'].includes(event.key);
      const stops = [...chart.querySelectorAll(byRow ? 'svg:has(.mark)' : '.mark')];
      const next = stops[stops.findIndex((stop) => stop.contains(event.target)) + step];
      (next?.querySelector('.mark') ?? next)?.focus();
      event.preventDefault();
    } else if (event.key === 'Escape') {
      hideTooltip();
    } else if (event.key === 'Enter') {
      event.target.dispatchEvent(new MouseEvent('click'));
    }
  });
}
