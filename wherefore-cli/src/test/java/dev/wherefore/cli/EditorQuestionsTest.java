package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code justify} with --equivalent, --since and --why-not. */
class EditorQuestionsTest {
  private static final String GARDEN = Invocation.example("garden.ofn");
  private static final String RELEASE = Invocation.example("garden-release.ofn");
  private static final String LOST = "Lavender SubClassOf BeePlant";

  @TempDir Path folder;

  private String file(String name, String axioms) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), "Prefix(:=<urn:t#>) Ontology(" + axioms + ")")
        .toString();
  }

  private static Invocation json(String... args) {
    return Invocation.of(
        Stream.concat(Stream.of("justify", "--format", "jsonl", "--verify"), Stream.of(args))
            .toArray(String[]::new));
  }

  private static String plain(JsonNode node) {
    return node.toString().replaceAll("urn:t#|https://example.org/garden#|[<>\"]", "");
  }

  @Test
  void equivalentClassesAreGroupedRankedAndFixed() throws IOException {
    String cycle = file("c.ofn", "EquivalentClasses(:A :B) SubClassOf(:B :C) SubClassOf(:C :A)");
    Invocation run = json(cycle, "--equivalent", "--fail-on-finding");
    assertEquals(1, run.exit());
    assertEquals(
        List.of("EquivalentClasses(A C)", "EquivalentClasses(B C)"),
        run.results().stream().map(line -> plain(line.get("entailment"))).toList());
    assertEquals("[[A,B,C]]", plain(run.summary().get("groups")));
    assertEquals(2, run.summary().at("/impact/0/entailments").asInt());

    String fixed = folder.resolve("fixed.ofn").toString();
    assertEquals(
        1,
        json(cycle, "--equivalent", "--fix", "--repaired", fixed)
            .results()
            .get(0)
            .get("cost")
            .asInt());
    assertEquals(0, json(fixed, "--equivalent", "--fail-on-finding").exit());
    String inconsistent = file("i.ofn", "ClassAssertion(owl:Nothing :a)");
    assertEquals(1, json(inconsistent, "--equivalent", "--fail-on-finding").exit());
  }

  @Test
  void aFixSinceAnOlderVersionTakesOnlyNewAxioms() throws IOException {
    String old =
        "DisjointClasses(:X :Y) SubClassOf(:A :X) SubClassOf(:B :X) SubClassOf(:C owl:Nothing)";
    String newer = file("new.ofn", old + " SubClassOf(:A :Y) SubClassOf(:B :Y)");
    Invocation listed = json(newer, "--unsatisfiable", "--since", file("old.ofn", old));
    assertEquals(
        List.of("[SubClassOf(A Y)]", "[SubClassOf(B Y)]"),
        listed.results().stream().map(line -> plain(line.get("new"))).toList());
    assertTrue(listed.summary().get("verdict").asText().endsWith("left out as not new: 1."));
    assertEquals(
        "{kind:fix,axioms:[SubClassOf(A Y),SubClassOf(B Y)],cost:2}",
        plain(json(newer, "--fix", "--since", file("old.ofn", old)).results().get(0)));
    assertEquals(0, json(newer, "--since", newer, "--fail-on-finding").exit());
    assertEquals(
        0,
        json(
                newer,
                "--axiom",
                "A SubClassOf X",
                "--since",
                file("old.ofn", old),
                "--fail-on-finding")
            .exit());
  }

  @Test
  void theOlderVersionHasACatalogOfItsOwn() throws IOException {
    String edit = file("edit.ofn", "Import(<urn:upper>) SubClassOf(:A :B)");
    String[] catalogs = new String[2];
    for (int i = 0; i < 2; i++) {
      file(i + "/u.ofn", i == 0 ? "" : "SubClassOf(:B :A)");
      catalogs[i] =
          Files.writeString(
                  folder.resolve(i + "/c.xml"),
                  "<catalog><uri name='urn:upper' uri='u.ofn'/></catalog>")
              .toString();
    }
    assertEquals(2, json(edit, "--catalog", catalogs[1], "--since", edit).exit());
    Invocation run =
        json(edit, "--catalog", catalogs[1], "--since", edit, "--old-catalog", catalogs[0]);
    assertEquals("[SubClassOf(B A)]", plain(run.results().get(0).get("new")));
  }

  @Test
  void candidatesAreWeighedListedAndKeptFromDoingHarm() throws IOException {
    String base =
        file(
            "b.ofn",
            "SubClassOf(:A :B) SubClassOf(:C :Z) SubClassOf(:K :B) DisjointClasses(:K :C)");
    String offers =
        file(
            "o.ofn",
            "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:A :Z) SubClassOf(:A :N) SubClassOf(:N :Z)");
    Path weights = Files.writeString(folder.resolve("w.tsv"), "2.5\tA SubClassOf Z\n");
    String why = "--why-not=A SubClassOf Z";
    assertEquals(
        "{kind:addition,entailment:SubClassOf(A Z),axioms:[SubClassOf(A Z)],cost:1}",
        plain(json(base, why, "--candidates", offers).results().get(0)));
    Invocation weighed = json(base, why, "--candidates", offers, "--weights", weights.toString());
    assertEquals(
        "[SubClassOf(A N),SubClassOf(N Z)]", plain(weighed.results().get(0).get("axioms")));
    Invocation all = json(base, why, "--candidates", offers, "--all", "--fail-on-finding");
    assertEquals(1, all.exit());
    assertEquals(
        "complete 2", all.summary().get("status").asText() + " " + all.summary().get("count"));

    Invocation none = json(base, why, "--candidates", file("h.ofn", "SubClassOf(:B :C)"));
    assertEquals("SubClassOf(K owl:Nothing)", plain(none.results().get(0).get("entailment")));
    assertEquals("[SubClassOf(B C)]", plain(none.results().get(0).get("new")));
    assertEquals(0, none.summary().get("count").asInt());
    String partial = file("p.ofn", "Import(<urn:gone>) SubClassOf(:A :B)");
    Invocation skipped = json(base, why, "--candidates", partial, "--skip-missing-imports");
    assertEquals("uncertain", skipped.summary().get("status").asText());
    // Only the candidates know N.
    assertEquals(
        1, json(base, "--why-not", "A SubClassOf N", "--candidates", offers).results().size());
  }

  @Test
  void partsNestAndWhatFollowsNeedsNothing() throws IOException {
    JsonNode parts = json(GARDEN, "--why-not", LOST).results().get(0);
    assertEquals("holds", parts.at("/routes/0/parts/0/state").asText());
    assertEquals(
        "{entailment:SubClassOf(LavenderFlower NectarFlower),axioms:[],state:missing,routes:[]}",
        plain(parts.at("/routes/0/parts/1/routes/0/parts/1")));
    Invocation follows = json(RELEASE, "--why-not", LOST, "--fail-on-finding");
    assertEquals(0, follows.exit());
    assertEquals(0, follows.results().get(1).get("cost").asInt());
    assertTrue(follows.summary().get("holds").asBoolean());
    String shrub = "--why-not=Basil SubClassOf Shrub";
    assertEquals("contradicted", json(RELEASE, shrub).results().get(0).get("state").asText());
    assertTrue(json(GARDEN, shrub).err().contains("Basil is unsatisfiable"));
  }

  @Test
  void aCommentKeepsItsLimitAndItsMarkup() throws IOException {
    String old =
        IntStream.range(0, 900)
            .mapToObj(i -> "SubClassOf(:Größe" + i + " :A)")
            .collect(
                Collectors.joining(
                    " ", "AnnotationAssertion(rdfs:label :A \"</summary> @team\") ", ""));
    String comment =
        Invocation.of(
                "justify",
                file("n.ofn", old + " SubClassOf(:A owl:Nothing)"),
                "--since",
                file("o.ofn", old),
                "--fix",
                "--format",
                "markdown")
            .out();
    int bytes = comment.getBytes(UTF_8).length;
    assertTrue(bytes > 59_000 && bytes <= 60_000, () -> bytes + " bytes");
    assertTrue(comment.startsWith("### New: 901 unsatisfiable classes\n"), comment);
    assertTrue(comment.contains("#### Fix of cost 1"));
    int shown = comment.split("<details>", -1).length - 1;
    assertEquals(shown, comment.split("</summary>", -1).length - 1);
    assertTrue(comment.contains("*" + (901 - shown) + " more left out"));
    assertFalse(comment.contains("@team"));
  }

  @Test
  void pagesMarkWhatIsNewAndWhatIsMissing() throws IOException {
    try (Browser browser = new Browser()) {
      browser.open(folder, "justify", GARDEN, "--since", RELEASE);
      assertTrue(browser.text("main").contains("NEW: Herb SubClassOf Perennial"));
      assertTrue(browser.text("main").contains("in the group Bush, Shrub"));
      assertEquals(2, browser.all("#fix li").size());
      browser.screenshot("since");
      browser.open(folder, "justify", GARDEN, "--why-not", LOST);
      assertEquals(3, browser.all("b.missing").size());
      assertEquals("+ LavenderFlower SubClassOf NectarFlower", browser.text("#additions li"));
      browser.screenshot("why-not");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --equivalent --inconsistent | exactly one of
          --why-not=x --equivalent | exactly one of
          --why-not=x --fix | --why-not takes none of
          --why-not=x --since=y | not as --since
          --why-not=x --weights=y | --weights needs --candidates
          --why-not=Basel | there is no class 'Basel'
          --unsatisfiable --candidates=y | --candidates needs --why-not
          --unsatisfiable --old-catalog=y | --old-catalog needs
          --since=nowhere.ofn | nowhere.ofn
          --since=- | not standard input
          --equivalent --count --format=markdown | no markdown
          """)
  void wrongCallsAreRefused(String flags, String message) {
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("justify", GARDEN), Stream.of(flags.split(" ", -1)))
                .toArray(String[]::new));
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(message), run::err);
  }

  @Test
  void noOutputReplacesAnImportOfTheOtherOntology() throws IOException {
    String imported = file("upper", "SubClassOf(:A :B)");
    String other = file("other.ofn", "Import(<http://example.org/upper>)");
    String before = Files.readString(Path.of(imported));
    assertEquals(2, json(GARDEN, "--since", other, "--output", imported).exit());
    assertEquals(
        2, json(GARDEN, "--why-not", LOST, "--candidates", other, "--output", imported).exit());
    assertEquals(before, Files.readString(Path.of(imported)));
    assertEquals(0, json(GARDEN, "--since", other).exit());
  }
}
