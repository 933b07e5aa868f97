import { confine, type Predecessors, routesTo } from './backward-search';
import { NO_CHOICE, type Problem, settle } from './problem';
import { everySuccessor, statesWhere } from './sparse-model';

/**
 * Settles the states whose value is exactly Infinity, 0 or 1, from the graph alone. End components must
 * have been merged, so that only a self-loop, or a cycle that earns a reward, can hold a path for ever.
 * Every other open state is given a first choice, such that together they settle almost surely.
 */
export function settleExactValues(problem: Problem, predecessors: Predecessors): void {
  const { graph, rewards, maximise, stayValue, open, lower, upper } = problem;
  const { owner } = predecessors;
  const loops = new Uint8Array(owner.length).map((_, choice) =>
    Number(everySuccessor(graph, choice, (next) => next === owner[choice])),
  );
  const finiteEnds = (): number[] => [...open.keys()].filter((s) => !open[s] && lower[s] < Infinity);

  function settleExtreme(value: 0 | 1): void {
    const inside = statesWhere(graph, (s) => open[s] === 1 || (lower[s] === value && upper[s] === value));
    const allowed = loops.map((loop, choice) => Number(loop ? stayValue === value : !rewards?.[choice]));
    const sought = maximise === (value === 1);
    confine(predecessors, inside, allowed, sought ? 'some' : 'every');
    allowed.forEach((stays, choice) => {
      if (stays && open[owner[choice]]) settle(problem, owner[choice], value, choice);
    });
  }

  const usable = loops.map((loop) => 1 - loop);
  if (rewards) {
    const finite = statesWhere(graph, (state) => lower[state] < Infinity);
    const escape = confine(predecessors, finite, usable, maximise ? 'every' : 'some');
    // A minimiser can still be trapped in a cycle that earns a reward, with no way out.
    for (let trapped = !maximise; trapped;) {
      const route = routesTo(predecessors, finiteEnds(), usable);
      const stuck = [...open.keys()].filter((s) => open[s] && finite[s] && route[s] === NO_CHOICE);
      for (const state of stuck) finite[state] = 0;
      trapped = stuck.length > 0;
      if (trapped) confine(predecessors, finite, usable, 'some');
    }
    for (const state of open.keys()) {
      if (!open[state] || finite[state]) continue;
      settle(problem, state, Infinity, maximise ? escape[state] : graph.choiceStart[state]);
    }
  } else {
    settleExtreme(1);
  }
  settleExtreme(0);

  routesTo(predecessors, finiteEnds(), usable).forEach((choice, state) => {
    if (open[state]) problem.choice[state] = choice;
  });
}
