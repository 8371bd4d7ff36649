package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.text.Decoding;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String RDF =
      "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:o='http://www.w3.org/2002/07/owl#'>";

  @Test
  void aHugeHeaderDeclaresNothing() throws IOException {
    Invocation run =
        Invocation.withInput("p cnf 2000000000 1\n2 0\n", "maxsat", "-", "--format", "jsonl");
    assertEquals("01", run.results().get(0).get("model").asText());
    assertTrue(run.err().contains("<stdin>:1: a header may declare at most"), run.err());
  }

  @Test
  void onlyAModelNeedsSmallVariableNumbers() {
    String far = "1 2000000000 0\n";
    assertRefused("at most 100000000", Invocation.withInput(far, "maxsat", "-"));
    assertEquals(0, Invocation.withInput(far, "mus", "-").exit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mus     | bool a constraint                                | (                         | a   |
          justify | Prefix(:=<urn:t#>) Ontology(SubClassOf(:A        | ObjectSomeValuesFrom(:r   | :A  | ))
          justify | (implies A                                       | (some r                   | A   | )
          justify | Prefix: : <urn:t#> Ontology: ObjectProperty: r Class: A SubClassOf: | r some ( | A  |
          mus     | <instance format="XCSP3"><variables><var id="y">0 1</var></variables><constraints><intension> | not( | y | </intension></constraints></instance>
          """)
  void nestingWorksUpToItsLimit(
      String command, String head, String open, String core, String tail) {
    IntFunction<Invocation> nested =
        depth ->
            Invocation.withInput(
                head
                    + " "
                    + (open + (open.endsWith("(") ? "" : " ")).repeat(depth)
                    + core
                    + ")".repeat(depth)
                    + (tail == null ? "" : tail),
                command,
                "-",
                command.equals("mus") ? "--all" : "--unsatisfiable");
    assertEquals("", nested.apply(490).err());
    assertRefused("nested at most 500 deep", nested.apply(510));
    assertRefused("nested at most 500 deep", nested.apply(50_000));
  }

  @Test
  void entitiesMayBeManyButNotLarge() {
    StringBuilder tower = new StringBuilder("<!DOCTYPE r:RDF [<!ENTITY e0 'urn:t#'>");
    for (int level = 1; level < 10; level++) {
      tower.append("\n<!ENTITY e%d '%s'>".formatted(level, ("&e" + (level - 1) + ";").repeat(10)));
    }
    assertRefused(":4: the entity e3 expands", justify(tower + "]>" + RDF + "</r:RDF>"));
    String uses = "]>" + RDF + "<o:Class r:about='&e;A'/>".repeat(70_000) + "</r:RDF>";
    assertEquals("", justify("<!DOCTYPE r:RDF [<!ENTITY e 'urn:t#'>" + uses).err());
    assertRefused(
        "ten times as long",
        justify("<!DOCTYPE r:RDF [<!ENTITY e '" + "u".repeat(9000) + "'>" + uses));
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            Arrays.fill(bytes, from, from + length, (byte) '1');
            return length;
          }
        };
    assertRefused(":1: a line may be at most 64 MB", Invocation.withStream(endless, "mus", "-"));
  }

  @Test
  void unpackingIsBounded() throws IOException {
    byte[] large = gzip(new byte[] {'c'}, 2_000_000);
    IOException refused =
        assertThrows(
            IOException.class,
            () -> Decoding.text(new ByteArrayInputStream(large), 1_000_000).readAllBytes());
    assertTrue(refused.getMessage().contains("more than 1 MB"));
    byte[] thrice = gzip(gzip(gzip("1 1 0\n".getBytes(UTF_8), 1), 1), 1);
    assertEquals(0, Invocation.withStream(new ByteArrayInputStream(thrice), "mus", "-").exit());
    assertRefused(
        "more than 3 times",
        Invocation.withStream(new ByteArrayInputStream(gzip(thrice, 1)), "mus", "-"));
  }

  private static byte[] gzip(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BufferedOutputStream(new GZIPOutputStream(packed))) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  private static Invocation justify(String ontology) {
    return Invocation.withInput(ontology, "justify", "-", "--unsatisfiable");
  }

  private static void assertRefused(String cause, Invocation run) {
    assertEquals(2, run.exit(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }
}
