package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.logic.Options;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.Query;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The flags of {@code justify} that say which entailments to ask about. */
public final class QuestionFlags {
  public final Flag<String> axiom;
  private final Flag<Boolean> unsatisfiable;
  public final Flag<Boolean> equivalent;
  public final Flag<Boolean> properties;
  public final Flag<Boolean> inconsistent;
  public final Flag<Path> queries;
  public final Flag<Boolean> allSubsumptions;
  public final ChangeFlags change;

  public QuestionFlags(Flags flags) {
    axiom =
        flags.option(
            "--axiom",
            "TEXT",
            String.class,
            "An entailment in Manchester syntax, such as \"Oak SubClassOf Tree\".");
    unsatisfiable =
        flags.toggle(
            "--unsatisfiable", "Ask why each unsatisfiable class is so, root causes first.");
    equivalent =
        flags.toggle("--equivalent", "Ask why classes are equivalent that are not stated to be.");
    properties =
        flags.toggle("--properties", "With --unsatisfiable or --fix: object properties too.");
    inconsistent = flags.toggle("--inconsistent", "Ask why the ontology is inconsistent.");
    queries =
        flags.option(
            "--queries", "TABLE", Path.class, "Ask for the subclass and superclass on each line.");
    allSubsumptions =
        flags.toggle(
            "--all-subsumptions", "Ask for every strict subsumption between named classes.");
    change = new ChangeFlags(flags);
  }

  /** A fix, like an older version, needs no question. */
  public void check(boolean wantsFix) {
    change.check();
    require(
        questions() == 1 || (questions() == 0 && (wantsFix || change.since.isPresent())),
        "justify needs exactly one of --axiom, --unsatisfiable, --inconsistent, --queries, --all-subsumptions, --equivalent and --why-not");
    require(!properties.get() || asksForFaults(), "--properties needs --unsatisfiable");
  }

  private long questions() {
    return Stream.of(
            axiom.isPresent(),
            unsatisfiable.get() || equivalent.get(),
            inconsistent.get(),
            queries.isPresent(),
            allSubsumptions.get(),
            change.whyNot.isPresent())
        .filter(given -> given)
        .count();
  }

  public boolean asksForFaults() {
    return unsatisfiable.get() || questions() == 0;
  }

  private boolean asksForEquivalences() {
    return equivalent.get() || (change.since.isPresent() && questions() == 0);
  }

  public Query query(Justifier justifier, Options options) throws IOException {
    return topic(justifier, options).withEquivalentClasses(asksForEquivalences());
  }

  private Query topic(Justifier justifier, Options options) throws IOException {
    if (axiom.isPresent()) {
      return ReasoningFlags.question(axiom.get(), justifier);
    } else if (queries.isPresent()) {
      return Query.of(justifier.ontology().readQuestions(queries.get(), options));
    } else if (asksForFaults()) {
      return properties.get()
          ? Query.unsatisfiableClassesAndProperties()
          : Query.unsatisfiableClasses();
    } else if (equivalent.get()) {
      return Query.equivalentClasses();
    }
    return inconsistent.get() ? Query.inconsistency() : Query.subsumptions();
  }

  /** Returns the words for when no entailment holds. */
  public String nothingFound() {
    String is = change.since.isPresent() ? " has become " : " is ";
    String equivalence =
        change.since.isPresent()
            ? "equivalent to another"
            : "equivalent to another without an axiom that states it";
    if (asksForFaults()) {
      return (properties.get() ? "No class or property" : "No class")
          + is
          + "unsatisfiable"
          + (asksForEquivalences() ? ", or " + equivalence : "");
    } else if (equivalent.get()) {
      return "No satisfiable class" + is + equivalence;
    } else if (change.since.isPresent()) {
      return inconsistent.get()
          ? "The ontology has not become inconsistent"
          : "Nothing that was asked for is newly entailed";
    } else if (inconsistent.get()) {
      return "The ontology is consistent";
    }
    return axiom.isPresent() ? "It is not entailed" : "Nothing that was asked for is entailed";
  }
}
