package dev.wherefore.steps;

import dev.wherefore.internal.explain.Puzzle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Constraints, and the facts to start from. Immutable: each {@code with} returns a copy. */
public final class StepProblem {
  private final Formula formula;
  private final List<Integer> given;
  private Function<Item, BigDecimal> constraintWeight = Item::weight;
  private IntFunction<BigDecimal> factWeight = literal -> BigDecimal.ONE;

  /** A literal, or 0 for the contradiction. */
  private @Nullable Integer goal;

  private @Nullable Duration stepTime;

  private StepProblem(Formula formula, List<Integer> given) {
    this.formula = formula;
    this.given = given;
  }

  /**
   * Asks for all that follows about the named variables or, if none is named, about all.
   *
   * @param formula its items are the constraints; its hard clauses are free and never mentioned
   * @param given literals that are known from the start
   */
  public static StepProblem of(Formula formula, int... given) {
    Formula.builder().hard(given);
    return new StepProblem(formula, Arrays.stream(given).distinct().boxed().toList());
  }

  /** Returns the formula, whose items are the constraints. */
  public Formula formula() {
    return formula;
  }

  /** Returns the literals that the first step starts from. */
  public List<Integer> given() {
    return given;
  }

  /** Replaces the weights of the constraints. None may be negative. */
  public StepProblem withWeights(Function<Item, BigDecimal> weightOf) {
    StepProblem copy = copy();
    copy.constraintWeight = weightOf;
    return copy;
  }

  /** Sets what using a fact costs, by its literal. The default is 1, and none may be negative. */
  public StepProblem withFactWeights(IntFunction<BigDecimal> weightOf) {
    StepProblem copy = copy();
    copy.factWeight = weightOf;
    return copy;
  }

  /** Keeps only the steps that one literal needs or, with 0, that the contradiction needs. */
  public StepProblem withGoal(int literal) {
    // Counting the variables of a constraint model would encode it, with no budget.
    boolean named = literal == 0 || formula.variableNames().containsKey(Math.abs(literal));
    if (!named && (literal < -formula.variables() || literal > formula.variables())) {
      throw new IllegalArgumentException(literal + " is no literal of this formula");
    }
    StepProblem copy = copy();
    copy.goal = literal;
    return copy;
  }

  /** Takes a minimal step when the cheapest is not proved within this time. */
  public StepProblem withStepTimeLimit(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative: " + time);
    }
    StepProblem copy = copy();
    copy.stepTime = time;
    return copy;
  }

  Puzzle puzzle() {
    return new Puzzle(formula, given, constraintWeight, factWeight, goal, stepTime);
  }

  private StepProblem copy() {
    StepProblem copy = new StepProblem(formula, given);
    copy.constraintWeight = constraintWeight;
    copy.factWeight = factWeight;
    copy.goal = goal;
    copy.stepTime = stepTime;
    return copy;
  }
}
