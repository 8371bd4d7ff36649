package dev.wherefore.configuration;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.encode.WideVariable;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.read.Facts;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The names of a model. One of the form {@code x = v} is a value of the variable {@code x}. */
final class Vocabulary {
  static final String IS = " = ";

  private static final int VALUES_IN_A_MESSAGE = 10;

  /** One for each shown variable. */
  final List<Fact> facts = new ArrayList<>();

  final Map<String, BinaryNumber> numbers = new LinkedHashMap<>();
  private final Map<String, Fact> byName = new HashMap<>();
  private final Map<String, Map<String, Fact>> domains = new HashMap<>();

  /**
   * By variable of a condition: the instance's variables that are its facts or, if it is wide, its
   * bits.
   */
  private final Map<Variable, int[]> meanings = new LinkedHashMap<>();

  private final Map<String, Variable> integers = new HashMap<>();

  /** By variable of the instance: what stands for it in a condition that was written as text. */
  private final Map<Integer, Variable> atoms = new HashMap<>();

  Vocabulary(NamedInstance model) {
    for (int place = 0; place < model.shown.length; place++) {
      Fact fact = new Fact(model.formula.describe(model.shown[place]), model.dense[place]);
      facts.add(fact);
      byName.putIfAbsent(fact.name, fact);
      int sign = fact.name.indexOf(IS);
      if (sign > 0) {
        domains
            .computeIfAbsent(fact.name.substring(0, sign), unused -> new LinkedHashMap<>())
            .put(fact.name.substring(sign + IS.length()), fact);
      }
    }
    Iterator<WideVariable> wide = model.wide.iterator();
    ConstraintModel.of(model.formula)
        .map(Facts::of)
        .orElse(Map.of())
        .forEach(
            (variable, own) -> {
              // A variable has names for all of its values or for none.
              if (variable
                      .describe(variable.lowerBound())
                      .equals(Long.toString(variable.lowerBound()))
                  && variable
                      .describe(variable.upperBound())
                      .equals(Long.toString(variable.upperBound()))) {
                integers.putIfAbsent(variable.name(), variable);
              }
              if (own.length > 0) {
                meanings.put(variable, IntArrays.map(own, model.instance::denseLiteral));
              } else {
                BinaryNumber number = new BinaryNumber(wide.next(), model.instance);
                numbers.put(variable.name(), number);
                meanings.put(variable, number.bits);
              }
            });
  }

  /** Returns the variables that a condition may use, with what they mean. */
  Map<Variable, int[]> meanings() {
    return meanings;
  }

  Expr condition(Fact fact) {
    List<Expr> all = new ArrayList<>();
    for (int literal : fact.cube) {
      Variable atom = atoms.computeIfAbsent(Math.abs(literal), unused -> Variable.bool(fact.name));
      meanings.putIfAbsent(atom, new int[] {Math.abs(literal)});
      all.add(literal > 0 ? atom : atom.not());
    }
    return Expr.all(all);
  }

  /** Returns a declared variable whose values are numbers. */
  Variable integer(String name) {
    Variable variable = integers.get(name);
    if (variable == null) {
      throw new IllegalArgumentException(
          Lines.quote(name) + " is no variable whose values are numbers");
    }
    return variable;
  }

  /** Tells whether this names a variable with values, and no fact. */
  boolean isVariable(String name) {
    return !byName.containsKey(name) && (domains.containsKey(name) || numbers.containsKey(name));
  }

  Fact fact(String name) {
    Fact fact = byName.get(name);
    // Files are read in the composed form of Unicode.
    fact = fact != null ? fact : byName.get(Normalizer.normalize(name, Normalizer.Form.NFC));
    if (fact != null) {
      return fact;
    }
    int sign = name.indexOf('=');
    return sign < 0
        ? fact(name, "")
        : fact(name.substring(0, sign).strip(), name.substring(sign + 1).strip());
  }

  Fact fact(String variable, String value) {
    BinaryNumber number = numbers.get(variable);
    Map<String, Fact> domain = domain(variable);
    Fact fact = number == null ? domain.get(value) : number.is(value);
    if (fact != null) {
      return fact;
    }
    String quoted = Lines.quote(variable);
    if (domain.isEmpty()) {
      throw new IllegalArgumentException(
          byName.containsKey(variable)
              ? quoted + " is true or false"
              : "the model has no name " + quoted);
    }
    throw new IllegalArgumentException(
        quoted
            + " needs one of its values: "
            + domain.keySet().stream().limit(VALUES_IN_A_MESSAGE).collect(Collectors.joining(", "))
            + (domain.size() > VALUES_IN_A_MESSAGE ? ", ..." : ""));
  }

  /** Returns the named values of a variable, and none for any other name. */
  Map<String, Fact> domain(String variable) {
    return domains.getOrDefault(variable, Map.of());
  }
}
