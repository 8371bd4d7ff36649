package dev.wherefore.bench;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.bench.Scores.Score;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;

/** Horn diagnosis: every optimum and count, and the time to list the most explanations. */
final class DiagnosisSuite implements Bench.Suite {
  private static final int COST = 1;
  private static final int COUNT = 2;
  private static final int CLINGO_SECONDS = 300;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = bench.known("diagnosis");
    Comparator<Known> byCount = Comparator.comparing(f -> Long.valueOf(f.columns().get(COUNT)));
    List<Known> largest = files.stream().max(byCount).stream().toList();
    Scores cheapest = Scores.of(bench, "diagnosis", "cheapest", files, f -> cheapest(bench, f));
    Scores all = Scores.of(bench, "diagnosis", "all", files, file -> all(bench, file));
    Scores clingo = Scores.of(bench, "diagnosis", "clingo", largest, DiagnosisSuite::clingo);
    cheapest.check(bench, "abduce", files, COST);
    all.check(bench, "abduce --all", files, COUNT);
    clingo.check(bench, "clingo", largest, COUNT);
    Table.header("Task", "Solved", "Seconds in all");
    Table.row("cheapest explanation", cheapest.solvedCount(), cheapest.totalSeconds());
    Table.row("all explanations", all.solvedCount(), all.totalSeconds());
    for (Known file : largest) {
      String task = "the " + file.columns().get(COUNT) + " of `" + file.file().getFileName() + "`";
      Table.row(task, all.solved(file) ? "yes" : "no", all.on(file).seconds());
      Table.row(
          "the same by clingo", clingo.solved(file) ? "yes" : "no", clingo.on(file).seconds());
    }
  }

  private static Score cheapest(Bench bench, Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "abduce", file.file());
    return new Score(
        run.completeWithin(bench.seconds) ? run.cost() : Scores.UNSOLVED, run.seconds());
  }

  private static Score all(Bench bench, Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "abduce", file.file(), "--all");
    bench.check(new HashSet<>(run.lines()).size() == run.lines().size(), file, "a duplicate");
    String count = Integer.toString(run.lines().size() - 1);
    return new Score(run.completeWithin(bench.seconds) ? count : Scores.UNSOLVED, run.seconds());
  }

  private static Score clingo(Known file) throws IOException, InterruptedException {
    AbductionProblem problem = AbductionReader.read(file.file(), List.of(), Options.defaults());
    Path program = Files.createTempFile("diagnosis", ".lp");
    try {
      Files.write(program, asProgram(problem));
      List<String> command = new ArrayList<>(List.of("clingo", program.toString(), "0", "-Wnone"));
      command.addAll(List.of("--heuristic=Domain", "--enum-mode=domRec", "--dom-mod=5,16"));
      Run run = Run.of(CLINGO_SECONDS, command);
      long count = run.lines().stream().filter(line -> line.startsWith("Answer:")).count();
      boolean complete = run.lines().contains("SATISFIABLE");
      return new Score(complete ? Long.toString(count) : Scores.UNSOLVED, run.seconds());
    } finally {
      Files.delete(program);
    }
  }

  private static List<String> asProgram(AbductionProblem problem) {
    List<String> rules = new ArrayList<>(List.of("#show h/1.", "a(X) :- h(X)."));
    problem.formula().items().forEach(item -> rules.add("{h(" + item.clauses().get(0)[0] + ")}."));
    for (int[] clause : problem.formula().hardClauses()) {
      StringJoiner body = new StringJoiner(", ", " :- ", ".").add("#true");
      String head = "";
      for (int literal : clause) {
        if (literal < 0) {
          body.add("a(" + -literal + ")");
        } else {
          head = "a(" + literal + ")";
        }
      }
      rules.add(head + body);
    }
    problem.manifestations().forEach(goal -> rules.add(":- not a(" + goal[0] + ")."));
    return rules;
  }
}
