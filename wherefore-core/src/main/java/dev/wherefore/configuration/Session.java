package dev.wherefore.configuration;

import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.model.Expr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Interactive configuration of one model, all of whose items hold. For one thread at a time.
 *
 * <p>A name is one of {@link #names}. A wrong argument is an {@link IllegalArgumentException}, and
 * changes nothing. The calls that change the state do no search, and accept choices that conflict.
 * Each question takes a budget in its options, and the session goes on after one that was stopped.
 * Its solvers keep what they have learned.
 */
public final class Session {
  private final NamedInstance model;
  private final Vocabulary names;
  private final Answers answers;
  private Snapshot state;

  private Session(Formula formula, Budget budget) {
    model = new NamedInstance(formula, budget);
    names = new Vocabulary(model);
    answers = new Answers(model, names);
    state = new Snapshot(formula, List.of(), List.of());
  }

  /** Starts a session without choices. */
  public static Session of(Formula model) {
    return new Session(model, Budget.unlimited());
  }

  /**
   * Starts a session without choices. A constraint model is encoded now, within the budget.
   *
   * @throws CancellationException if the budget ends, or the thread is interrupted, before that is
   *     done
   */
  public static Session of(Formula model, Options options) {
    try {
      return new Session(model, new Context(options, CdclOracle::new).budget());
    } catch (Stopped stopped) {
      throw new CancellationException("the budget ended before the model was encoded");
    }
  }

  /**
   * Returns the features, Boolean variables and values such as {@code size = 3}. In a formula that
   * names no variable they are {@code x1}, {@code x2} and so on. The values of a variable that has
   * more than 4096 are left out, but are names too.
   */
  public List<String> names() {
    return names.facts.stream().map(fact -> fact.name).toList();
  }

  /** Decides a name at weight 1, in place of an earlier choice of it. */
  public void choose(String name, boolean value) {
    choose(name, value, BigDecimal.ONE);
  }

  /** Decides a name, in place of an earlier choice of it. The weight must not be negative. */
  public void choose(String name, boolean value, BigDecimal weight) {
    Choice choice = new Choice(names.fact(name), value, Decimals.checked(weight));
    change(earlier -> earlier.name().equals(choice.name()), List.of(choice));
  }

  /** Gives a variable one of its values, in place of all earlier choices about that variable. */
  public void assign(String variable, String value, BigDecimal weight) {
    Choice choice = new Choice(names.fact(variable, value), true, Decimals.checked(weight));
    change(about(variable), List.of(choice));
  }

  /** Takes back the choice of a name, or all about a variable, and tells whether there was any. */
  public boolean retract(String name) {
    int before = state.choices.size();
    if (names.isVariable(name)) {
      change(about(name), List.of());
    } else {
      Fact fact = names.fact(name);
      change(earlier -> earlier.name().equals(fact.name), List.of());
    }
    return state.choices.size() < before;
  }

  private static Predicate<Choice> about(String variable) {
    return choice -> choice.name().startsWith(variable + Vocabulary.IS);
  }

  private void change(Predicate<Choice> dropped, List<Choice> added) {
    List<Choice> choices = new ArrayList<>(state.choices);
    choices.removeIf(dropped);
    choices.addAll(added);
    state = new Snapshot(model.formula, choices, state.additions);
  }

  /**
   * Adds a constraint of weight 1, such as {@code Turbo => !Diesel | size >= 3}, and returns it as
   * reasons will. To remove it, restore an earlier state.
   */
  public Item add(String label, String constraint) {
    return add(label, Conditions.parse(constraint, names));
  }

  /**
   * As {@link #add(String, String)}, for a condition on the variables that a {@code
   * ConstraintModel} declares.
   */
  public Item add(String label, Expr constraint) {
    List<Item> items = model.formula.items();
    int number =
        (items.isEmpty() ? 0 : items.get(items.size() - 1).number()) + state.additions.size() + 1;
    Addition addition = new Addition(number, label, constraint, model, names);
    List<Addition> additions = new ArrayList<>(state.additions);
    additions.add(addition);
    state = new Snapshot(model.formula, state.choices, additions);
    return addition.item;
  }

  /** Returns the choices and added constraints as they are now. */
  public Snapshot save() {
    return state;
  }

  /** Goes back, or forward, to a state that any session on the same formula has saved. */
  @SuppressWarnings("ReferenceEquality")
  public void restore(Snapshot saved) {
    if (saved.model != model.formula) {
      throw new IllegalArgumentException("this state was saved on another model");
    }
    state = saved;
  }

  /**
   * Finds all forced values. There is no result if the choices and constraints conflict. A search
   * that was stopped gives those that it has proved.
   */
  public Outcome<Forced> forced(Options options) {
    return answers.forced(state, options);
  }

  /**
   * Finds a minimal reason why a name is forced to be true, or false. There is none if it is open.
   * While the choices conflict, the result is that of {@link #conflict}.
   */
  public Outcome<Reason> why(String name, Options options) {
    return answers.why(state, names.fact(name), false, options);
  }

  /** As {@link #why}, for a reason of the least cost. */
  public Outcome<Reason> cheapestWhy(String name, Options options) {
    return answers.why(state, names.fact(name), true, options);
  }

  /** Finds a minimal conflict. In a model that has no solution at all, it holds only its items. */
  public Outcome<Reason> conflict(Options options) {
    return answers.why(state, null, false, options);
  }

  /** As {@link #conflict}, for one of the least cost. */
  public Outcome<Reason> cheapestConflict(Options options) {
    return answers.why(state, null, true, options);
  }

  /** Finds the cheapest choices to give up so that a name can have this value. */
  public Outcome<Subset<Choice>> cheapestRepair(String name, boolean value, Options options) {
    return answers.repair(state, wanted(name, value), options, own -> Mcs.cheapest(own, options));
  }

  /** Finds the cheapest choices to give up so that the others no longer conflict. */
  public Outcome<Subset<Choice>> cheapestRepair(Options options) {
    return answers.repair(state, List.of(), options, own -> Mcs.cheapest(own, options));
  }

  /** Passes on each minimal set of choices that stands in the way of a value, by rising cost. */
  public Outcome<Subset<Choice>> repairs(
      String name, boolean value, Options options, Consumer<Subset<Choice>> each) {
    return answers.repair(
        state, wanted(name, value), options, own -> Mcs.byCost(own, options, each));
  }

  /** Passes on each minimal set of choices without which the others fit, by rising cost. */
  public Outcome<Subset<Choice>> repairs(Options options, Consumer<Subset<Choice>> each) {
    return answers.repair(state, List.of(), options, own -> Mcs.byCost(own, options, each));
  }

  private List<Choice> wanted(String name, boolean value) {
    return List.of(new Choice(names.fact(name), value, BigDecimal.ONE));
  }
}
