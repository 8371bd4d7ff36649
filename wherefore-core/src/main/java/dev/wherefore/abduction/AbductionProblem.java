package dev.wherefore.abduction;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.model.ConstraintModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A theory, weighted hypotheses and the manifestations to explain. Immutable. */
public final class AbductionProblem {
  private final Formula formula;
  private final Supplier<List<int[]>> manifestations;
  private final UnaryOperator<FormulaSystem> observing;
  private final List<Integer> inputs;

  private AbductionProblem(
      Formula formula,
      Supplier<List<int[]>> manifestations,
      UnaryOperator<FormulaSystem> observing) {
    this(formula, manifestations, observing, List.of());
  }

  private AbductionProblem(
      Formula formula,
      Supplier<List<int[]>> manifestations,
      UnaryOperator<FormulaSystem> observing,
      List<Integer> inputs) {
    this.inputs = inputs;
    this.formula = formula;
    this.manifestations = manifestations;
    this.observing = observing;
  }

  /**
   * Makes a problem from numbered clauses.
   *
   * @param formula its hard clauses are the theory, and its items the hypotheses
   * @param manifestations clauses, all of which must follow
   */
  public static AbductionProblem of(Formula formula, List<int[]> manifestations) {
    Formula.Builder checked = Formula.builder();
    manifestations.forEach(checked::hard);
    List<int[]> own = checked.build().hardClauses();
    return new AbductionProblem(formula, () -> own, system -> system.observing(own));
  }

  /** Makes a problem of what a model observes. Its soft constraints are the hypotheses. */
  public static AbductionProblem of(ConstraintModel model) {
    return new AbductionProblem(
        model.formula(),
        () -> FormulaSystem.of(model.formula()).observingItsOwn().observed(Budget.unlimited()),
        FormulaSystem::observingItsOwn);
  }

  /** Starts a problem whose atoms have names. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the theory and the hypotheses. */
  public Formula formula() {
    return formula;
  }

  FormulaSystem system() {
    return observing.apply(FormulaSystem.of(formula)).given(inputs);
  }

  /**
   * Returns the same problem with other inputs: literals that hold beside the theory, and need no
   * explanation.
   */
  public AbductionProblem withInputs(int... literals) {
    Formula.builder().hard(literals);
    return new AbductionProblem(
        formula, manifestations, observing, Arrays.stream(literals).boxed().toList());
  }

  /** Returns the literals of {@link #withInputs}, which are not part of {@link #formula}. */
  public List<Integer> inputs() {
    return inputs;
  }

  /** Returns a copy of the clauses to explain. */
  public List<int[]> manifestations() {
    return manifestations.get().stream().map(int[]::clone).toList();
  }

  /**
   * Collects a problem by names. A literal is a name such as {@code "rain"}, or its negation {@code
   * "-rain"}. A wrong argument is an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final Formula.Builder formula = Formula.builder();
    private final Map<String, Integer> variables = new HashMap<>();
    private final List<int[]> manifestations = new ArrayList<>();
    private int hypotheses;

    private Builder() {}

    /** Adds to the theory: if all premises hold, so does the conclusion. */
    public Builder rule(List<String> premises, String conclusion) {
      int[] body = IntArrays.negated(literals(premises));
      formula.hard(IntArrays.concat(body, literal(conclusion)));
      return this;
    }

    /** Adds to the theory: these literals do not all hold. */
    public Builder forbid(String... literals) {
      formula.hard(IntArrays.negated(literals(List.of(literals))));
      return this;
    }

    /** Adds to the theory: at least one of these literals holds. */
    public Builder clause(String... literals) {
      formula.hard(literals(List.of(literals)));
      return this;
    }

    /** Offers a hypothesis: that at least one of these literals holds. */
    public Builder hypothesis(long cost, String... literals) {
      return hypothesis(BigDecimal.valueOf(cost), literals);
    }

    /** Offers a hypothesis: that at least one of these literals holds. */
    public Builder hypothesis(BigDecimal cost, String... literals) {
      formula.soft(cost, literals(List.of(literals)));
      hypotheses++;
      return this;
    }

    /**
     * Offers a hypothesis with a probability in place of a cost, as {@link
     * Formula.Builder#probability} does.
     */
    public Builder hypothesisWithProbability(BigDecimal probability, String... literals) {
      hypothesis(Decimals.weightOf(probability), literals);
      formula.probability(hypotheses, probability);
      return this;
    }

    /** Asks to explain each of these literals. */
    public Builder observe(String... literals) {
      for (String literal : literals) {
        observeAny(literal);
      }
      return this;
    }

    /** Asks to explain that at least one of these literals holds. */
    public Builder observeAny(String... literals) {
      manifestations.add(literals(List.of(literals)));
      return this;
    }

    /** Returns the problem as it stands. The builder may be used further. */
    public AbductionProblem build() {
      return of(formula.build(), manifestations);
    }

    private int[] literals(List<String> names) {
      return names.stream().mapToInt(this::literal).toArray();
    }

    private int literal(String text) {
      boolean negated = text.startsWith("-");
      String name = negated ? text.substring(1) : text;
      if (name.isBlank() || name.startsWith("-")) {
        throw new IllegalArgumentException("'" + text + "' is no name and no negated name");
      }
      int variable = variables.computeIfAbsent(name, unused -> variables.size() + 1);
      formula.name(variable, name);
      return negated ? -variable : variable;
    }
  }
}
