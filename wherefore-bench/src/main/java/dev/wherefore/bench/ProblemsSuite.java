package dev.wherefore.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.bench.Scores.Score;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Classic problems beside CBC and LogicNG's OLL. */
final class ProblemsSuite implements Bench.Suite {
  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = new ArrayList<>();
    for (Known row : Known.read(bench.data("problems"))) {
      String name = row.columns().get(1);
      if (bench.wants(name)) {
        files.add(new Known(name, bench.data("problems").resolve(name), row.columns()));
      }
    }
    Scores ours = Scores.of(bench, "problems", "auto", files, file -> solve(bench, file));
    Scores cbc =
        Scores.of(bench, "problems", "cbc", files, file -> ProblemPeers.cbc(file, bench.seconds));
    Scores oll =
        Scores.of(
            bench, "problems", "logicng", files, file -> ProblemPeers.logicNg(file, bench.seconds));
    Cactus.write(
        "problems",
        files,
        new TreeMap<>(Map.of("auto", ours, "cbc", cbc, "logicng", oll)),
        bench.seconds);
    Table.header("Problem", "Files", "Ours", "CBC", "LogicNG", "Either peer", "Our seconds");
    Map<String, List<Known>> kinds = new LinkedHashMap<>();
    files.forEach(
        file ->
            kinds.computeIfAbsent(file.columns().get(0), unused -> new ArrayList<>()).add(file));
    kinds.put("all", files);
    kinds.forEach(
        (kind, some) ->
            Table.row(
                kind,
                some.size(),
                some.stream().filter(ours::solved).count(),
                some.stream().filter(cbc::solved).count(),
                some.stream().filter(oll::solved).count()
                    + " of "
                    + some.stream().filter(oll::ran).count(),
                some.stream().filter(file -> cbc.solved(file) || oll.solved(file)).count(),
                some.stream().mapToDouble(file -> ours.on(file).seconds()).sum()));
  }

  private static Score solve(Bench bench, Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "solve " + file.columns().get(0), file.file());
    if (!run.completeWithin(bench.seconds)) {
      return new Score(Scores.UNSOLVED, run.seconds());
    }
    JsonNode satisfiable = run.fromEnd(0).get("satisfiable");
    String answer =
        satisfiable == null
            ? run.fromEnd(1).path("value").asText()
            : satisfiable.asBoolean() ? "SAT" : "UNSAT";
    bench.check(fits(answer, file.columns().get(2)), file, "we say " + answer);
    return new Score(answer, run.seconds());
  }

  /** Published values may be rounded, or upper bounds. */
  private static boolean fits(String answer, String known) {
    if (known.startsWith("<=")) {
      return Long.parseLong(answer) <= Long.parseLong(known.substring(2));
    }
    return known.endsWith("SAT")
        ? known.equals(answer)
        : new BigDecimal(answer).setScale(4, RoundingMode.HALF_UP).compareTo(new BigDecimal(known))
            == 0;
  }
}
