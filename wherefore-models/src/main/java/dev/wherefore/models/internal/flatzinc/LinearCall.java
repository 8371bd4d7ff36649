package dev.wherefore.models.internal.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call that compares a weighted sum with 0. Constants are among the terms. */
record LinearCall(List<Double> factors, List<Value> terms, Relation relation) {
  enum Relation {
    EQ,
    NE,
    LE,
    LT,
    GE,
    GT
  }

  /** Returns null for any other predicate. */
  static @Nullable LinearCall of(FlatConstraint call) {
    String name = call.predicate();
    return switch (name) {
      case "bool2int" -> ofArguments(call, Relation.EQ, 1, -1);
      case "int_negate" -> ofArguments(call, Relation.EQ, 1, 1);
      case "int_plus" -> ofArguments(call, Relation.EQ, 1, 1, -1);
      case "int_minus" -> ofArguments(call, Relation.EQ, 1, -1, -1);
      case "int_eq", "bool_eq" -> ofArguments(call, Relation.EQ, 1, -1);
      case "int_ne" -> ofArguments(call, Relation.NE, 1, -1);
      case "int_le" -> ofArguments(call, Relation.LE, 1, -1);
      case "int_lt" -> ofArguments(call, Relation.LT, 1, -1);
      case "int_ge" -> ofArguments(call, Relation.GE, 1, -1);
      case "int_gt" -> ofArguments(call, Relation.GT, 1, -1);
      case "int_lin_eq", "bool_lin_eq" -> ofSum(call, Relation.EQ);
      case "int_lin_ne", "bool_lin_ne" -> ofSum(call, Relation.NE);
      case "int_lin_le", "bool_lin_le" -> ofSum(call, Relation.LE);
      case "int_lin_lt", "bool_lin_lt" -> ofSum(call, Relation.LT);
      default -> null;
    };
  }

  private static LinearCall ofArguments(FlatConstraint call, Relation relation, double... factors) {
    return checked(Arrays.stream(factors).boxed().toList(), call.arguments(), relation);
  }

  private static LinearCall ofSum(FlatConstraint call, Relation relation) {
    List<Double> factors = new ArrayList<>();
    call.argument(0).elements().forEach(factor -> factors.add((double) factor.number()));
    factors.add(-1.0);
    List<Value> terms = new ArrayList<>(call.argument(1).elements());
    terms.add(call.argument(2));
    return checked(factors, terms, relation);
  }

  private static LinearCall checked(List<Double> factors, List<Value> terms, Relation relation) {
    if (factors.size() != terms.size()) {
      throw new IllegalArgumentException("each term needs one coefficient");
    }
    return new LinearCall(factors, terms, relation);
  }

  LinearCall negated() {
    Relation opposite =
        switch (relation) {
          case EQ -> Relation.NE;
          case NE -> Relation.EQ;
          case LE -> Relation.GT;
          case LT -> Relation.GE;
          case GE -> Relation.LT;
          case GT -> Relation.LE;
        };
    return new LinearCall(factors, terms, opposite);
  }
}
