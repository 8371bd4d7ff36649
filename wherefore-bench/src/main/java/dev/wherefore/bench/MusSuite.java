package dev.wherefore.bench;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/**
 * One conflict, a smallest and all, on plain CNFs: in this JVM beside LogicNG and Sat4j, and whole.
 */
final class MusSuite implements Bench.Suite {
  private static final int COUNT = 1;
  private static final int SMALLEST = 3;
  private static final int OPTUX_SECONDS = 4;
  private static final int WARM_UP_FILES = 4;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    double limit = bench.seconds / 2;
    List<Known> files =
        bench.known("mus").stream().filter(f -> !f.name().contains(".gcnf")).toList();
    compare(bench, files.subList(0, Math.min(WARM_UP_FILES, files.size())), limit / 10);
    Table.header("Task", "Files", "Ours (s)", "Peer", "Solved", "Peer (s)", "Lead");
    compare(bench, files, limit).forEach(Row::print);
    System.out.println();
    Table.header("Whole process", "Seconds");
    List<Known> byOptUx = files.stream().filter(file -> file.finished(OPTUX_SECONDS)).toList();
    double seconds = 0;
    for (Known file : byOptUx) {
      Run run = Run.wherefore(bench.seconds, "mus", file.file(), "--optimal");
      bench.check(file.allows(SMALLEST, run.cost()), file, "a smallest conflict of " + run.cost());
      seconds += run.seconds();
    }
    Table.row("`mus --optimal` on the " + byOptUx.size() + " files that OptUx solves", seconds);
    for (Known file : files) {
      if (file.columns().get(COUNT).equals("852")) {
        Run run = Run.wherefore(bench.seconds, "mus", file.file(), "--all");
        bench.check(file.allows(COUNT, "" + (run.lines().size() - 1)), file, "a wrong count");
        Table.row("`mus --all` on `" + file.name() + "`", run.seconds());
      }
    }
  }

  private static List<Row> compare(Bench bench, List<Known> files, double limit)
      throws IOException {
    Row oneLogicNg = new Row("one conflict", "LogicNG");
    Row oneSat4j = new Row("one conflict", "Sat4j");
    Row smallest = new Row("a smallest", "LogicNG");
    Row all = new Row("all, where the count is known", "Sat4j");
    for (Known file : files) {
      Formula formula = FormulaReader.read(file.file(), Options.defaults());
      MusPeers peers = new MusPeers(formula);
      Timed one = Timed.of(limit, sized(options -> Mus.one(Constraints.of(formula), options)));
      oneLogicNg.add(one, Timed.of(limit, peers::oneByLogicNg));
      oneSat4j.add(one, Timed.of(limit, peers::oneBySat4j));
      Timed ours =
          Timed.of(limit, sized(options -> Mus.cheapest(Constraints.of(formula), options)));
      check(
          bench,
          file,
          SMALLEST,
          ours,
          smallest.add(ours, Timed.of(limit, peers::smallestByLogicNg)));
      if (!file.columns().get(COUNT).equals("?")) {
        ours = Timed.of(limit, Timed.listing(formula, Mus.Algorithm.AUTO));
        check(bench, file, COUNT, ours, all.add(ours, Timed.of(limit, peers::allBySat4j)));
      }
      System.err.println(file.name());
    }
    return List.of(oneLogicNg, oneSat4j, smallest, all);
  }

  private static void check(Bench bench, Known file, int column, Timed ours, Timed peer) {
    bench.check(ours.complete() && file.allows(column, "" + ours.value()), file, "we say " + ours);
    bench.check(!peer.complete() || peer.value() == ours.value(), file, "the peer says " + peer);
  }

  private static Timed.Search sized(Function<Options, Outcome<Subset<Item>>> search) {
    return (budget, size) -> {
      Outcome<Subset<Item>> outcome =
          search.apply(Options.defaults().withBudget(budget).withThreads(1));
      outcome.best().ifPresent(best -> size.set(best.members().size()));
      return outcome.status() == Status.COMPLETE;
    };
  }

  private static final class Row {
    private final String task;
    private final String peer;
    private int files;
    private int solved;
    private double ourSeconds;
    private double peerSeconds;

    Row(String task, String peer) {
      this.task = task;
      this.peer = peer;
    }

    Timed add(Timed ours, Timed theirs) {
      files++;
      solved += theirs.complete() ? 1 : 0;
      ourSeconds += ours.seconds();
      peerSeconds += theirs.seconds();
      return theirs;
    }

    void print() {
      Table.row(task, files, ourSeconds, peer, solved, peerSeconds, peerSeconds / ourSeconds);
    }
  }
}
