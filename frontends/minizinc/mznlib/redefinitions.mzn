% Vicinity has no set variables, so each becomes an array of Booleans.
include "nosets.mzn";

% Without this, the form in nosets.mzn takes constant sets too, and makes a table with an entry for each member.
predicate set_in_imp(var int: x, set of int: s, var bool: holds) = set_in_reif(x, s, holds);
