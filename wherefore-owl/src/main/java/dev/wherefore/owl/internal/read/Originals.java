package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;

/** OWL API's own objects behind the nodes, for other reasoners and for writing files. */
public final class Originals {
  /** By axiom: its copies, which differ in annotations. */
  private final Map<Node, List<OWLAxiom>> copies = new LinkedHashMap<>();

  private final Map<Node, OWLAxiom> built = new ConcurrentHashMap<>();

  /** By file: the whole document and its syntax. */
  final Map<String, OWLOntology> documents = new LinkedHashMap<>();

  final Map<String, OWLDocumentFormat> formats = new HashMap<>();

  /** The files whose annotations no reader keeps. */
  final Set<String> withoutAnnotations = new HashSet<>();

  /** Whether annotations and whole documents are kept, which only writing needs. */
  public final boolean whole;

  public Originals(boolean whole) {
    this.whole = whole;
  }

  public void add(Node node, OWLAxiom axiom) {
    copies.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(axiom);
  }

  public List<Node> axioms() {
    return List.copyOf(copies.keySet());
  }

  /** What OWL API did not read has no original, so one is made. */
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
