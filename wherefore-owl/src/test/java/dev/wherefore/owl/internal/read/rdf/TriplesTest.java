package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.XSD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.xml.JdkXml;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our parsers give the triples that RDF4J's give. */
class TriplesTest {
  private static final String BASE = "http://example.org/dir/file";

  @Test
  void inTurtle() throws IOException {
    check(
        """
        @prefix : <#> . PREFIX a: <../up/> # a comment with a "
        @prefix true: <urn:t:> . @prefix prefix: <urn:p:> .
        :s a a:C; a:p true, true:x, 1, -1.5, .5e3, +2E-1, a:, a:x.y, a:1%20\\-b ;; prefix:q (), (1 [] (:é)) ; .
        [ :p 'one "two"' , "tab\\t\\u00e9\\U0001F600\\\\"@en-GB ] .
        prefix:s :p '''long ' ''
        line''', "5"^^<urn:type>, ""^^a:t, <>, <x\\u0041> .
        BASE <http://other.example/>
        @prefix : <new#> .
        _:b.1 :p _:b.1, <x>, 7.
        (:a) :p :s.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<!ATTLIST p:C p:default CDATA 'given'>"})
  void inXmlWithUsualAndUnusualDeclarations(String declaration) throws IOException {
    check(
        """
        <?xml version="1.0"?><!-- <a> -->
        <!DOCTYPE rdf:RDF [ <!ENTITY p "urn:p#"> <!ENTITY q '&p;q'> %s ]>
        <rdf:RDF xmlns:rdf="%s" xmlns:p="&p;" xml:lang="de">
          <p:C rdf:ID="s" p:note="a&#10;b\r\n&lt;c" rdf:type="../T">
            <p:text> x\r\ny &amp; <![CDATA[<&]]><?pi ?>é </p:text> <p:empty/>
            <p:typed rdf:datatype="&q;" rdf:ID="said">1</p:typed>
            <p:plain xml:lang="">z</p:plain>
            <rdf:li rdf:nodeID="n"/><rdf:li rdf:resource="" p:of="it"/><rdf:li p:of="blank"/>
            <p:list rdf:parseType="Collection"><p:C/> <rdf:Description rdf:about="#i"/></p:list>
            <p:none rdf:parseType="Collection"/>
            <p:inner rdf:parseType="Resource" xmlns:p="urn:other#" xml:base="http://b.example">
              <p:r rdf:resource="x"/> <n xmlns="urn:n#"> <N rdf:nodeID="n"/> </n>
            </p:inner>
            <p:markup rdf:parseType="Literal">a <p:b>&lt;</p:b></p:markup>
          </p:C>
        </rdf:RDF>
        """
            .formatted(declaration, RDF));
  }

  @Test
  void inRealFiles() throws IOException {
    try (Stream<Path> obo = Files.walk(Needs.shared("data/obo"));
        Stream<Path> owl = Files.walk(Needs.shared("data/owl"))) {
      List<Path> files =
          Stream.concat(obo, owl)
              .filter(file -> file.toString().matches(".*\\.(owl|nt)(\\..z)?"))
              .toList();
      assertFalse(files.isEmpty());
      for (Path file : files) {
        String text = Document.read(file).text();
        if (text.contains("<rdf:RDF") || text.startsWith("_:")) {
          check(text);
        }
      }
    }
  }

  private static void check(String text) throws IOException {
    boolean xml = text.contains("<rdf:RDF");
    Document document = new Document("in", text);
    Set<String> expected = new TreeSet<>();
    RDFParser parser = xml ? new RDFXMLParser() : new TurtleParser();
    parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    parser.set(XMLParserSettings.FAIL_ON_DUPLICATE_RDF_ID, false);
    parser.set(XMLParserSettings.FAIL_ON_INVALID_NCNAME, false);
    parser.setRDFHandler(
        new AbstractRDFHandler() {
          @Override
          public void handleStatement(Statement triple) {
            expected.add(
                show(triple.getSubject())
                    + " "
                    + show(triple.getPredicate())
                    + " "
                    + show(triple.getObject()));
          }
        });

    parser.parse(new StringReader(xml ? JdkXml.checked(document) : text), BASE);
    Set<String> found = new TreeSet<>();
    for (Triple triple : RdfGraph.of(document, BASE, 1, xml).triples) {
      String object =
          triple.hasLiteral()
              // RDF4J drops a text that is all white space.
              ? (triple.object().isBlank() ? "" : triple.object())
                  + "@"
                  + (triple.language().isEmpty()
                      ? Objects.requireNonNullElse(triple.datatype(), XSD + "string")
                      : triple.language())
              : show(triple.to());
      found.add(show(triple.from()) + " " + withoutHostSpelling(triple.predicate()) + " " + object);
    }
    assertEquals(
        expected.stream().filter(triple -> !found.contains(triple)).limit(3).toList(),
        found.stream().filter(triple -> !expected.contains(triple)).limit(3).toList());
  }

  private static String show(Resource resource) {
    return resource.isBlank ? "[]" : withoutHostSpelling(resource.name());
  }

  /** RDF4J normalises an xml:base that is only a host, which would change an ontology's names. */
  private static String withoutHostSpelling(String iri) {
    return iri.matches("http://[^/]*/?(#.*)?")
        ? iri.toLowerCase(Locale.ROOT).replace("/", "")
        : iri;
  }

  private static String show(Value value) {
    if (value instanceof Literal literal) {
      return (literal.getLabel().isBlank() ? "" : literal.getLabel())
          + "@"
          + literal.getLanguage().orElse(literal.getDatatype().stringValue());
    }
    return value.isBNode() ? "[]" : withoutHostSpelling(Vocabulary.current(value.stringValue()));
  }
}
