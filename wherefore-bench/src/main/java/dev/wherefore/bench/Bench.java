package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Wherefore and its peers side by side, checks the answers, and prints Markdown tables. */
@Command(name = "benchmark", mixinStandardHelpOptions = true)
public final class Bench implements Callable<Integer> {
  /** One table of the docs. */
  interface Suite {
    void run(Bench bench) throws IOException, InterruptedException;
  }

  @Parameters(paramLabel = "SUITE", description = "The suites to run. Default: all of them.")
  private List<String> chosen = new ArrayList<>();

  @Option(names = "--shared", description = "The folder with data/ and peers/. Default: ../shared.")
  private Path shared = root().resolveSibling("shared");

  @Option(names = "--seconds", description = "The time for a file. Default: 10.")
  double seconds = 10;

  @Option(names = "--files", description = "Only files whose name holds this regular expression.")
  private Pattern files = Pattern.compile("");

  @Option(
      names = "--only",
      split = ",",
      description = "Run only these solvers, and show the others' results of an earlier run.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--tracks",
      split = ",",
      description = "Of the suite native: sat, mus, muses, maxsat, qbf. Default: all of them.")
  List<Track> tracks = List.of(Track.values());

  @Option(
      names = "--recorded",
      description = "In the suite native, run no peer and show the figures that the data records.")
  boolean recorded;

  @Option(names = "--list", description = "Name the suites that would run, and run none.")
  private boolean list;

  private int wrong;

  private Bench() {}

  public static void main(String[] args) {
    System.exit(run(args));
  }

  static int run(String... args) {
    return new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("abduction", new AbductionSuite());
    suites.put("diagnosis", new DiagnosisSuite());
    suites.put("gapfill", new GapFillSuite());
    suites.put("faulttrees", new FaultTreeSuite());
    suites.put("maxsat", new MaxSatSuite());
    suites.put("horn", new HornSuite());
    suites.put("count", new CountSuite());
    suites.put("mus", new MusSuite());
    suites.put("minizinc", new MiniZincSuite());
    suites.put("owl", new OwlSuite());
    suites.put("incoherent", new IncoherentSuite());
    suites.put("plugin", new PluginSuite());
    suites.put("obo", new OboSuite());
    suites.put("editor", new EditorSuite());
    suites.put("xcsp", new XcspSuite());
    suites.put("steps", new StepsSuite());
    suites.put("anomalies", new AnomalySuite());
    suites.put("session", new SessionSuite());
    suites.put("uvl", new UvlSuite());
    suites.put("problems", new ProblemsSuite());
    suites.put("families", new FamiliesSuite());
    suites.put("qbf", new QbfSuite());
    suites.put("compiler", new CompilerSuite());
    suites.put("scaling", new ScalingSuite());
    suites.put("oracle", new OracleSuite());
    suites.put("native", new NativeSuite());
    suites.put("startup", new StartupSuite());
    if (!suites.keySet().containsAll(chosen) || !Files.isDirectory(shared.resolve("data"))) {
      System.err.println("benchmark: needs " + shared + "/data, and suites of " + suites.keySet());
      return 2;
    }
    for (Map.Entry<String, Suite> suite : suites.entrySet()) {
      if (chosen.isEmpty() || chosen.contains(suite.getKey())) {
        System.out.println("\n## " + suite.getKey() + "\n");
        if (!list) {
          suite.getValue().run(this);
        }
      }
    }
    System.out.println("\nWrong answers: " + wrong);
    return wrong == 0 ? 0 : 1;
  }

  static Path root() {
    return Path.of(System.getProperty("wherefore.root", ".")).toAbsolutePath().normalize();
  }

  static String launcher() {
    return root().resolve("wherefore").toString();
  }

  Path data(String name) {
    return shared.resolve("data").resolve(name);
  }

  Path peer(String name) {
    return shared.resolve("peers").resolve(name);
  }

  /** Returns the files of a data folder with their known answers. */
  List<Known> known(String folder) throws IOException {
    return known(folder, "answers.tsv");
  }

  List<Known> known(String folder, String table) throws IOException {
    List<Known> known = Known.read(data(folder), table);
    return known.stream().filter(one -> wants(one.name())).toList();
  }

  boolean wants(String file) {
    return files.matcher(file).find();
  }

  /** Tells whether a solver is to be run now. */
  boolean runs(String solver) {
    return only.isEmpty() || only.contains(solver);
  }

  /** Counts and reports a wrong answer. */
  void check(boolean right, Known file, String complaint) {
    check(right, file.name(), complaint);
  }

  void check(boolean right, String input, String complaint) {
    if (!right) {
      wrong++;
      System.out.println("WRONG " + input + ": " + complaint);
    }
  }
}
