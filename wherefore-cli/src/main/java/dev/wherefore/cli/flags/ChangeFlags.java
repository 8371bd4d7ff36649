package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The flags of {@code justify} that set an ontology beside another version of it. */
public final class ChangeFlags {
  public final Flag<Path> since;
  public final Flag<String> whyNot;
  public final Flag<Path> candidates;
  public final Flag<Path> catalog;

  public ChangeFlags(Flags flags) {
    since =
        flags.option(
            "--since",
            "OLD",
            Path.class,
            "Report only what this older ontology does not entail, and mark the new axioms."
                + " Alone, it stands for --unsatisfiable --equivalent.");
    whyNot =
        flags.option(
            "--why-not", "TEXT", String.class, "Ask what is missing for this axiom to follow.");
    candidates =
        flags.option(
            "--candidates",
            "ONTOLOGY",
            Path.class,
            "With --why-not: find a cheapest set of this ontology's axioms to add.");
    catalog =
        flags.option(
            "--old-catalog",
            "FILE",
            Path.class,
            "What --catalog is for the input, for the ontology of --since or --candidates.");
  }

  public void check() {
    require(!candidates.isPresent() || whyNot.isPresent(), "--candidates needs --why-not");
    require(
        !since.isPresent() || !whyNot.isPresent(),
        "--why-not takes the older ontology as --candidates, not as --since");
    require(
        !catalog.isPresent() || since.isPresent() || candidates.isPresent(),
        "--old-catalog needs --since or --candidates");
    require(
        inputs().stream().noneMatch(file -> file.toString().equals("-")),
        "--since, --candidates and --old-catalog need a file, not standard input");
  }

  public List<Path> inputs() {
    return Stream.of(since.orNull(), candidates.orNull(), catalog.orNull())
        .filter(Objects::nonNull)
        .toList();
  }
}
