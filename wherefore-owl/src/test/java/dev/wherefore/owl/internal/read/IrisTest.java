package dev.wherefore.owl.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrisTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "file:///zoo/cats/, Lion, file:///zoo/cats/Lion",
    "file:/zoo/cats, ../../../Lion, file:/Lion",
    "file:///zoo/cats, /Lion, file:///Lion",
    "urn:zoo:cats#old, #Lion, urn:zoo:cats#Lion",
    "urn:zoo/cats, Lion, urn:zoo/Lion",
    "urn:zoo:cats, ./Lion, urn:Lion",
    "http://zoo.example/cats?v=1/2, ?v=3, http://zoo.example/cats?v=3",
    "http://zoo.example/cats?v=1/2, '', http://zoo.example/cats?v=1/2",
    "http://zoo.example?v=1/2, Lion, http://zoo.example/Lion",
    "http://zoo.example/a//b, ../Lion#x/../y, http://zoo.example/a/Lion#x/../y",
    "http://zoo.example/a, //other.example/b/./c/.., http://other.example/b/",
    "http://zoo.example/a, http://zoo.example/b/../c, http://zoo.example/b/../c"
  })
  void resolves(String base, String reference, String expected) {
    assertEquals(expected, Iris.resolve(base, reference));
  }

  @Test
  void dotSegmentsWalkAStackOfFolders() {
    Random random = new Random(1);
    List<String> segments = List.of("a", "b.", ".", "..", "..c", "d;e");
    for (int round = 0; round < 2000; round++) {
      String base = "http://h/" + "x/y/z/".substring(0, random.nextInt(7));
      List<String> steps = new ArrayList<>();
      boolean fromRoot = random.nextInt(4) == 0;
      List<String> path = new ArrayList<>(List.of(base.substring(9).split("/", -1)));
      path.subList(fromRoot ? 0 : path.size() - 1, path.size()).clear();
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        String step = segments.get(random.nextInt(segments.size()));
        steps.add(step);
        if (step.equals("..") && !path.isEmpty()) {
          path.remove(path.size() - 1);
        }
        boolean isDot = step.equals(".") || step.equals("..");
        if (!isDot || left == 1) {
          path.add(isDot ? "" : step);
        }
      }
      String tail = List.of("", "?q/../r", "#f").get(random.nextInt(3));
      String reference = (fromRoot ? "/" : "") + String.join("/", steps) + tail;
      assertEquals(
          "http://h/" + String.join("/", path) + tail,
          Iris.resolve(base, reference),
          base + " " + reference);
    }
  }

  /** The import calls its own class #B, and the importer calls that by the file's name. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          up.ttl | <#B> <RDFSsubClassOf> <../C> .
          up.owl | <r:Description xmlns:r='RDF' xmlns:s='RDFS' r:ID='B'><s:subClassOf r:resource='../C'/></r:Description>
          up.owx | <Ontology><SubClassOf><Class IRI='#B'/><Class xml:base='../x/' IRI='../C'/></SubClassOf></Ontology>
          up.owx | <Ontology><Prefix name='' IRI='#'/><SubClassOf><Class abbreviatedIRI=':B'/><Class IRI='./../C'/></SubClassOf></Ontology>
          up.ofn | Prefix(:=<#>) Ontology(SubClassOf(:B <../C>))
          up.omn | Prefix: : <#> Ontology: Class: <../C> Class: B SubClassOf: <x/../../C>
          a(b.ttl | <#B> <RDFSsubClassOf> <../C> .
          a%28b.ttl | <#B> <RDFSsubClassOf> <../C> .
          """)
  void everySyntaxSpellsAFilesBaseAlike(String name, String text) throws IOException {
    Path inner = Files.createDirectories(folder.resolve("in side"));
    Files.writeString(
        inner.resolve(name.replace("%28", "(")),
        text.replace("RDFS", Terms.RDFS).replace("RDF", Terms.RDF));
    Path main =
        Files.writeString(
            inner.resolve("main.ttl"),
            "<> owl:imports <%s> . <#A> rdfs:subClassOf <%1$s#B> .".formatted(name));
    String b = "<" + inner.toUri() + name + "#B>";
    Ontology read = new OntologyLoader(false, false).load(main);
    assertEquals(
        Stream.of(
                "SubClassOf(<" + main.toUri() + "#A> " + b + ")",
                "SubClassOf(" + b + " <" + folder.toUri() + "C>)")
            .sorted()
            .toList(),
        read.axioms.keySet().stream().map(Object::toString).sorted().toList());
    assertEquals(read.terms.find(main.toUri() + "#A"), new Names(read).find("<#A>", 'C'));
  }
}
