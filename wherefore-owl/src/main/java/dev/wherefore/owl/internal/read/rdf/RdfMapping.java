package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.read.rdf.Expressions.require;
import static dev.wherefore.owl.internal.read.rdf.Expressions.resource;
import static dev.wherefore.owl.internal.read.rdf.Triple.SWRL;
import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Losses;
import dev.wherefore.owl.internal.read.rdf.Expressions.Unfit;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * OWL 2's mapping from triples to axioms. Each triple is an axiom, a part of one, an annotation, or
 * reported as left out.
 */
public final class RdfMapping {
  private final RdfGraph graph;
  private final EntityKinds kinds;
  private final Ontology ontology;
  private final Terms terms;
  private final Set<Triple> malformed;
  private final Expressions parts;

  /** Hears each axiom in the place of the ontology, while a triple is asked about. */
  private @Nullable List<Node> yielded;

  RdfMapping(RdfGraph graph, EntityKinds kinds, Ontology ontology) {
    this.graph = graph;
    this.kinds = kinds;
    this.ontology = ontology;
    terms = ontology.terms;
    malformed = Shapes.malformed(graph, kinds);
    parts = new Expressions(graph, kinds, ontology, malformed);
  }

  /** Adds a graph's axioms, labels and prefixes to an ontology. */
  public static void read(RdfGraph graph, EntityKinds kinds, Ontology ontology)
      throws InputException {
    RdfMapping mapping = new RdfMapping(graph, kinds, ontology);
    List<Triple> lost = new ArrayList<>();
    for (Triple triple : graph.triples) {
      if (!mapping.reads(triple)) {
        lost.add(triple);
      }
    }
    if (!lost.isEmpty()) {
      IdleTriples idle = new IdleTriples(graph, kinds);
      List<Triple> harmless = lost.stream().filter(idle::contains).toList();
      lost.removeIf(idle::contains);
      Losses.ofIdleTriples(ontology, graph.document, mapping.inWords(harmless));
    }
    Losses.ofTriples(ontology, graph.document, mapping.inWords(lost), mapping.parts.puns);
    graph.prefixes.forEach(ontology.prefixes::putIfAbsent);
  }

  /** What is malformed is the cause, and the axioms that it breaks are only effects. */
  private List<String> inWords(List<Triple> lost) {
    List<String> examples = new ArrayList<>();
    for (boolean cause : new boolean[] {true, false}) {
      for (Triple triple : lost) {
        if (malformed.contains(triple) == cause) {
          examples.add(
              examples.size() < Losses.EXAMPLES
                  ? "line " + graph.document.lineAtByte(triple.offset()) + ": " + triple
                  : "");
        }
      }
    }
    return examples;
  }

  /** Returns the axioms that a triple states, or null if it is left out. */
  @Nullable List<Node> axiomsOf(Triple triple) throws InputException {
    List<Node> axioms = new ArrayList<>(1);
    yielded = axioms;
    return reads(triple) ? axioms : null;
  }

  private boolean reads(Triple triple) throws InputException {
    try {
      require(malformed.isEmpty() || !malformed.contains(triple));
      map(triple);
      return true;
    } catch (Unfit unfit) {
      return false;
    }
  }

