package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.read.FunctionalParser;
import dev.wherefore.owl.internal.read.QuestionParser;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Axioms and questions over the classes A to H, the roles p to t, the data properties d and e, and
 * the individuals a to c. Each is a line of Manchester or functional syntax.
 */
public final class SmallOntology {
  public final List<Node> axioms = new ArrayList<>();
  public final List<Node> questions = new ArrayList<>();
  private final Ontology ontology = new Ontology(new Terms());
  final Terms terms = ontology.terms;
  private final List<String> lines = new ArrayList<>();

  SmallOntology() {
    declare('C', "ABCDEFGH");
    declare('R', "pqrst");
    declare('D', "de");
    declare('I', "abc");
  }

  private void declare(char sort, String names) {
    names.chars().forEach(letter -> terms.name("urn:t#" + (char) letter, sort));
  }

  SmallOntology state(String... added) {
    for (String line : added) {
      axioms.add(parse(line));
      lines.add(line);
    }
    return this;
  }

  SmallOntology ask(String... added) {
    for (String line : added) {
      questions.add(parse(line));
      lines.add("? " + line);
    }
    return this;
  }

  Node named(String name) {
    return terms.name("urn:t#" + name);
  }

  Node parse(String line) {
    if (!line.matches("\\w+\\(.*")) {
      return QuestionParser.parse(line, ontology);
    }
    List<Node> read = new ArrayList<>();
    try {
      FunctionalParser.readEmbedded(
          "Prefix(:=<urn:t#>) Ontology(" + line + ")", "test", "", 1, ontology, read::add);
    } catch (IOException wrong) {
      throw new UncheckedIOException(wrong);
    }
    return read.get(0);
  }

  /** Returns the set of all axioms. Bit i of a set stands for axiom i. */
  public int all() {
    return (1 << axioms.size()) - 1;
  }

  public List<Node> select(int set) {
    return IntStream.range(0, axioms.size())
        .filter(i -> (set >> i & 1) != 0)
        .mapToObj(axioms::get)
        .toList();
  }

  static List<String> resource(String name) {
    try (var in = SmallOntology.class.getResourceAsStream("/sriq/" + name + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
