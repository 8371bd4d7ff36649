package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Solves a MiniZinc model with Gecode, without some of its statements, as a user's script would. It
 * shares no code with our reader. A statement is known by the line of its keyword, which must start
 * that line.
 */
final class GecodeModel {
  private static final Pattern STATEMENT =
      Pattern.compile("(?m)^constraint\\b(?:[^;\"]++|\"[^\"]*+\")*+;");

  /**
   * Debian's library for Gecode is older than its MiniZinc, and fails on {@code globals.mzn}. These
   * files give Gecode its propagators for the globals of our data.
   */
  private static final Map<String, String> LIBRARY =
      Map.of(
          "fzn_all_different_int",
          "predicate all_different_int(#x); predicate @(#x) = all_different_int(x);",
          "fzn_cumulative",
          """
          predicate cumulatives(#s, #d, #r, var int: b);
          predicate @(#s, #d, #r, var int: b) = cumulatives(s, d, r, b);""",
          "fzn_disjunctive",
          "include \"fzn_cumulative.mzn\"; predicate @(#s, #d) = cumulatives(s, d, [1 | i in d], 1);",
          "fzn_table_int",
          """
          predicate gecode_table_int(#x, array[int] of int: t);
          predicate @(#x, array[int, int] of int: t) = gecode_table_int(x, array1d(t));""",
          "fzn_inverse",
          """
          predicate inverse_offsets(#f, int: i, #g, int: j);
          predicate @(#f, #g) = inverse_offsets(f, min(index_set(g)), g, min(index_set(f)));""");

  private final Path configuration;
  private final String text;
  private final List<String> data;
  private final TreeMap<Integer, int[]> statements = new TreeMap<>();

  GecodeModel(Path model, List<String> data) throws IOException {
    this.data = data;
    Path library = Files.createDirectories(Bench.root().resolve("target/gecode"));
    configuration =
        Files.writeString(
            library.resolve("gecode.msc"),
            """
            {"id": "dev.wherefore.gecode", "name": "Gecode", "version": "6", "mznlib": ".",
             "executable": "fzn-gecode"}""");
    for (Map.Entry<String, String> file : LIBRARY.entrySet()) {
      String code = file.getValue().replace("#", "array[int] of var int: ");
      Files.writeString(library.resolve(file.getKey() + ".mzn"), code.replace("@", file.getKey()));
    }
    // The search annotation stays; the objective goes, as any solution will do.
    text =
        Files.readString(model)
            .replaceAll("(\"[^\"\n]*\")|%.*", "$1")
            .replaceAll("\\b(minimize|maximize)\\b[^;\n]*;", "satisfy;");
    for (Matcher found = STATEMENT.matcher(text); found.find(); ) {
      int line = 1 + (int) text.chars().limit(found.start()).filter(c -> c == '\n').count();
      statements.put(line, new int[] {found.start(), found.end()});
    }
  }

  List<Integer> statements() {
    return List.copyOf(statements.keySet());
  }

  int statementAt(int line) {
    return statements.floorKey(line);
  }

  /** Returns nothing if Gecode cannot tell in the time. */
  Optional<Boolean> isSatisfiable(Collection<Integer> kept, double seconds)
      throws IOException, InterruptedException {
    StringBuilder cut = new StringBuilder(text);
    statements
        .descendingMap()
        .forEach(
            (line, span) -> {
              if (!kept.contains(line)) {
                cut.delete(span[0], span[1]);
              }
            });
    return verdict(minizinc(cut, seconds));
  }

  /** Compiles the whole model as for debugging. */
  GecodeInstances flatten(double seconds) throws IOException, InterruptedException {
    return new GecodeInstances(
        minizinc(text, seconds, "-c", "-g", "--keep-paths", "-O-", "--output-to-stdout"));
  }

  static Optional<Boolean> verdict(List<String> printed) {
    if (printed.contains("=====UNSATISFIABLE=====")) {
      return Optional.of(false);
    }
    return printed.contains("----------") ? Optional.of(true) : Optional.empty();
  }

  private List<String> minizinc(CharSequence model, double seconds, String... flags)
      throws IOException, InterruptedException {
    Path file = Files.writeString(configuration.resolveSibling("benchmark.mzn"), model);
    List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 2>/dev/null", "sh"));
    command.addAll(List.of("minizinc", "--solver", "" + configuration, "" + file));
    command.addAll(data);
    command.addAll(List.of(flags));
    return Run.killedAfter(seconds, command).lines();
  }
}
