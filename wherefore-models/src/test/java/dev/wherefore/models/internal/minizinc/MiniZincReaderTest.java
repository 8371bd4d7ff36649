package dev.wherefore.models.internal.minizinc;

import static dev.wherefore.models.internal.minizinc.Models.OPTIONS;
import static dev.wherefore.models.internal.minizinc.Models.conflicts;
import static dev.wherefore.models.internal.minizinc.Models.read;
import static dev.wherefore.models.internal.minizinc.Models.saved;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.VerificationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MiniZincReaderTest {
  @TempDir Path folder;

  @Test
  void whatTheCompilerWouldHideIsBlamed() throws IOException {
    String model =
        """
        var 1..3: x; var 1..3: y; var int: total; var bool: b;
        constraint x = y;
        constraint x < y;
        constraint x < y;
        constraint total = 10 * x;
        constraint total > 30;
        constraint 1 > 2;
        constraint b;
        constraint not b;
        constraint 2 > 1;
        """;
    Formula formula = read(folder, model);
    assertEquals(9, formula.items().size());
    assertEquals(
        Set.of(List.of(2, 3), List.of(2, 4), List.of(5, 6), List.of(7), List.of(8, 9)),
        conflicts(formula, Item::line));
  }

  @Test
  void instancesHaveLinesIndicesAndNames() throws IOException {
    String model =
        """
        enum Colour = {red, green};
        array[Colour, 1..2] of var Colour: x;
        constraint :: "rows" forall(c in Colour)((x[c, 1] != x[c, 2]) :: "row \\(c)");
        constraint
          x[green, 1] = red /\\
          forall(y in x)(y <= green) /\\
          forall(i in 2..2)(x[green, i] = red);
        """;
    Formula formula = read(folder, model);
    assertEquals(
        Set.of(
            List.of(
                "3 rows: row green for c=green",
                "5 x[green, 1] = red",
                "7 x[green, i] = red for i=2")),
        conflicts(formula, item -> item.line() + " " + item.name()));
    assertEquals("x[red,2] = green", formula.describe(4));
    ModelSource whole = saved(folder, model).withStatementsOnly(true);
    assertEquals(Set.of(List.of(3, 4)), conflicts(FormulaReader.read(whole, OPTIONS), Item::line));
  }

  @Test
  void includedFilesAndDataAreReadAndNothingIsWrittenBesideThem() throws IOException {
    Path rules = Files.createDirectory(folder.resolve("my rules"));
    Files.writeString(rules.resolve("a.mzn"), "include \"b.mzn\";\nconstraint x > low");
    Files.writeString(rules.resolve("b.mzn"), "% the top\r\n\r\nconstraint x < high;", UTF_16);
    Path dzn = Files.writeString(folder.resolve("low"), "\uFEFFlow = 5");
    Path json = Files.writeString(folder.resolve("high"), " {\"high\": 6}");
    String model =
        "include \"my rules/a.mzn\"; include \"my rules/../my rules/b.mzn\";"
            + "int: low; int: high; var 0..9: x;";
    Formula formula =
        FormulaReader.read(saved(folder, model).withData(List.of(dzn, json)), OPTIONS);
    assertEquals(
        Set.of(List.of(rules.resolve("b.mzn") + ":3", rules.resolve("a.mzn") + ":2")),
        conflicts(formula, item -> item.source().orElseThrow().file() + ":" + item.line()));
    try (Stream<Path> files = Files.walk(folder)) {
      assertEquals(5, files.filter(Files::isRegularFile).count());
    }
  }

  @Test
  void anUndefinedValueIsBlamedAndExplained() throws IOException {
    List<String> warnings = new ArrayList<>();
    String model = "array[1..2] of var 1..9: x;\nconstraint forall(i in 1..2)(x[i] < x[i + 1]);";
    Formula formula = FormulaReader.read(saved(folder, model), OPTIONS.withWarnings(warnings::add));
    assertEquals(Set.of(List.of("x[i] < x[i + 1] for i=2")), conflicts(formula, Item::name));
    assertTrue(warnings.get(0).contains("m.mzn:2: an undefined result"), warnings::toString);
  }

  @Test
  void theLibraryComesBeforeALocalFileOfTheSameName() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path own = Files.writeString(folder.resolve("table.mzn"), "constraint false;");
    String model = "include \"%s\"; var 1..2: x; constraint x > 1;";
    Formula formula =
        FormulaReader.read(
            saved(folder, model.formatted("table.mzn")), OPTIONS.withWarnings(warnings::add));
    assertEquals(Set.of(), conflicts(formula, Item::name));
    assertTrue(
        warnings.get(0).contains("m.mzn:1: \"table.mzn\" is taken from"), warnings::toString);
    assertEquals(
        Set.of(List.of("false")), conflicts(read(folder, model.formatted(own)), Item::name));
  }

  @Test
  void optionalBooleansAndAnEmptyArrayOfSetsAreRead() throws IOException {
    String model =
        """
        var opt bool: p; array[1..0] of var set of 1..2: none;
        constraint p /\\ occurs(p);
        constraint p = false;
        """;
    assertEquals(Set.of(List.of(1, 3)), conflicts(read(folder, model), Item::number));
  }

  @Test
  void anAssumedRangeGetsAWarningAndAnExactOneDoesNot() throws IOException {
    List<String> warnings = new ArrayList<>();
    String model = "var int: a; var int: b; constraint a > 5000000000; constraint b < 2;";
    for (String more : List.of("", "constraint a * b = 7;")) {
      assertEquals(List.of(), warnings);
      Formula formula =
          FormulaReader.read(saved(folder, model + more), OPTIONS.withWarnings(warnings::add));
      assertEquals(more.isEmpty() ? 0 : 1, conflicts(formula, Item::number).size());
    }
    assertTrue(warnings.get(0).contains("a has no bounds"), warnings::toString);
  }

  @Test
  void variablesWithoutBoundsMayBeMultiplied() throws IOException {
    String model =
        """
        var int: a; var int: b; var int: cost = a * b;
        constraint a = 3 /\\ b >= 7;
        constraint cost < 21;
        solve minimize cost;
        """;
    assertEquals(Set.of(List.of(2, 2, 3)), conflicts(read(folder, model), Item::line));
  }

  /** In the hard part, a global would slow down every call of the oracle, needed or not. */
  @Test
  void globalsAndLookUpsBelongToTheirItems() throws IOException {
    String model =
        """
        include "globals.mzn"; array[1..2] of var 1..2: x; var 0..9: y;
        constraint table(x, [| 1, 1 | 2, 1 |]);
        constraint circuit(x);
        constraint y = [| 3, 4 | 5, 9 |][x[1], x[2]];
        """;
    assertTrue(
        ModelClauses.of(read(folder, model)).network().hard().stream().allMatch(Node::isFixed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraint x > ;                 | m.mzn:2: minizinc: syntax error
          constraint x > y;                | m.mzn:2: minizinc: type error: undefined identifier
          int: n; constraint x > n;        | `n' must be defined
          include "none.mzn";              | m.mzn:2: minizinc: include error
          constraint assert(false, "why"); | m.mzn:2: minizinc: assertion failed: why
          array[1..2] of var 0.0..1.0: f;  | m.mzn:2: f: float variables are not supported
          """)
  void aFaultIsToldByTheUsersFileAndLine(String line, String message) {
    String told =
        assertThrows(InputException.class, () -> read(folder, "var 1..3: x;\n" + line))
            .getMessage();
    assertTrue(told.contains(message), told);
  }

  /** The compiler sees a bound that a constraint gives only when there are no guards. */
  @Test
  void verifyingFindsARepairThatFailsAtTheSource() throws IOException {
    Formula formula = read(folder, "var 1..9: x; constraint x <= 3; constraint ub(x) > 3;");
    Constraints<Item> constraints = Constraints.of(formula);
    assertEquals(List.of(), Mcs.one(constraints, OPTIONS).best().orElseThrow().members());
    assertThrows(VerificationException.class, () -> Mcs.one(constraints, OPTIONS.withVerify(true)));
  }

  @Test
  void aMissingCompilerIsNamed() {
    System.setProperty("wherefore.minizinc", folder.resolve("absent").toString());
    try {
      String told =
          assertThrows(InputException.class, () -> read(folder, "var 1..3: x;")).getMessage();
      assertTrue(told.contains("install MiniZinc"), told);
    } finally {
      System.clearProperty("wherefore.minizinc");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | int: n;
          true  | n = 3; include "globals.mzn";
          true  | var 1..3: x constraint x > 1 solve satisfy
          false | constraint "a; b": x > 1
          false | constraint a # one; constraint two
          false | * from a model; constraint 3 is slack;
          false | +1 x1 +1 x2 >= 1;
          false | H_1, e -> f. % see: var x: y;
          """)
  void onlyMiniZincIsRecognised(boolean expected, String text) {
    assertEquals(expected, new MiniZincFormat().recognises(List.of(text)));
  }
}
