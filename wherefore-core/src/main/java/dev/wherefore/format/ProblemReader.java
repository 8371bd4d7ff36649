package dev.wherefore.format;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.classic.Fields;
import dev.wherefore.internal.read.classic.GraphParser;
import dev.wherefore.internal.read.classic.SetsParser;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.reduction.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads classic problems in the formats in which they are published, plain or compressed. */
public final class ProblemReader {
  /** What to ask of a file. Later releases may add constants. */
  public enum Kind {
    VERTEX_COVER,
    INDEPENDENT_SET,
    CLIQUE,
    DOMINATING_SET,
    HITTING_SET,
    SET_COVER,
    SET_PACKING,
    KNAPSACK,
    AUCTION,
    COALITIONS,
    SAT,
    CSP,
    PIGEONHOLE
  }

  private ProblemReader() {}

  /** Reads a file. Bad input is an {@link InputException}. */
  public static Problem read(Kind kind, Path file, Options options) throws IOException {
    return read(kind, ModelSource.of(file), options);
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static Problem read(Kind kind, InputStream in, String name, Options options)
      throws IOException {
    return read(kind, ModelSource.of(in, name), options);
  }

  private static Problem read(Kind kind, ModelSource source, Options options) throws IOException {
    return source.read(
        options,
        lines -> {
          try {
            return read(kind, lines, source, options);
          } catch (IllegalArgumentException refused) {
            throw lines.error(String.valueOf(refused.getMessage()));
          }
        });
  }

  private static Problem read(Kind kind, Lines lines, ModelSource source, Options options)
      throws IOException {
    return switch (kind) {
      case VERTEX_COVER -> new GraphParser(lines, true).as(Problem::vertexCover);
      case INDEPENDENT_SET -> new GraphParser(lines, true).as(Problem::independentSet);
      case CLIQUE -> new GraphParser(lines, true).as(Problem::clique);
      case DOMINATING_SET -> new GraphParser(lines, true).as(Problem::dominatingSet);
      case HITTING_SET -> new GraphParser(lines, false).as(Problem::hittingSet);
      case SET_COVER -> new SetsParser(lines).sets().cover();
      case SET_PACKING -> new SetsParser(lines).sets().packing();
      case AUCTION -> new SetsParser(lines).bids().packing();
      case KNAPSACK -> knapsack(new Fields(lines));
      case COALITIONS -> new SetsParser(lines).coalitions();
      case SAT, CSP -> Formats.of(lines, source, options).satisfiability(source.reading(lines, 0));
      case PIGEONHOLE -> pigeonhole(new Fields(lines));
    };
  }

  private static Problem knapsack(Fields fields) throws InputException {
    int count = fields.count("the number of objects");
    BigDecimal capacity = fields.weight("the capacity");
    List<BigDecimal> values = new ArrayList<>();
    List<BigDecimal> sizes = new ArrayList<>();
    for (int object = 1; object <= count; object++) {
      fields.startLine("a value and a size for object " + object);
      values.add(fields.weight("the value of object " + object));
      fields.stayOnLine("the size of object " + object);
      sizes.add(fields.weight("the size of object " + object));
    }
    // A published solution may follow.
    if (fields.hasNext()) {
      for (int object = 1; object <= count; object++) {
        fields.number(
            "the end of the file, or a 0 or 1 for each of the " + count + " objects", 0, 1);
      }
    }
    fields.end();
    return Problem.knapsack(values, sizes, capacity);
  }

  private static Problem pigeonhole(Fields fields) throws InputException {
    int first = fields.count("the number of holes, or of pigeons and then holes");
    if (!fields.hasNext()) {
      return Problem.pigeonhole(first + 1, first);
    }
    int holes = fields.count("the number of holes");
    fields.end();
    return Problem.pigeonhole(first, holes);
  }
}
