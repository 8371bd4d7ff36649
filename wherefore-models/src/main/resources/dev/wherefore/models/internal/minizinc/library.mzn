% Our solver library. A line "%% NAME..." starts the text of the files NAME.mzn.

%% wherefore
include "nosets.mzn";

predicate wherefore_enum(string: name, array[int] of string: members);
predicate wherefore_item(var bool: selector, int: part, string: indices, string: label);

function var bool: wherefore_on(int: part, string: indices, string: label) :: promise_total =
  let { var bool: selector; constraint wherefore_item(selector, part, indices, label) } in selector;

% Lists declared variables as integers and Booleans, with the count of each one's values.
predicate wherefore_cells_int(int: n, array[int] of var int: x, array[int] of int: sizes);
predicate wherefore_cells_bool(int: n, array[int] of var bool: x, array[int] of int: sizes);
predicate wherefore_list(int: n, array[int] of var int: x) =
  wherefore_cells_int(n, x, [if has_bounds(v) then card(dom(v)) else 0 endif | v in x]);
predicate wherefore_list(int: n, array[int] of var bool: x) =
  wherefore_cells_bool(n, x, [if is_fixed(v) then 1 else 2 endif | v in x]);
predicate wherefore_list(int: n, array[int] of var opt int: x) =
  wherefore_list(n, [occurs(v) | v in x]) /\ wherefore_list(n + 1, [deopt(v) | v in x]);
predicate wherefore_list(int: n, array[int] of var opt bool: x) =
  wherefore_list(n, [occurs(v) | v in x]) /\ wherefore_list(n + 1, [deopt(v) | v in x]);
predicate wherefore_list(int: n, array[int] of var set of int: x) =
  wherefore_list(n, [i in s | s in x where has_ub_set(s), i in ub(s)]);
predicate wherefore_list(int: n, array[int] of var opt float: x) = true;

test wherefore_fixed($T: x) = true;
test wherefore_fixed(set of $T: x) = true;
test wherefore_fixed(array[$U] of $T: x) = true;
test wherefore_fixed(var $T: x) = false;
test wherefore_fixed(var opt $T: x) = false;
test wherefore_fixed(var set of int: x) = false;

% The globals that stay whole. A guard reifies what it guards, so each has a _reif form.
predicate fzn_all_different_int(array[int] of var int: x);
predicate fzn_all_different_int_reif(array[int] of var int: x, var bool: b);

predicate fzn_alldifferent_except_0(array[int] of var int: x);
predicate fzn_alldifferent_except_0_reif(array[int] of var int: x, var bool: b);

predicate fzn_cumulative(array[int] of var int: s, array[int] of var int: d,
    array[int] of var int: r, var int: c);
predicate fzn_cumulative_reif(array[int] of var int: s, array[int] of var int: d,
    array[int] of var int: r, var int: c, var bool: b);

predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d);
predicate fzn_disjunctive_reif(array[int] of var int: s, array[int] of var int: d, var bool: b);

predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d);
predicate fzn_disjunctive_strict_reif(array[int] of var int: s, array[int] of var int: d,
    var bool: b);

predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y);
predicate fzn_lex_less_int_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);

predicate fzn_lex_lesseq_int(array[int] of var int: x, array[int] of var int: y);
predicate fzn_lex_lesseq_int_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);

predicate wherefore_table_int_reif(array[int] of var int: x, array[int] of int: t, var bool: b);
predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: t) =
  fzn_table_int_reif(x, t, true);
predicate fzn_table_int_reif(array[int] of var int: x, array[int, int] of int: t, var bool: b) =
  if length(x) = 0 then b = (card(index_set_1of2(t)) > 0)
  else wherefore_table_int_reif(x, array1d(t), b) endif;

predicate wherefore_table_bool_reif(array[int] of var bool: x, array[int] of bool: t, var bool: b);
predicate fzn_table_bool(array[int] of var bool: x, array[int, int] of bool: t) =
  fzn_table_bool_reif(x, t, true);
predicate fzn_table_bool_reif(array[int] of var bool: x, array[int, int] of bool: t, var bool: b) =
  if length(x) = 0 then b = (card(index_set_1of2(t)) > 0)
  else wherefore_table_bool_reif(x, array1d(t), b) endif;

predicate wherefore_regular_reif(array[int] of var int: x, int: Q, int: S,
    array[int] of int: d, int: q0, set of int: F, var bool: b);
predicate fzn_regular(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d,
    int: q0, set of int: F) =
  fzn_regular_reif(x, Q, S, d, q0, F, true);
