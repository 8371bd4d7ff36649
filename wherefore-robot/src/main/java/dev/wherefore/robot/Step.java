package dev.wherefore.robot;

import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.OntologyOpener;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.run.Console;
import dev.wherefore.cli.run.Run;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.OntologySource;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.CommandState;
import org.obolibrary.robot.IOHelper;

/**
 * One of our commands as a step in ROBOT's chain. ROBOT reads and writes the ontologies, and the
 * step passes its own on unchanged. Every start of ROBOT makes each step, so that costs nothing.
 */
abstract class Step implements org.obolibrary.robot.Command {
  private final String name;
  private final String description;
  private final String reportFlag;

  /** Takes the flag under which the command knows the file of its report. */
  Step(String name, String description, String reportFlag) {
    this.name = name;
    this.description = description;
    this.reportFlag = reportFlag;
  }

  abstract Command<?, ?> command(OntologyOpener opener);

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public String getUsage() {
    return "robot wherefore:" + name + " --input <file> [options] --explanation <file>";
  }

  @Override
  public Options getOptions() {
    return flags().options();
  }

  private StepFlags flags() {
    return new StepFlags(() -> command(OntologySource::of), reportFlag);
  }

  @Override
  @SuppressWarnings("IncorrectMainMethod") // ROBOT's interface has it so.
  public void main(String[] args) {
    try {
      execute(null, args);
    } catch (Exception failure) {
      CommandLineHelper.handleException(failure);
    }
  }

  @Override
  public CommandState execute(@Nullable CommandState given, String[] args) throws Exception {
    StepFlags flags = flags();
    CommandLine line = CommandLineHelper.getCommandLine(getUsage(), flags.options(), args);
    IOHelper io = CommandLineHelper.getIOHelper(line);
    CommandState state =
        CommandLineHelper.updateInputOntology(io, given == null ? new CommandState() : given, line);
    Chain chain = new Chain(state, io, line.getOptionValue("old-catalog"));
    chain.requireApart(line.getOptionValue("explanation"), line.getOptionValues("output"));
    Command<?, ?> command = command(chain);
    flags.pass(line, chain.path, command);
    int exitCode =
        Run.execute(
            command, new Console(System.in, System.out, System.err, false, Budget.unlimited()));
    if (exitCode != ExitCode.ANSWERED) {
      throw new IllegalStateException(
          "wherefore:"
              + name
              + (exitCode == ExitCode.FINDING
                  ? " has a finding, and --fail-on-finding was given"
                  : exitCode == ExitCode.UNCERTAIN
                      ? " is uncertain, and --fail-on-uncertain was given"
                      : " ran out of time or memory")
              + "; see "
              + line.getOptionValue("explanation", "its report above"));
    }
    if (line.hasOption("output")) {
      CommandLineHelper.maybeSaveOutput(flags.forSaving(line), state.getOntology());
    }
    return state;
  }
}
