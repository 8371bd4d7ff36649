package dev.wherefore.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wherefore.bench.Scores.Score;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.internal.base.Model;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Wherefore's side of one native track. The checks run after the clock has stopped. */
final class CheckedRuns {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MILLIS_FOR_ONE_MUS = 2000;
  private static final int MILLIS_FOR_A_LISTED_MUS = 500;
  private static final int SAMPLE = 10;
  private static final int RECORDED_COUNT = 1;
  private static final int IS_WHOLE = 4;

  private final Bench bench;
  private final Track track;
  private int checked;
  private int confirmed;

  CheckedRuns(Bench bench, Track track) {
    this.bench = bench;
    this.track = track;
  }

  Score solve(Known file) throws IOException, InterruptedException {
    Score score =
        switch (track) {
          case SAT -> sat(file);
          case MUS -> mus(file);
          case MUSES -> muses(file);
          case MAXSAT -> MaxSatSuite.solve(bench, file);
          case QBF -> QbfSuite.solve(bench.seconds, file);
        };
    if (score.answer().equals(Scores.UNSOLVED) && score.seconds() < bench.seconds) {
      System.out.println("Note: Wherefore ended early without finishing " + file.name());
    }
    return score;
  }

  void printChecks() {
    if (checked > 0) {
      System.out.printf(
          "%nOf %d of our MUSes, LogicNG confirmed %d wholly in its time.%n", checked, confirmed);
    }
  }

  private Score sat(Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "solve sat", file.file());
    if (!run.completeWithin(bench.seconds)) {
      return new Score(Scores.UNSOLVED, run.seconds());
    }
    boolean satisfiable = run.fromEnd(0).required("satisfiable").asBoolean();
    if (satisfiable) {
      BitSet isTrue = new BitSet();
      Arrays.stream(run.members(1)).forEach(isTrue::set);
      Model model = literal -> isTrue.get(Math.abs(literal)) == (literal > 0);
      Formula formula = read(file);
      bench.check(
          model.satisfiesAll(formula.hardClauses())
              && formula.items().stream().allMatch(item -> model.satisfiesAll(item.clauses())),
          file,
          "our model fails a clause");
    }
    return new Score(satisfiable ? "sat" : "unsat", run.seconds());
  }

  private Score mus(Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "mus", file.file());
    if (!run.completeWithin(bench.seconds)) {
      return new Score(Scores.UNSOLVED, run.seconds());
    }
    boolean found = run.lines().size() > 1;
    if (found) {
      check(file, List.of(run.members(1)), MILLIS_FOR_ONE_MUS);
    }
    return new Score(found ? "unsat" : "sat", run.seconds());
  }

  /** We are killed at the limit as the peers are, so that start-up counts. */
  private Score muses(Known file) throws IOException, InterruptedException {
    Path out = Files.createTempFile("benchmark", ".jsonl");
    try {
      List<String> command =
          List.of(Bench.launcher(), "mus", file.file().toString(), "--all", "--format", "jsonl");
      Run run = Run.into(out, 2, bench.seconds, command);
      return new Score(Integer.toString(countListed(file, out)), run.seconds());
    } finally {
      Files.delete(out);
    }
  }

  private int countListed(Known file, Path out) throws IOException {
    Set<Long> seen = new HashSet<>();
    List<int[]> sample = new ArrayList<>();
    Random random = new Random(1);
    int repeated = 0;
    boolean complete = false;
    try (BufferedReader lines = Files.newBufferedReader(out)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        JsonNode result;
        try {
          result = JSON.readTree(line);
        } catch (JsonProcessingException cutOff) {
          bench.check(lines.readLine() == null, file, "a line before the last is no JSON");
          break;
        }
        if (!result.has("members")) {
          complete = result.path("status").asText().equals("complete");
          continue;
        }
        int[] members = JSON.treeToValue(result.get("members"), int[].class);
        if (!seen.add(fingerprint(members))) {
          repeated++;
        } else if (sample.size() < SAMPLE) {
          sample.add(members);
        } else if (random.nextInt(seen.size()) < SAMPLE) {
          sample.set(random.nextInt(SAMPLE), members);
        }
      }
    }
    bench.check(repeated == 0, file, repeated + " MUSes are listed again");
    int recorded = Integer.parseInt(file.columns().get(RECORDED_COUNT));
    boolean whole = file.columns().get(IS_WHOLE).equals("yes");
    bench.check(
        (!complete || seen.size() >= recorded) && (!whole || seen.size() <= recorded),
        file,
        "we list " + seen.size() + " MUSes, and " + recorded + " are known");
    check(file, sample, MILLIS_FOR_A_LISTED_MUS);
    return seen.size();
  }

  /** The sets themselves can take gigabytes. */
  private static long fingerprint(int[] members) {
    long hash = 1;
    for (int member : members) {
      hash = (hash + member) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  private void check(Known file, List<int[]> muses, int millis) throws IOException {
    MusCheck check = new MusCheck(read(file));
    for (int[] members : muses) {
      MusCheck.Verdict verdict = check.of(members, millis);
      bench.check(!verdict.isFault(), file, "our MUS is " + verdict);
      checked++;
      confirmed += verdict == MusCheck.Verdict.CONFIRMED ? 1 : 0;
    }
  }

  private static Formula read(Known file) throws IOException {
    return FormulaReader.read(file.file(), Options.defaults());
  }
}
