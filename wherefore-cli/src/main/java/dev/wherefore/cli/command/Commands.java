package dev.wherefore.cli.command;

import static java.util.Objects.requireNonNull;

import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.OntologyOpener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands by their names. */
public final class Commands {
  /** In the order of the help. */
  private static final List<String> NAMES =
      List.of(
          "abduce",
          "maxsat",
          "mus",
          "mcs",
          "steps",
          "solve",
          "qall",
          "cutsets",
          "anomalies",
          "configure",
          "justify",
          "explain");

  private Commands() {}

  /** Returns a new command, or null for another word. It loads no other command's class. */
  public static @Nullable Command<?, ?> named(String name) {
    return switch (name) {
      case "abduce" -> new AbduceCommand();
      case "maxsat" -> new MaxSatCommand();
      case "mus" -> SubsetCommand.mus();
      case "mcs" -> SubsetCommand.mcs();
      case "steps" -> new StepsCommand();
      case "solve" -> new SolveCommand();
      case "qall" -> new QAllCommand();
      case "cutsets" -> new CutSetsCommand();
      case "anomalies" -> new AnomaliesCommand();
      case "configure" -> new ConfigureCommand();
      case "justify" -> new JustifyCommand();
      case "explain" -> new ExplainCommand();
      default -> null;
    };
  }

  /** Returns {@code explain}, on ontologies that are not read from their files. */
  public static Command<?, ?> explain(OntologyOpener opener) {
    ExplainCommand command = new ExplainCommand();
    command.reasoning.openWith(opener);
    return command;
  }

  /** Returns {@code justify}, on the same terms. */
  public static Command<?, ?> justify(OntologyOpener opener) {
    JustifyCommand command = new JustifyCommand();
    command.reasoning.openWith(opener);
    return command;
  }

  public static Map<String, Command<?, ?>> all() {
    Map<String, Command<?, ?>> commands = new LinkedHashMap<>();
    NAMES.forEach(name -> commands.put(name, requireNonNull(named(name))));
    return commands;
  }
}
