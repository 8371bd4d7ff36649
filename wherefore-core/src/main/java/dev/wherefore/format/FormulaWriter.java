package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.qbf.ExplanationFormula;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes formulas for other solvers. Each method flushes its stream and leaves it open. */
public final class FormulaWriter {
  private final Writer out;

  private FormulaWriter(OutputStream stream) {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }

  /**
   * Writes a WCNF with one soft clause for each item. An item that is not one clause gets a new
   * variable that implies its clauses. Weights are scaled to whole numbers, and a comment gives the
   * unit.
   */
  public static void writeWcnf(Formula formula, OutputStream stream) throws IOException {
    FormulaWriter writer = new FormulaWriter(stream);
    List<Item> items = formula.items();
    Weights weights = new Weights(items.stream().map(Item::weight).toList());
    BigDecimal unit = weights.decimal(BigInteger.ONE);
    if (unit.scale() > 0) {
      writer.line("c weights are in units of " + unit.toPlainString());
    }
    writer.names(formula);
    writer.clauses("h ", formula.hardClauses());
    int selector = formula.variables();
    for (int item = 0; item < items.size(); item++) {
      List<int[]> clauses = items.get(item).clauses();
      if (clauses.size() != 1) {
        selector = Math.incrementExact(selector);
        writer.clauses("h " + -selector + " ", clauses);
        clauses = List.of(new int[] {selector});
      }
      writer.clauses(weights.of(item) + " ", clauses);
    }
    writer.out.flush();
  }

  /** Writes a group CNF with one group for each item. The format has no weights. */
  public static void writeGcnf(Formula formula, OutputStream stream) throws IOException {
    FormulaWriter writer = new FormulaWriter(stream);
    List<int[]> hard = formula.hardClauses();
    List<Item> items = formula.items();
    long clauses = hard.size() + items.stream().mapToLong(item -> item.clauses().size()).sum();
    writer.names(formula);
    writer.line("p gcnf " + formula.variables() + " " + clauses + " " + items.size());
    writer.clauses("{0} ", hard);
    for (int item = 0; item < items.size(); item++) {
      writer.clauses("{" + (item + 1) + "} ", items.get(item).clauses());
    }
    writer.out.flush();
  }

  /**
   * Writes a QDIMACS formula that is true exactly if some explanation costs at most {@code bound},
   * or for null if there is any.
   */
  public static void writeQdimacs(
      AbductionProblem problem, @Nullable BigDecimal bound, OutputStream stream)
      throws IOException {
    Instance instance =
        new Instance(
            problem.formula(),
            problem.inputs(),
            problem.manifestations(),
            Weights.of(problem.formula()));
    ExplanationFormula formula =
        new ExplanationFormula(instance, instance.translate(problem.manifestations()), bound);
    FormulaWriter writer = new FormulaWriter(stream);
    writer.line("c variable i picks hypothesis i, up to " + instance.itemCount());
    writer.line("p cnf " + formula.blockEnds[2] + " " + formula.clauses.size());
    int before = 0;
    for (int block = 0; block < formula.blockEnds.length; block++) {
      if (formula.blockEnds[block] > before) {
        writer.numbers(
            block == 1 ? "a " : "e ",
            IntStream.rangeClosed(before + 1, formula.blockEnds[block]).toArray());
      }
      before = formula.blockEnds[block];
    }
    writer.clauses("", formula.clauses);
    writer.out.flush();
  }

  private void names(Formula formula) throws IOException {
    for (Item item : formula.hasNames() ? formula.items() : List.<Item>of()) {
      line("c group " + item.number() + " " + item.name().replaceAll("\\R", " "));
    }
  }

  private void clauses(String prefix, List<int[]> clauses) throws IOException {
    for (int[] clause : clauses) {
      numbers(prefix, clause);
    }
  }

  private void numbers(String prefix, int[] numbers) throws IOException {
    out.write(prefix);
    for (int number : numbers) {
      out.append(Integer.toString(number)).append(' ');
    }
    line("0");
  }

  private void line(String text) throws IOException {
    out.append(text).append('\n');
  }
}
