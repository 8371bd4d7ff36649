package dev.wherefore.model;

import static dev.wherefore.model.Expr.holds;
import static dev.wherefore.model.Expr.require;
import static dev.wherefore.model.Expr.values;

import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Global;
import dev.wherefore.internal.cp.graph.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Global constraints. Each is a condition like any other, so it may be negated or nested. It is
 * false where an operand is undefined. Places count from 0. Sizes that do not fit are an {@link
 * IllegalArgumentException}.
 */
public final class Globals {
  /** In a row of a {@link #table}, this fits every value. */
  public static final long ANY = Node.ANY;

  private Globals() {}

  /** Says that no two terms are equal, unless their value is one of the exceptions. */
  public static Expr allDifferent(List<? extends Expr> terms, long... exceptions) {
    return holds(Global.allDifferent(values(terms), exceptions), terms);
  }

  /** Returns how many terms equal a value. */
  public static Expr count(List<? extends Expr> terms, Expr value) {
    return Expr.sum(terms.stream().map(term -> term.eq(value)).toList());
  }

  /** Says that the terms match one of the rows. Negate it for a table of conflicts. */
  public static Expr table(List<? extends Expr> terms, long[][] rows) {
    for (long[] row : rows) {
      require(row.length == terms.size(), "each row needs one value for each term");
    }
    return holds(Global.table(values(terms), rows), terms);
  }

  /**
   * Says that a finite automaton, which need not be deterministic, accepts a word.
   *
   * @param transitions each is a state, a value and the next state
   */
  public static Expr regular(
      List<? extends Expr> word, long start, long[][] transitions, long[] accepting) {
    for (long[] transition : transitions) {
      require(transition.length == 3, "a transition is a state, a value and the next state");
    }
    return holds(Global.automaton(values(word), start, transitions, accepting), word);
  }

  /**
   * Says that the heights of the tasks that run at one time never add up to more than the capacity,
   * and that no duration, height or capacity is negative. A task has ended at start + duration.
   */
  public static Expr cumulative(
      List<? extends Expr> starts,
      List<? extends Expr> durations,
      List<? extends Expr> heights,
      Expr capacity) {
    require(
        starts.size() == durations.size() && starts.size() == heights.size(),
        "each task needs a start, a duration and a height");
    return holds(
        Global.cumulative(values(starts), values(durations), values(heights), capacity.value),
        join(List.of(starts, durations, heights, List.of(capacity))));
  }

  /**
   * Says that of any two tasks, one has ended when the other starts, and that no duration is
   * negative.
   *
   * @param strict whether a task of duration 0 must keep out of the others too
   */
  public static Expr noOverlap(
      List<? extends Expr> starts, List<? extends Expr> durations, boolean strict) {
    Expr one = Expr.of(1);
    Expr whole = cumulative(starts, durations, Collections.nCopies(starts.size(), one), one);
    List<Expr> all = new ArrayList<>(List.of(whole));
    for (int i = 0; strict && i < starts.size(); i++) {
      for (int j = 0; durations.get(i).lowerBound() <= 0 && j < starts.size(); j++) {
        Expr before = starts.get(i).le(starts.get(j));
        Expr after = starts.get(j).plus(durations.get(j)).le(starts.get(i));
        all.add(Expr.any(List.of(durations.get(i).ge(1), before, after)));
      }
    }
    return Expr.all(all);
  }

  /** Says that going from each place to its successor visits all places in one cycle. */
  public static Expr circuit(List<? extends Expr> successors) {
    List<Expr> all = new ArrayList<>(List.of(subcircuit(successors)));
    for (int place = 0; successors.size() > 1 && place < successors.size(); place++) {
      all.add(successors.get(place).ne(place));
    }
    return Expr.all(all);
  }

  /** As {@link #circuit}, without the places that are their own successors, which all may be. */
  public static Expr subcircuit(List<? extends Expr> successors) {
    return holds(Global.subcircuit(values(successors)), successors);
  }

  /** Says that two lists of one length are permutations of their places, and undo each other. */
  public static Expr inverse(List<? extends Expr> forth, List<? extends Expr> back) {
    require(forth.size() == back.size(), "inverse needs lists of one length");
    List<Expr> all = new ArrayList<>();
    for (int i = 0; i < forth.size(); i++) {
      all.add(forth.get(i).between(0, forth.size() - 1L));
      all.add(back.get(i).between(0, forth.size() - 1L));
      for (int j = 0; j < forth.size(); j++) {
        all.add(forth.get(i).eq(j).iff(back.get(j).eq(i)));
      }
    }
    return Expr.all(all);
  }

  /**
   * Says that one list comes before another in lexicographic order, as a proper prefix does.
   *
   * @param strict whether equal lists fail
   */
  public static Expr lex(List<? extends Expr> first, List<? extends Expr> second, boolean strict) {
    boolean tie = first.size() < second.size() || (first.size() == second.size() && !strict);
    Node rest = tie ? Node.TRUE : Node.FALSE;
    for (int i = Math.min(first.size(), second.size()) - 1; i >= 0; i--) {
      Node left = first.get(i).value;
      Node right = second.get(i).value;
      rest =
          Conditions.and(
              Conditions.lessOrEqual(left, right),
              Conditions.or(Conditions.less(left, right), rest));
    }
    return holds(rest, join(List.of(first, second)));
  }

  private static List<Expr> join(List<List<? extends Expr>> lists) {
    List<Expr> all = new ArrayList<>();
    lists.forEach(all::addAll);
    return all;
  }
}
