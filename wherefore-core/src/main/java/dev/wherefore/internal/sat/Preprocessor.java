package dev.wherefore.internal.sat;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Simplifies clauses before a search, by unit propagation, equivalent literals, equal gates,
 * subsumption and bounded variable elimination.
 *
 * <p>The result follows from the given clauses and keeps their numbering. Each of its models
 * becomes one of theirs by changing only eliminated variables, and a frozen variable is never
 * eliminated. So freeze whatever will be assumed, weighted or used in a later clause.
 */
public final class Preprocessor {

  private final int variables;
  private final Reconstruction reconstruction = new Reconstruction();
  private final List<int[]> simplified = new ArrayList<>();

  /** Simplifies with work linear in the input, or throws {@link Stopped}. */
  public Preprocessor(int variables, List<int[]> given, IntPredicate frozen, Budget budget) {
    this.variables = variables;
    reconstruction.grow(variables + 1);
    for (int variable = 1; variable <= variables; variable++) {
      reconstruction.frozen[variable] = frozen.test(variable);
    }
    IndexedClauses clauses = new IndexedClauses(variables, budget, new Proof());
    IntList literals = new IntList();
    for (int i = 0; i < given.size() && !clauses.isOver(); i++) {
      literals.clear();
      for (int literal : given.get(i)) {
        literals.add(Clauses.index(literal));
      }
      clauses.add(literals);
    }
    new Simplifier(reconstruction).run(clauses, new IntList(), 0);
    Stopped.check(budget);
    collect(clauses);
  }

  private void collect(IndexedClauses clauses) {
    if (clauses.contradictory) {
      simplified.add(new int[0]);
      return;
    }
    for (int i = 0; i < clauses.units.size(); i++) {
      simplified.add(new int[] {Clauses.literal(clauses.units.get(i))});
    }
    for (int clause = 0; clause < clauses.end; clause = clauses.next(clause)) {
      if (clauses.size(clause) > 0) {
        int[] literals = new int[clauses.size(clause)];
        for (int i = 0; i < literals.length; i++) {
          literals[i] = Clauses.literal(clauses.literal(clause, i));
        }
        simplified.add(literals);
      }
    }
  }

  /** Returns the simplified clauses, units included; the empty clause if they were refuted. */
  public List<int[]> clauses() {
    return simplified;
  }

  /** Turns a model of the simplified clauses into a lasting one of the given clauses. */
  public synchronized Model extend(Model model) {
    IntPredicate kept = index -> model.isTrue(Clauses.literal(index));
    reconstruction.extend(kept);
    Model whole = literal -> reconstruction.holds(Clauses.index(literal), kept);
    return whole.snapshot(variables);
  }
}
