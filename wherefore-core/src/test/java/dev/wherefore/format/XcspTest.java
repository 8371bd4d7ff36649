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
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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

  static List<String> forms() {
    return RandomGlobals.FORMS;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachGlobalConstraintAgreesWithTheChecker(String form, @TempDir Path folder)
      throws IOException {
    Set<Boolean> verdicts = new HashSet<>();
    Random random = new Random(form.hashCode());
    for (int round = 0; round < INSTANCES / 40; round++) {
      RandomXcsp instance = new RandomXcsp(random, form);
      Path file = Files.writeString(folder.resolve("random.xml"), instance.text());
      Predicate<List<Integer>> ours = solutions(read(instance.text()), RandomXcsp.VARIABLES);
      // Solutions may be rare, so the checker gets as many of them as of the others.
      int[] checked = new int[2];
      for (int sample = 0; sample < 400 && checked[0] + checked[1] < SAMPLES; sample++) {
        List<Integer> values =
            instance.domains.stream()
                .map(domain -> domain.get(random.nextInt(domain.size())))
                .toList();
        boolean holds = ours.test(values);
        if (checked[holds ? 1 : 0] < SAMPLES / 2) {
          checked[holds ? 1 : 0]++;
          verdicts.add(holds);
          assertEquals(
              Muted.call(() -> checkerAccepts(file, values)),
              holds,
              () -> instance.text() + values);
        }
      }
    }
    assertEquals(Set.of(false, true), verdicts);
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
    } catch (ArrayIndexOutOfBoundsException outOfRange) {
      // The checker follows an index wherever it points.
      return false;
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
          <intension>notin(div(2,x),set(y,1))</intension> | 10 11
          <sum><list>div(2,x) y</list><condition>(notin,{2,3})</condition></sum> | 12 20
          <allEqual><list>x y</list><except>0</except></allEqual> | 00 01 02 10 11 20 22
          <ordered case="strictlyDecreasing">x y</ordered> | 10 20 21
          <element><list>2 2 0</list><index rank="first">x</index><value>y</value></element> | 02 20
          <element><list>2 2 0</list><index rank="last">x</index><value>y</value></element> | 12 20
          <element><list>eq(y,1) eq(y,2)</list><index>x</index><value>0</value></element> | 00 02 10 11
          <element><matrix startRowIndex="1">(7,3)(3,7)</matrix><index>x y</index><value>7</value></element> | 10 21
          <element><matrix startColIndex="1">(7,3)(3,7)</matrix><index>x y</index><value>3</value></element> | 02 11
          <circuit><list startIndex="1">x y</list></circuit> | 21
          <clause>x not(y)</clause> | 00 10 11 12 20 21 22
          <instantiation><list>x y</list><values>* 1</values></instantiation> | 01 11 21
          <stretch><list>x y</list><values>0 1 2</values><widths>1..1 1..2 2..2</widths><patterns>(0,1)</patterns></stretch> | 01 11 22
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
          <element><list>x y</list><index rank="middle">x</index><value>1</value></element> | middle
          <ordered><list>x y</list><lengths>1 1</lengths><operator>le</operator></ordered> | 2 values for 1
          <group><intension>eq(%0,%2)</intension><args>x y</args></group> | needs 3 arguments
          <sum><list>1x2000000000</list><condition>(le,1)</condition></sum> | more than
          <intension>eq(x,pow(mul(y,999),9))</intension> | 2^61
          <permutation><list>x</list><list>y</list></permutation> | <permutation>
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

  @Test
  void arraysHaveCompactFormsAndSymbolsTheirNames() throws IOException {
    String text =
        """
        <instance format="XCSP3" type="CSP"><variables>
        <array id="m" size="[2][3]"><domain for="m[0][1..2]">5</domain><domain for="m[1][]">0 9</domain></array>
        <var id="a" type="symbolic">tea milk</var><var id="b" type="symbolic">milk rum</var></variables>
        <constraints><allDifferent>m[][]</allDifferent>
        <group note="drinks"><extension><list>%...</list><conflicts>(tea,*)(rum,milk)</conflicts></extension>
        <args>a b</args><args>b a</args></group></constraints></instance>
        """;
    Formula formula = read(text);
    assertEquals(
        "[allDifferent(m[0][1], m[0][2], m[1][0], m[1][1], m[1][2]), drinks: extension(a, b), drinks: extension(b, a)]",
        formula.items().toString());
    ModelSource whole = ModelSource.of(stream(text), "f").withStatementsOnly(true);
    assertEquals("drinks", FormulaReader.read(whole, Options.defaults()).items().get(1).name());
    Formula drinks = read(text.replace("m[][]", "m[1][0]"));
    Assignment only = MaxSat.solve(drinks, Options.defaults()).best().orElseThrow();
    assertEquals(0, only.cost().signum());
    assertTrue(
        Arrays.stream(FactNames.of(drinks).literals("a = milk, b = milk")).allMatch(only::isTrue));
    String sum = text.replace("allDifferent>m[][]</allDifferent", "intension>lt(a,b)</intension");
    assertTrue(
        assertThrows(InputException.class, () -> read(sum))
            .getMessage()
            .startsWith("f:4: a symbolic"));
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
