package dev.wherefore.owl.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import dev.wherefore.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.NTriplesDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;

class OntologyLoaderTest {
  private static final String RDF =
      "<rdf:RDF xmlns:rdf='"
          + Terms.RDF
          + "' xmlns:rdfs='"
          + Terms.RDFS
          + "' xmlns:owl='"
          + Terms.OWL
          + "'>";

  @TempDir Path folder;

  @Test
  void everySyntaxGivesTheSameAxioms() throws IOException, OWLException {
    Path example = Needs.root().resolve("examples/bakery.ofn");
    OWLOntology ontology =
        OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(example.toFile());
    for (OWLDocumentFormat format :
        List.of(
            new RDFXMLDocumentFormat(),
            new OWLXMLDocumentFormat(),
            new TurtleDocumentFormat(),
            new NTriplesDocumentFormat(),
            new ManchesterSyntaxDocumentFormat(),
            new FunctionalSyntaxDocumentFormat())) {
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      ontology.saveOntology(format, saved);
      for (Charset encoding : List.of(UTF_8, StandardCharsets.UTF_16)) {
        Path file =
            Files.writeString(
                folder.resolve("saved"), saved.toString(UTF_8).replace("\n", "\r\n"), encoding);
        assertEquals(texts(load(example)), texts(load(file)), format.getKey());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "galen.ofn",
        "incoherent/uvula_multiple_unsat.ofn.xz",
        "incoherent/koala.owl",
        "incoherent/people+pets.owl",
        "cl-blood.owl"
      })
  void theDirectReaderOfFunctionalSyntaxEqualsOwlApis(String name)
      throws IOException, OWLException {
    Path file = Needs.shared("data/owl/" + name);
    Ontology original = load(file);
    if (name.endsWith(".owl")) {
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      OWLManager.createOWLOntologyManager()
          .loadOntologyFromOntologyDocument(file.toFile())
          .saveOntology(new FunctionalSyntaxDocumentFormat(), saved);
      file = Files.write(folder.resolve("saved"), saved.toByteArray());
    }
    Ontology direct = load(file);
    Ontology byOwlApi =
        new OntologyLoader(false, false)
            .load(
                OWLManager.createOWLOntologyManager()
                    .loadOntologyFromOntologyDocument(
                        new StringDocumentSource(Document.read(file).text())));
    assertEquals(texts(byOwlApi), texts(direct));
    // The saved file came from all triples, and the original was read without its annotations.
    assertEquals(texts(original), texts(direct));
    assertEquals(original.labels.size(), direct.labels.size());
    assertEquals(classes(byOwlApi), classes(direct));
    assertEquals(byOwlApi.labels.size(), direct.labels.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Ontology(~SubClassOf(<a:a>)~)                      | 2 | cannot have 1 arguments
          Ontology(~SubClassOf(x:a <a:b>))                   | 2 | prefix of 'x:a'
          Ontology(~~SubclassOf(<a:a> <a:b>))                | 3 | expected an axiom
          Ontology(~SubClassOf(<a:a> "b"))                   | 2 | argument 2
          Ontology(~FunctionalObjectProperty(<a:a> <a:b>))   | 2 | cannot have 2 arguments
          Ontology(~SubClassOf(<a:a> DataOneOf("b")))        | 2 | argument 2
          Ontology(~SubClassOf(<a:a> _:b))                   | 2 | argument 2
          Ontology(~DLSafeRule(Body(<a:a>) Head()))          | 2 | argument 1 of Body
          Ontology(~HasKey(ObjectMinCardinality(1x <a:a>)))  | 2 | expected a number
          Ontology(~SubClassOf(<a:a> <a:b>)                  | 2 | the file ends
          (define-concept A B)~(define-concept C (sum D))    | 2 | expected a concept
          @prefix : <a:> .~:a :b :c .~:c :d ; ? .            | 3 | ``
          <rdf:RDF xmlns:rdf='a:'>~<a>~</b>                  | 1 | ``
          <html>~<body>Not found</body></html>               | 1 | no ontology
          ``                                                 | 1 | no ontology
          """)
  void namesTheLineAndTheCause(String text, int line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), text.replace('~', '\n'));
    InputException fault = assertThrows(InputException.class, () -> load(file));
    assertTrue(fault.getMessage().startsWith(file + ":" + line + ": "), fault::getMessage);
    assertTrue(fault.getMessage().contains(cause), fault::getMessage);
  }

  @Test
  void importsNearbyMayFormACycleAndTypeTheImportersProperties() throws IOException {
    Files.writeString(
        folder.resolve("other.ofn"),
        "Ontology(<urn:b> Import(<urn:a>) Declaration(ObjectProperty(<urn:t#r>)) Declaration(ObjectProperty(<urn:t#s>)))");
    Path file =
        Files.writeString(
            folder.resolve("a.owl"),
            RDF
                + "<owl:Ontology rdf:about='urn:a'><owl:imports rdf:resource='urn:b'/></owl:Ontology>"
                + "<rdf:Description rdf:about='urn:t#r'><rdfs:subPropertyOf rdf:resource='urn:t#s'/></rdf:Description></rdf:RDF>");
    assertEquals(List.of("SubObjectPropertyOf(<urn:t#r> <urn:t#s>)"), texts(load(file)));
  }

  @Test
  void theNetworkIsUsedOnlyWhenAllowed() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    InetAddress self = InetAddress.getLoopbackAddress();
    HttpServer server = HttpServer.create(new InetSocketAddress(self, 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          byte[] body = "Ontology(SubClassOf(<a:a> <a:b>))".getBytes(UTF_8);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      String iri = "http://" + self.getHostName() + ":" + server.getAddress().getPort() + "/remote";
      String doctype = "<!DOCTYPE rdf:RDF SYSTEM '" + iri + "'>";
      Path file =
          Files.writeString(
              folder.resolve("a.owl"),
              doctype
                  + RDF
                  + "<owl:Ontology rdf:about='urn:a'><owl:imports rdf:resource='"
                  + iri
                  + "'/></owl:Ontology></rdf:RDF>");
      assertTrue(assertThrows(InputException.class, () -> load(file)).getMessage().contains(iri));
      assertEquals(
          List.of("the import <" + iri + ">"), new OntologyLoader(false, true).load(file).gaps);
      assertEquals(0, requests.get());
      assertEquals(
          List.of("SubClassOf(<a:a> <a:b>)"), texts(new OntologyLoader(true, false).load(file)));
      assertEquals(1, requests.get());
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!ENTITY e SYSTEM 'URI'>",
        "<!ENTITY % p \"&#60;!ENTITY e &#83;YSTEM 'URI'>\"> %p;"
      })
  void externalEntitiesAreNeverRead(String declaration) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String doctype =
        "<!DOCTYPE rdf:RDF [" + declaration.replace("URI", secret.toUri().toString()) + "]>";
    Path file =
        Files.writeString(
            folder.resolve("a.owl"),
            doctype
                + RDF
                + "<owl:Class rdf:about='urn:t#A'><rdfs:label>&e;</rdfs:label></owl:Class></rdf:RDF>");
    assertTrue(
        assertThrows(InputException.class, () -> load(file)).getMessage().contains("external"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'puff pastry' SubClassOf: :Treat                | 'puff pastry' SubClassOf Treat
          <urn:bakery#Butter> disjointWith Thing          | Thing DisjointWith Butter
          Treat EquivalentTo hasIngredient some Dairy and Vegan | Treat EquivalentTo Vegan and ('has ingredient' some Dairy)
          Croisant SubClassOf Treat                       | there is no class 'Croisant'; did you mean 'Croissant'?
          puff pastry SubClassOf Treat                    | expected a keyword (a label with spaces needs 'single quotes'), found 'pastry'
          Treat SubClassOf hasIngredient only Dairy       | Treat SubClassOf 'has ingredient' only Dairy
          Treat SubClassOf Butter some Dairy              | there is no property 'Butter'
          scone hasIngredient butter                      | there is no individual 'scone'
          <urn:new#a> <urn:new#r> <urn:new#b>             | a r b
          <urn:new#r> some <urn:new#A> SubClassOf Treat   | r some A SubClassOf Treat
          <urn:bakery#Butter> Domain Treat                | there is no property '<urn:bakery#Butter>'
          Dairy and Treat EquivalentTo Treat and Dairy    | Dairy and Treat EquivalentTo Dairy and Treat
          Treat SubClassOf (Dairy                         | expected ')', found the end
          """)
  void readsQuestionsOrSaysWhatIsWrong(String question, String expected) throws IOException {
    Ontology ontology = load(Needs.root().resolve("examples/bakery.ofn"));
    String result;
    try {
      result = Manchester.of(QuestionParser.parse(question, ontology), ontology);
    } catch (IllegalArgumentException wrong) {
      result = wrong.getMessage();
    }
    assertEquals(expected, result);
  }

  @Test
  void aNewIriInAQuestionIsTakenWithAWarning() throws IOException {
    Ontology ontology = load(Needs.root().resolve("examples/bakery.ofn"));
    QuestionParser.parse(
        "<urn:bakery#Croisant> SubClassOf <urn:bakery#Croisant> and Treat", ontology);
    assertEquals(
        List.of("the ontology has no class <urn:bakery#Croisant>; did you mean 'Croissant'?"),
        ontology.warnings);
  }

  @Test
  void anOboHeaderMayStartWithAnyTag() throws IOException {
    Path file =
        Files.writeString(folder.resolve("odd.obo"), "id: odd\n\n[Term]\nid: T:1\nis_a: T:2\n");
    assertEquals(1, load(file).axioms.size());
  }

  @ParameterizedTest
  @CsvSource({
    "5, integer, 05.0, decimal, true",
    "5, integer, 5, double, false",
    "1, boolean, true, boolean, true",
    "1e1, double, 10, double, true",
    "a, string, a, token, true",
    "2020-01-01T10:00:00, dateTime, 2020-01-01T10:00:00.000, dateTime, true",
    "2020-01-01T24:00:00Z, dateTime, 2020-01-02T00:00:00-00:00, dateTimeStamp, true",
    "2020-01-01T10:00:00.50, dateTime, 2020-01-01T10:00:00.5, dateTime, true",
    "2020-01-01T10:00:00.05, dateTime, 2020-01-01T10:00:00.5, dateTime, false",
    "2020-01-01T10:00:00Z, dateTime, 2020-01-01T11:00:00+01:00, dateTime, false",
    "2020-01-01T10:00:00Z, dateTime, 2020-01-01T10:00:00, dateTime, false",
    "QUJD REVG, base64Binary, QUJDREVG, base64Binary, true",
    "QQ==, base64Binary, 41, hexBinary, false",
    "300, byte, 300, integer, false",
    "5, string, 05, string, false"
  })
  void dataValuesAreComparedByValue(
      String first, String firstType, String second, String secondType, boolean same) {
    Terms terms = new Terms();
    DataValues.Value one = DataValues.of(terms.literal(first, Terms.XSD + firstType, ""));
    assertEquals(
        same, one.equals(DataValues.of(terms.literal(second, Terms.XSD + secondType, ""))));
  }

  private static Set<String> classes(Ontology ontology) {
    return ontology.terms.names().stream()
        .filter(name -> name.isUsedAs('C'))
        .map(name -> name.text)
        .collect(Collectors.toSet());
  }

  private static Ontology load(Path file) throws IOException {
    return new OntologyLoader(false, false).load(file);
  }

  /** Axioms outside EL are only counted, so their kind must agree and not their text. */
  private static List<String> texts(Ontology ontology) {
    return ontology.axioms.keySet().stream()
        .map(axiom -> axiom.isForeign ? axiom.keyword() : axiom.toString())
        .sorted()
        .toList();
  }
}
