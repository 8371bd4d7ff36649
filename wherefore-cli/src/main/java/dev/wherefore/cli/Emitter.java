package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.Weights;
import dev.wherefore.internal.quantified.ExplanationFormula;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes formulas for other solvers. */
final class Emitter {
  private final Destination destination;
  private final Writer out;

  private Emitter(Destination destination) {
    this.destination = destination;
    out = new BufferedWriter(new OutputStreamWriter(destination.stream, UTF_8));
  }

  /** Each item must be one clause. Weights are scaled to whole numbers, as other solvers need. */
  static void write(Formula formula, boolean weighted, Destination destination) throws IOException {
    Emitter emitter = new Emitter(destination);
    List<int[]> hard = formula.hardClauses();
    List<Item> items = formula.items();
    Weights weights = new Weights(items.stream().map(Item::weight).toList());
    BigDecimal unit = weights.decimal(BigInteger.ONE);
    if (unit.scale() > 0) {
      emitter.line("c weights are in units of " + unit.toPlainString());
    }
    for (Item item : formula.hasNames() ? items : List.<Item>of()) {
      emitter.line("c group " + item.number() + " " + item.name().replaceAll("\\R", " "));
    }
    if (!weighted) {
      emitter.line(
          "p gcnf "
              + formula.variables()
              + " "
              + (hard.size() + items.size())
              + " "
              + items.size());
    }
    for (int[] clause : hard) {
      emitter.numbers(weighted ? "h " : "{0} ", clause);
    }
    for (int item = 0; item < items.size(); item++) {
      emitter.numbers(
          weighted ? weights.of(item) + " " : "{" + (item + 1) + "} ",
          items.get(item).clauses().get(0));
    }
    emitter.commit();
  }

  /** Writes a formula that is true exactly if some explanation is within the bound. */
  static void write(AbductionProblem problem, @Nullable BigDecimal bound, Destination destination)
      throws IOException {
    Instance instance = new Instance(problem.formula(), problem.manifestations());
    ExplanationFormula formula =
        new ExplanationFormula(instance, instance.translate(problem.manifestations()), bound);
    Emitter emitter = new Emitter(destination);
    emitter.line("c variable i picks hypothesis i, up to " + instance.itemCount());
    emitter.line("p cnf " + formula.blockEnds[2] + " " + formula.clauses.size());
    int before = 0;
    for (int block = 0; block < formula.blockEnds.length; block++) {
      if (formula.blockEnds[block] > before) {
        emitter.numbers(
            block == 1 ? "a " : "e ",
            IntStream.rangeClosed(before + 1, formula.blockEnds[block]).toArray());
      }
      before = formula.blockEnds[block];
    }
    for (int[] clause : formula.clauses) {
      emitter.numbers("", clause);
    }
    emitter.commit();
  }

  private void line(String text) throws IOException {
    out.append(text).append('\n');
  }

  private void numbers(String prefix, int[] numbers) throws IOException {
    out.write(prefix);
    for (int number : numbers) {
      out.append(Integer.toString(number)).append(' ');
    }
    line("0");
  }

  private void commit() throws IOException {
    out.flush();
    destination.commit();
  }
}
