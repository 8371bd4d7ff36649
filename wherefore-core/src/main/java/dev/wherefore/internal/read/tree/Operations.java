package dev.wherefore.internal.read.tree;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * The operations of Open-PSA expressions, on numbers. A wrong call is an {@link
 * IllegalArgumentException}, whose message continues the operation's name.
 */
final class Operations {
  private Operations() {}

  static double apply(String name, double[] x) {
    double value = compute(name, x);
    require(Double.isFinite(value), "has no finite value for", x);
    return value;
  }

  private static double compute(String name, double[] x) {
    return switch (name) {
      case "pi" -> {
        count(x, 0);
        yield Math.PI;
      }
      case "neg" -> -one(x);
      case "abs" -> Math.abs(one(x));
      case "acos" -> Math.acos(one(x));
      case "asin" -> Math.asin(one(x));
      case "atan" -> Math.atan(one(x));
      case "cos" -> Math.cos(one(x));
      case "cosh" -> Math.cosh(one(x));
      case "sin" -> Math.sin(one(x));
      case "sinh" -> Math.sinh(one(x));
      case "tan" -> Math.tan(one(x));
      case "tanh" -> Math.tanh(one(x));
      case "exp" -> Math.exp(one(x));
      case "log" -> Math.log(one(x));
      case "log10" -> Math.log10(one(x));
      case "sqrt" -> Math.sqrt(one(x));
      case "ceil" -> Math.ceil(one(x));
      case "floor" -> Math.floor(one(x));
      case "add" -> fold(x, (a, b) -> a + b);
      case "sub" -> fold(x, (a, b) -> a - b);
      case "mul" -> fold(x, (a, b) -> a * b);
      case "div" -> fold(x, (a, b) -> a / b);
      case "min" -> fold(x, Math::min);
      case "max" -> fold(x, Math::max);
      case "mean" -> fold(x, (a, b) -> a + b) / x.length;
      case "pow" -> Math.pow(count(x, 2)[0], x[1]);
      case "mod" -> whole(count(x, 2)[0]) % whole(x[1]);
      case "not" -> truth(one(x) == 0);
      case "and" -> truth(fold(x, (a, b) -> truth(a != 0 && b != 0)) != 0);
      case "or" -> truth(fold(x, (a, b) -> truth(a != 0 || b != 0)) != 0);
      case "eq" -> truth(count(x, 2)[0] == x[1]);
      case "df" -> truth(count(x, 2)[0] != x[1]);
      case "lt" -> truth(count(x, 2)[0] < x[1]);
      case "gt" -> truth(count(x, 2)[0] > x[1]);
      case "leq" -> truth(count(x, 2)[0] <= x[1]);
      case "geq" -> truth(count(x, 2)[0] >= x[1]);
      case "exponential" -> Laws.exponential(notNegative(count(x, 2))[0], x[1]);
      case "GLM" -> Laws.repairable(notNegative(count(x, 4))[0], x[1], x[2], x[3]);
      case "Weibull" -> Laws.weibull(notNegative(count(x, 4))[0], x[1], x[2], x[3]);
      case "periodic-test" -> TestedComponent.unavailability(notNegative(x));
      case "uniform-deviate" -> {
        require(count(x, 2)[0] <= x[1], "needs its lower bound first, found", x);
        yield (x[0] + x[1]) / 2;
      }
      case "normal-deviate" -> {
        require(count(x, 2)[1] >= 0, "needs a deviation that is not negative, found", x);
        yield x[0];
      }
      // Either the mean, the error factor and its level, or those of the underlying normal law.
      case "lognormal-deviate" ->
          x.length == 3 ? notNegative(x)[0] : Math.exp(count(x, 2)[0] + x[1] * x[1] / 2);
      case "gamma-deviate" -> notNegative(count(x, 2))[0] * x[1];
      case "beta-deviate" -> notNegative(count(x, 2))[0] / (x[0] + x[1]);
      default -> throw new IllegalArgumentException("is no expression");
    };
  }

  private static double whole(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private static double one(double[] x) {
    return count(x, 1)[0];
  }

  private static double[] count(double[] x, int wanted) {
    if (x.length != wanted) {
      throw new IllegalArgumentException(
          "takes " + wanted + (wanted == 1 ? " argument" : " arguments") + ", not " + x.length);
    }
    return x;
  }

  private static double[] notNegative(double[] x) {
    for (double argument : x) {
      require(argument >= 0, "takes no negative argument, found", x);
    }
    return x;
  }

  private static double fold(double[] x, DoubleBinaryOperator operator) {
    if (x.length == 0) {
      throw new IllegalArgumentException("needs an argument");
    }
    double value = x[0];
    for (int i = 1; i < x.length; i++) {
      value = operator.applyAsDouble(value, x[i]);
    }
    return value;
  }

  static void require(boolean holds, String complaint, double... found) {
    if (!holds) {
      throw new IllegalArgumentException(complaint + " " + Arrays.toString(found));
    }
  }
}
