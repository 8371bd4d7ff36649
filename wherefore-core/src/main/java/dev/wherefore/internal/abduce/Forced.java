package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Backbone;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.ArrayList;
import java.util.List;

/**
 * Preprocessing by the backbone. Every model of the theory and an explanation satisfies the
 * manifestations too, so what these force holds wherever an explanation does.
 */
public final class Forced {
  private final boolean[] byTheory;
  private final boolean[] byObservations;

  /** The manifestations that do not follow from the theory alone. */
  final List<int[]> goals = new ArrayList<>();

  /** The hypotheses that are not seen to be impossible or useless. */
  final int[] hypotheses;

  /**
   * Finds the forced literals.
   *
   * @param observed the theory with the manifestations, whose last call found a model
   */
  public Forced(Task task, Theory theory, Theory observed) {
    int variables = task.instance.variables();
    SatOracle oracle = observed.oracle();
    int[] model =
        IntArrays.map(IntArrays.range(variables), i -> oracle.isTrue(i + 1) ? i + 1 : -i - 1);
    int[] withObservations = Backbone.among(oracle, model);
    byObservations = marks(withObservations, variables);
    byTheory = marks(Backbone.among(theory.oracle(), withObservations), variables);
    for (int[] manifestation : task.manifestations) {
      if (!theory.entails(new int[0], manifestation)) {
        goals.add(manifestation);
      }
    }
    Model always = this::byTheory;
    Model possible = literal -> !byObservations(-literal);
    hypotheses =
        IntArrays.filter(
            task.hypotheses(),
            item ->
                possible.satisfiesAll(task.instance.item(item))
                    && !always.satisfiesAll(task.instance.item(item)));
  }

  private static boolean[] marks(int[] literals, int variables) {
    boolean[] marks = new boolean[2 * variables + 2];
    for (int literal : literals) {
      marks[Clauses.index(literal)] = true;
    }
    return marks;
  }

  boolean byTheory(int literal) {
    return byTheory[Clauses.index(literal)];
  }

  /** Tells whether the theory and the manifestations force a literal. */
  boolean byObservations(int literal) {
    return byObservations[Clauses.index(literal)];
  }
}
