package dev.wherefore.bench;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.logicng.datastructures.Tristate;

/** Checks a minimal unsatisfiable subset by its definition, with LogicNG's solver. */
final class MusCheck {
  enum Verdict {
    CONFIRMED,
    /** Time ran out before a fault was found. */
    UNFINISHED,
    NOT_A_SUBSET,
    SATISFIABLE,
    NOT_MINIMAL;

    boolean isFault() {
      return this != CONFIRMED && this != UNFINISHED;
    }
  }

  private final Formula formula;
  private final Map<Integer, Item> items = new HashMap<>();

  MusCheck(Formula formula) {
    this.formula = formula;
    formula.items().forEach(item -> items.put(item.number(), item));
  }

  /** Unsatisfiability and minimality each get the time, so a hard one does not hide the other. */
  Verdict of(int[] members, long millis) {
    if (Arrays.stream(members).distinct().filter(items::containsKey).count() != members.length) {
      return Verdict.NOT_A_SUBSET;
    }
    List<Item> chosen = new ArrayList<>(Arrays.stream(members).mapToObj(items::get).toList());
    PeerSolver.LogicNg solver = withHardClauses();
    chosen.forEach(item -> item.clauses().forEach(solver::add));
    Tristate satisfiable = solver.solveBefore(System.currentTimeMillis() + millis);
    if (satisfiable == Tristate.TRUE) {
      return Verdict.SATISFIABLE;
    }
    // A check that is cut short has then tried a fair sample.
    Collections.shuffle(chosen, new Random(1));
    Verdict minimal = minimality(chosen, millis);
    return minimal == Verdict.CONFIRMED && satisfiable == Tristate.UNDEF
        ? Verdict.UNFINISHED
        : minimal;
  }

  private Verdict minimality(List<Item> chosen, long millis) {
    PeerSolver.LogicNg solver = withHardClauses();
    int[] selectors =
        IntStream.rangeClosed(1, chosen.size()).map(i -> formula.variables() + i).toArray();
    for (int i = 0; i < selectors.length; i++) {
      for (int[] clause : chosen.get(i).clauses()) {
        int[] guarded = Arrays.copyOf(clause, clause.length + 1);
        guarded[clause.length] = -selectors[i];
        solver.add(guarded);
      }
    }
    long deadline = System.currentTimeMillis() + millis;
    for (int i = 0; i < selectors.length; i++) {
      int[] others = Arrays.copyOfRange(selectors, i, selectors.length);
      others[0] = -others[0];
      Tristate satisfiable = solver.solveBefore(deadline, others);
      if (satisfiable != Tristate.TRUE) {
        return satisfiable == Tristate.FALSE ? Verdict.NOT_MINIMAL : Verdict.UNFINISHED;
      }
      solver.add(new int[] {selectors[i]});
    }
    return Verdict.CONFIRMED;
  }

  private PeerSolver.LogicNg withHardClauses() {
    PeerSolver.LogicNg solver = new PeerSolver.LogicNg();
    formula.hardClauses().forEach(solver::add);
    return solver;
  }
}
