package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.cli.command.Commands;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.run.Console;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbandonedSearchTest {
  @ParameterizedTest
  @CsvSource({
    "maxsat, meeting.wcnf,",
    "abduce, car.why,",
    "abduce, car.why, --algorithm=hyper",
    "mus, laptop.gcnf, --optimal",
    "mcs, laptop.gcnf, --optimal",
    "qall, pump.why, --min-unsat",
    "justify, bakery.ofn, --fix",
    "solve, depots.sets, set-cover"
  })
  void theBestResultIsStillPrinted(String name, String file, String argument)
      throws IOException, InterruptedException {
    List<String> args = new ArrayList<>(List.of(name, "--threads=1", "--no-mip", "--format=jsonl"));
    Optional.ofNullable(argument).ifPresent(args::add);
    args.add(Invocation.example(file));
    Invocation whole = Invocation.of(args.toArray(String[]::new));

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            out,
            new PrintStream(out, true, UTF_8),
            false,
            Budget.unlimited());
    Command<?, ?> command = Commands.named(name);
    assertTrue(command.flags().readPlainCall(args.subList(1, args.size())));
    Invocation stopped =
        new Invocation(
            Run.execute(new Stuck<>(command, console), console), out.toString(UTF_8), "");
    assertEquals(3, stopped.exit());
    JsonNode optimum = whole.results().get(0);
    assertEquals(1, stopped.results().size());
    assertEquals(optimum.get("kind"), stopped.results().get(0).get("kind"));
    String measure = optimum.has("cost") ? "cost" : "value";
    assertTrue(stopped.results().get(0).get(measure).asDouble() >= optimum.get(measure).asDouble());
    assertTrue(stopped.summary().path("lowerBound").asDouble() <= optimum.get(measure).asDouble());
    assertEquals("stopped", stopped.summary().get("status").asText());
    assertEquals(1, stopped.summary().get("count").asInt());
  }

  /** Searches as the given command does, but hangs at its first result until it is given up. */
  private static final class Stuck<P, R extends Report> implements Search<P, R> {
    private final Search<P, R> command;
    private final Budget interrupt;
    private final Semaphore givenUp = new Semaphore(0);

    Stuck(Search<P, R> command, Console console) {

      this.command = command;
      interrupt = console.interrupt();
    }

    @Override
    public Request request() {
      return command.request();
    }

    @Override
    public List<String> formats() {
      return command.formats();
    }

    @Override
    public void checkArguments() {
      command.checkArguments();
    }

    @Override
    public R report(String format, Output out) throws IOException {
      return command.report(format, out);
    }

    @Override
    public boolean isListing() {
      return false;
    }

    @Override
    public P read(InputStream in, String name, Options options) throws IOException {
      return command.read(in, name, options);
    }

    @Override
    public Summary solve(P problem, Options options, SharedReport<R> report, Run run)
        throws IOException {
      Progress hanging =
          new Progress() {
            @Override
            public void bestSoFar(Supplier<Outcome<?>> outcome) {
              options.progress().bestSoFar(outcome);
              interrupt.cancel();
              givenUp.acquireUninterruptibly();
              givenUp.release();
            }
          };
      return command.solve(
          problem, options.withThreads(1).withMip(false).withProgress(hanging), report, run);
    }

    @Override
    public Optional<Summary> showBest(P problem, Outcome<?> soFar, SharedReport<R> report) {
      return command.showBest(problem, soFar, report);
    }

    @Override
    public int exitCode(int ofReport) {
      givenUp.release();
      return ofReport;
    }
  }
}
