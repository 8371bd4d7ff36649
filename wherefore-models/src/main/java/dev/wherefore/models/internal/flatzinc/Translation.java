package dev.wherefore.models.internal.flatzinc;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable and constraint of a flat model its expression. An introduced variable that is
 * a total function of others can be replaced by that function. Its definition then is never blamed,
 * and costs nothing while the constraints that use it are left out.
 */
public final class Translation {
  /** Longer chains of definitions are cut by a variable, which keeps recursion shallow. */
  private static final int MAX_DEPTH = 60;

  private final FlatModel flat;
  private final ConstraintModel.Builder builder;
  private final Unbounded unbounded;
  private final Map<FlatVariable, Expr> known = new HashMap<>();
  private final Map<FlatVariable, FlatConstraint> definitions = new HashMap<>();
  private final Set<FlatConstraint> substituted =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<FlatVariable, FlatConstraint> replaced = new HashMap<>();
  private final Set<String> assumed = new LinkedHashSet<>();
  private boolean losesValues;
  private int depth;

  /**
   * Adds the declarations to the builder; the constraints are left to the caller.
   *
   * @param hard those of the model's constraints that are never given up
   */
  public Translation(
      FlatModel flat, List<FlatConstraint> hard, EnumNames enums, ConstraintModel.Builder builder)
      throws InputException {
    this(flat, unbounded(flat, hard), enums, builder);
  }

  Translation(FlatModel flat, Unbounded unbounded, EnumNames enums, ConstraintModel.Builder builder)
      throws InputException {
    this.flat = flat;
    this.builder = builder;
    this.unbounded = unbounded;
    for (FlatModel.Output output : flat.outputs) {
      try {
        Outputs.declare(output, enums, this, builder);
      } catch (IllegalArgumentException wrong) {
        throw new InputException(flat.file, 0, output.name() + ": " + wrong.getMessage());
      }
    }
  }

  private static Unbounded unbounded(FlatModel flat, List<FlatConstraint> hard) {
    List<FlatConstraint> all = new ArrayList<>();
    List<FlatConstraint> bounding = new ArrayList<>();
    if (flat.variables.stream().anyMatch(variable -> variable.domain == null)) {
      all.addAll(flat.declared);
      all.addAll(flat.constraints);
      bounding.addAll(flat.declared);
      hard.stream().filter(Translation::hasUnbounded).forEach(bounding::add);
    }
    return new Unbounded(all, new BoundsPropagation(bounding));
  }

  private static boolean hasUnbounded(FlatConstraint call) {
    return call.operands()
        .anyMatch(cell -> cell instanceof FlatVariable variable && variable.domain == null);
  }

  /** Makes a variable true wherever it occurs. Call it before {@link #start}. */
  public void assume(FlatVariable variable) {
    known.put(variable, Expr.TRUE);
  }

  /** Translates the variables. */
  public void start(boolean substitute) throws InputException {
    for (FlatConstraint call : substitute ? flat.constraints : List.<FlatConstraint>of()) {
      FlatVariable result = call.result();
      if (result != null
          && result.isIntroduced
          && (call.defines() != null || !definitions.containsKey(result))) {
        definitions.put(result, call);
      }
    }
    for (FlatVariable variable : flat.variables) {
      try {
        expr(variable);
      } catch (IllegalArgumentException wrong) {
        throw new InputException(
            flat.file, variable.line, variable.name + ": " + wrong.getMessage());
      }
    }
    for (FlatConstraint call : flat.declared) {
      builder.hard(condition(call));
    }
  }

  /**
   * Builds the model, and tells it and the user which ranges had to be assumed.
   *
   * @param items the constraints of each item that the caller has added
   */
  public ConstraintModel finish(
      List<FlatConstraint> hard, List<List<FlatConstraint>> items, Consumer<String> warnings) {
    ConstraintModel model = builder.build();
    if (!assumed.isEmpty()) {
      String others = assumed.size() > 1 ? ", and so for " + (assumed.size() - 1) + " more" : "";
      warnings.accept(
          assumed.iterator().next() + others + "; an answer that rests on that is uncertain");
    }
    if (losesValues) {
      List<FlatConstraint> always = new ArrayList<>(flat.declared);
      hard.stream().filter(call -> !isSubstituted(call)).forEach(always::add);
      requireNonNull(ModelClauses.of(model.formula()))
          .restOn(new AssumedRanges(assumed.isEmpty(), model.formula(), always, items, replaced));
    }
    return model;
  }

