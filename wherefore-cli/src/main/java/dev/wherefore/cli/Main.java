package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.cli.command.Commands;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.Usage;
import dev.wherefore.cli.run.Console;
import dev.wherefore.cli.run.Failures;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Signals;
import dev.wherefore.logic.Budget;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** Starts a command, and turns every way in which it can end into an exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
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
    System.exit(Signals.guard(() -> run(console, args), console));
  }

  /** Returns all commands, for writing their manuals. */
  public static CommandLine commands() {
    return Usage.describe(Commands.all());
  }

  static int run(Console console, String... args) {
    if (SolverCall.isOne(args)) {
      try {
        return run(console, SolverCall.translate(args));
      } catch (IOException failure) {
        return Failures.report(failure, console.err());
      }
    }
    String name = args.length > 0 ? args[0] : "";
    Command<?, ?> chosen = Commands.named(name);
    if (chosen != null && chosen.flags().readPlainCall(List.of(args).subList(1, args.length))) {
      return execute(chosen, console);
    }
    Map<String, Command<?, ?>> commands = chosen == null ? Commands.all() : Map.of(name, chosen);
    return Usage.parse(commands, args, console, command -> execute(command, console));
  }

  private static int execute(Command<?, ?> command, Console console) {
    try {
      return Run.execute(command, console);
    } catch (IOException | InterruptedException | RuntimeException failure) {
      return Failures.report(failure, console.err());
    }
  }
}