  private void map(Triple triple) throws Unfit, InputException {
    Resource subject = triple.from();
    switch (triple.predicate()) {
      case Triple.TYPE -> type(triple);
      case RDFS + "subClassOf" -> binary(Op.SUB_CLASS, triple);
      case OWL + "disjointWith" -> binary(Op.DISJOINT, triple);
      case OWL + "sameAs" -> binary(Op.SAME, triple);
      case OWL + "differentFrom" -> binary(Op.DIFFERENT, triple);
      case OWL + "equivalentClass" -> equivalence(triple);
      case OWL + "disjointUnionOf" -> {
        List<Node> args = new ArrayList<>(List.of(parts.all(triple, 'C')));
        require(!args.isEmpty() && !subject.isBlank);
        args.add(0, parts.read(subject, 'C'));
        add(terms.of(Op.DISJOINT_UNION, args.toArray(new Node[0])));
      }
      case OWL + "hasKey" -> key(triple);
      case RDFS + "subPropertyOf" -> {
        // Nothing follows from being below an annotation property.
        if (kinds.isSyntax(subject.name()) || !annotates(resource(triple))) {
          properties(triple, Op.SUB_ROLE, Op.SUB_DATA);
        }
      }
      case OWL + "equivalentProperty" ->
          properties(triple, Op.EQUIVALENT_ROLES, Op.EQUIVALENT_DATA);
      case OWL + "propertyDisjointWith" -> properties(triple, Op.DISJOINT_ROLES, Op.DISJOINT_DATA);
      case OWL + "inverseOf" -> inverse(triple);
      case OWL + "propertyChainAxiom" -> {
        Node[] chain = parts.all(triple, 'R');
        require(chain.length > 0);
        add(terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, chain), parts.read(subject, 'R')));
      }
      case RDFS + "domain" -> domain(triple);
      case RDFS + "range" -> range(triple);
      case OWL + "members", OWL + "distinctMembers" -> members(triple);
      case OWL + "intersectionOf",
          OWL + "unionOf",
          OWL + "complementOf",
          OWL + "oneOf",
          OWL + "datatypeComplementOf",
          OWL + "onDatatype",
          OWL + "onProperty" -> {
        if (!subject.isBlank) {
          definition(triple);
        }
      }
      case OWL + "annotatedProperty" ->
          reified(triple, OWL + "annotatedSource", OWL + "annotatedTarget");
      case OWL + "annotatedSource", OWL + "annotatedTarget" ->
          require(!graph.with(subject, OWL + "annotatedProperty").isEmpty());
      case OWL + "sourceIndividual",
          OWL + "assertionProperty",
          OWL + "targetIndividual",
          OWL + "targetValue" ->
          require(graph.isTyped(subject, OWL + "NegativePropertyAssertion"));
      case OWL + "withRestrictions" ->
          require(RdfGraph.find(subject.parts, OWL + "onDatatype") != null);
      case SWRL + "body", SWRL + "head" -> require(graph.isTyped(subject, SWRL + "Imp"));
      case OWL + "imports" -> require(!triple.hasLiteral());
      // The axiom that they are parts of reads these. Without one, they say nothing.
      case Triple.FIRST,
          Triple.REST,
          OWL + "someValuesFrom",
          OWL + "versionIRI",
          SWRL + "classPredicate",
          SWRL + "propertyPredicate",
          SWRL + "dataRange",
          SWRL + "builtin",
          SWRL + "arguments",
          SWRL + "argument1",
          SWRL + "argument2" -> {}
      default -> assertion(triple);
    }
  }

  private void type(Triple triple) throws Unfit, InputException {
    Resource subject = triple.from();
    String type = resource(triple).name();
    char sort = Vocabulary.declaredSort(type);
    if (sort != 0) {
      declare(subject, sort);
      return;
    }
    switch (type) {
      case OWL + "TransitiveProperty" -> trait(Op.TRANSITIVE, subject);
      case OWL + "ReflexiveProperty" -> trait(Op.REFLEXIVE, subject);
      case OWL + "IrreflexiveProperty" -> trait(Op.IRREFLEXIVE, subject);
      case OWL + "SymmetricProperty" -> trait(Op.SYMMETRIC, subject);
      case OWL + "AsymmetricProperty" -> trait(Op.ASYMMETRIC, subject);
      case OWL + "InverseFunctionalProperty" -> trait(Op.INVERSE_FUNCTIONAL, subject);
      case OWL + "FunctionalProperty" -> {
        require(isRole(subject) || isData(subject));
        if (isRole(subject)) {
          add(Op.FUNCTIONAL, parts.read(subject, 'R'));
        }
        if (isData(subject)) {
          add(Op.DATA_FUNCTIONAL, parts.read(subject, 'D'));
        }
      }
      case OWL + "NegativePropertyAssertion" -> denial(triple);
      case SWRL + "Imp" ->
          add(
              Op.RULE,
              parts.atoms(Op.BODY, subject, SWRL + "body"),
              parts.atoms(Op.HEAD, subject, SWRL + "head"));
      case OWL + "AllDisjointClasses", OWL + "AllDisjointProperties", OWL + "AllDifferent" ->
          require(
              !graph.with(subject, OWL + "members").isEmpty()
                  || !graph.with(subject, OWL + "distinctMembers").isEmpty());
      case OWL + "Restriction",
          OWL + "Axiom",
          OWL + "Annotation",
          OWL + "Ontology",
          OWL + "DeprecatedClass",
          OWL + "DeprecatedProperty",
          RDF + "List",
          RDF + "Property",
          SWRL + "Variable",
          SWRL + "AtomList",
          SWRL + "Builtin",
          SWRL + "ClassAtom",
          SWRL + "DataRangeAtom",
          SWRL + "IndividualPropertyAtom",
          SWRL + "DatavaluedPropertyAtom",
          SWRL + "SameIndividualAtom",
          SWRL + "DifferentIndividualsAtom",
          SWRL + "BuiltinAtom" -> {}
      case OWL + "Thing",
          OWL + "Nothing",
          RDF + "Statement",
          RDF + "Bag",
          RDF + "Seq",
          RDF + "Alt" ->
          add(terms.of(Op.TYPE, parts.object(triple, 'C'), parts.read(subject, 'I')));
      default -> {
        require(
            !Vocabulary.isReserved(type)
                || (Vocabulary.EMPTY_TYPES.contains(type) && kinds.isUsedAsClass(type)));
        add(terms.of(Op.TYPE, parts.object(triple, 'C'), parts.read(subject, 'I')));
      }
    }
  }

  private void declare(Resource name, char sort) {
    if (!name.isBlank) {
      parts.entity(name).useAs(sort);
    }
  }

  private void binary(Op op, Triple triple) throws Unfit, InputException {
    add(terms.of(op, parts.read(triple.from(), op.sortOf(0)), parts.object(triple, op.sortOf(1))));
  }

  private void equivalence(Triple triple) throws Unfit, InputException {
    Resource subject = triple.from();
    if (!kinds.isDataRange(subject, 0)) {
      binary(Op.EQUIVALENT, triple);
    } else if (subject.isBlank) {
      require(!resource(triple).isBlank);
      add(Op.DATATYPE, parts.object(triple, 'T'), parts.read(subject, 'T'));
    } else {
      add(Op.DATATYPE, parts.read(subject, 'T'), parts.object(triple, 'T'));
    }
  }

  /** An expression with a name defines that name. */
  private void definition(Triple triple) throws Unfit, InputException {
    Resource name = triple.from();
    if (kinds.isOnlyDatatype(name.name())) {
      add(Op.DATATYPE, parts.read(name, 'T'), parts.dataConnective(triple));
    } else {
      Node meaning =
          triple.predicate().equals(OWL + "onProperty")
              ? parts.restriction(triple, name.parts)
              : parts.connective(triple);
      add(terms.of(Op.EQUIVALENT, parts.read(name, 'C'), meaning));
    }
  }

  private void key(Triple triple) throws Unfit, InputException {
    List<Node> roles = new ArrayList<>();
    List<Node> data = new ArrayList<>();
    for (Triple item : parts.list(triple)) {
      boolean isRole = isRole(resource(item));
      (isRole ? roles : data).add(parts.object(item, isRole ? 'R' : 'D'));
    }
    add(
        Op.KEY,
        parts.read(triple.from(), 'C'),
        terms.of(Op.KEY_LIST, roles.toArray(new Node[0])),
        terms.of(Op.KEY_LIST, data.toArray(new Node[0])));
  }

  /** Where both names stand for two properties, the triple holds for both pairs. */
  private void properties(Triple triple, Op ofRoles, Op ofData) throws Unfit, InputException {
    Resource subject = triple.from();
    boolean roles = isRole(subject) && isRole(resource(triple));
    boolean data = isData(subject) && isData(resource(triple));
    require(roles || data);
    if (roles) {
      add(ofRoles, parts.read(subject, 'R'), parts.object(triple, 'R'));
    }
    if (data) {
      add(ofData, parts.read(subject, 'D'), parts.object(triple, 'D'));
    }
  }

  private void inverse(Triple triple) throws Unfit, InputException {
    Resource subject = triple.from();
    require(isRole(subject) && isRole(resource(triple)));
    List<Triple> all = subject.isBlank ? graph.with(subject, OWL + "inverseOf") : List.of();
    if (all.isEmpty()) {
      add(Op.INVERSE_ROLES, parts.read(subject, 'R'), parts.object(triple, 'R'));
    } else if (!all.get(0).repeats(triple)) {
      // The first says what the blank node is. Two properties with one inverse are equivalent.
      add(Op.EQUIVALENT_ROLES, parts.object(all.get(0), 'R'), parts.object(triple, 'R'));
    }
  }

  private void domain(Triple triple) throws Unfit, InputException {
    Resource property = triple.from();
    require(isRole(property) || isData(property) || annotates(property));
    if (isRole(property)) {
      binary(Op.DOMAIN, triple);
    }
    if (isData(property)) {
      add(Op.DATA_DOMAIN, parts.read(property, 'D'), parts.object(triple, 'C'));
    }
  }

  private void range(Triple triple) throws Unfit, InputException {
    Resource property = triple.from();
    boolean ofData = kinds.isDataRange(triple);
    if (isData(property) && (ofData || !isRole(property))) {
      add(Op.DATA_RANGE, parts.read(property, 'D'), parts.object(triple, 'T'));
    } else if (isRole(property) && !ofData) {
      if (kinds.mixedUp.contains(property.name())) {
        parts.puns.add(Triple.show(property.name()));
      }
      binary(Op.RANGE, triple);
    } else {
      require(annotates(property));
    }
  }

  private void members(Triple triple) throws Unfit, InputException {
    Resource subject = triple.from();
    Op op = Op.DIFFERENT;
    char sort = 'I';
    if (graph.isTyped(subject, OWL + "AllDisjointClasses")) {
      op = Op.DISJOINT;
      sort = 'C';
    } else if (graph.isTyped(subject, OWL + "AllDisjointProperties")) {
      boolean roles =
          parts.list(triple).stream().allMatch(item -> item.hasLiteral() || isRole(item.to()));
      require(roles || graph.members(triple).stream().allMatch(kinds.dataProperties::contains));
      op = roles ? Op.DISJOINT_ROLES : Op.DISJOINT_DATA;
      sort = roles ? 'R' : 'D';
    } else {
      require(
          triple.predicate().equals(OWL + "distinctMembers")
              || graph.isTyped(subject, OWL + "AllDifferent"));
    }
    Node[] members = parts.all(triple, sort);
    if (members.length > 1) {
      add(op, members);
    }
  }

  private void denial(Triple triple) throws Unfit, InputException {
    Resource node = triple.from();
    boolean ofData = !graph.with(node, OWL + "targetValue").isEmpty();
    require(!ofData || graph.with(node, OWL + "targetIndividual").isEmpty());
    add(
        ofData ? Op.NEGATIVE_DATA_FACT : Op.NEGATIVE_FACT,
        parts.object(parts.part(triple, node, OWL + "assertionProperty"), ofData ? 'D' : 'R'),
        parts.object(parts.part(triple, node, OWL + "sourceIndividual"), 'I'),
        parts.object(
            parts.part(triple, node, ofData ? OWL + "targetValue" : OWL + "targetIndividual"),
            ofData ? 'L' : 'I'));
  }

  /** An annotated axiom holds even where the file leaves out the plain triple. */
  private void reified(Triple property, String source, String target) throws Unfit, InputException {
    String predicate = resource(property).name();
    if (kinds.onlyAnnotates(predicate)) {
      return;
    }
    List<Triple> subjects = graph.with(property.from(), source);
    List<Triple> objects = graph.with(property.from(), target);
    require(subjects.size() == 1 && objects.size() == 1);
    require(!predicate.equals(OWL + "annotatedProperty") && !predicate.equals(RDF + "predicate"));
    Triple object = objects.get(0);
    // A restriction is read from the triples that the file states, which Shapes has checked.
    require(!Shapes.isRestricting(predicate));
    map(
        new Triple(
            resource(subjects.get(0)),
            predicate,
            object.value(),
            object.language(),
            object.datatype(),
            property.offset()));
  }

  private void assertion(Triple triple) throws Unfit, InputException {
    String property = triple.predicate();
    String language = triple.language();
    if (language != null && property.equals(RDFS + "label") && !triple.from().isBlank) {
      ontology.label(
          parts.entity(triple.from()), triple.object(), language.toLowerCase(Locale.ROOT));
    }
    boolean annotation = kinds.annotationProperties.contains(property);
    if ((language != null ? kinds.dataProperties : kinds.objectProperties).contains(property)) {
      if (!annotation || !(Vocabulary.isReserved(property) || isAnnotated(triple.from()))) {
        Op op = language != null ? Op.DATA_FACT : Op.FACT;
        add(
            terms.of(
                op,
                terms.name(property),
                parts.read(triple.from(), 'I'),
                parts.object(triple, op.sortOf(2))));
      }
    } else if (annotation) {
      require(!kinds.impliesLogical(property));
    } else if (property.equals(RDF + "predicate") && graph.isTyped(triple.from(), OWL + "Axiom")) {
      reified(triple, RDF + "subject", RDF + "object");
    } else if (!Shapes.isStructural(property)) {
      require(!kinds.isLogical(property) && !kinds.isSyntax(property));
    }
  }

  /** Tells whether a node stands for an axiom, an annotation or the ontology. */
  private boolean isAnnotated(Resource node) {
    return graph.isTyped(node, OWL + "Axiom")
        || graph.isTyped(node, OWL + "Annotation")
        || graph.isTyped(node, OWL + "Ontology");
  }

  private boolean isRole(Resource property) {
    return property.isBlank || kinds.objectProperties.contains(property.name());
  }

  private boolean isData(Resource property) {
    return kinds.dataProperties.contains(property.name());
  }

  private boolean annotates(Resource property) {
    return kinds.onlyAnnotates(property.name()) || Vocabulary.isPlainData(property.name());
  }

  private void trait(Op op, Resource role) throws Unfit, InputException {
    require(isRole(role));
    add(op, parts.read(role, 'R'));
  }

  private void add(Op op, Node... args) {
    add(terms.of(op, args));
  }

  private void add(Node axiom) {
    if (yielded == null) {
      ontology.add(axiom, graph.document.name());
    } else {
      yielded.add(axiom);
    }
  }
}