  /** Returns what all these constraints require. */
  public Expr condition(List<FlatConstraint> calls) throws InputException {
    List<Expr> all = new ArrayList<>();
    for (FlatConstraint call : calls) {
      all.add(condition(call));
    }
    return Expr.all(all);
  }

  /** Returns what a constraint still requires: nothing, if it is a definition that was put in. */
  public Expr condition(FlatConstraint call) throws InputException {
    try {
      return isSubstituted(call) ? Expr.TRUE : Builtins.condition(call, this::expr);
    } catch (IllegalArgumentException | ArithmeticException wrong) {
      throw new InputException(
          flat.file, call.line(), call.predicate() + ": " + wrong.getMessage());
    }
  }

  boolean isSubstituted(FlatConstraint call) {
    return substituted.contains(call);
  }

  /** Returns the name that the model prints for a variable, or else its name in the file. */
  String name(FlatVariable variable) {
    return known.get(variable) instanceof Variable own ? own.name() : variable.name;
  }

  IntSet domain(Value value, String name) {
    if (!(value instanceof FlatVariable variable)) {
      return IntSet.range(value.number(), value.number());
    }
    if (variable.domain == null) {
      Unbounded.Range range = unbounded.range(variable);
      losesValues |= range.loss() != Unbounded.Loss.NOTHING;
      if (range.loss() == Unbounded.Loss.UNKNOWN) {
        String subject = name.startsWith("X_INTRODUCED_") ? "a local variable" : name;
        assumed.add(subject + " has no bounds and is taken to lie in " + range.values());
      }
      return range.values();
    }
    if (variable.domain.isEmpty()) {
      builder.hard(Expr.FALSE);
      return IntSet.range(0, 0);
    }
    return variable.domain;
  }

  void identify(Value value, Variable shown) {
    if (!(value instanceof FlatVariable variable) || known.putIfAbsent(variable, shown) != null) {
      builder.hard(shown.eq(expr(value)));
    }
  }

  public Expr expr(Value value) {
    if (!(value instanceof FlatVariable variable)) {
      return Expr.of(value.number());
    }
    // It is taken out first, so that a cycle of definitions ends in a variable.
    FlatConstraint definition = definitions.remove(variable);
    if (definition != null && !known.containsKey(variable) && depth < MAX_DEPTH) {
      Expr function = function(variable, definition);
      if (function != null && known.putIfAbsent(variable, function) == null) {
        substituted.add(definition);
        replaced.put(variable, definition);
      }
    }
    Expr found = known.get(variable);
    if (found == null) {
      String name = variable.name;
      found = variable.isBoolean ? Variable.bool(name) : domain(variable, name).variable(name);
      known.put(variable, found);
    }
    return found;
  }

  /** Returns null unless the call gives the variable a value of its domain, whatever else holds. */
  private @Nullable Expr function(FlatVariable variable, FlatConstraint call) {
    depth++;
    try {
      Arguments arguments = new Arguments(call.arguments(), this::expr);
      Expr value;
      if (call.predicate().equals("int_lin_eq")) {
        value = solvedFor(variable, arguments);
      } else {
        Builtins.Result result = Builtins.function(call.predicate(), arguments);
        boolean fits = result != null && arguments.value(result.place()).equals(variable);
        value = result != null && fits ? result.value() : null;
      }
      IntSet domain = variable.domain;
      IntSet allowed = domain == null ? unbounded.room(variable) : domain;
      return value != null && allowed.holds(value).lowerBound() == 1 ? value : null;
    } catch (IllegalArgumentException | ArithmeticException wrong) {
      // The call stays a constraint, and is reported as one, with its line.
      return null;
    } finally {
      depth--;
    }
  }

  private @Nullable Expr solvedFor(FlatVariable variable, Arguments equation) {
    long[] factors = equation.value(0).numbers();
    List<Value> terms = equation.value(1).elements();
    int place = terms.indexOf(variable);
    if (place < 0 || factors.length != terms.size() || Math.abs(factors[place]) != 1) {
      return null;
    }
    List<Expr> others = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      others.add(i == place ? Expr.of(0) : expr(terms.get(i)));
    }
    return equation.one(2).minus(Expr.sum(factors, others)).times(factors[place]);
  }
}
