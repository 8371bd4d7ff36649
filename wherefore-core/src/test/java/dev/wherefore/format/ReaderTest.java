package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
  private static final String WCNF = "c var 1 Zürich\np wcnf 2 3 9\n9 1 2 0\n2.5 -1 0\n3 -2 0\n";
  private static final String WCNF_READ = "[Zürich or x2] 1:not Zürich@2.5 2:not x2@3";

  private final List<String> warnings = new ArrayList<>();
  private final Options options = Options.defaults().withWarnings(warnings::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h 1 0/4 -1 2 0                              | [x1] 1:not x1 or x2@4
          p wcnf 1 2/5 1 0/7 -1 0                     | [] 1:x1@5 2:not x1@7
          p wcnf 1 2 5/6 1 0/0 0                      | [x1] 1:false@0
          p cnf 2 2/1//2 0 -1 0/%/0                   | [] 1:x1 or x2@1 2:not x1@1
          p gcnf 2 3 7/{0} 1 0/{7} 2 0/{ 7 } -1 0     | [x1] 7:x2 and not x1@1
          c group 2 wish/c weight 2 0.5/{2} 1 0       | [] 2:wish@0.5
          c weight is prose here/c var too/1 1 0 c ok | [] 1:x1@1
          constraint 1: a note/p cnf 1 1/1 0          | [] 1:x1@1
          """)
  void readsEachDialect(String text, String expected) throws IOException {
    assertEquals(expected, show(formula(text.replace('/', '\n').getBytes(UTF_8))));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hello                       | 1 | expected a weight or h, found 'hello'
          h 1 0/-3 1 0                | 2 | cannot be negative
          h 1 0/h 2                   | 2 | the file ends before the 0
          h 1/h 2 0                   | 2 | line 1 lacks its final 0
          p cnf 1 1/1.5 0             | 2 | expected a literal
          p cnf 1 1/99999999999 0     | 2 | too large
          p cnf x 1                   | 1 | number of variables
          p dnf 1 1                   | 1 | expected cnf, wcnf or gcnf
          p cnf 1 1/1 0/p cnf 1 1     | 3 | at most one p line
          p gcnf 1 1 1/1 0            | 2 | expected a group
          1e999999999 1 0             | 1 | digits
          c weight 1 -2/{1} 1 0       | 1 | cannot be negative
          p cnf 1 2/1 0/%/-1 0        | 4 | only a 0 may follow
          h 1 0/m 1 0                 | 2 | use abduce
          """)
  void namesTheLineAndTheCause(String text, int line, String cause) {
    byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
    assertFault(assertThrows(InputException.class, () -> formula(bytes)), line, cause);
  }

  @Test
  void warnsOfAHeaderThatMiscounts() throws IOException {
    assertEquals("[] 1:x2@1", show(formula("p cnf 1 3\n2 0\n".getBytes(UTF_8))));
    assertEquals(
        List.of(
            "in:1: the header says 3 clauses, but there are 1",
            "in:1: the header says 1 variables, but 2 is used"),
        warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsFilesAsEditorsSaveThem(String encoding) throws IOException {
    String mark = encoding.equals("UTF-8") ? "\ufeff" : "";
    for (String ending : List.of("\r\n", "\r", " \t\n")) {
      String text = mark + WCNF.strip().replace("\n", ending).replace("3 -2", "3\u00a0-2");
      assertEquals(WCNF_READ, show(formula(text.getBytes(Charset.forName(encoding)))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void readsCompressedFilesWholeOrNotAtAll(String codec) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String part : List.of(WCNF.substring(0, 30), WCNF.substring(30))) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(codec, packed)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    assertEquals(WCNF_READ, show(formula(packed.toByteArray())));
    byte[] cut = Arrays.copyOf(packed.toByteArray(), packed.size() - 6);
    assertThrows(InputException.class, () -> formula(cut));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p wcnf 2 1/m 1 -2 0/mc 1 2 0/0.5 1 0 | [] 1:x1@0.5 => x1; not x2; x1 or x2
          c a -> b./m 1 0                      | [] => x1
          H, e -> obs. -> e./H -> false.       | [not H or not e or obs, e, not H] 1:H@1 => obs
          c -> obs./% remark/c.                | [not c or obs, c] => obs
          C1,/ m-2 -> explain.  m-2 -> obs.    | [not C1 or not m-2 or explain, not m-2 or obs] 1:C1@1 => explain
          """)
  void tellsAbdFromAtmsByContent(String text, String expected) throws IOException {
    AbductionProblem problem = abduction(text);
    List<String> goals =
        problem.manifestations().stream().map(problem.formula()::describe).toList();
    assertEquals(expected, show(problem.formula()) + " => " + String.join("; ", goals));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A -> b/B -> obs.    | 1 | the '.' that ends the rule
          A -> obs./A B -> c. | 2 | expected ',' or '->', found 'B'
          A, -b -> obs.       | 1 | expected a name
          A -> b.             | 0 | nothing to explain
          h 1 0               | 0 | nothing to explain
          """)
  void rejectsBadAbductionProblems(String text, int line, String cause) {
    assertFault(assertThrows(InputException.class, () -> abduction(text)), line, cause);
  }

  @Test
  void observesByNameAndRejectsUnknownNames() throws IOException {
    assertEquals(2, abduction("A -> b. A -> d.", "b", "d").manifestations().size());
    assertFault(assertThrows(InputException.class, () -> abduction("A -> b.", "x")), 0, "'x'");
  }

  private static void assertFault(InputException fault, int line, String cause) {
    assertEquals(line, fault.line());
    assertTrue(fault.getMessage().startsWith(line > 0 ? "in:" + line + ": " : "in: "));
    assertTrue(fault.getMessage().contains(cause), fault::getMessage);
  }

  private Formula formula(byte[] bytes) throws IOException {
    return FormulaReader.read(new ByteArrayInputStream(bytes), "in", options);
  }

  private AbductionProblem abduction(String text, String... observed) throws IOException {
    InputStream in = new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));
    return AbductionReader.read(in, "in", List.of(observed), options);
  }

  private static String show(Formula formula) {
    StringJoiner text = new StringJoiner(" ");
    text.add(formula.hardClauses().stream().map(formula::describe).toList().toString());
    formula.items().forEach(item -> text.add(item.number() + ":" + item + "@" + item.weight()));
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      in      | \\* plan *\\~Maximize~ gain: 3 oak~Subject To~ wood: oak <= 4~End | an LP file
      plan.lp | min: 3 oak + 2 elm;~2 oak + 1 elm >= 9;                   | an LP file
      in      | * plan~NAME plan~ROWS~ N gain~ L wood~COLUMNS             | an MPS file
      in      | variables {~  domain: [0, 9]~}                             | CP-SAT
      in      | {"variables":[{"domain":["0","9"]}]}                      | CP-SAT
      in      | (set-logic QF_LIA)                                        | SMT-LIB
      in      | {~ "@context": {}~}                                       | JSON-LD
      a.trig.gz | <urn:g> { }                                             | TriG
      in      | @prefix : <urn:t#> .                                      | justify
      """)
  void aFormatThatWeDoNotReadIsRefusedByName(String name, String text, String words) {
    ModelSource source =
        ModelSource.of(new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)), name);
    InputException refused =
        assertThrows(InputException.class, () -> FormulaReader.read(source, Options.defaults()));
    assertTrue(refused.getMessage().contains(words), refused::getMessage);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.lp", "a.mzn", "a.pb", "a.why"})
  void contentThatIsSureOutweighsTheName(String name) throws IOException {
    ModelSource source =
        ModelSource.of(new ByteArrayInputStream("p cnf 1 1\n1 0\n".getBytes(UTF_8)), name);
    assertEquals(1, FormulaReader.read(source, Options.defaults()).items().size());
  }

  @Test
  void rulesThatStartWithAFactOutweighTheNameToo() throws IOException {
    ModelSource source =
        ModelSource.of(
            new ByteArrayInputStream("day.\nRain, day -> obs.\n".getBytes(UTF_8)), "a.lp");
    assertEquals(
        "[Rain]",
        AbductionReader.read(source, List.of(), Options.defaults()).formula().items().toString());
  }
}
