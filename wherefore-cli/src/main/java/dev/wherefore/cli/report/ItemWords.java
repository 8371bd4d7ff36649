package dev.wherefore.cli.report;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Source;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How formats show items and variables. */
public final class ItemWords {
  private static final int MAX_NAME = 200;

  private ItemWords() {}

  /** Where some variables have names, the others are helpers. */
  public static boolean isShown(int variable, Formula formula) {
    return formula.variableNames().isEmpty() || formula.variableNames().containsKey(variable);
  }

  public static String shortened(String name) {
    return name.length() > MAX_NAME
        ? name.substring(0, name.offsetByCodePoints(0, MAX_NAME / 2)) + " ..."
        : name;
  }

  public static String source(Item item, boolean withPlace) {
    String place = "#" + item.number() + (item.line() > 0 ? ", " + line(item) : "") + ", ";
    return (withPlace ? place : "") + price(item.weight(), item.probability());
  }

  /** Returns words such as "cost 3" or "probability 2e-7". */
  public static String price(BigDecimal cost, Optional<BigDecimal> probability) {
    return probability.isPresent()
        ? "probability " + Probabilities.shown(probability.get())
        : "cost " + cost.toPlainString();
  }

  /** Returns the named variables that are true, and in a constraint model each value. */
  public static List<String> trueFacts(Assignment assignment, Formula formula) {
    return ConstraintModel.of(formula)
        .map(model -> trueFacts(assignment, model.variables()))
        .orElseGet(
            () ->
                formula.variableNames().keySet().stream()
                    .filter(assignment::isTrue)
                    .map(formula::describe)
                    .toList());
  }

  public static List<String> trueFacts(Assignment assignment, List<Variable> variables) {
    List<String> facts = new ArrayList<>();
    for (Variable variable : variables) {
      long value = assignment.value(variable);
      if (!variable.isCondition()) {
        facts.add(variable.name() + " = " + variable.describe(value));
      } else if (value != 0) {
        facts.add(variable.name());
      }
    }
    return facts;
  }

  /** A MiniZinc model may have several files. */
  private static String line(Item item) {
    String file = item.source().map(Source::file).orElse("");
    int folder = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
    return (file.endsWith(".mzn") ? file.substring(folder + 1) + ":" : "line ") + item.line();
  }

  /** Returns a 0 or 1 for each variable. */
  public static String bits(Assignment assignment) {
    StringBuilder bits = new StringBuilder(assignment.variables());
    for (int variable = 1; variable <= assignment.variables(); variable++) {
      bits.append(assignment.isTrue(variable) ? '1' : '0');
    }
    return bits.toString();
  }

  public static StringBuilder numbers(String prefix, List<Item> items) {
    StringBuilder line = new StringBuilder(prefix);
    items.forEach(item -> line.append(' ').append(item.number()));
    return line;
  }
}
