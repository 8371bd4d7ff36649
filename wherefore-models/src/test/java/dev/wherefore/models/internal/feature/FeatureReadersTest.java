package dev.wherefore.models.internal.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.configuration.Forced;
import dev.wherefore.configuration.Session;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FeatureReadersTest {
  private static final String TREE = "features\n\tA\n\t\toptional\n\t\t\tB\n";
  private static final String END = "</rule></constraints></featureModel>";
  private static final String STRUCT = "<featureModel>\n<struct><feature name='A'/></struct>\n";

  @TempDir Path folder;

  static Formula read(String text) throws IOException {
    return FormulaReader.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "in", Options.defaults());
  }

  private static List<String> items(Formula model) {
    return model.items().stream().map(item -> item.line() + " " + item.name()).toList();
  }

  private static Forced forced(Session session) {
    return session.forced(Options.defaults()).best().orElseThrow();
  }

  @Test
  void eachRelationAndConstraintIsAnItemWithItsLine() throws IOException {
    String text =
        """
        /* A comment
           of two lines */
        namespace Cars
        include
        \tBoolean.group-cardinality
        features
        \tBoolean Car {abstract, url 'http://a/{', nested {list [1, 2]},
            constraints [Car => "V 8" | Öl, Car]} // why not
        \t\tmandatory
        \t\t\tÖl {constraint !Tow's}

        \t\t[0..1]
        \t\t\t"V 8"
                                Tow's
        constraints
        \t(Öl |
        Car) /* both */
        """;
    assertEquals(
        List.of(
            "10 Öl is mandatory",
            "12 Car has at most one of V 8, Tow's",
            "7 Car => \"V 8\" | Öl",
            "7 Car",
            "10 !Tow's",
            "16 (Öl | Car)"),
        items(read(text)));
  }

  @Test
  void xmlNotesAreSkippedAndALongDisjunctionIsNotDeep() throws IOException {
    String chain = "<disj>".repeat(600) + "<var>A</var>" + "<var>A</var></disj>".repeat(600);
    String text =
        """

        <?xml version="1.0" encoding="UTF-8"?>
        <extendedFeatureModel><properties><graphics key="k"/></properties>
        <struct><and name="A"><description>a &amp; b</description>
        <feature name="B &amp; C" mandatory="true"><attribute name="price"/></feature></and></struct>
        <constraints><rule><description/><atmost1><var>A</var><var>B &amp; C</var></atmost1></rule>
        <rule>%s</rule></constraints><featureOrder><feature name="A"/></featureOrder>
        </extendedFeatureModel>"""
            .formatted(chain);
    assertEquals(
        List.of("5 B & C is mandatory", "6 atmost1(A, \"B & C\")", "7 A" + " | A".repeat(600)),
        items(read(text)));
  }

  @Test
  void aLargeAlternativeAllowsOneMember() throws IOException {
    Formula model =
        read(
            IntStream.range(0, 300)
                .mapToObj(i -> "\t\t\tF" + i + "\n")
                .collect(Collectors.joining("", "features\n\tA\n\t\talternative\n", "")));
    assertEquals(List.of("3 A has exactly one of F0, F1, F2 and 297 more"), items(model));
    Session session = Session.of(model);
    for (String member : List.of("F0", "F17", "F299")) {
      session.choose(member, true);
      assertEquals(299, forced(session).falseNames().size());
      session.retract(member);
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void importsAreMountedUnderTheirAliases() throws IOException {
    write("parts/tyre.uvl", TREE + "constraints\n\tA => B\n");
    Path wheel =
        write("parts/wheel.uvl", "imports\n\ttyre\nfeatures\n\tWheel\n\t\tmandatory\n\t\t\ttyre.A");
    Path bike =
        write(
            "bike.uvl",
            """
            imports
              parts.wheel as front
              parts.wheel as rear
              bell
            features
              Bike
                optional
                  front.Wheel
                  rear.Wheel
            constraints
              front.tyre.A & !rear.tyre.B
            """);
    List<String> warnings = new ArrayList<>();
    Formula model = FormulaReader.read(bike, Options.defaults().withWarnings(warnings::add));
    assertEquals(
        "true [Bike, front.Wheel, front.tyre.A, front.tyre.B],"
            + " false [rear.Wheel, rear.tyre.A, rear.tyre.B]",
        forced(Session.of(model)).toString());
    assertTrue(items(model).contains("6 rear.tyre: A => B"), items(model)::toString);
    assertEquals(wheel.toString(), model.items().get(1).source().orElseThrow().file());
    assertEquals(
        List.of(bike + ":4: the import bell is left out, as the tree lacks its root"), warnings);
  }

  @Test
  void aCycleOfImportsAndAWrongRootAreRefused() throws IOException {
    write("b.uvl", TREE);
    for (List<String> wrong : List.of(List.of("a.A", "cycle"), List.of("b.B", "only the root"))) {
      Path file = write("a.uvl", "imports\n\ta\n\tb\n" + TREE + "\t\t\t" + wrong.get(0));
      String message =
          assertThrows(InputException.class, () -> FormulaReader.read(file, Options.defaults()))
              .getMessage();
      assertTrue(message.contains(wrong.get(1)), message);
    }
  }

  static List<List<String>> refused() {
    String rule = TREE + "constraints\n\t";
    String deep =
        IntStream.range(0, 501)
            .mapToObj(i -> " ".repeat(2 * i + 1) + "F" + i + "\n" + " ".repeat(2 * i + 2) + "or\n")
            .collect(Collectors.joining("", "features\n", ""));
    return List.of(
        List.of(TREE + "\t\t\tInteger C", "5: features of type Integer are not supported"),
        List.of(TREE + "\t\t\tC cardinality [1..2]", "5: feature cardinalities are not supported"),
        List.of(rule + "(A.price + B.price) < 3", "6: arithmetic and comparisons are not"),
        List.of(rule + "sum(price) < 3", "6: the function sum is not supported"),
        List.of(rule + "'a' == A.colour", "6: string constraints are not supported"),
        List.of(rule + "A => C", "6: there is no feature 'C'"),
        List.of(rule + "A -> B", "6: expected => or <=>"),
        List.of(rule + "A B", "6: expected &, |, => or <=>, found 'B'"),
        List.of(rule + "(A\n\tB", "6: a bracket on this line is not closed"),
        List.of(rule + "A /* B", "6: a /* comment is not closed"),
        List.of(rule + "(".repeat(501) + "A" + ")".repeat(501), "6: an expression may be nested"),
        List.of(deep, "1002: features may be nested at most 500 deep"),
        List.of(TREE + "\t\t\tA", "5: the feature 'A' is already on line 2"),
        List.of(TREE + "\tC", "5: a model has one root"),
        List.of(TREE + "\t\t  C", "5: the indentation of this line fits no line above it"),
        List.of(TREE + "\t\t\t\tC", "5: expected mandatory, optional, or, alternative"),
        List.of(TREE + "\t\t\tor", "5: expected a feature, found the group keyword 'or'"),
        List.of(TREE + "\t\tor", "5: this group has no features"),
        List.of(TREE + "\t\t[2..1]\n\t\t\tC", "5: the cardinality [2..1] is empty"),
        List.of("imports\n\tlost\n" + TREE + "\t\t\tlost.C", "2: the imported file lost.uvl"),
        List.of("namespace N", " the model has no features"),
        List.of("<feature_model name='m'/>", "1: SXFM is not supported"),
        List.of(
            "<!DOCTYPE a [<!ENTITY b 'c'>]>\n" + STRUCT + "</featureModel>",
            "1: a DOCTYPE with declarations is not supported"),
        List.of(
            STRUCT + "<constraints><rule><xor/>" + END, "3: the element <xor> is not supported"),
        List.of(STRUCT + "<constraints><rule><var>B</var>" + END, "3: there is no feature 'B'"),
        List.of(STRUCT + "<constraints><rule><imp><var>A</var></imp>" + END, "3: <imp> needs two"),
        List.of(
            STRUCT + "<constraints><rule>" + "<not>".repeat(501) + "</not>".repeat(501) + END,
            "3: an expression may be"),
        List.of(STRUCT + "</featureModel><more/>", "3: this is no well-formed XML"),
        List.of(STRUCT, "3: this is no well-formed XML"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void whatIsNotSupportedIsRefusedByName(List<String> example) {
    String message = assertThrows(InputException.class, () -> read(example.get(0))).getMessage();
    assertTrue(message.startsWith("in:" + example.get(1)), message);
  }
}
