package dev.wherefore.bench;

import dev.wherefore.bench.PlantedFaults.Trial;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An editor's questions on OBO ontologies: faults that we plant, and the time of each on ENVO. */
final class EditorSuite implements Bench.Suite {
  private static final List<String> FILES =
      List.of(
          "ro.owl",
          "pato-base.owl",
          "po/po.obo",
          "so.owl",
          "geno.owl",
          "iao.owl",
          "pco.owl",
          "eco/eco-edit.owl",
          "obi/obi-edit.owl",
          "envo.obo");
  private static final int TRIALS_PER_FILE = 10;
  private static final int RUNS = 5;
  private static final int LIMIT_SECONDS = 60;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path folder = OboSuite.unpacked(bench.data("obo"));
    if (bench.runs("planted")) {
      plant(bench, folder);
    }
    if (bench.runs("envo")) {
      time(bench, folder.resolve("envo.obo"));
    }
  }

  private static void plant(Bench bench, Path folder) throws IOException {
    Table.header("File", "Blamed", "Slowest (s)", "Restored", "Slowest (s)", "Not complete");
    List<Trial> allAdded = new ArrayList<>();
    List<Trial> allRemoved = new ArrayList<>();
    for (String name : FILES.stream().filter(bench::wants).toList()) {
      PlantedFaults faults = new PlantedFaults(folder.resolve(name));
      List<Trial> added = new ArrayList<>();
      List<Trial> removed = new ArrayList<>();
      for (int i = 0; i < TRIALS_PER_FILE; i++) {
        int seed = TRIALS_PER_FILE * FILES.indexOf(name) + i;
        added.add(faults.add(seed));
        removed.add(faults.remove(seed));
        for (Trial trial : List.of(added.get(i), removed.get(i))) {
          bench.check(trial.found(), name, "seed " + seed + " failed, " + trial);
        }
      }
      row("`" + name + "`", added, removed);
      allAdded.addAll(added);
      allRemoved.addAll(removed);
    }
    row("all", allAdded, allRemoved);
    System.out.println();
  }

  private static void row(String name, List<Trial> added, List<Trial> removed) {
    List<Object> cells = new ArrayList<>(List.of(name));
    long incomplete = 0;
    for (List<Trial> trials : List.of(added, removed)) {
      cells.add(trials.stream().filter(Trial::found).count() + " of " + trials.size());
      cells.add(trials.stream().mapToDouble(Trial::seconds).max().orElse(0));
      incomplete += trials.stream().filter(trial -> trial.status() != Status.COMPLETE).count();
    }
    cells.add(incomplete);
    Table.row(cells.toArray());
  }

  private static void time(Bench bench, Path envo) throws IOException, InterruptedException {
    // A lake is made a kind of freshwater lake, and saline water is no longer liquid water.
    Path added =
        edited(envo, "added.obo", "ENVO:00000020", "name: lake", "name: lake\nis_a: ENVO:00000021");
    Path removed =
        edited(envo, "removed.obo", "ENVO:00002010", "is_a: ENVO:00002006", "comment: was");
    String lost = "'sea water' SubClassOf 'liquid water'";
    String old = envo.toString();
    record Call(String title, Path file, boolean finds, List<String> flags) {}
    List<Call> calls =
        List.of(
            new Call("`--unsatisfiable`", envo, true, List.of("--unsatisfiable")),
            new Call("`--equivalent`, none to find", envo, false, List.of("--equivalent")),
            new Call("`--equivalent`, one axiom added", added, true, List.of("--equivalent")),
            new Call("`--since`, one axiom added", added, true, List.of("--since", old)),
            new Call(
                "the same with `--all-subsumptions`",
                added,
                true,
                List.of("--since", old, "--all-subsumptions")),
            new Call(
                "`--why-not --candidates`, one removed",
                removed,
                true,
                List.of("--why-not", lost, "--candidates", old)),
            new Call(
                "`--why-not` of a defined class",
                envo,
                true,
                List.of("--why-not", "'freshwater lake' SubClassOf 'saline lake'")));
    Table.header("Question", "Results", "Seconds", "Times `--unsatisfiable`");
    double base = 0;
    for (Call call : calls) {
      List<String> command =
          new ArrayList<>(
              List.of(Bench.launcher(), "justify", call.file().toString(), "--format", "jsonl"));
      command.addAll(call.flags());
      double[] seconds = new double[RUNS];
      long count = 0;
      for (int i = 0; i < RUNS; i++) {
        Run run = Run.of(LIMIT_SECONDS, command);
        count = run.fromEnd(0).path("count").asLong();
        bench.check(
            run.completeWithin(LIMIT_SECONDS) && (count > 0) == call.finds(),
            call.title(),
            "" + run.fromEnd(0));
        seconds[i] = run.seconds();
      }
      Arrays.sort(seconds);
      double median = seconds[RUNS / 2];
      base = base == 0 ? median : base;
      Table.row(call.title(), count, median, median / base);
    }
  }

  /** Writes a copy in which the first such text after a term's id is another. */
  private static Path edited(Path file, String name, String id, String text, String other)
      throws IOException {
    String whole = Files.readString(file);
    int at = whole.indexOf(text, whole.indexOf("\nid: " + id + "\n"));
    return Files.writeString(
        file.resolveSibling(name),
        whole.substring(0, at) + other + whole.substring(at + text.length()));
  }
}
