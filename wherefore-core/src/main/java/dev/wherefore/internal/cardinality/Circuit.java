package dev.wherefore.internal.cardinality;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cardinality.Expression.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Turns expressions into clauses. Each helper variable is defined as equivalent to its expression,
 * so the definitions restrict nothing and can be hard clauses that are never blamed.
 */
public final class Circuit {

  /** By variable, from 1: the clauses that define it. The values of one domain share theirs. */
  private final List<List<int[]>> definitions = new ArrayList<>(List.of(List.of()));

  private final IdentityHashMap<Expression, Integer> helpers = new IdentityHashMap<>();
  private long literals;

  public int variables() {
    return definitions.size() - 1;
  }

  public int newVariable() {
    definitions.add(List.of());
    return variables();
  }

  /** Returns new variables of which exactly one is true. */
  public int[] newChoice(int size) {
    spend(3L * size);
    int[] choice = IntArrays.map(new int[size], unused -> newVariable());
    List<int[]> clauses =
        clauses(Expression.exactly(1, Arrays.stream(choice).mapToObj(Expression::of).toList()));
    Arrays.stream(choice).forEach(variable -> definitions.set(variable, clauses));
    return choice;
  }

  /** Counts literals towards the size limit. */
  public void spend(long more) {
    literals += more;
    TooLarge.check(literals);
  }

  /** Returns the definitions of these variables, and of all that those use. */
  public List<int[]> definitionsOf(int[] variables) {
    Set<List<int[]>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<int[]> needed = new ArrayList<>();
    IntList open = IntList.of(variables);
    while (!open.isEmpty()) {
      List<int[]> definition = definitions.get(Math.abs(open.pop()));
      if (seen.add(definition)) {
        needed.addAll(definition);
        definition.forEach(open::addAll);
      }
    }
    return needed;
  }

  public List<int[]> definitions() {
    return definitionsOf(IntArrays.range(definitions.size()));
  }

  /** Returns clauses that, with the definitions, say the same. Rules of Horn shape stay Horn. */
  public List<int[]> clauses(Expression expression) {
    List<int[]> clauses = new ArrayList<>();
    flatten(expression, new int[0], 0, clauses);
    return clauses;
  }

  private void flatten(Expression whole, int[] unless, int depth, List<int[]> clauses) {
    if (whole == Expression.TRUE) {
      return;
    }
    if (whole.kind == Kind.AND && !whole.negated && depth < Threshold.CIRCUIT_DEPTH.get()) {
      whole.parts.forEach(part -> flatten(part, unless, depth + 1, clauses));
    } else if (whole.kind == Kind.AT_LEAST
        && whole.negated
        && whole.number == 2
        && whole.parts.size() <= Threshold.CIRCUIT_PAIRWISE.get()) {
      int[] parts = literals(whole.parts);
      for (int i = 0; i < parts.length; i++) {
        for (int j = 0; j < i; j++) {
          add(IntArrays.concat(unless, -parts[j], -parts[i]), clauses);
        }
      }
    } else {
      List<Expression> options = new ArrayList<>();
      collectOptions(whole, 0, options);
      Expression spread = null;
      IntList clause = IntList.of(unless);
      for (Expression option : options) {
        if (spread == null
            && option.kind != Kind.VARIABLE
            && option != whole
            && depth < Threshold.CIRCUIT_DEPTH.get()) {
          spread = option;
        } else {
          clause.add(literal(option));
        }
      }
      if (spread == null) {
        add(clause.toArray(), clauses);
      } else {
        flatten(spread, clause.toArray(), depth + 1, clauses);
      }
    }
  }

  private static void collectOptions(Expression whole, int depth, List<Expression> options) {
    if (whole.kind == Kind.AND && whole.negated && depth < Threshold.CIRCUIT_DEPTH.get()) {
      whole.parts.forEach(part -> collectOptions(part.opposite(), depth + 1, options));
    } else {
      options.add(whole);
    }
  }

  private void add(int[] clause, List<int[]> clauses) {
    spend(clause.length);
    clauses.add(clause);
  }

  /** Returns a literal that is equivalent to an expression. */
  public int literal(Expression root) {
    // Without recursion, since definitions may build on each other to any depth.
    Deque<Expression> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Expression top = open.peek();
      int waiting = open.size();
      if (known(top) == 0) {
        top.parts.stream().filter(part -> known(part) == 0).forEach(open::push);
        if (open.size() == waiting) {
          int[] parts = top.parts.stream().mapToInt(this::known).toArray();
          helpers.put(
              top.negated ? top.opposite() : top,
              top.kind == Kind.AND ? and(parts) : atLeast(top.number, parts));
        }
      } else {
        open.pop();
      }
    }
    return known(root);
  }

  private int known(Expression expression) {
    if (expression.kind == Kind.VARIABLE) {
      return expression.literal();
    }
    return expression.negated
        ? -helpers.getOrDefault(expression.opposite(), 0)
        : helpers.getOrDefault(expression, 0);
  }

  private int[] literals(List<Expression> parts) {
    return parts.stream().mapToInt(this::literal).toArray();
  }

  private int and(int... parts) {
    int gate = newVariable();
    List<int[]> clauses = new ArrayList<>(parts.length + 1);
    for (int part : parts) {
      add(new int[] {-gate, part}, clauses);
    }
    add(IntArrays.concat(IntArrays.negated(parts), gate), clauses);
    definitions.set(gate, clauses);
    return gate;
  }

  /** A sequential counter. Place j tells whether more than j of the parts so far hold. */
  private int atLeast(int count, int[] parts) {
    int[] more = new int[count];
    for (int i = 0; i < parts.length; i++) {
      for (int j = Math.min(i, count - 1); j >= Math.max(0, count - parts.length + i); j--) {
        int reached = j == 0 ? parts[i] : and(parts[i], more[j - 1]);
        more[j] = more[j] == 0 ? reached : -and(-more[j], -reached);
      }
    }
    return more[count - 1];
  }
}
