package dev.wherefore.owl.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

class OntologyWriterTest {
  private static final String BROKEN =
      """
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      <urn:broken> a owl:Ontology .
      <urn:t#B> rdfs:subClassOf <urn:t#C> , [ a owl:Restriction ; owl:onProperty <urn:t#r> ] .
      """;

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<Ontology, Originals> originals = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"owl", "ofn", "owx", "omn", "ttl", "obo"})
  void everySyntaxKeepsWhatItCanHold(String syntax) throws IOException {
    Ontology input =
        load(
            functional(
                """
                SubClassOf(:Gone :A)
                EquivalentClasses(ObjectSomeValuesFrom(:r :A) ObjectSomeValuesFrom(:s :B))
                DisjointClasses(Annotation(rdfs:comment "a \\"b\\"")
                  ObjectSomeValuesFrom(:r :A) ObjectIntersectionOf(:A ObjectUnionOf(:B :C)))
                EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r :C)))
                EquivalentClasses(:A ObjectIntersectionOf(:C ObjectSomeValuesFrom(:s :B)))
                DisjointUnion(:A :B :C) SubClassOf(:A <http://example.org/GO_2>)
                DisjointClasses(:D :D)
                DisjointObjectProperties(:r ObjectInverseOf(:s))
                SubClassOf(:B DataHasValue(:d "true"^^xsd:boolean))
                DataPropertyRange(:d DatatypeRestriction(xsd:integer xsd:minInclusive "1"^^xsd:integer))
                AnnotationAssertion(rdfs:label :A "one") AnnotationAssertion(rdfs:label :A "t\two")
                AnnotationAssertion(rdfs:label :A "drei! {3}"@de)
                """));
    List<Node> gone = containing(input, "Gone");
    Ontology back = writeAndRead(input, gone, syntax);
    gone.forEach(input.axioms::remove);
    assertEquals(texts(input), texts(back));
    assertEquals(
        List.of(Set.of("one", "t\two", "drei! {3}")),
        back.labels.entrySet().stream()
            .filter(labels -> labels.getKey().text.endsWith("#A"))
            .map(labels -> Set.copyOf(labels.getValue()))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl", "ofn", "owx", "omn", "ttl", "obo"})
  void anotherSpellingOfTheSameIsNoLoss(String syntax) throws IOException {
    Ontology input =
        load(
            functional(
                """
                EquivalentClasses(:A :B :C) EquivalentClasses(:A :A) SameIndividual(:a :b :c) DifferentIndividuals(:e :e)
                ObjectPropertyAssertion(ObjectInverseOf(:r) :a :b)
                ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:A _:x)
                DataPropertyAssertion(:d :a "5"^^xsd:decimal)
                DLSafeRule(Body(DataPropertyAtom(:d Variable(:x) Variable(:y))
                  BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> Variable(:y) "1"^^xsd:integer))
                  Head(ClassAtom(:B Variable(:x))))
                """));
    assertEquals(1, containing(writeAndRead(input, List.of(), syntax), "DLSafeRule").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          omn | HasKey(ObjectUnionOf(:A :B) (:r) ())             | lose HasKey
          omn | AnnotationAssertion(rdfs:label :undeclared "x")  | lose AnnotationAssertion
          owl | ObjectPropertyAssertion(<urn:t/1> :a :b)         | cannot render
          obo | <urn:version>                                    | version IRI
          obo | Annotation(rdfs:label "about"@en)                | lose the ontology's
          """)
  void aLossWritesNothingAndNamesAnotherSyntax(String syntax, String content, String cause)
      throws IOException {
    String message = refusal(load(functional(content)), List.of(), syntax);
    assertTrue(message.contains(cause) && message.contains("(.ofn) can hold it"), message);
  }

  @Test
  void oboKeepsItsIdSpacesAndStanzas() throws IOException {
    Ontology input =
        load(
            write(
                "in.obo",
                """
                format-version: 1.4
                default-namespace: things
                idspace: X http://example.org/x/
                ontology: t

                [Term]
                id: X:1
                name: one
                is_a: T:3
                is_a: X:2
                """));
    Ontology back = writeAndRead(input, containing(input, "T_3"), "obo");
    assertEquals(
        List.of("SubClassOf(<http://example.org/x/1> <http://example.org/x/2>)"), texts(back));
    String text = out.toString(UTF_8);
    assertTrue(text.contains("idspace: X http://example.org/x/"), text);
    assertTrue(text.contains("id: X:1\nname: one\nis_a: X:2\n"), text);
  }

  @Test
  void nestedAnnotationsAndRepeatsSurviveTwoCopies() throws IOException {
    Ontology input =
        load(
            functional(
                "SubClassOf(Annotation(Annotation(rdfs:label \"inner\") rdfs:comment \"outer\") :A :B)"
                    + " DisjointClasses(:A :A :B)"));
    writeAndRead(input, List.of(), "ttl");
    out.reset();
    writeAndRead(load(folder.resolve("written")), List.of(), "ofn");
    String text = out.toString(UTF_8);
    assertTrue(text.contains("inner") && text.contains("DisjointClasses(:A :A :B)"), text);
  }

  /** OWL API is the judge, as our own reading back would share a blind spot with our reading. */
  @ParameterizedTest
  @ValueSource(strings = {"owl", "ofn", "owx", "ttl"})
  void everyPlaceOfAnAnnotationSurvivesACopy(String syntax) throws Exception {
    Path original =
        functional(
            """
            <urn:t/2> Annotation(Annotation(:n "deep") rdfs:comment "about"@en)
            Declaration(Annotation(:n "why") Class(:A)) Declaration(Class(:B)) Declaration(Class(:C))
            Declaration(AnnotationProperty(:n)) Declaration(ObjectProperty(:r))
            Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b))
            SubAnnotationPropertyOf(Annotation(:n "1") :n rdfs:comment)
            AnnotationPropertyDomain(:n :A) AnnotationPropertyRange(:n xsd:string)
            AnnotationAssertion(Annotation(:n :B) :n :A "2"^^xsd:int) AnnotationAssertion(:n :B :A)
            SubClassOf(Annotation(:n "3") :A ObjectSomeValuesFrom(:r :B))
            SubClassOf(Annotation(:n "4") :A ObjectSomeValuesFrom(:r :B))
            SubClassOf(Annotation(Annotation(:n "5") :n "6") ObjectComplementOf(:B) :C)
            DisjointClasses(Annotation(:n "7") :A :B :C) TransitiveObjectProperty(Annotation(:n "8") :r)
            SubObjectPropertyOf(Annotation(:n "9") ObjectPropertyChain(:r :r) :r)
            NegativeObjectPropertyAssertion(Annotation(:n "10") :r :a :b)
            DLSafeRule(Annotation(:n "11") Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:C Variable(:x))))
            """);
    Ontology converted = writeAndRead(load(original), List.of(), syntax);
    out.reset();
    writeAndRead(converted, List.of(), "ofn");
    OWLOntology expected = byOwlApi(original);
    OWLOntology found = byOwlApi(folder.resolve("written"));
    assertEquals(
        expected.axioms().filter(axiom -> !found.containsAxiom(axiom)).toList(),
        found.axioms().filter(axiom -> !expected.containsAxiom(axiom)).toList());
    assertEquals(expected.annotationsAsList(), found.annotationsAsList());
    assertEquals(expected.getOntologyID(), found.getOntologyID());
  }

  private static OWLOntology byOwlApi(Path file) throws OWLOntologyCreationException {
    return OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(file.toFile());
  }

  @Test
  void aBlankNodeKeepsItsAnnotationsAndLosesARemovedAxiom() throws IOException {
    Ontology input =
        load(
            write(
                "in.ttl",
                "<urn:A> rdfs:seeAlso [] . [] a <urn:A>, <urn:Gone>; rdfs:comment 'mine' ."));
    writeAndRead(input, containing(input, "Gone"), "ofn");
    String text = out.toString(UTF_8);
    String node = text.replaceFirst("(?s).*ClassAssertion\\(<urn:A> (\\S+)\\).*", "$1");
    assertTrue(text.contains(node + " \"mine\"") && !text.contains("Gone"), text);
  }

  @Test
  void aTripleThatWasOnlyWarnedOfIsCopiedOrBarsTheCopy() throws IOException {
    Ontology kept = load(write("in.ttl", "<urn:a> a rdfs:Resource; rdfs:altLabel 'other' ."));
    writeAndRead(kept, List.of(), "ttl");
    String text = out.toString(UTF_8);
    assertTrue(text.contains("rdfs:Resource") && text.contains("altLabel \"other\""), text);
    out.reset();
    Ontology orphan = load(write("in.ttl", "[] owl:onProperty <urn:r> ."));
    assertTrue(refusal(orphan, List.of(), "ttl").contains("onProperty"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl", "ofn", "owx", "omn"})
  void aLoneOperandIsNotDoubled(String syntax) throws IOException {
    Ontology input =
        load(
            functional(
                "DifferentIndividuals(:a) DisjointObjectProperties(:r) Declaration(Class(:A))"));
    assertEquals(List.of(), texts(writeAndRead(input, List.of(), syntax)));
  }

  @Test
  void koalaFitsObo() throws IOException {
    Ontology input = load(Needs.shared("data/owl/incoherent/koala.owl"));
    assertEquals(texts(input), texts(writeAndRead(input, List.of(), "obo")));
  }

  @Test
  void aMergeKeepsSkippedImportsAndKrssAxioms() throws IOException {
    write("part.ofn", "Ontology(<urn:part> Import(<urn:deep>) SubClassOf(<urn:t#Gone> <urn:t#A>))");
    write("old.krss", "(define-primitive-concept K L)");
    Ontology input =
        load(functional("Import(<urn:part>) Import(<urn:lost>) Import(<urn:old.krss>)"));
    Ontology back = writeAndRead(input, containing(input, "Gone"), "ttl");
    assertEquals(Set.of("urn:deep", "urn:lost"), back.skippedImports);
    assertEquals(List.of("SubClassOf(<urn:krss#K> <urn:krss#L>)"), texts(back));
  }

  @Test
  void whatWasLeftOutOfAFileBarsOnlyACopyOfThatFile() throws IOException {
    write("broken.ttl", BROKEN);
    Ontology input = load(functional("Import(<urn:broken>) SubClassOf(:Gone :A)"));
    assertTrue(refusal(input, containing(input, "#C>"), "ofn").contains("could not be read"));
    assertEquals(
        List.of(), containing(writeAndRead(input, containing(input, "Gone"), "ofn"), "Gone"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":A rdfs:seeAlso ( 'Ann' 'Bob' ) .",
        ":A rdfs:seeAlso [ a owl:Class ; owl:complementOf :B ] .",
        """
        [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ;
          owl:annotatedTarget :B ; rdfs:seeAlso ( 'Ann' ) ."""
      })
  void anAnnotationIsNotEmptiedOfItsListOrExpression(String annotation) throws IOException {
    String start =
        """
        @prefix : <urn:t#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        :A rdfs:subClassOf :B .
        """;
    String message = refusal(load(write("in.ttl", start + annotation)), List.of(), "ofn");
    assertTrue(message.contains("would lose") && message.contains("seeAlso"), message);
  }

  private Path functional(String content) throws IOException {
    return write("in.ofn", "Prefix(:=<http://example.org/t#>) Ontology(<urn:t> " + content + ")");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Ontology load(Path file) throws IOException {
    OntologyLoader loader = new OntologyLoader(false, true);
    Ontology read = loader.load(file);
    originals.put(read, loader.originals());
    return read;
  }

  private Ontology writeAndRead(Ontology input, List<Node> removed, String syntax)
      throws IOException {
    new OntologyWriter(originals.get(input)).writeWithout(removed, syntax, out);
    return load(Files.write(folder.resolve("written"), out.toByteArray()));
  }

  private String refusal(Ontology input, List<Node> removed, String syntax) {
    OntologyWriter writer = new OntologyWriter(originals.get(input));
    IOException refusal =
        assertThrows(IOException.class, () -> writer.writeWithout(removed, syntax, out));
    assertEquals(0, out.size());
    return refusal.getMessage();
  }

  private static List<Node> containing(Ontology ontology, String text) {
    return ontology.axioms.keySet().stream()
        .filter(axiom -> axiom.toString().contains(text))
        .toList();
  }

  private static List<String> texts(Ontology ontology) {
    return ontology.axioms.keySet().stream().map(Node::toString).sorted().toList();
  }
}
