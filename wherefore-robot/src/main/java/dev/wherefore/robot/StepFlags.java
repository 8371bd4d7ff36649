package dev.wherefore.robot;

import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.Flags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.obolibrary.robot.CommandLineHelper;

/** Shows a command's flags to ROBOT, and passes those of a call back to the command. */
final class StepFlags {
  /** They need native code, or our own readers and writers of ontologies. */
  private static final Set<String> WITHHELD =
      Set.of(
          "sat-library", "no-mip", "allow-network", "skip-missing-imports", "protect", "repaired");

  private final Supplier<Command<?, ?>> commands;
  private final String reportFlag;
  private final List<String> formats;
  private final Options options = CommandLineHelper.getCommonOptions();
  private final Set<String> ours = new HashSet<>();

  StepFlags(Supplier<Command<?, ?>> commands, String reportFlag) {
    this.commands = commands;
    this.reportFlag = reportFlag;
    Command<?, ?> command = commands.get();
    formats = command.formats();
    options.addOption("i", "input", true, "load ontology from a file");
    options.addOption("I", "input-iri", true, "load ontology from an IRI");
    options.addOption("o", "output", true, "save the ontology, unchanged, to a file");
    options.addOption("e", "explanation", true, "save the report to a file");
    options.addOption(
        "f",
        "format",
        true,
        "the format of the report (" + String.join(", ", formats) + ") or of --output");
    command.flags().options().forEach(this::offer);
  }

  private void offer(Flags.Option flag) {
    String letter = flag.names().get(0).startsWith("--") ? null : flag.names().get(0).substring(1);
    String name = flag.names().get(letter == null ? 0 : 1).substring(2);
    if (!options.hasLongOption(name) && !WITHHELD.contains(name)) {
      options.addOption(letter, name, !flag.label().isEmpty(), flag.description());
      ours.add(name);
    }
  }

  Options options() {
    return options;
  }

  /** Sets the command's flags. */
  void pass(CommandLine line, Path ontology, Command<?, ?> command) {
    List<String> arguments = new ArrayList<>(List.of(ontology.toString(), "--no-mip"));
    for (Option given : line.getOptions()) {
      String name = given.getLongOpt();
      if (ours.contains(name) || name.equals("explanation") || isReportFormat(given)) {
        String flag = name.equals("explanation") ? reportFlag : "--" + name;
        String argument = given.hasArg() ? flag + "=" + given.getValue() : flag;
        if (!commands.get().flags().readPlainCall(List.of(ontology.toString(), argument))) {
          throw new IllegalArgumentException("--" + name + " cannot be '" + given.getValue() + "'");
        }
        arguments.add(argument);
      } else if (name.equals("format") && !line.hasOption("output")) {
        throw new IllegalArgumentException(
            "--format must be one of %s, not '%s'"
                .formatted(String.join(", ", formats), given.getValue()));
      }
    }
    if (!command.flags().readPlainCall(arguments)) {
      throw new IllegalStateException("cannot pass on " + arguments);
    }
  }

  /** Returns the call without the format of the report, which ROBOT would take for its own. */
  CommandLine forSaving(CommandLine line) {
    CommandLine.Builder rest = new CommandLine.Builder();
    for (Option given : line.getOptions()) {
      if (!isReportFormat(given)) {
        rest.addOption(given);
      }
    }
    return rest.build();
  }

  private boolean isReportFormat(Option given) {
    return given.getLongOpt().equals("format")
        && formats.contains(given.getValue().toLowerCase(Locale.ROOT));
  }
}
