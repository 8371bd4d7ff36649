package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the hard part of a compiled model requires of its variables, beyond their declarations. */
public final class Restrictions {
  /**
   * A declared variable.
   *
   * @param size how many values it was declared with: 0 for infinitely many
   * @param isDefined whether it was declared with {@code = expression}
   */
  public record Cell(Value value, long size, boolean isDefined) {}

  /** A check that takes longer counts as failed. */
  private static final Duration TIME_TO_CHECK = Duration.ofSeconds(10);

  /** The conditions by their shape: a text without names, which two compilations can share. */
  private final Map<String, List<Expr>> found = new HashMap<>();

  private boolean hasLocals;

  /** Takes a translation that has started. */
  public Restrictions(
      FlatModel flat, List<Cell> cells, List<FlatConstraint> hard, Translation translation)
      throws InputException {
    Map<Value, Integer> places = new HashMap<>();
    Set<Value> defined = new HashSet<>();
    for (int place = 0; place < cells.size(); place++) {
      Cell cell = cells.get(place);
      IntSet domain =
          cell.value instanceof FlatVariable variable
              ? variable.domain
              : IntSet.range(cell.value.number(), cell.value.number());
      if (domain != null && domain.size() != cell.size) {
        add(place + " in " + domain, Expr.FALSE);
      }
      if (cell.isDefined) {
        defined.add(cell.value);
      } else if (cell.value instanceof FlatVariable
          && places.putIfAbsent(cell.value, place) != null) {
        add(place + " = " + places.get(cell.value), Expr.FALSE);
      }
    }
    Set<Value> free = free(flat, places.keySet());
    for (FlatConstraint call : hard) {
      if (translation.isSubstituted(call)) {
        continue;
      }
      if (call.operands().anyMatch(free::contains)) {
        hasLocals = true;
      } else if (!isTotal(call) && !defined.contains(call.defines())) {
        Expr condition = translation.condition(call);
        if (condition.lowerBound() == 0) {
          add(
              call.predicate() + call.operands().map(one -> shape(one, places)).toList(),
              condition);
        }
      }
    }
  }

  /** Such a definition stays a constraint only to keep within a range of our own choice. */
  private static boolean isTotal(FlatConstraint call) {
    FlatVariable result = call.defines();
    return result != null
        && result.domain == null
        && !call.predicate().matches(".*(div|mod|pow|element).*");
  }

  private void add(String shape, Expr condition) {
    found.computeIfAbsent(shape, unused -> new ArrayList<>()).add(condition);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Tells whether it passed over constraints on local variables, which may hide a restriction. */
  public boolean hasLocals() {
    return hasLocals;
  }

  /** Tells whether each is one of the others too, or always holds. */
  public boolean areWithin(Restrictions others, Budget budget) {
    List<Expr> further = new ArrayList<>();
    found.forEach(
        (shape, conditions) -> {
          if (conditions.size() > others.found.getOrDefault(shape, List.of()).size()) {
            further.addAll(conditions);
          }
        });
    Formula broken = ConstraintModel.builder().hard(Expr.all(further).not()).build().formula();
    Options options = Options.defaults().withThreads(1).withBudget(budget.child(TIME_TO_CHECK));
    return Mus.one(Constraints.of(broken), options).best().isPresent();
  }

  /**
   * Returns the local variables, and what is computed from them. The library's functions constrain
   * such a variable for any arguments, and leave it a value.
   */
  private static Set<Value> free(FlatModel flat, Set<Value> declared) {
    Set<Value> free = new HashSet<>(flat.variables);
    free.removeAll(declared);
    flat.outputs.forEach(output -> output.cells().forEach(free::remove));
    for (int before = -1; before != free.size(); ) {
      before = free.size();
      for (FlatConstraint call : flat.constraints) {
        FlatVariable result = call.result();
        if (result != null
            && free.contains(result)
            && call.operands().noneMatch(one -> !one.equals(result) && free.contains(one))) {
          free.remove(result);
        }
      }
    }
    return free;
  }

  private static String shape(Value value, Map<Value, Integer> places) {
    return value instanceof FlatVariable variable
        ? places.get(value) + ":" + variable.domain
        : value.toString();
  }
}
