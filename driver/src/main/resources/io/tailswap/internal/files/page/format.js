// Numbers as text, the same in every locale.

const whole = d3.format(',.0f');
const oneDecimal = d3.format(',.1f');
const percent = d3.format('.1%');
const inEuros = d3.formatLocale({ thousands: ',', grouping: [3], currency: ['€', ''] });
const money = inEuros.format('$,.0f');
const shortMoney = inEuros.format('$~s');

function counted(count, noun, plural = `${noun}s`) {
  return `${whole(count)} ${count === 1 ? noun : plural}`;
}
