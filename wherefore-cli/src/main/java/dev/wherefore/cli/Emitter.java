package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.logic.Formula;
import dev.wherefore.owl.internal.el.Cone;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/**
 * Writes the inferences behind an entailment as a Horn formula whose conflicts are its
 * justifications.
 */
final class Emitter {
  private Emitter() {}

  /** Writes a WCNF if the name ends so, and else a group CNF. */
  static void write(Cone cone, Destination destination) throws IOException {
    Formula formula = cone.inferences.toFormula().build();
    boolean weighted = destination.name.endsWith(".wcnf");
    List<int[]> hard = formula.hardClauses();
    int items = cone.axioms.size();
    Writer out = new BufferedWriter(new OutputStreamWriter(destination.stream, UTF_8));
    for (int item = 1; item <= items; item++) {
      out.write(
          "c group "
              + item
              + " "
              + cone.axioms.get(item - 1).toString().replaceAll("\\R", " ")
              + "\n");
    }
    if (!weighted) {
      out.write("p gcnf " + formula.variables() + " " + (hard.size() + items) + " " + items + "\n");
    }
    for (int[] clause : hard) {
      out.write(weighted ? "h" : "{0}");
      for (int literal : clause) {
        out.write(" " + literal);
      }
      out.write(" 0\n");
    }
    for (int item = 1; item <= items; item++) {
      out.write((weighted ? "1 " : "{" + item + "} ") + item + " 0\n");
    }
    out.flush();
    destination.commit();
  }
}
