package dev.wherefore.owl.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables below, a tilde ends a line and a bang is a tab. */
class TablesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private Ontology ontology;

  @BeforeEach
  void load() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("in.ofn"),
            """
            Prefix(:=<urn:t#>) Ontology(
            AnnotationAssertion(rdfs:label :A "heart, left")
            AnnotationAssertion(rdfs:label :C "a \\"c\\"; d")
            SubClassOf(:A :B) SubClassOf(:B :C))
            """);
    ontology = new OntologyLoader(false, false).load(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A!B~!B!!C                                       | 0
          A,B~B,C                                         | 0
          \ufeffsep=;~A;B~;;~B;C;~                        | 0
          sep=/~A/B~B/C                                   | 0
          Questions,,~sub,super,note~A,B,x~B,C,           | 2
          Superclass,Subclass~B,A~C,B                     | 1
          heart, left;B;x~B;C;y, z                        | 0
          A,B,x; y~B,C,z; w                               | 0
          "heart, left","B","two~lines"~B,"a ""c""; d"    | 0
          ,A, B~"# no, row",~,B, C                        | 0
          """)
  void questionsReadAlikeHoweverTheyWereSaved(String table, int headings) throws IOException {
    assertEquals(
        List.copyOf(ontology.axioms.keySet()),
        QuestionParser.table(file(table), ontology, warnings::add));
    assertEquals(headings, warnings.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,B~B;C~A;C            | 1 | on every line alike
          sep=,~A,B,"x~y"~B,Z    | 4 | no class 'Z'
          A,B,C~B,,C             | 2 | same columns
          A B                    | 1 | no line has that
          """)
  void badQuestionsNameTheirLine(String table, int line, String cause) {
    InputException fault =
        assertThrows(
            InputException.class, () -> QuestionParser.table(file(table), ontology, warnings::add));
    assertEquals(line, fault.line(), fault::getMessage);
    assertTrue(fault.getMessage().contains(cause), fault::getMessage);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1.5,A SubClassOf B~2,B SubClassOf C               | 1.5 2
          weight;axiom~1,5;'heart, left' SubClassOf B       | 1.5
          "0,125",A SubClassOf B                            | 0.125
          1,5!A SubClassOf B~2,125!B SubClassOf C           | 1.5 2.125
          1.125!A SubClassOf B                              | 1.125
          1.234,5;A SubClassOf B~1 000;B SubClassOf C       | 1000 1234.5
          "1,234.5",A SubClassOf B                          | 1234.5
          1,500;A SubClassOf B                              | decimals or thousands
          1,5;A SubClassOf B~2.000;B SubClassOf C           | decimals or thousands
          1,5,A SubClassOf B                                | table:1:
          axiom;weight~A SubClassOf B;2,5                   | 2.5
          "#N/A",A SubClassOf B~1,B SubClassOf C           | table:1:
          -1;A SubClassOf B                                 | not negative
          """)
  void weightsTakeADecimalCommaUnlessItIsAmbiguous(String table, String expected)
      throws IOException {
    Path file = file(table);
    if (Character.isDigit(expected.charAt(0))) {
      assertEquals(
          expected,
          AxiomWeights.read(file, ontology, warnings::add).values().stream()
              .sorted()
              .map(BigDecimal::toPlainString)
              .collect(Collectors.joining(" ")));
    } else {
      InputException fault =
          assertThrows(
              InputException.class, () -> AxiomWeights.read(file, ontology, warnings::add));
      assertTrue(fault.getMessage().contains(expected), fault::getMessage);
    }
  }

  private Path file(String table) throws IOException {
    return Files.writeString(
        folder.resolve("table"), table.replace("~", "\r\n").replace('!', '\t'));
  }
}
