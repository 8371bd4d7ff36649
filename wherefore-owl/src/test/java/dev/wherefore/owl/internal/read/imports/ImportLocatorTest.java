package dev.wherefore.owl.internal.read.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportLocatorTest {
  private static final String THEIRS = "http://example.org/theirs/core.owl";
  private static final String OWL = "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ontology(<urn:mine> Import(<IRI>))",
        "Ontology(Import(<IRI>))",
        "Ontology(<urn:mine> Import(<urn:middle>))",
        OWL + "<urn:mine> a owl:Ontology ; owl:imports <IRI> .",
        OWL + "<urn:mine> a owl:Ontology ; owl:imports <IRI> . <IRI> a owl:Ontology ."
      })
  void aFileNeverStandsInForItsOwnImport(String text) throws IOException {
    Path main = write("core.owl", text.replace("IRI", THEIRS));
    write("middle.ofn", "Ontology(<urn:middle> Import(<" + THEIRS + ">))");
    assertTrue(assertThrows(InputException.class, () -> load(main)).getMessage().contains(THEIRS));
    assertEquals(Set.of(THEIRS), new OntologyLoader(false, true).load(main).skippedImports);
    write("imports/core.owl", "Ontology(SubClassOf(<a:a> <a:b>))");
    assertEquals(1, load(main).axioms.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@prefix t: <http://example.org/theirs/> . t:core.owl a owl:Thing, owl:Ontology .",
        "BASE <http://example.org/theirs/core.owl> <> rdfs:label 'core'; a owl:Ontology .",
        "<urn:a> rdfs:comment 'LONG' . <OWN> a owl:Ontology .",
        "<RDF xmlns='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xml:base='OWN'><Description about=''><type resource='http://www.w3.org/2002/07/owl#Ontology'/></Description><!--LONG--></RDF>",
        "<Ontology xml:base='http://example.org/theirs/' ontologyIRI='core.owl'><!--LONG--></Ontology>",
        "Prefix(t:=<http://example.org/theirs/>) Ontology(t:core.owl) #LONG",
        "Ontology: <urn:other> <OWN> Annotations: rdfs:comment \"LONG\"",
        "ontology: OWN\nremark: LONG"
      })
  void aNeighbourMayDeclareItsIriInAnySpelling(String text) throws IOException {
    Path main = write("main.ofn", "Ontology(Import(<" + THEIRS + ">))");
    write("near.owl", text.replace("OWN", THEIRS).replace("LONG", "x".repeat(30_000)));
    assertEquals(List.of("main.ofn", "near.owl"), files(load(main)));
    assertEquals(List.of(), load(main).warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " "})
  void aNeighboursStartMayEndInsideACharacter(String shift) throws IOException {
    write("near.ofn", "Ontology(<urn:é>) #" + shift + "é".repeat(20_000));
    Path main = write("main.ofn", "Ontology(Import(<urn:é>))");
    assertEquals(List.of("main.ofn", "near.ofn"), files(load(main)));
  }

  @Test
  void oneRelativeImportMayNameTwoFiles() throws IOException {
    write("base.ofn", "Ontology()");
    write("sub/base.ofn", "Ontology()");
    write("sub/part.ofn", "Ontology(Import(<base.ofn>))");
    Path main = write("main.ofn", "Ontology(Import(<base.ofn>) Import(<sub/part.ofn>))");
    assertEquals(
        List.of("main.ofn", "base.ofn", "sub/part.ofn", "sub/base.ofn"), files(load(main)));
  }

  @Test
  void aCycleReturnsToTheFileAndNotToACopyOfIt() throws IOException {
    Path main = write("main.ttl", OWL + "<urn:a> a owl:Ontology ; owl:imports <urn:b> .");
    write("b.ofn", "Ontology(<urn:b> Import(<urn:a>))");
    write("a-old.ofn", "Ontology(<urn:a> SubClassOf(<a:a> <a:b>))");
    assertEquals(List.of("main.ttl", "b.ofn"), files(load(main)));
    Path unnamed = write("c.ofn", "Ontology(Import(<urn:d>))");
    write("d.ofn", "Ontology(<urn:d> Import(<http://example.org/c.ofn>))");
    assertEquals(List.of("c.ofn", "d.ofn"), files(load(unnamed)));
  }

  @Test
  void aFileTakenByNameAloneIsWarnedOfAndLosesToOneThatDeclaresTheIri() throws IOException {
    Path main = write("main.ofn", "Ontology(Import(<" + THEIRS + ">))");
    write("core.owl", "# Ontology(<" + THEIRS + ">)\nOntology(<urn:other>)");
    String warning = String.join("\n", load(main).warnings);
    assertTrue(warning.contains(THEIRS) && warning.contains("<urn:other>"), warning);
    write("z.ttl", OWL + "<urn:z> a owl:Ontology ; owl:versionIRI <" + THEIRS + "> .");
    assertEquals(List.of("main.ofn", "z.ttl"), files(load(main)));
    assertEquals(List.of(), load(main).warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <uri name='urn:x:a/{e}.ofn' uri='1/{e}.ofn'/><uri name='urn:x:a/{e}.ofn' uri='2/{e}.ofn'/> | 1 | 0
          <uri name='urn:x:a/%7be%7d.ofn' uri='2\\%7Be%7D.ofn'/> | 2 | 0
          <rewriteURI uriStartString='urn:x:a/' rewritePrefix='1/'/><uri name='urn:x:a/{e}.ofn' uri='2/{e}.ofn'/> | 2 | 0
          <rewriteURI uriStartString='urn:x:' rewritePrefix='1/'/><rewriteURI uriStartString='urn:x:a/' rewritePrefix='2/'/> | 2 | 0
          <uriSuffix uriSuffix='.ofn' uri='1/{e}.ofn'/><uriSuffix uriSuffix='/{e}.ofn' uri='2/{e}.ofn'/> | 2 | 0
          <uriSuffix uriSuffix='/{e}.ofn' uri='1/{e}.ofn'/><rewriteURI uriStartString='urn:x:a' rewritePrefix='2'/> | 2 | 0
          <nextCatalog catalog='2/c.xml'/><nextCatalog catalog='1/c.xml'/> | 2 | 0
          <nextCatalog catalog='2/c.xml'/><uriSuffix uriSuffix='.ofn' uri='1/{e}.ofn'/> | 1 | 0
          <nextCatalog catalog='catalog-v001.xml'/><nextCatalog catalog='gone.xml'/><nextCatalog catalog='1/c.xml'/> | 1 | 1
          <nextCatalog catalog='main.ofn'/><nextCatalog catalog='1/c.xml'/> | 1 | 1
          <delegateURI uriStartString='urn:' catalog='1/c.xml'/><delegateURI uriStartString='urn:x' catalog='2/c.xml'/> | 2 | 0
          <delegateURI uriStartString='urn:' catalog='empty.xml'/><nextCatalog catalog='1/c.xml'/> | | 0
          <group xml:base='1/'><group xml:base='../2/'/><uri xml:base='' name='urn:x:a/{e}.ofn' uri='{e}.ofn'/></group> | 1 | 0
          <o:old xmlns:o='urn:o'><uri name='urn:x:a/{e}.ofn' uri='1/{e}.ofn'/></o:old><nextCatalog catalog='2/c.xml'/> | 2 | 0
          <uri name='duplicate:urn:y' uri=':[a] 5%^.owl'/><uri name='urn:z'/><nextCatalog catalog='2/c.xml'/> | 2 | 0
          <uri name='urn:x:a/{e}.ofn' uri='[old] 5% #1+/{e}.ofn'/> | [old] 5% #1+ | 0
          <uri name='urn:x:a/{e}.ofn' uri='main.ofn'/> | | 0
          """)
  void catalogsResolveAsTheStandardSays(String entries, String expected, int warnings)
      throws IOException {
    for (String place : List.of("1", "2", "[old] 5% #1+")) {
      write(place + "/{e}.ofn", "Ontology()");
      write(place + "/c.xml", catalog("<uri name='urn:x:a/{e}.ofn' uri='{e}.ofn'/>"));
    }
    write("empty.xml", catalog(""));
    write("catalog-v001.xml", catalog(entries));
    Path main = write("main.ofn", "Ontology(<urn:main> Import(<urn:x:a/{e}.ofn>))");
    Ontology ontology = new OntologyLoader(false, true).load(main);
    assertEquals(
        expected == null ? List.of("main.ofn") : List.of("main.ofn", expected + "/{e}.ofn"),
        files(ontology));
    assertEquals(expected == null ? 1 : 0, ontology.skippedImports.size());
    assertEquals(warnings, ontology.warnings.size());
  }

  @Test
  void aBrokenCatalogIsRefusedWithItsLine() throws IOException {
    Path catalog = write("catalog-v001.xml", "\n" + catalog("\n<uri name=a/>"));
    Path main = write("main.ofn", "Ontology(Import(<urn:a>))");
    String message = assertThrows(InputException.class, () -> load(main)).getMessage();
    assertTrue(message.startsWith(catalog + ":3: "), message);
  }

  private static String catalog(String entries) {
    return "<?xml version='1.0'?><catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
        + entries
        + "</catalog>";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> files(Ontology ontology) {
    return ontology.files.keySet().stream()
        .map(name -> folder.relativize(Path.of(name)).toString().replace('\\', '/'))
        .toList();
  }

  private static Ontology load(Path file) throws IOException {
    return new OntologyLoader(false, false).load(file);
  }
}
