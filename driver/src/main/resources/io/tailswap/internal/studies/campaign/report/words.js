// How figures, plans and settings are named. Costs carry no currency, since a test function has none.

const HUES = ['blue', 'vermilion', 'green', 'purple', 'orange', 'ink'];
const DASHES = ['solid', 'dashed', 'dotted'];

const cost = d3.format(',.6~r');
const gapText = (gap) => d3.format(gap !== 0 && Math.abs(gap) < 1e-6 ? '.2~e' : ',.3~p')(gap);
const inPoints = (gap) => d3.format(',.3r')(100 * gap);
const tickText = (value) => d3.format(Math.abs(value) >= 1e4 ? '~s' : '~g')(value);

function styleOf(setting) {
  return `${HUES[setting % HUES.length]} ${DASHES[Math.floor(setting / HUES.length) % DASHES.length]}`;
}

function keyOf(study, settings) {
  return legend(settings.map((setting) => ({ name: study.settings[setting], style: styleOf(setting), curve: true })));
}

function intervalText({ low, high }, format) {
  return low === undefined ? '–' : `${format(low)} to ${format(high)}`;
}

function planName({ scenario, plan }) {
  return `${scenario}, plan ${plan}`;
}

function scopeName(plans) {
  const scenarios = new Set(plans.map((plan) => plan.scenario)).size;
  const where = scenarios === 1 ? plans[0].scenario : counted(scenarios, 'scenario');
  return plans.length === 1 ? planName(plans[0]) : `${counted(plans.length, 'plan')} of ${where}`;
}

/** Says what the gaps of these plans are measured from, and in what unit. */
function gapDefinition(plans) {
  const yardsticks = plans.flatMap((plan) => plan.yardstick ?? []);
  const known = yardsticks.filter((yardstick) => yardstick.known).length;
  const bestSeen = 'the best mean that any run reached on that plan';
  const mixed = known > 0 ? `the optimum where it is known, and otherwise ${bestSeen}` : bestSeen;
  const reference = known === yardsticks.length ? 'the known optimum' : mixed;
  const value = plans.length === 1 ? ` (${cost(yardsticks[0].reference)})` : '';
  const units = {
    REFERENCE: 'as a share of that reference',
    START: "as a share of the start's distance from it, since the reference is 0 or nearly so",
    ONE: 'with 1 as 100%, since the start and the reference are both 0',
  };
  const uses = d3.groups(yardsticks, (yardstick) => yardstick.unit);
  const shares = uses.map(([unit, users]) => units[unit] + (uses.length > 1 ? ` (${counted(users.length, 'plan')})` : ''));
  return `A gap is how far a run's mean lies above ${reference}${value}, ${shares.join(', or ')}.`;
}
