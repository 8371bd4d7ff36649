package dev.wherefore.bench;

import dev.wherefore.bench.Scores.Score;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ProblemReader;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Literal;
import org.logicng.solvers.MaxSATSolver;

/**
 * CBC and LogicNG on a classic problem. Writing their input is not timed, nor is their answer
 * checked.
 */
final class ProblemPeers {
  private static final Score NOT_RUN = new Score(Scores.NOT_RUN, 0);

  private ProblemPeers() {}

  static Score cbc(Known file, double limit) throws IOException, InterruptedException {
    Path model = Files.createTempFile("benchmark", ".lp");
    try {
      Files.writeString(model, textbook(file));
      Run run = Run.killedAfter(limit, List.of("cbc", model.toString(), "ratio", "0", "solve"));
      boolean solved =
          run.lines().stream()
              .anyMatch(
                  line ->
                      line.matches(
                          "Result - Optimal.*|(Result - )?Problem (proven|is) infeasible.*|Pre-processing says infeasible.*"));
      return new Score(solved ? "solved" : Scores.UNSOLVED, run.seconds());
    } finally {
      Files.delete(model);
    }
  }

  private static Formula formula(Known file) throws IOException {
    ProblemReader.Kind kind =
        ProblemReader.Kind.valueOf(
            file.columns().get(0).toUpperCase(Locale.ROOT).replace('-', '_'));
    return ProblemReader.read(kind, file.file(), Options.defaults()).formula();
  }

  /** A row for the capacity, for each good, and otherwise for each clause. */
  private static String textbook(Known file) throws IOException {
    List<String> gains = new ArrayList<>();
    Map<String, StringBuilder> rows = new LinkedHashMap<>();
    String kind = file.columns().get(0);
    StringBuilder constraints = new StringBuilder();
    int variables;
    if (kind.equals("knapsack") || kind.equals("auction")) {
      List<List<String>> lines =
          Files.readAllLines(file.file()).stream()
              .map(line -> List.of(line.strip().split("\\s+", -1)))
              .toList();
      boolean bids = kind.equals("auction");
      for (List<String> words :
          bids
              ? lines.stream().filter(words -> words.contains("#")).toList()
              : lines.subList(1, 1 + Integer.parseInt(lines.get(0).get(0)))) {
        gains.add(words.get(bids ? 1 : 0));
        for (String row : bids ? words.subList(2, words.size() - 1) : List.of("")) {
          rows.computeIfAbsent(row, unused -> new StringBuilder())
              .append(" + ")
              .append(bids ? "1" : words.get(1))
              .append(" x")
              .append(gains.size())
              .append('\n');
        }
      }
      rows.values()
          .forEach(
              row ->
                  constraints
                      .append(row)
                      .append(" <= ")
                      .append(bids ? "1" : lines.get(0).get(1))
                      .append('\n'));
      variables = gains.size();
    } else {
      Formula formula = formula(file);
      formula.items().forEach(item -> gains.add(item.weight().toPlainString()));
      for (int[] clause : formula.hardClauses()) {
        Arrays.stream(clause)
            .forEach(
                literal ->
                    constraints.append(literal > 0 ? " - x" : " + x").append(Math.abs(literal)));
        constraints
            .append(" <= ")
            .append(Arrays.stream(clause).filter(literal -> literal < 0).count() - 1)
            .append('\n');
      }
      variables = formula.variables();
    }
    StringBuilder model = new StringBuilder("Maximize\n");
    IntStream.range(0, gains.size())
        .forEach(
            i -> model.append(" + ").append(gains.get(i)).append(" x").append(i + 1).append('\n'));
    model.append("Subject To\n").append(constraints).append("Binary\n");
    IntStream.rangeClosed(1, variables).forEach(i -> model.append(" x").append(i).append('\n'));
    return model.append("End\n").toString();
  }

  static Score logicNg(Known file, double limit) throws IOException, InterruptedException {
    Formula formula;
    try {
      formula = formula(file);
    } catch (IllegalArgumentException tooLarge) {
      return NOT_RUN;
    }
    Weights weights = new Weights(formula.items().stream().map(Item::weight).toList());
    List<int[]> hard = formula.hardClauses();
    if (weights.total().bitLength() >= Integer.SIZE) {
      return NOT_RUN;
    }
    Path emitted = Files.createTempFile("benchmark", ".wcnf");
    try {
      try (Writer out = Files.newBufferedWriter(emitted)) {
        for (int[] clause : hard) {
          out.write(
              Arrays.stream(clause)
                  .mapToObj(literal -> literal + " ")
                  .collect(Collectors.joining("", "h ", "0\n")));
        }
        for (int item = 0; item < weights.size(); item++) {
          out.write(weights.of(item) + " " + (item + 1) + " 0\n");
        }
      }
      Run run =
          Run.killedAfter(
              limit,
              List.of(
                  "java",
                  "-Xmx2g",
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  ProblemPeers.class.getName(),
                  emitted.toString()));
      return new Score(run.lines().contains("OPTIMUM") ? "solved" : Scores.UNSOLVED, run.seconds());
    } finally {
      Files.delete(emitted);
    }
  }

  /** Runs LogicNG's OLL on a WCNF. */
  public static void main(String[] args) throws IOException {
    Formula formula = FormulaReader.read(Path.of(args[0]), Options.defaults());
    FormulaFactory factory = new FormulaFactory();
    MaxSATSolver solver = MaxSATSolver.oll(factory);
    Function<int[], Literal[]> literals =
        clause ->
            Arrays.stream(clause)
                .mapToObj(literal -> factory.literal("x" + Math.abs(literal), literal > 0))
                .toArray(Literal[]::new);
    formula
        .hardClauses()
        .forEach(clause -> solver.addHardFormula(factory.clause(literals.apply(clause))));
    formula
        .items()
        .forEach(
            item ->
                solver.addSoftFormula(
                    factory.clause(literals.apply(item.clauses().get(0))),
                    item.weight().intValueExact()));
    System.out.println(solver.solve());
  }
}
