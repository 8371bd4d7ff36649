package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.model.Expr;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The meaning of FlatZinc's standard predicates on integers and Booleans. */
final class Builtins {
  /** A predicate which says that the argument at {@code place} has this value. */
  record Result(int place, Expr value) {}

  private Builtins() {}

  static Expr condition(FlatConstraint call, Function<Value, Expr> translation) {
    String name = call.predicate();
    Arguments arguments = new Arguments(call.arguments(), translation);
    if (name.endsWith("_imp")) {
      return arguments.last().implies(condition(stem(name), arguments.withoutLast()));
    }
    return condition(name, arguments);
  }

  private static String stem(String name) {
    return name.substring(0, name.lastIndexOf('_'));
  }

  private static Expr condition(String name, Arguments a) {
    Result result = function(name, a);
    if (result != null) {
      return result.value.eq(a.one(result.place));
    }
    Expr relation = relation(name, a);
    if (relation == null) {
      throw new IllegalArgumentException(
          "not a known predicate: give the .mzn file, or compile it with -G std");
    }
    return relation;
  }

  /** Returns null unless one argument is a function of the others. That one is not translated. */
  static @Nullable Result function(String name, Arguments a) {
    if (name.endsWith("_reif")) {
      String stem = stem(name);
      return stem.endsWith("_reif")
          ? null
          : new Result(a.size() - 1, condition(stem, a.withoutLast()));
    }
    return switch (name) {
      case "bool2int" -> new Result(1, a.one(0));
      case "bool_not" -> new Result(1, a.one(0).not());
      case "int_abs" -> new Result(1, a.one(0).abs());
      case "int_negate" -> new Result(1, a.one(0).negate());
      case "int_plus" -> new Result(2, a.one(0).plus(a.one(1)));
      case "int_minus" -> new Result(2, a.one(0).minus(a.one(1)));
      case "int_times" -> new Result(2, a.one(0).times(a.one(1)));
      case "int_div" -> new Result(2, a.one(0).div(a.one(1)));
      case "int_mod" -> new Result(2, a.one(0).mod(a.one(1)));
      case "int_pow", "int_pow_fixed" -> new Result(2, power(a.one(0), a.one(1)));
      case "int_min" -> new Result(2, Expr.min(List.of(a.one(0), a.one(1))));
      case "int_max" -> new Result(2, Expr.max(List.of(a.one(0), a.one(1))));
      case "array_int_minimum" -> new Result(0, Expr.min(a.many(1)));
      case "array_int_maximum" -> new Result(0, Expr.max(a.many(1)));
      case "array_int_element",
          "array_bool_element",
          "array_var_int_element",
          "array_var_bool_element" ->
          new Result(2, Expr.element(a.many(1), a.one(0).plus(-1)));
      case "bool_lin_eq" -> new Result(2, sum(a));
      case "bool_and" -> a.size() == 2 ? null : new Result(2, a.one(0).and(a.one(1)));
      case "bool_or" -> a.size() == 2 ? null : new Result(2, a.one(0).or(a.one(1)));
      case "bool_xor" -> a.size() == 2 ? null : new Result(2, a.one(0).ne(a.one(1)));
      case "array_bool_and" -> a.size() == 1 ? null : new Result(1, Expr.all(a.many(0)));
      case "array_bool_or" -> a.size() == 1 ? null : new Result(1, Expr.any(a.many(0)));
      default -> null;
    };
  }

  private static @Nullable Expr relation(String name, Arguments a) {
    return switch (name) {
      case "int_eq", "bool_eq" -> a.one(0).eq(a.one(1));
      case "int_ne", "bool_ne", "bool_xor" -> a.one(0).ne(a.one(1));
      case "int_le", "bool_le" -> a.one(0).le(a.one(1));
      case "int_lt", "bool_lt" -> a.one(0).lt(a.one(1));
      case "int_ge", "bool_ge" -> a.one(0).ge(a.one(1));
      case "int_gt", "bool_gt" -> a.one(0).gt(a.one(1));
      case "int_lin_eq" -> sum(a).eq(a.one(2));
      case "int_lin_ne", "bool_lin_ne" -> sum(a).ne(a.one(2));
      case "int_lin_le", "bool_lin_le" -> sum(a).le(a.one(2));
      case "int_lin_lt", "bool_lin_lt" -> sum(a).lt(a.one(2));
      case "set_in", "int_in" -> a.value(1).set().holds(a.one(0));
      case "bool_and" -> a.one(0).and(a.one(1));
      case "bool_or" -> a.one(0).or(a.one(1));
      case "array_bool_and" -> Expr.all(a.many(0));
      case "array_bool_or" -> Expr.any(a.many(0));
      case "array_bool_xor" -> Expr.sum(a.many(0)).mod(Expr.of(2)).eq(1);
      case "bool_clause" -> {
        List<Expr> literals = a.many(0);
        a.many(1).forEach(negated -> literals.add(negated.not()));
        yield Expr.any(literals);
      }
      default -> GlobalCalls.condition(name, a);
    };
  }

  private static Expr sum(Arguments a) {
    return Expr.sum(a.value(0).numbers(), a.many(1));
  }

  /** FlatZinc takes a negative power as 1 divided by the positive one, rounded towards 0. */
  private static Expr power(Expr base, Expr exponent) {
    if (exponent.lowerBound() >= 0) {
      return base.pow(exponent);
    }
    Expr inverse = Expr.of(1).div(base);
    Expr isEven = exponent.mod(Expr.of(2)).eq(0);
    return Expr.ifThenElse(
        exponent.ge(0), base.pow(exponent), Expr.ifThenElse(isEven, inverse.abs(), inverse));
  }
}
