package dev.wherefore.robot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
  private static final String PREFIXES =
      """
      Prefix(:=<http://purl.obolibrary.org/obo/T_>)
      Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
      """;

  @TempDir Path folder;

  /** Scones are unsatisfiable in OWL EL, and vegan flans only beyond it. */
  @BeforeEach
  void writeOntologies() throws IOException {
    write(
        "upper.ofn",
        """
        Ontology(<http://example.org/upper>
        DisjointClasses(:bread :cake) DisjointClasses(:plant :egg))
        """);
    write(
        "edit.ofn",
        """
        Ontology(<http://example.org/edit> Import(<http://example.org/upper>)
        Declaration(Class(:1)) AnnotationAssertion(rdfs:label :1 "plain scone")
        SubClassOf(:1 :bread) SubClassOf(:1 :cake)
        SubClassOf(:2 ObjectSomeValuesFrom(:has :egg)) SubClassOf(:2 :vegan)
        SubClassOf(:vegan ObjectAllValuesFrom(:has :plant)))
        """);
    Files.writeString(
        folder.resolve("catalog-v001.xml"),
        """
        <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <uri name="http://example.org/upper" uri="upper.ofn"/></catalog>
        """);
  }

  private void write(String name, String ontology) throws IOException {
    Files.writeString(folder.resolve(name), PREFIXES + ontology);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private void succeed(String call) throws Exception {
    RobotProcess run = RobotProcess.run(folder, call);
    assertEquals(0, run.exitCode(), run.printed());
  }

  private List<String> statements(String markdown) throws IOException {
    return read(markdown)
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .sorted()
        .toList();
  }

  @Test
  void itExplainsAsRobotDoesAndPassesTheOntologyOn() throws Exception {
    succeed(
        """
        merge -i edit.ofn -o before.ofn
        wherefore:explain -M unsatisfiability -e why.md
        wherefore:explain -M unsatisfiability -u list -r elk -e el.txt
        wherefore:explain -M unsatisfiability -r hermit -e hermit.md
        wherefore:explain -M unsatisfiability -f html -e why.html -o saved.ofn
        convert -o after.ofn
        explain -M unsatisfiability -u all -r hermit -e robot.md
        """);
    assertEquals(statements("robot.md"), statements("why.md"));
    assertEquals(statements("robot.md"), statements("hermit.md"));
    assertEquals("T:1\n", read("el.txt"));
    assertTrue(read("why.html").contains("<script") && read("why.html").contains("plain scone"));
    assertEquals(read("before.ofn"), read("after.ofn"));
    assertEquals(read("before.ofn"), read("saved.ofn"));
  }

  @Test
  void itSeesImportsPrefixesAndEarlierSteps() throws Exception {
    succeed(
        """
        --prefix "my: http://purl.obolibrary.org/obo/T_"
        wherefore:justify -i edit.ofn --fix --protect-imports -f jsonl -e fix.jsonl
        wherefore:explain -a "'plain scone' SubClassOf my:cake" -f text -e cake.txt
        remove --term my:cake
        wherefore:justify --axiom "T:1 SubClassOf Nothing" -e after.txt
        """);
    assertTrue(read("fix.jsonl").contains("\"cost\":2"), read("fix.jsonl"));
    assertFalse(read("fix.jsonl").contains("DisjointClasses"));
    assertTrue(read("cake.txt").contains("Found 1 justification"), read("cake.txt"));
    assertTrue(read("after.txt").contains("not entailed"), read("after.txt"));
  }

  @Test
  void aFindingEndsTheChainOnceItIsReported() throws Exception {
    RobotProcess run =
        RobotProcess.run(
            folder,
            "merge -i edit.ofn wherefore:explain -M unsatisfiability --fail-on-finding -e why.md"
                + " convert -o release.owl");
    assertEquals(1, run.exitCode());
    assertTrue(run.printed().contains("has a finding"), run.printed());
    assertTrue(read("why.md").contains("plain scone"));
    assertFalse(Files.exists(folder.resolve("release.owl")));
  }

  @Test
  void theCommandsOfTheManualWork() throws Exception {
    Path root = Path.of("..");
    Files.createDirectory(folder.resolve("examples"));
    for (String name : List.of("zoo", "garden", "garden-release")) {
      String example = "examples/" + name + ".ofn";
      Files.copy(root.resolve(example), folder.resolve(example));
    }
    for (String line :
        Files.readString(root.resolve("docs/robot.md")).replace("\\\n", "").lines().toList()) {
      if (line.startsWith("robot ")) {
        succeed(line.substring("robot ".length()));
      }
    }
    assertEquals(6, read("why.md").lines().filter(line -> line.endsWith(" ##")).count());
    assertTrue(read("fix.txt").contains("Fix of cost 2"), read("fix.txt"));
    assertTrue(read("collapsed.txt").contains("EquivalentTo"), read("collapsed.txt"));
    assertTrue(read("lost.txt").contains("cost 1"), read("lost.txt"));
    assertTrue(read("release.owl").contains("Lavender"));
  }

  @Test
  void anOlderVersionHasItsOwnCatalogAndSyntax() throws Exception {
    Files.writeString(
        folder.resolve("old.omn"),
        """
        Prefix: : <http://purl.obolibrary.org/obo/T_>
        Ontology: <http://example.org/edit> Import: <http://example.org/lower>
        Class: :bread
        Class: <http://purl.obolibrary.org/obo/T_1> SubClassOf: :bread
        """);
    write(
        "lower.ofn",
        "Ontology(<http://example.org/lower> DisjointClasses(:bread :cake) SubClassOf(:2 owl:Nothing))");
    Files.writeString(
        folder.resolve("old.xml"), read("catalog-v001.xml").replace("upper", "lower"));
    succeed(
        "merge -i edit.ofn wherefore:justify --unsatisfiable --since old.omn --old-catalog old.xml"
            + " -f jsonl -e new.jsonl");
    List<String> lines =
        read("new.jsonl").replace("http://purl.obolibrary.org/obo/", "").lines().toList();
    assertEquals(2, lines.size(), lines::toString);
    assertTrue(lines.get(0).contains("\"new\":[\"SubClassOf(<T_1> <T_cake>)\"]"), lines::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "-e edit.ofn, would overwrite the input",
    "-e a.ofn -o a.ofn, name the same file",
    "-m many, --max cannot be 'many'",
    "-f pdf, --format must be one of",
    "-r jfact, --reasoner must be"
  })
  void aWrongCallIsRefusedInPlainWords(String flags, String cause) throws IOException {
    String before = read("edit.ofn");
    String[] call = ("-i edit.ofn -M unsatisfiability " + flags).split(" ");
    for (int i = 0; i < call.length; i++) {
      call[i] = call[i].endsWith(".ofn") ? folder.resolve(call[i]).toString() : call[i];
    }
    Exception refusal = assertThrows(Exception.class, () -> new ExplainStep().execute(null, call));
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    assertEquals(before, read("edit.ofn"));
  }

  @Test
  void theJarHoldsNoLibraryAndNoNativeCode() throws IOException {
    try (ZipFile jar = new ZipFile("target/plugins/wherefore.jar")) {
      assertEquals(
          List.of(),
          jar.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .filter(name -> !name.matches("META-INF/.*|dev/wherefore/.*\\.(class|js|css)"))
              .toList());
    }
  }
}
