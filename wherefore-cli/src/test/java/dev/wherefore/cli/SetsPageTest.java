package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

class SetsPageTest {
  private static Browser browser;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void rootsComeFirstAndTicksShowWhatBreaks() throws IOException {
    browser.open(
        folder,
        "justify",
        Invocation.example("zoo.ofn"),
        "--unsatisfiable",
        "--all",
        "-r",
        "hermit");
    assertEquals(List.of("Root causes (3)", "Inherited faults (3)"), browser.texts("main h2"));
    assertEquals(2, browser.all("main svg").size());
    browser.tabTo("main input");
    browser.press(Keys.SPACE);
    assertEquals(
        "Removing 1 axiom breaks 4 of the 6 listed justifications.", browser.text("#tally"));
    browser.screenshot("ontology");
    browser.press(Keys.SPACE);
    browser.tabTo("#apply");
    browser.press(Keys.ENTER);
    assertEquals(
        "Removing 2 axioms breaks 6 of the 6 listed justifications.", browser.text("#tally"));
  }

  @Test
  void hypothesesAreInAllSomeOrNoneOfTheExplanations() throws IOException {
    Path rules = Files.writeString(folder.resolve("r.atms"), "A, B -> obs. A, C -> obs. D -> x.");
    browser.open(folder, "abduce", rules.toString(), "--all");
    assertEquals(List.of("A"), browser.texts("#in-all .text"));
    assertEquals(List.of("B", "C"), browser.texts("#in-some .text").stream().sorted().toList());
    assertEquals(List.of("D"), browser.texts("#in-none .text"));
    browser.screenshot("explanations");
  }

  @Test
  void propertiesLabelTheEdgesAndAreNoNodes() throws IOException {
    String text =
        """
        Prefix(:=<urn:t#>) Prefix(other:=<urn:other#>) Ontology(
        SubClassOf(:Oven ObjectSomeValuesFrom(:holds ObjectIntersectionOf(:Loaf other:Loaf)))
        InverseObjectProperties(:holds :liesIn) SubObjectPropertyOf(:liesIn :touches)
        ObjectPropertyRange(:touches :Food) SubClassOf(:Oven :Tool)
        DisjointClasses(:Food :Tool :Person))
        """;
    browser.open(
        folder,
        "justify",
        Files.writeString(folder.resolve("oven.ofn"), text).toString(),
        "--unsatisfiable");
    assertEquals(
        List.of("", "Food", "Loaf", "Loaf", "Oven", "Tool"),
        browser.texts(".graph g text").stream().sorted().toList());
    assertEquals(
        List.of("disjoint with", "holds some", "is a", "is a", "is a", "range of touches"),
        browser.texts(".graph text.edge").stream().sorted().toList());
    browser.screenshot("edges");
  }

  @Test
  void aThousandClassesAreDrawnAPageAtATimeAndCanBeSearched() throws IOException {
    StringBuilder text =
        new StringBuilder("Prefix(:=<urn:t#>) Ontology(SubClassOf(:Root owl:Nothing)");
    IntStream.range(0, 1000).forEach(i -> text.append(" SubClassOf(:Leaf" + i + " :Root)"));
    browser.open(
        folder,
        "justify",
        Files.writeString(folder.resolve("big.ofn"), text + ")").toString(),
        "--unsatisfiable");
    assertEquals(51, browser.all("details").size());
    browser.press("/", "leaf987");
    assertEquals(1, browser.all("details").size());
    assertTrue(browser.text("summary").contains("inherited from Root"));
    browser.screenshot("search");
  }

  @Test
  void theSourceShowsTheBlamedLines() throws IOException {
    Path unused = Needs.program("minizinc");
    browser.open(
        folder,
        "mus",
        Invocation.example("theatre.mzn"),
        "--data",
        Invocation.example("theatre.dzn"));
    assertEquals(List.of("9", "10", "12", "13"), browser.texts(".line:has(mark) .number"));
    assertTrue(browser.texts(".instances li").contains("s=senior, d=Tue"));
    assertTrue(browser.texts(".graph text").contains("on_duty[Wed]"));
    browser.screenshot("source");
    browser.tabTo("main li:last-child input");
    browser.press(Keys.SPACE);
    assertEquals(List.of("12", "13"), browser.texts(".line.cut .number"));
    browser.all("#marked option").get(1).click();
    assertEquals(2, browser.all("mark").size());
    int shown = browser.all(".line").size();
    browser.all(".fold").get(0).click();
    assertTrue(browser.all(".line").size() > shown);
  }

  @Test
  void labelsStayText() throws IOException {
    String label = "</script><img src=x onerror=alert(1)><!-- &amp;";
    String text =
        "Ontology(AnnotationAssertion(rdfs:label <urn:A> \""
            + label
            + "\") SubClassOf(<urn:A> owl:Nothing))";
    browser.open(
        folder,
        "justify",
        Files.writeString(folder.resolve("odd.ofn"), text).toString(),
        "--unsatisfiable");
    assertTrue(browser.text("summary").contains(label));
    assertEquals(List.of(), browser.all("img"));
    browser.screenshot("labels");
  }

  @ParameterizedTest
  @CsvSource({
    "mus, laptop.gcnf, breaks",
    "mcs, laptop.gcnf, carries out",
    "abduce, car.abd, breaks"
  })
  void otherCommandsListTheSameSetsAsInJson(String command, String example, String effect)
      throws IOException {
    String file = Invocation.example(example);
    browser.open(folder, command, file, "--all");
    assertEquals(
        Invocation.of(command, file, "--all", "--format", "jsonl").results().size(),
        browser.all(".set").size());
    assertEquals(command.equals("mus") ? 1 : 0, browser.all("#fix").size());
    browser.all("main input").get(0).click();
    assertTrue(browser.text("#tally").contains(effect));
    browser.screenshot(command);
  }
}
