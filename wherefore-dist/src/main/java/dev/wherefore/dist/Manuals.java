package dev.wherefore.dist;

import dev.wherefore.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** Writes the shell completion and the sources of the man pages from the commands themselves. */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder to write to, and the version. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    CommandLine commands = Main.commands();
    Path completions = Files.createDirectories(folder.resolve("completions"));
    Files.writeString(completions.resolve("wherefore"), AutoComplete.bash("wherefore", commands));

    CommandSpec root = commands.getCommandSpec();
    Map<String, String> exitCodes = new TreeMap<>();
    exitCodes.put(" 0", "Answered.");
    exitCodes.put(" 1", "With --fail-on-finding: a conflict or an entailment was found.");
    exitCodes.put(" 2", "A wrong call or bad input.");
    exitCodes.put(" 3", "Time or memory ran out. What was printed is valid.");
    exitCodes.put(" 4", "With --fail-on-uncertain: more answers may exist than were found.");
    exitCodes.put("70", "A fault of the program.");
    root.usageMessage().exitCodeListHeading("Exit codes").exitCodeList(exitCodes);
    root.versionProvider(() -> new String[] {"wherefore " + args[1]});
    commands
        .getSubcommands()
        .values()
        .forEach(one -> one.getCommandSpec().versionProvider(root.versionProvider()));
    int failed =
        ManPageGenerator.generateManPage(
            folder.resolve("asciidoc").toFile(), null, new boolean[0], true, root);
    if (failed != 0) {
      throw new IOException("the man pages could not be written: code " + failed);
    }
  }
}
