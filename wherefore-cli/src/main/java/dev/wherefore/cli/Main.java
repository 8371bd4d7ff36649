package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.dl.ReasonerRefusal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Starts a command, and turns every way in which it can end into an exit code. */
@Command(
    name = "wherefore",
    description = "Exact answers to \"why?\" over logic.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private static final long SECONDS_TO_STOP = 3;

  private Main() {}

  public static void main(String[] args) {
    // picocli would load converters for these types, and look for Groovy, on every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // Results go past it. xcsp3-tools prints there when it fails, which we report ourselves.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            // Set by the launcher: Java cannot tell whether standard error is a terminal.
            Boolean.getBoolean("wherefore.terminal"),
            Budget.unlimited());
    FutureTask<Integer> run = new FutureTask<>(() -> run(console, args));
    Thread onSignal = new Thread(() -> finishAfterSignal(run, console));
    Runtime.getRuntime().addShutdownHook(onSignal);
    run.run();
    System.exit(exitCode(run, console));
  }

  /** Ctrl-C and SIGTERM stop the search, which still prints the best that it has. */
  private static void finishAfterSignal(FutureTask<Integer> run, Console console) {
    if (!run.isDone()) {
      console.interrupt().cancel();
      Runtime.getRuntime().halt(exitCode(run, console));
    }
  }

  private static int exitCode(FutureTask<Integer> run, Console console) {
    try {
      return run.get(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      return fail(requireNonNull(failure.getCause()), console.err());
    } catch (TimeoutException | InterruptedException late) {
      return ExitCode.OUT_OF_RESOURCES;
    }
  }

  /** Returns all commands, for writing their manuals. */
  public static CommandLine commands() {
    return commands(new Console(System.in, System.out, System.err, false, Budget.unlimited()), "");
  }

  /** Returns only the command with this name, if there is one. */
  private static CommandLine commands(Console console, String wanted) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("abduce", () -> new AbduceCommand(console));
    commands.put("maxsat", () -> new MaxSatCommand(console));
    commands.put("mus", () -> new MusCommand(console));
    commands.put("mcs", () -> new McsCommand(console));
    commands.put("steps", () -> new StepsCommand(console));
    commands.put("solve", () -> new SolveCommand(console));
    commands.put("qall", () -> new QAllCommand(console));
    commands.put("justify", () -> new JustifyCommand(console));
    commands.put("explain", () -> new ExplainCommand(console));
    if (commands.containsKey(wanted)) {
      // Reading a command's annotations is a large part of the start-up time.
      commands.keySet().retainAll(Set.of(wanted));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    return line;
  }

  static int run(Console console, String... args) {
    CommandLine line = commands(console, args.length > 0 ? args[0] : "");
    line.setOut(new PrintWriter(console.out(), true, UTF_8));
    line.setErr(new PrintWriter(console.err(), true, UTF_8));
    line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    // picocli's own handlers would keep some of its classes out of the class archive.
    try {
      return line.getExecutionStrategy().execute(line.parseArgs(args));
    } catch (ParameterException wrong) {
      return wrongCall(wrong, console.err());
    } catch (CommandLine.ExecutionException failure) {
      return fail(requireNonNullElse(failure.getCause(), failure), console.err());
    }
  }

  private static int wrongCall(ParameterException wrong, PrintStream err) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    err.println("wherefore: " + wrong.getMessage() + " (see '" + command + " --help')");
    return ExitCode.BAD_INPUT;
  }

  private static int fail(Throwable thrown, PrintStream err) {
    if (thrown instanceof Output.ReaderGone) {
      return ExitCode.ANSWERED;
    }
    if (thrown instanceof UsageException
        || thrown instanceof ReasonerRefusal
        || thrown instanceof IOException) {
      err.println("wherefore: " + thrown.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (thrown instanceof OutOfMemoryError) {
      err.println(outOfMemory());
      return ExitCode.OUT_OF_RESOURCES;
    }
    err.println("wherefore: a fault of the program, not of the input; please report it");
    thrown.printStackTrace(err);
    return ExitCode.FAULT;
  }

  static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "wherefore: out of memory with a heap of "
        + megabytes
        + " MB; give Java more, as in JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g";
  }

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"wherefore " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
