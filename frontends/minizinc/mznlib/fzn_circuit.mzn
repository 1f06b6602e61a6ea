predicate vicinity_circuit(array[int] of var int: x, int: first_node);

% As in the standard library, no node may follow itself, so a single node has no circuit.
predicate fzn_circuit(array[int] of var int: x) =
  if length(x) <= 1 then length(x) = 0 else vicinity_circuit(x, min(index_set(x))) endif;
