package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest {
  private static final String ZOO = Invocation.example("zoo.ofn");
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private static List<String> headings(Invocation run) {
    assertEquals(0, run.exit(), run::err);
    return run.out()
        .lines()
        .filter(line -> line.endsWith("##"))
        .map(line -> line.substring(4, line.indexOf(']')))
        .toList();
  }

  @Test
  void theMarkdownIsRobots() throws IOException {
    String input =
        file(
            "a.ofn",
            "Ontology(<urn:x/a.owl> SubClassOf(<urn:A> <urn:B>) SubClassOf(<urn:B> <urn:C>))");
    Invocation run =
        Invocation.of(
            "explain", "-i", input, "-a", "A SubClassOf C", "-r", "ELK", "-e", path("e.md"), "-vv");
    assertEquals("", run.out() + run.err());
    assertEquals(
        """
        ## [A](urn:A) SubClassOf [C](urn:C) ##

          - [A](urn:A) SubClassOf [B](urn:B)
            - [B](urn:B) SubClassOf [C](urn:C)

        # Axiom Impact\s
        ## Axioms used 1 times
        - [A](urn:A) SubClassOf [B](urn:B) [a.owl]
        - [B](urn:B) SubClassOf [C](urn:C) [a.owl]



        # Ontologies used:\s
        - a.owl (urn:x/a.owl)
        """,
        Files.readString(folder.resolve("e.md")));
    assertEquals(
        "No explanations found.",
        Invocation.of("explain", "-i", input, "-M", "inconsistency").out());
  }

  @Test
  void labelsAndIrisCannotBecomeMarkup() throws IOException {
    String input =
        file(
            "a.ofn",
            "Ontology(AnnotationAssertion(rdfs:label <urn:A(1)> \"<b>*x*](y)\n# z\") SubClassOf(<urn:A(1)> <javascript:B>) SubClassOf(<javascript:B> owl:Nothing))");
    String out = Invocation.of("explain", "-i", input, "-u", "all").out();
    assertTrue(out.contains("  - [\\<b\\>\\*x\\*\\](y) \\# z](urn:A%281%29) SubClassOf B\n"), out);
  }

  @Test
  void eachChoiceOfClasses() {
    assertEquals(6, headings(Invocation.of("explain", "-i", ZOO, "-M", "unsatisfiability")).size());
    assertEquals(
        List.of("Penguin", "giant panda", "Ostrich"),
        headings(Invocation.of("explain", "-i", ZOO, "-u", "root", "-r", "hermit")));
    assertEquals(
        List.of("Ostrich", "Penguin", "penguin keeper", "penguin pool"),
        headings(Invocation.of("explain", "-i", ZOO, "-u", "most_general", "-r", "elk")));
    assertEquals(2, headings(Invocation.of("explain", "-i", ZOO, "-u", "random:2")).size());
    assertEquals(
        "z:EmperorPenguin\nz:GiantPanda\nz:Ostrich\nz:Penguin\nz:PenguinKeeper\nz:PenguinPool\n",
        Invocation.of("explain", "-i", ZOO, "-u", "list", "--prefix", "z: https://example.org/zoo#")
            .out());
    assertEquals(1, Invocation.of("explain", "-i", ZOO, "-u", "list", "--fail-on-finding").exit());
  }

  @Test
  void theElVerdictNamesTheFlagThatGoesFurther() {
    assertTrue(
        Invocation.of("explain", "-i", ZOO, "-u", "all", "-r", "el")
            .err()
            .contains("--reasoner auto"));
    String question = "'giant panda' SubClassOf inverse (eats) max 0 Plant";
    assertTrue(
        Invocation.of("explain", "-i", ZOO, "-a", question, "-r", "el")
            .err()
            .contains("--reasoner hermit"));
    assertEquals(
        List.of("Bear"),
        headings(
            Invocation.of(
                "explain",
                "-i",
                ZOO,
                "-r",
                "hermit",
                "-a",
                "Bear SubClassOf eats only (not Plant)")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl", "ofn", "owx", "omn", "ttl"})
  void theSavedAxiomsEntailTheSameAndKeepTheirLabels(String suffix) {
    String question = "'emperor penguin' SubClassOf Flier";
    String saved = path("part." + suffix);
    assertEquals(0, Invocation.of("explain", "-i", ZOO, "-a", question, "-o", saved).exit());
    assertEquals(
        List.of("emperor penguin"),
        headings(Invocation.of("explain", "-i", saved, "-a", question)));
    assertEquals(
        "No explanations found.", Invocation.of("explain", "-i", saved, "-u", "all").out());
  }

  @Test
  void rootsAndImpactAreInTheSummary() throws IOException {
    JsonNode summary =
        Invocation.of("justify", ZOO, "--unsatisfiable", "--format", "jsonl", "-r", "el").summary();
    assertEquals(
        "[\"https://example.org/zoo#Penguin\",\"https://example.org/zoo#Ostrich\"]",
        summary.get("roots").toString());
    assertEquals(5, summary.get("impact").get(0).get("entailments").asInt());
  }

  @Test
  void propertiesAreAskedOnRequest() throws IOException {
    String input =
        file(
            "a.ofn",
            "Ontology(ObjectPropertyRange(<urn:r> <urn:A>) ObjectPropertyRange(<urn:r> <urn:B>) DisjointClasses(<urn:A> <urn:B>))");
    assertEquals(0, Invocation.of("justify", input, "--unsatisfiable", "--fail-on-finding").exit());
    Invocation run =
        Invocation.of("justify", input, "--unsatisfiable", "--properties", "--fail-on-finding");
    assertEquals(1, run.exit());
    assertTrue(run.out().contains("r some Thing SubClassOf Nothing follows from"), run::out);
  }

  @Test
  void theFixHeedsWeightsAndProtectionAndGoesOnlyToANewFile() throws IOException {
    String upper = file("upper.ofn", "Ontology(<urn:upper> DisjointClasses(<urn:X> <urn:Y>))");
    String text =
        "Ontology(<urn:main> Import(<urn:upper>) AnnotationAssertion(rdfs:comment <urn:A> \"kept\")"
            + " SubClassOf(<urn:A> <urn:X>) SubClassOf(Annotation(rdfs:comment \"why\") <urn:A> <urn:Y>) SubClassOf(<urn:A> <urn:Y>)"
            + " SubClassOf(<urn:B> <urn:X>) SubClassOf(<urn:B> <urn:Y>))";
    String input = file("main.ofn", text);
    Invocation merged = Invocation.of("justify", input, "--fix", "--repaired", path("merged.owl"));
    assertTrue(
        merged.out().contains("X DisjointWith Y  [upper.ofn]") && merged.err().contains("merged"),
        merged::out);
    String weights =
        file("w.tsv", "weight\taxiom\n25E-1\tA SubClassOf X\n0.5\tSubClassOf(<urn:B> <urn:X>)\n");
    Invocation run =
        Invocation.of(
            "justify",
            input,
            "--fix",
            "--protect-imports",
            "--weights",
            weights,
            "--repaired",
            path("new.ttl"),
            "--format",
            "jsonl");
    assertEquals(
        "{\"kind\":\"fix\",\"axioms\":[\"SubClassOf(<urn:A> <urn:Y>)\",\"SubClassOf(<urn:B> <urn:X>)\"],\"cost\":1.5}",
        run.results().get(0).toString());
    for (String repaired : List.of("merged.owl", "new.ttl")) {
      assertTrue(Files.readString(folder.resolve(repaired)).contains("kept"));
      assertEquals(
          0,
          Invocation.of("justify", path(repaired), "--unsatisfiable", "--fail-on-finding").exit());
    }
    assertTrue(Files.readString(folder.resolve("new.ttl")).contains("owl:imports"));
    assertTrue(
        Invocation.of("justify", input, "--fix", "--protect", upper, "--protect", input)
            .out()
            .contains("there is no fix"));
    assertEquals(2, Invocation.of("justify", input, "--fix", "--repaired", path("new.ttl")).exit());
    assertEquals(2, Invocation.of("explain", "-i", input, "-u", "all", "-e", upper).exit());
    assertEquals(2, Invocation.of("explain", "-i", input, "-u", "all", "-o", upper).exit());
    assertTrue(Files.readString(Path.of(upper)).startsWith("Ontology(<urn:upper>"));
    assertTrue(
        Invocation.of(
                "justify", input, "--fix", "--weights", file("bad.tsv", "1\tA SubClassOf B\n"))
            .err()
            .contains("bad.tsv:1"));
  }
}
