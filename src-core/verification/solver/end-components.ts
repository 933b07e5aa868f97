import { confine, type Predecessors } from './backward-search';
import { membersOf, stronglyConnected } from './components';
import { everySuccessor, type StateSet } from './sparse-model';

/**
 * The maximal end components among `states`: the sets in which a strategy can keep a path for ever, using
 * only `allowed` choices. Leaves allowed just the choices that stay in their component.
 */
export function endComponents(
  predecessors: Predecessors,
  states: StateSet,
  allowed: Uint8Array,
): Int32Array[] {
  const { graph, owner } = predecessors;
  const inside = states.slice();
  const componentOf = new Int32Array(graph.stateCount);
  for (;;) {
    confine(predecessors, inside, allowed, 'some');
    if (!inside.includes(1)) return [];
    const components = stronglyConnected(graph, inside, allowed);
    const groups = Array.from({ length: components.count }, (_, k) => membersOf(components, k));
    groups.forEach((group, k) => group.forEach((state) => (componentOf[state] = k)));

    let split = false;
    for (let choice = 0; choice < allowed.length; choice++) {
      const home = componentOf[owner[choice]];
      if (!allowed[choice] || everySuccessor(graph, choice, (next) => componentOf[next] === home)) continue;
      allowed[choice] = 0;
      split = true;
    }
    if (!split) return groups;
  }
}
