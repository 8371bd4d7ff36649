package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ModelReadersTest {
  private static final String WHY_HEAD = "bool a, b, c\nvar x, y, z in 0..2\n";
  private static final String PUZZLE = "1" + ".".repeat(79) + "2";

  /** Text, and its truth for the values of a, b, c, x, y and z. */
  private record Claim(String text, Predicate<int[]> holds) {}

  private static Formula read(String text) throws IOException {
    return FormulaReader.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "f", Options.defaults());
  }

  private static String error(String text) {
    return assertThrows(InputException.class, () -> read(text)).getMessage();
  }

  private static Claim claim(Random random, int depth) {
    int i = random.nextInt(3);
    int j = random.nextInt(3);
    char x = (char) ('x' + i);
    char y = (char) ('x' + j);
    if (depth == 0) {
      return switch (random.nextInt(18)) {
        case 8 ->
            new Claim(
                "3 * " + x + " - 2 * " + y + " * z > -a",
                v -> 3 * v[3 + i] - 2 * v[3 + j] * v[5] > -v[0]);
        case 9 ->
            new Claim(
                "(" + x + " - 3) div " + y + " != -5 mod 2",
                v -> v[3 + j] != 0 && (v[3 + i] - 3) / v[3 + j] != -1);
        case 10 ->
            new Claim(
                "sum(i in 1..3 where all[i] > " + i + ": i * all[i]) <= 4",
                v ->
                    IntStream.range(1, 4).filter(k -> v[2 + k] > i).map(k -> k * v[2 + k]).sum()
                        <= 4);
        case 11 ->
            new Claim("all[" + x + "] >= " + y, v -> v[3 + i] > 0 && v[2 + v[3 + i]] >= v[3 + j]);
        case 12 ->
            new Claim(
                "grid[" + x + ", " + y + "] > 1",
                v ->
                    v[3 + i] != 1
                        && v[3 + j] != 2
                        && v[3 + i] + v[3 + j] < 3
                        && v[3 + i] + v[3 + j] > 0);
        case 13 ->
            new Claim(
                "forall(i, j in 1..3 where i < j)(all[i] <= all[j])",
                v -> v[3] <= v[4] && v[4] <= v[5]);
        case 14 ->
            new Claim(
                "exists(i in 1..3: i < 3 and all[i + 1] in {0, " + j + "})",
                v -> v[4] == 0 || v[4] == j || v[5] == 0 || v[5] == j);
        case 15 ->
            new Claim(
                "max(all) - min(" + x + ", 1) = if(b, abs(z - 1), 2)",
                v ->
                    Math.max(v[3], Math.max(v[4], v[5])) - Math.min(v[3 + i], 1)
                        == (v[1] == 1 ? Math.abs(v[5] - 1) : 2));
        case 16 ->
            new Claim(
                "exactly(z, i in 1..2 where c: all[i] = " + j + ")",
                v -> v[5] == v[2] * ((v[3] == j ? 1 : 0) + (v[4] == j ? 1 : 0)));
        case 17 ->
            new Claim(
                "all-different(i in 1..2 where all[i] != 0: all[i])",
                v -> v[3] == 0 || v[3] != v[4]);
        case 0 -> new Claim(x + " != " + j, v -> v[3 + i] != j);
        case 1 -> new Claim(x + " < " + y, v -> v[3 + i] < v[3 + j]);
        case 2 -> new Claim(x + " + " + y + " - 1 >= z", v -> v[3 + i] + v[3 + j] - 1 >= v[5]);
        case 3 ->
            new Claim(
                "all-different(" + x + ", " + y + ", z)",
                v -> v[3 + i] != v[3 + j] && v[3 + i] != v[5] && v[3 + j] != v[5]);
        case 4 -> new Claim(Boolean.toString(i == 0), v -> i == 0);
        default -> new Claim(String.valueOf((char) ('a' + i)), v -> v[i] == 1);
      };
    }
    List<Claim> parts =
        Stream.generate(() -> claim(random, random.nextInt(depth))).limit(4).toList();
    Predicate<int[]> p = parts.get(0).holds();
    Predicate<int[]> q = parts.get(1).holds();
    String pair = "(" + parts.get(0).text() + " %s " + parts.get(1).text() + ")";
    String list =
        "("
            + (i + j)
            + ", "
            + parts.stream().map(Claim::text).collect(Collectors.joining(", "))
            + ")";
    ToLongFunction<int[]> count = v -> parts.stream().filter(part -> part.holds().test(v)).count();
    return switch (random.nextInt(8)) {
      case 0 -> new Claim("not " + parts.get(0).text(), p.negate());
      case 1 -> new Claim(pair.formatted("and"), p.and(q));
      case 2 -> new Claim(pair.formatted("or"), p.or(q));
      case 3 -> new Claim(pair.formatted("implies"), p.negate().or(q));
      case 4 -> new Claim(pair.formatted("iff"), v -> p.test(v) == q.test(v));
      case 5 -> new Claim("at-most" + list, v -> count.applyAsLong(v) <= i + j);
      case 6 -> new Claim("at-least" + list, v -> count.applyAsLong(v) >= i + j);
      default -> new Claim("exactly" + list, v -> count.applyAsLong(v) == i + j);
    };
  }

  /** The hard part must allow all values, and with the items exactly those that pass the test. */
  private static void agrees(Formula formula, int booleans, Predicate<int[]> holds) {
    SatOracle oracle = new Context(Options.defaults()).newOracle(formula.variables());
    oracle.addClauses(formula.hardClauses());
    int all = oracle.newVariable();
    formula.items().forEach(item -> oracle.addGuarded(all, item.clauses()));
    for (int n = 0; n < 27 << booleans; n++) {
      int[] v = {n / 27 & 1, n / 54 & 1, n / 108, n % 3, n / 3 % 3, n / 9 % 3};
      int[] fixed =
          IntArrays.map(
              IntArrays.range(booleans + 3),
              k ->
                  k < booleans
                      ? (k + 1) * (2 * v[k] - 1)
                      : booleans + 3 * (k - booleans) + 1 + v[3 + k - booleans]);
      assertTrue(oracle.isSatisfiable(fixed));
      assertEquals(
          holds.test(v),
          oracle.isSatisfiable(IntArrays.concat(fixed, all)),
          () -> formula.items() + Arrays.toString(v));
    }
  }

  @Property(tries = 300, seed = "64")
  void aStatementIsOneItemThatMeansWhatItSays(@ForAll long seed) throws IOException {
    Claim claim = claim(new Random(seed), 5);
    Formula formula =
        read(
            WHY_HEAD
                + "define all[1..3]: [x, y, z]\nparam grid[{2, 0}, 0..1] = [[4, 1], [0, 3]]\n"
                + "constraint \"it\" weight 2.5: true and "
                + "("
                + claim.text()
                + ")");
    assertEquals("[it]", formula.items().toString());
    agrees(formula, 3, claim.holds());
  }

  @Test
  void operatorsBindAsUsualAndHornRulesStayHorn() throws IOException {
    agrees(
        read(WHY_HEAD + "constraint not a and b or c implies a iff b"),
        3,
        v -> (!((v[0] == 0 && v[1] == 1) || v[2] == 1) || v[0] == 1) == (v[1] == 1));
    assertTrue(
        Constraints.of(
                read("bool a, b, c, d\nrule a and b implies c and d\nconstraint a or b -> c"))
            .isHorn());
    assertEquals(
        "[a, not (b or c)]", read(WHY_HEAD + "hypothesis a,\n not (b or c)").items().toString());
  }

  @Test
  void anErrorShowsItsPlace() {
    assertEquals(
        "f:3: column 12: 'd' is not declared above\n  rule a and d\n             ^",
        error(WHY_HEAD + "rule a and d"));
    assertTrue(error(WHY_HEAD + "rule x = 7").contains("'7' is not a value"));
    assertTrue(error(WHY_HEAD + "rule x").contains("not true or false"));
    assertTrue(error(WHY_HEAD + "rule a b").contains("expected an operator"));
    assertTrue(error(WHY_HEAD + "bool a").contains("declared already"));
    assertTrue(error(WHY_HEAD + "constraint \"open: a").contains("not closed"));
    assertTrue(error(WHY_HEAD + "rule " + "(".repeat(5000)).contains("nested"));
    assertTrue(error("bool x[0..2000000000]").contains("more than"));
    assertTrue(error("var x in {p, q}\nrule x < q").contains("no order"));
  }

  private static String xcsp(String constraints) {
    return "<instance format=\"XCSP3\" type=\"CSP\">\n<variables><var id=\"x\"> 0..2 </var><array id=\"a\" size=\"[2]\"> 0 1 2 </array></variables>\n<constraints>\n"
        + constraints
        + "</constraints></instance>";
  }

  @Test
  void xcspConstraintsMeanWhatTheySay() throws IOException {
    for (Claim claim :
        List.of(
            new Claim(
                "<extension><list>x a[0]</list><supports>(0,1)(2,2)(2,7)</supports></extension>",
                v -> (v[3] == 0 && v[4] == 1) || (v[3] == 2 && v[4] == 2)),
            new Claim(
                "<extension><list>x a[]</list><supports>(0,*,1)(2,2,*)</supports></extension>",
                v -> (v[3] == 0 && v[5] == 1) || (v[3] == 2 && v[4] == 2)),
            new Claim(
                "<extension><list>x a[1]</list><conflicts>(*,1)(0,0)</conflicts></extension>",
                v -> v[5] != 1 && v[3] + v[5] > 0),
            new Claim(
                "<extension><list>x</list><conflicts>1..2</conflicts></extension>", v -> v[3] == 0),
            new Claim(
                "<extension><list>x</list><supports>0 2</supports></extension>", v -> v[3] != 1),
            new Claim("<extension><list>a[]</list><supports/></extension>", v -> false),
            new Claim(
                "<intension>eq(div(x,a[0]),mod(a[1],2))</intension>",
                v -> v[4] != 0 && v[3] / v[4] == v[5] % 2),
            new Claim(
                "<intension>imp(in(x,set(0,2)),gt(if(lt(x,1),dist(a[0],a[1]),neg(a[0])),-1))</intension>",
                v -> v[3] < 2 || v[4] == 0),
            new Claim(
                "<intension>xor(x,ne(mul(a[0],2),max(a[1],x)))</intension>",
                v -> (v[3] != 0) != (2 * v[4] != Math.max(v[5], v[3]))),
            new Claim(
                "<block><group><intension>le(%0,add(%1,%2))</intension><args>x a[0] -1</args><args>a[0] a[1] 0</args></group></block>",
                v -> v[3] < v[4] && v[4] <= v[5]),
            new Claim(
                "<allDifferent>x a[]</allDifferent>",
                v -> v[3] != v[4] && v[3] != v[5] && v[4] != v[5]),
            new Claim(
                "<allDifferent><list>a[]</list><except>0</except></allDifferent>",
                v -> v[4] != v[5] || v[4] == 0),
            new Claim(
                "<sum><list>a[]</list><coeffs>2 -1</coeffs><condition>(ge,x)</condition></sum>",
                v -> 2 * v[4] - v[5] >= v[3]),
            new Claim(
                "<group><sum><list>%...</list><condition>(in,2..3)</condition></sum><args>x a[]</args></group>",
                v -> (v[3] + v[4] + v[5]) / 2 == 1))) {
      agrees(read(xcsp(claim.text())), 0, claim.holds());
    }
  }

  @Test
  void otherXcspIsRefusedByNameAndLine() {
    assertTrue(error(xcsp("<tree>a[]</tree>")).startsWith("f:4: the constraint <tree>"));
    assertTrue(error(xcsp("<intension reifiedBy=\"x\">eq(x,1)</intension>")).contains("reifiedBy"));
    assertTrue(error(xcsp("<intension>eq(x,w)</intension>")).startsWith("f:4: 'w' is no declared"));
    assertTrue(
        error(
                xcsp(
                    "<allDifferent>a[]</allDifferent>\n<intension>foo(x)</intension>\n<allDifferent>a[]</allDifferent>"))
            .startsWith("f:5: the operator 'foo'"));
    assertTrue(error(xcsp("<sum>")).contains("well-formed"));
  }

  @Test
  void aSudokuReadsTheSameInEveryLayout() throws IOException {
    String rows = PUZZLE.replaceAll(".{9}", "$0\n");
    for (String text :
        List.of(
            PUZZLE,
            PUZZLE.replace('.', '0'),
            rows,
            "My puzzle\n" + rows.replaceAll("[^\n]{3}", "$0 | ").replace(" | \n", "\n---+---\n"),
            rows.replace('.', '0').replaceAll("\\d(?=\\d)", "$0 "),
            "sep=;\n" + sheet(";").replace(".", "") + ";;;;;;;;\n",
            sheet("\t").replace(".", ""),
            sheet(",").replaceAll("[\\d.]", "\"$0\""),
            "sep=;\nPuzzle;Count\n\"" + PUZZLE + "\";1\n;\n",
            "Puzzle,Count\n" + PUZZLE + ",1\n")) {
      assertEquals(
          List.of(1, 722),
          StepReader.read(
                  new ByteArrayInputStream(text.getBytes(UTF_8)), "f", 0, Options.defaults())
              .given());
    }
    assertTrue(error(PUZZLE.substring(1)).contains("this line has 80"));
    assertTrue(error(rows.substring(10)).contains("ends after 8"));
    assertEquals(9, read("1 1 2 3 4 5 6 7 0\n".repeat(9)).items().size());
  }

  private static String sheet(String separator) {
    return PUZZLE.replaceAll(".{9}", "$0\n").replaceAll(".(?=.)", "$0" + separator);
  }
}
