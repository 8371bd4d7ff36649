package dev.wherefore.owl;

import dev.wherefore.logic.Options;
import dev.wherefore.owl.internal.read.AxiomWeights;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.OntologyWriter;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.read.QuestionParser;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** The logical axioms of an ontology and its imports. Several threads may use it at once. */
public final class LoadedOntology {
  /**
   * A file that was read.
   *
   * @param iri the one that it gives itself, or an empty text
   */
  public record Document(String file, String iri) {}

  /** Reads another file into the same nodes. */
  interface SecondReader {
    Ontology read(Path file) throws IOException;
  }

  final Ontology content;
  final Originals originals;
  final Terms terms;
  private final SecondReader secondReader;

  /** The names that it had before any question brought more. */
  private final List<Node> names;

  LoadedOntology(Ontology content, Originals originals, SecondReader secondReader) {
    this.content = content;
    this.originals = originals;
    this.secondReader = secondReader;
    terms = content.terms;
    names = List.copyOf(terms.names());
  }

  static LoadedOntology of(OWLOntology ontology) {
    Ontology content = new Ontology(new Terms());
    Originals originals = new Originals(content);
    OwlApiConverter.copy(ontology, originals);
    return new LoadedOntology(
        content, originals, file -> new OntologyLoader(content.terms, false, false).load(file));
  }

  /** Returns the suffixes of the syntaxes that can be written. */
  public static List<String> syntaxes() {
    return OntologyWriter.SYNTAXES;
  }

  /** Returns each axiom once, however many annotated copies it has. */
  public List<Axiom> axioms() {
    return wrap(content.axioms.keySet());
  }

  /** Returns the main document, and then those of its imports. */
  public List<Document> documents() {
    return content.files.keySet().stream().map(this::document).toList();
  }

  /** Returns what the user should know about the reading, though it leaves results certain. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(content.warnings);
    List<Node> repeating = new ArrayList<>(content.axioms.keySet());
    repeating.removeIf(axiom -> !axiom.repeatsOperand());
    if (!repeating.isEmpty()) {
      warnings.add(
          "an operand that is stated twice excludes itself (OWL API may drop the repeat) in: "
              + Manchester.of(repeating.get(0), content)
              + (repeating.size() > 1 ? ", and in " + (repeating.size() - 1) + " more" : ""));
    }
    return warnings;
  }

  /** Returns what its files hold but could not be read. */
  public List<Incompleteness> unread() {
    return content.gaps.stream().map(Incompleteness::unread).toList();
  }

  /**
   * Reads a question in Manchester syntax, with labels, short names, CURIEs or IRIs. A text that is
   * none is an {@link IllegalArgumentException}.
   */
  public Axiom parse(String text) {
    synchronized (terms) {
      return wrap(QuestionParser.parse(text, content));
    }
  }

  /** Returns any logical axiom as a question. */
  public Axiom question(OWLAxiom axiom) {
    if (!axiom.isLogicalAxiom()) {
      throw new IllegalArgumentException("cannot answer for " + axiom);
    }
    synchronized (terms) {
      Node question = new OwlApiConverter(terms).convert(axiom);
      originals.addQuestion(question, axiom.getAxiomWithoutAnnotations());
      return wrap(question);
    }
  }

  /** Reads a table with a subclass and a superclass in each row. */
  public List<Axiom> readQuestions(Path table, Options options) throws IOException {
    synchronized (terms) {
      return wrap(QuestionParser.table(table, content, options.warnings()));
    }
  }

  /** Reads a table with a weight and one of its axioms in each row. */
  public Map<Axiom, BigDecimal> readWeights(Path table, Options options) throws IOException {
    Map<Axiom, BigDecimal> weights = new LinkedHashMap<>();
    synchronized (terms) {
      AxiomWeights.read(table, content, options.warnings())
          .forEach((axiom, weight) -> weights.put(wrap(axiom), weight));
    }
    return weights;
  }

  /** Returns those of its axioms that another file states too, that file's imports aside. */
  public List<Axiom> axiomsAlsoIn(Path file) throws IOException {
    synchronized (terms) {
      Ontology other = secondReader.read(file);
      return wrap(
          other.axioms.keySet().stream()
              .filter(content.axioms::containsKey)
              .filter(axiom -> other.filesOf(axiom).contains(other.mainFile))
              .toList());
    }
  }

  /** Returns those of its axioms that another ontology and its imports do not state. */
  public List<Axiom> axiomsNotIn(LoadedOntology other) {
    List<Node> own = List.copyOf(content.axioms.keySet());
    List<Node> twins = other.copies(own);
    return IntStream.range(0, own.size())
        .filter(i -> !other.content.axioms.containsKey(twins.get(i)))
        .mapToObj(i -> wrap(own.get(i)))
        .toList();
  }

  /** Returns the nodes here that say the same as some of any ontology. */
  List<Node> copies(List<Node> foreign) {
    synchronized (terms) {
      return foreign.stream().map(terms::copy).toList();
    }
  }

  /**
   * Writes some of its axioms, with the labels of what they mention. If the syntax cannot hold
   * them, it throws and writes nothing. Files count as they were when they were loaded.
   */
  public void writeOnly(Collection<Axiom> kept, String syntax, OutputStream out)
      throws IOException {
    new OntologyWriter(originals).writeOnly(nodes(kept), syntax, out);
  }

  /**
   * Writes all but some axioms, on the same terms. If an import states one of those, the imports
   * are merged in.
   *
   * @param syntax null for that of the main document
   */
  public void writeWithout(Collection<Axiom> removed, @Nullable String syntax, OutputStream out)
      throws IOException {
    new OntologyWriter(originals).writeWithout(nodes(removed), syntax, out);
  }

  /** Returns the named classes other than Thing and Nothing, by IRI. */
  List<Node> classes() {
    return named('C');
  }

  List<Node> objectProperties() {
    return named('R').stream().filter(name -> !name.text.startsWith(Terms.OWL)).toList();
  }

  private List<Node> named(char sort) {
    List<Node> found = new ArrayList<>(names);
    found.removeIf(
        name -> !name.isUsedAs(sort) || name.equals(terms.thing) || name.equals(terms.nothing));
    found.sort(Comparator.comparing(name -> name.text));
    return found;
  }

  Document document(String file) {
    return new Document(file, content.files.getOrDefault(file, ""));
  }

  Axiom wrap(Node axiom) {
    return new Axiom(axiom, this);
  }

  List<Axiom> wrap(Collection<Node> axioms) {
    Axiom[] wrapped = new Axiom[axioms.size()];
    int size = 0;
    for (Node axiom : axioms) {
      wrapped[size++] = wrap(axiom);
    }
    return List.of(wrapped);
  }

  Node node(Axiom axiom) {
    if (!axiom.owner.equals(this)) {
      throw new IllegalArgumentException(axiom + " belongs to another ontology");
    }
    return axiom.node;
  }

  List<Node> nodes(Collection<Axiom> axioms) {
    return axioms.stream().map(this::node).toList();
  }
}
