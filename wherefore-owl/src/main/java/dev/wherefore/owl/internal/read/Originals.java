package dev.wherefore.owl.internal.read;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * What lies behind the nodes: OWL API's objects for other reasoners, and whole files for writing. A
 * file's annotations are read only when they are needed, from the text that was loaded.
 */
public final class Originals {
  /** Reads what the reasoning does not need of a file. */
  interface SecondReading {
    void into(WholeDocument whole) throws IOException;
  }

  private record Unread(String syntax, SecondReading reading) {}

  final Ontology ontology;

  /** By axiom: its copies, which differ in annotations. */
  private final Map<Node, List<OWLAxiom>> copies = new HashMap<>();

  private final Map<Node, OWLAxiom> built = new ConcurrentHashMap<>();
  private final Map<String, Unread> unread = new HashMap<>();
  private final Map<String, WholeDocument> documents = new HashMap<>();

  public Originals(Ontology ontology) {
    this.ontology = ontology;
  }

  void offer(String file, String syntax, SecondReading reading) {
    unread.put(file, new Unread(syntax, reading));
  }

  /** Returns a file with its annotations. */
  public WholeDocument document(String file) throws IOException {
    synchronized (ontology.terms) {
      WholeDocument whole = documents.get(file);
      if (whole == null) {
        Unread source = requireNonNull(unread.get(file));
        whole = new WholeDocument(ontology, file, source.syntax());
        source.reading().into(whole);
        documents.put(file, whole);
        unread.remove(file);
      }
      return whole;
    }
  }

  /** Gives each axiom its annotated copies. It must come before any question. */
  public void annotate() throws IOException {
    for (Node axiom : ontology.axioms.keySet()) {
      if (copies.containsKey(axiom)) {
        continue;
      }
      Set<OWLAxiom> all = new LinkedHashSet<>();
      for (String file : ontology.filesOf(axiom)) {
        all.addAll(document(file).copiesOf(axiom));
      }
      copies.put(axiom, List.copyOf(all));
    }
  }

  void add(Node node, OWLAxiom axiom) {
    copies.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(axiom);
  }

  /** An axiom without an original gets one that has no annotations. */
  public List<OWLAxiom> copiesOf(Node axiom) {
    List<OWLAxiom> known = copies.get(axiom);
    return known != null ? known : List.of(built.computeIfAbsent(axiom, OwlApiBuilder::axiom));
  }

  public OWLAxiom of(Node axiom) {
    return copiesOf(axiom).get(0);
  }

  /** Records the original of a question, which is no axiom of the ontology. */
  public void addQuestion(Node node, OWLAxiom question) {
    built.putIfAbsent(node, question);
  }
}
