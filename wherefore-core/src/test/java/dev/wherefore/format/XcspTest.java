package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xcsp.common.Types.TypeCtr;
import org.xcsp.common.predicates.TreeEvaluator;
import org.xcsp.common.predicates.XNodeParent;
import org.xcsp.parser.XParser;
import org.xcsp.parser.callbacks.SolutionChecker;
import org.xcsp.parser.entries.XConstraints.XCtr;

class XcspTest {
  private static final int INSTANCES = Integer.getInteger("wherefore.xcspInstances", 300);
  private static final int SAMPLES = 4;

  private final List<String> warnings = new ArrayList<>();

  @Test
  void agreesWithTheCheckerOfXcsp3Tools(@TempDir Path folder) throws IOException {
    int solutions = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      RandomXcsp instance = new RandomXcsp(random);
      Path file = Files.writeString(folder.resolve("random.xml"), instance.text());
      Predicate<List<Integer>> ours = solutions(read(instance.text()), RandomXcsp.VARIABLES);
      for (int sample = 0; sample < SAMPLES; sample++) {
        List<Integer> values =
            instance.domains.stream()
                .map(domain -> domain.get(random.nextInt(domain.size())))
                .toList();
        boolean holds = Muted.call(() -> checkerAccepts(file, values));
        assertEquals(holds, ours.test(values), () -> instance.text() + values);
        solutions += holds ? 1 : 0;
      }
    }
    assertTrue(
        solutions > INSTANCES && solutions < (SAMPLES - 1) * INSTANCES, "a one-sided sample");
    assertEquals(List.of(), warnings);
  }

  private static boolean checkerAccepts(Path file, List<Integer> values) {
    String solution =
        "<instantiation><list>%s</list><values>%s</values></instantiation>"
            .formatted(RandomXcsp.list(RandomXcsp.VARIABLES), RandomXcsp.list(values));
    try {
      if (new XParser(stream(Files.readString(file))).cEntries.get(0) instanceof XCtr first
          && first.type == TypeCtr.intension) {
        // The checker first rewrites an expression, and wrongly: not(eq(a,b,c)) to ne(a,b,c).
        XNodeParent<?> tree = (XNodeParent<?>) first.childs[0].value;
        int[] tuple =
            Stream.of(tree.vars())
                .mapToInt(variable -> values.get(RandomXcsp.VARIABLES.indexOf(variable.id())))
                .toArray();
        return new TreeEvaluator(tree).evaluate(tuple) == 1;
      }
      return new SolutionChecker(false, file.toString(), stream(solution)).violatedCtrs.isEmpty();
    } catch (Exception failure) {
      // The checker fails on a table of which no tuple fits the domains.
      if ("Constraint with only conflicts".equals(failure.getMessage())) {
        return false;
      }
      throw new IllegalStateException(failure);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <intension>imp(ne(x,0),eq(div(2,x),y))</intension>  | 00 01 02 12 21
          <intension>or(eq(x,0),eq(mod(y,x),1))</intension>   | 00 01 02 21
          <intension>eq(y,if(eq(x,0),1,div(2,x)))</intension> | 01 12 21
          <intension>eq(y,if(eq(x,1),0,div(2,x)))</intension> | 10 21
          <intension>ne(div(y,x),0)</intension>               | 11 12 22
          <intension id="c">lt(x,y)</intension><intension as="c"/> | 01 02 12
          <extension><list>x y</list><supports id="t">(0,1)(1,0)(1,2)</supports></extension><extension><list>y x</list><supports as="t"/></extension> | 01 10
          <extension><list>x</list><conflicts as="t"/></extension><extension><list>y</list><supports id="t">1..2</supports></extension> | 01 02
          <group><extension><list>%1 %0</list><supports>(0,1)(2,*)</supports></extension><args>x y</args></group> | 02 10 12 22
          <sum><list>x y</list><coeffs>2x2</coeffs><condition>(eq,2)</condition></sum> | 01 10
          <intension>lt(0,x,y)</intension> | 12
          <intension>lt(x,y)</intension></constraints><constraints><intension>ne(x,0)</intension> | 12
          """)
  void allowsExactly(String constraints, String pairs) throws IOException {
    Predicate<List<Integer>> holds = solutions(read(instance(constraints)), List.of("x", "y"));
    List<String> found =
        IntStream.range(0, 9)
            .filter(n -> holds.test(List.of(n / 3, n % 3)))
            .mapToObj(n -> n / 3 + "" + n % 3)
            .toList();
    assertEquals(pairs, RandomXcsp.list(found));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <intension as="absent"/>                               | found 0
          <intension id="a" as="a"/>                             | in a circle
          <intension reifiedBy="y">eq(x,0)</intension>           | reifiedBy
          <allDifferent><list>x y</list><odd/></allDifferent>    | <odd>
          <sum><list>x y</list><condition>(le,1)</condition><condition>(ge,1)</condition></sum> | <condition>
          <sum><list>x y</list><condition>(le,1) (ge,1)</condition></sum> | (ge,1)
          eq(x,0)                                                | stray text
          <intension>eq(x,0) and y</intension>                   | and y
          <intension>or(eq(x,0) y,eq(x,1))</intension>           | y,eq
          <intension>eq(x,0,)</intension>                        | operand
          <intension>eq(x,sub(y))</intension>                    | sub
          <intension>not(x,y)</intension>                        | not
          <intension>eq(x,w)</intension>                         | declared
          <intension>odd(x)</intension>                          | not valid
          <extension><list>x y</list><supports>(0,1) 2</supports></extension> | expected a tuple
          <extension><list>x y</list><supports>0 1</supports></extension> | needs tuples
          <allDifferent><matrix>(x)(y,x)</matrix></allDifferent> | length
          """)
  void refusesWithALineAndPrintsNothing(String constraints, String cause) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    try {
      String message =
          assertThrows(InputException.class, () -> read(instance(constraints))).getMessage();
      assertTrue(message.startsWith("f:2: ") && message.contains(cause), message);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals("", printed.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <intension colour="red">eq(x,0)</intension>                    | f:2: the attribute colour of <intension> is left out
          <group><intension>eq(%0,0)</intension><args>x y</args></group> | f:2: the template uses 1 of these 2 arguments
          <!-- none -->                                                  | f: the file holds no constraints
          """)
  void warns(String constraints, String warning) throws IOException {
    read(instance(constraints));
    assertEquals(List.of(warning), warnings);
  }

  private static String instance(String constraints) {
    return """
        <instance format="XCSP3"><variables><var id="x">0..2</var><var id="y" as="x"/></variables>
        <constraints>%s</constraints></instance>
        """
        .formatted(constraints);
  }

  private Formula read(String text) throws IOException {
    return FormulaReader.read(stream(text), "f", Options.defaults().withWarnings(warnings::add));
  }

  private static ByteArrayInputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static Predicate<List<Integer>> solutions(Formula formula, List<String> variables) {
    SatOracle oracle = new Context(Options.defaults()).newOracle(formula.variables());
    oracle.addClauses(formula.hardClauses());
    formula.items().forEach(item -> oracle.addClauses(item.clauses()));
    Map<String, Integer> literals = new HashMap<>();
    formula.variableNames().forEach((variable, name) -> literals.put(name, variable));
    return values ->
        oracle.isSatisfiable(
            IntStream.range(0, values.size())
                .map(i -> literals.get(variables.get(i) + " = " + values.get(i)))
                .toArray());
  }
}
