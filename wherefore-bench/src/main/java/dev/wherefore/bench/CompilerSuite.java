package dev.wherefore.bench;

import static java.util.Objects.requireNonNull;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Many sets of observations on one diagnosis model: compiled, and each afresh. */
final class CompilerSuite implements Bench.Suite {
  private static final int CASES = 1000;
  private static final int MODELS = 3;

  @Override
  public void run(Bench bench) throws IOException {
    Options options = Options.defaults().withThreads(1);
    Map<Known, Formula> theories = new HashMap<>();
    for (Known file : bench.known("diagnosis")) {
      theories.put(file, AbductionReader.read(file.file(), List.of(), options).formula());
    }
    Table.header(
        "Model",
        "Rules",
        "Afresh (s)",
        "Compiling (s)",
        "Compiled (s)",
        "Lead, compiling included");
    Comparator<Known> bySize =
        Comparator.comparing(file -> -requireNonNull(theories.get(file)).hardClauses().size());
    for (Known file : theories.keySet().stream().sorted(bySize).limit(MODELS).toList()) {
      Formula theory = requireNonNull(theories.get(file));
      int[] effects =
          theory.variableNames().entrySet().stream()
              .filter(named -> Character.isLowerCase(named.getValue().charAt(0)))
              .mapToInt(Map.Entry::getKey)
              .toArray();
      Random random = new Random(1);
      List<int[]> cases =
          Stream.generate(
                  () ->
                      random
                          .ints(1 + random.nextInt(5), 0, effects.length)
                          .map(i -> effects[i])
                          .toArray())
              .limit(CASES)
              .toList();
      long start = System.nanoTime();
      CompiledAbduction compiled = CompiledAbduction.of(theory, options);
      long ready = System.nanoTime();
      List<Optional<BigDecimal>> quick =
          cases.stream()
              .map(observed -> compiled.cheapest(observed, options).best().map(Explanation::cost))
              .toList();
      long answered = System.nanoTime();
      List<Optional<BigDecimal>> afresh =
          cases.stream()
              .map(
                  observed ->
                      AbductionProblem.of(
                          theory,
                          Arrays.stream(observed).mapToObj(atom -> new int[] {atom}).toList()))
              .map(problem -> Abduction.cheapest(problem, options).best().map(Explanation::cost))
              .toList();
      double seconds = (System.nanoTime() - answered) / 1e9;
      bench.check(quick.equals(afresh), file, "the compiled answers differ");
      Table.row(
          "`" + file.file().getFileName() + "`",
          theory.hardClauses().size(),
          seconds,
          (ready - start) / 1e9,
          (answered - ready) / 1e9,
          seconds * 1e9 / (answered - start));
    }
  }
}
