// The parts of the page that are text: the header, the conflict and the notes.

const MEANINGS = {
  optimal: 'No better answer exists.',
  feasible: 'This answer meets every constraint.',
  consistent: 'Propagation found no conflict. That does not prove that a schedule exists.',
  infeasible: 'No answer meets every constraint.',
  unknown: 'The run stopped with no answer, and no proof that there is none.',
};
const MOST_LISTED_IDS = 60;

function showSummary(data) {
  document.title = `${data.title} - Vicinity`;
  byId('title').textContent = data.title;
  byId('status').textContent = data.status;
  byId('status').className = data.status;
  const improvable = data.status === 'feasible' && data.objective !== undefined;
  byId('meaning').textContent = MEANINGS[data.status] + (improvable ? ' A better one may exist.' : '');
  showFigures(data);
  if (data.conflict !== undefined) showConflict(data.conflict, data.conflictIds);
  for (const note of data.notes ?? []) append(byId('notes'), 'li', `Note: ${note}`);
}

function showFigures(data) {
  const { objective, objectiveName, bound, seconds, rows, size = data.ids?.length } = data;
  const clock = objectiveName === 'makespan' ? new Clock(data.originMillis, data.unitMillis, data.objectiveOffset) : new Clock();
  const amount = value => (clock.offset ? clock.label(value) : clock.length(value));
  const figure = (name, value) => {
    const pair = append(byId('figures'), 'div');
    append(pair, 'dt', name);
    append(pair, 'dd', value);
  };
  if (objective !== undefined && clock.date(objective)) figure('end', clock.label(objective));
  if (objective !== undefined) figure(objectiveName, amount(objective));
  if (bound !== undefined) figure('bound', amount(bound));
  if (objective !== undefined && bound !== undefined) {
    // Rounded up, so that only a proved optimum has no gap.
    figure('gap', `${Math.ceil(1000 * (objective - bound) / Math.max(1, Math.abs(objective))) / 10}%`);
  }
  if (size !== undefined) figure(rows, formatNumber(size));
  figure('time', formatSeconds(seconds));
}

function showConflict(message, ids) {
  byId('conflict').hidden = false;
  byId('conflict-message').textContent = message;
  const list = byId('conflict-ids');
  for (const id of ids.slice(0, MOST_LISTED_IDS)) append(list, 'li', id).dir = 'auto';
  if (ids.length > MOST_LISTED_IDS) {
    append(list, 'li', `and ${formatNumber(ids.length - MOST_LISTED_IDS)} more`);
  }
}
