package dev.wherefore.owl.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A ~ stands for a line break, and a ° for a zero byte. */
class FormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          in        | <Cat> <eats> <Fish> . | TURTLE
          in.owl    | # a note~<> a owl:Ontology . | TURTLE
          in        | <Cat> rdfs:label "cat" . | TURTLE
          in.TTL.gz | owl:Thing a owl:Class . | TURTLE
          in.ttl.xz | (1 2) <p> <o> . | TURTLE
          in.nt     | <s> </s> <o> . | TURTLE
          in.ttl    | Ontology() | FUNCTIONAL
          in.ttl    | (define-concept A B) | KRSS
          in.rdf    | <Cat xmlns="urn:zoo#"><name>Tom</name></Cat> | RDF_XML
          in        | <?xml version="1.0"?><owl:Ontology xmlns:owl="o" rdf:about=""/> | RDF_XML
          in        | <Cat xmlns:rdf="r"/> | RDF_XML
          in.rdf    | <Ontology xmlns="o" xmlns:rdf="r"/> | OWL_XML
          in.obo.gz | saved-by: me | OBO
          in        | Datatype: T | MANCHESTER
          in.jsonld | {"graphs": [{"meta": {"@id": "x"}}]} | OBO_GRAPHS
          """)
  void tellsTheSyntax(String name, String text, Format expected) throws IOException {
    assertEquals(expected, Format.of(new Document(name, text.replace('~', '\n'))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          in.json | {"@context": {}, "@graph": []} | 1 | this is JSON-LD
          in.owl  | [ {"@id": "urn:a"} ] | 1 | this is JSON-LD
          in      | {"urn:a": {"urn:p": []}} | 1 | this is RDF/JSON
          in      | @prefix : <urn:t#> .~:g { :a :p :b } | 2 | this is TriG
          in      | PREFIX : <urn:t#>~GRAPH :g { :a :p :b } | 2 | this is TriG
          in      | { <urn:a> <urn:p> <urn:b> } | 1 | this is TriG
          in      | <urn:a> <urn:p> <urn:b> .~<urn:a> <urn:p> "b" <urn:g> . | 2 | this is N-Quads
          in.n3   | @prefix : <urn:t#> .~{ ?a :p ?b } => { ?b :p ?a } . | 2 | this is Notation3
          in.ttl  | @prefix : <urn:t#> .~<< :a :p :b >> :q :c . | 2 | this is RDF-star
          in.rdf  | <?xml version="1.0"?><TriX xmlns="t"><graph/></TriX> | 1 | this is TriX
          in      | $HDT°° | 1 | this is HDT
          in.ttl  | <!DOCTYPE html><html><body>Not found</body></html> | 1 | HTML
          in.owl  | <Error><Code>NoSuchKey</Code></Error> | 1 | no ontology
          in.obo  | 404: Not Found | 1 | no ontology
          in.ttl  | <urn:a> <urn:p> <urn:b>~<urn:a> <urn:p> <urn:c> . | 2 | expected '.'
          in.ttl  | <urn:a> <urn:p> <urn:b> .~°°° | 2 | zero byte
          in.ttl  | Ontology(°) | 1 | zero byte
          """)
  void refusesByName(String name, String text, int line, String cause) {
    String message = assertThrows(InputException.class, () -> load(name, text)).getMessage();
    assertTrue(message.startsWith(name + ":" + line + ": ") && message.contains(cause), message);
  }

  @Test
  void turtleMayBeEmptyOrQuoteAZero() throws IOException {
    assertTrue(load("in.ttl", "# nothing yet").warnings.toString().contains("no triples"));
    assertEquals(1, load("in.ttl", "<urn:a> rdfs:label \"a°b\" .").labels.size());
  }

  private static Ontology load(String name, String text) throws IOException {
    byte[] bytes = text.replace('~', '\n').replace('°', '\0').getBytes(UTF_8);
    return new OntologyLoader(false, false).load(new ByteArrayInputStream(bytes), name);
  }
}