predicate fzn_regular_reif(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d,
    int: q0, set of int: F, var bool: b) =
  wherefore_regular_reif(x, Q, S, array1d(d), q0, F, b);

predicate wherefore_circuit_reif(int: first, array[int] of var int: x, var bool: b);
predicate fzn_circuit(array[int] of var int: x) =
  fzn_circuit_reif(x, true);
predicate fzn_circuit_reif(array[int] of var int: x, var bool: b) =
  if length(x) <= 1 then b = (length(x) = 0)
  else wherefore_circuit_reif(min(index_set(x)), x, b) endif;

predicate wherefore_subcircuit_reif(int: first, array[int] of var int: x, var bool: b);
predicate fzn_subcircuit(array[int] of var int: x) =
  fzn_subcircuit_reif(x, true);
predicate fzn_subcircuit_reif(array[int] of var int: x, var bool: b) =
  if length(x) = 0 then b
  else wherefore_subcircuit_reif(min(index_set(x)), x, b) endif;

predicate wherefore_inverse_ranges_reif(array[int] of var int: f, int: i,
    array[int] of var int: g, int: j, var bool: b);
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  fzn_inverse_reif(f, g, true);
predicate fzn_inverse_reif(array[int] of var int: f, array[int] of var int: g, var bool: b) =
  if length(f) = 0 \/ length(f) != length(g) then b = (length(f) = length(g))
  else wherefore_inverse_ranges_reif(f, min(index_set(f)), g, min(index_set(g)), b) endif;

% A model may call these of FlatZinc's own predicates, which have no reified form.
predicate int_abs_reif(var int: x, var int: y, var bool: b);
predicate int_plus_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_times_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_div_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_mod_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_pow_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_min_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_max_reif(var int: x, var int: y, var int: z, var bool: b);
predicate bool2int_reif(var bool: x, var int: y, var bool: b);
predicate bool_and_reif(var bool: x, var bool: y, var bool: z, var bool: b);
predicate bool_or_reif(var bool: x, var bool: y, var bool: z, var bool: b);
predicate bool_xor_reif(var bool: x, var bool: y, var bool: z, var bool: b);
predicate bool_lin_eq_reif(array[int] of int: x, array[int] of var bool: y, var int: z, var bool: b);
predicate bool_lin_le_reif(array[int] of int: x, array[int] of var bool: y, int: z, var bool: b);
predicate array_bool_xor_reif(array[int] of var bool: x, var bool: b);
predicate array_bool_and_reif(array[int] of var bool: x, var bool: y, var bool: b);
predicate array_bool_or_reif(array[int] of var bool: x, var bool: y, var bool: b);
predicate array_int_element_reif(var int: x, array[int] of int: y, var int: z, var bool: b);
predicate array_bool_element_reif(var int: x, array[int] of bool: y, var bool: z, var bool: b);
predicate array_var_int_element_reif(var int: x, array[int] of var int: y, var int: z, var bool: b);
predicate array_var_bool_element_reif(var int: x, array[int] of var bool: y, var bool: z, var bool: b);
predicate array_int_maximum_reif(var int: x, array[int] of var int: y, var bool: b);
predicate array_int_minimum_reif(var int: x, array[int] of var int: y, var bool: b);

%% redefinitions-2.0
predicate bool_clause_reif(array[int] of var bool: p, array[int] of var bool: n, var bool: b);
predicate array_int_maximum(var int: m, array[int] of var int: x);
predicate array_int_minimum(var int: m, array[int] of var int: x);
predicate array_float_maximum(var float: m, array[int] of var float: x);
predicate array_float_minimum(var float: m, array[int] of var float: x);

% These would decompose the globals above, and are left empty.
%% fzn_all_different_int fzn_all_different_int_reif fzn_alldifferent_except_0
%% fzn_alldifferent_except_0_reif fzn_cumulative fzn_cumulative_reif fzn_disjunctive
%% fzn_disjunctive_reif fzn_disjunctive_strict fzn_disjunctive_strict_reif fzn_lex_less_int
%% fzn_lex_less_int_reif fzn_lex_lesseq_int fzn_lex_lesseq_int_reif fzn_table_int
%% fzn_table_int_reif fzn_table_bool fzn_table_bool_reif fzn_regular fzn_regular_reif fzn_circuit
%% fzn_circuit_reif fzn_subcircuit fzn_subcircuit_reif fzn_inverse fzn_inverse_reif

% These differ from the plain forms in MiniZinc 2.6.4.
%% fzn_sliding_sum_reif fzn_symmetric_all_different_reif
