package dev.wherefore.internal.read.classic;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import dev.wherefore.reduction.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Reads graphs of DIMACS and PACE, and PACE's hypergraphs. An {@code n} line weighs a vertex. */
public final class GraphParser {
  private final List<BigDecimal> weights;
  private final List<int[]> edges = new ArrayList<>();

  public GraphParser(Lines lines, boolean pairs) throws InputException {
    Fields fields = new Fields(lines);
    String header = "a header such as 'p " + (pairs ? "edge VERTICES EDGES'" : "hs ELEMENTS SETS'");
    if (!fields.word(header).equalsIgnoreCase("p")
        || fields.word(header).matches("(?i).*cnf|\\d+")) {
      throw fields.unexpected(header);
    }
    int headerLine = lines.number();
    int vertices = fields.count("the number of vertices");
    fields.stayOnLine("the number of edges");
    int promised = fields.number("the number of edges", 0, Integer.MAX_VALUE);
    fields.startLine("an edge");
    Map<Integer, BigDecimal> given = new HashMap<>();
    while (fields.hasNext()) {
      if (fields.skip("n") || fields.skip("v")) {
        fields.stayOnLine("a vertex");
        int vertex = fields.number("a vertex", 1, vertices);
        fields.stayOnLine("its weight");
        BigDecimal weight = fields.weight("its weight");
        if (given.computeIfAbsent(vertex, unused -> weight).compareTo(weight) != 0) {
          throw lines.error("vertex " + vertex + " has another weight already");
        }
      } else {
        readEdge(fields, vertices, pairs);
      }
      fields.startLine("an edge");
    }
    // Some published files count each edge in both directions.
    if (edges.size() < promised && !(pairs && 2L * edges.size() == promised)) {
      throw lines.error(
          headerLine,
          "the header promises " + promised + " edges, but the file ends after " + edges.size());
    }
    if (edges.size() > promised && edges.size() != 2L * promised) {
      lines.warn(
          headerLine, "the header promises " + promised + " edges, but there are " + edges.size());
    }
    weights = new ArrayList<>(Collections.nCopies(vertices, BigDecimal.ONE));
    given.forEach((vertex, weight) -> weights.set(vertex - 1, weight));
  }

  private void readEdge(Fields fields, int vertices, boolean pairs) throws InputException {
    boolean unused = fields.skip("e");
    IntList ends = new IntList();
    while (pairs ? ends.size() < 2 : fields.hasNextOnLine()) {
      fields.stayOnLine("a vertex");
      ends.add(fields.number("a vertex", 1, vertices));
    }
    edges.add(ends.toArray());
  }

  public Problem as(BiFunction<List<BigDecimal>, List<int[]>, Problem> question) {
    return question.apply(weights, edges);
  }
}
