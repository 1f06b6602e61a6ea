% A walk from the first node must come back at its last step, and no sooner.
predicate fzn_circuit_reif(array[int] of var int: x, var bool: holds) =
  if length(x) <= 1 then holds = (length(x) = 0)
  else
    let {
      int: first = min(index_set(x));
      int: n = length(x);
      array[1..n] of var 1..n: next = [max(1, min(n, successor - first + 1)) | successor in x];
      array[0..n] of var 1..n: walk;
    } in
    walk[0] = 1 /\ forall (step in 1..n) (walk[step] = next[walk[step - 1]]) /\
    (holds <-> forall (successor in x) (successor in index_set(x)) /\
               forall (step in 1..n - 1) (walk[step] != 1) /\ walk[n] = 1)
  endif;
