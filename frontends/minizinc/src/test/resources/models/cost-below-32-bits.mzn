% The second kind saves more for each unit of the budget, so 100 of it are best.
% objective = -4000000000
array[1..2] of var int: bought;
constraint forall (n in bought) (n >= 0);
constraint 2 * bought[1] + 7 * bought[2] <= 700;
solve minimize -9000000 * bought[1] - 40000000 * bought[2];
