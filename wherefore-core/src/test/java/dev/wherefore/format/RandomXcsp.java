package dev.wherefore.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random instance with one constraint, and no division by zero, which the checker cannot take.
 */
final class RandomXcsp {
  static final List<String> VARIABLES = List.of("x[0]", "x[1]", "y", "z");
  private static final String[] COMPARISONS = {"lt", "le", "ge", "gt", "eq", "ne"};

  final List<List<Integer>> domains;
  private final Random random;
  private final String constraint;

  RandomXcsp(Random random) {
    this.random = random;
    List<Integer> ofArray = values();
    domains = List.of(ofArray, ofArray, values(), values());
    constraint = constraint();
  }

  /** Takes one of {@link RandomGlobals#FORMS}. */
  RandomXcsp(Random random, String form) {
    this.random = random;
    List<Integer> ofArray = places();
    domains = List.of(ofArray, ofArray, places(), places());
    constraint = new RandomGlobals(random).fill(form);
  }

  private List<Integer> places() {
    return IntStream.rangeClosed(-1, 3)
        .filter(n -> n == 1 || random.nextInt(n < 0 ? 2 : 6) > 0)
        .boxed()
        .toList();
  }

  String text() {
    return """
        <instance format="XCSP3" type="CSP"><variables><array id="x" size="[2]">%s</array>
        <var id="y">%s</var><var id="z">%s</var></variables>
        <constraints>%s</constraints></instance>
        """
        .formatted(list(domains.get(0)), list(domains.get(2)), list(domains.get(3)), constraint);
  }

  private String constraint() {
    int size = 2 + random.nextInt(3);
    return switch (random.nextInt(8)) {
      case 0 -> template("<extension><list>%s</list>" + table(size) + "</extension>", size);
      case 1 ->
          "<extension><list>y</list><%1$s>%2$s 5..7</%1$s></extension>"
              .formatted(pick("supports", "conflicts"), list(values()));
      case 2 ->
          random.nextInt(4) == 0
              ? "<allDifferent><matrix>(x[0],y)(z,x[1])</matrix></allDifferent>"
              : template(
                  "<allDifferent><list>%s</list>"
                      + pick("", "<except>0</except>")
                      + "</allDifferent>",
                  size);
      case 3 ->
          template(
              "<sum><list>%s</list>"
                  + pick("", "<coeffs>" + some(size, " ", this::constant) + "</coeffs>")
                  + "<condition>("
                  + pick(pick(COMPARISONS) + "," + leaf(), pick("in", "notin") + ",-1..3")
                  + ")</condition></sum>",
              size);
      default ->
          "<intension>"
              + pick(COMPARISONS)
              + "(add(y,"
              + term(2)
              + "),"
              + term(2)
              + ")</intension>";
    };
  }

  /** Gives the variables directly, or as the arguments of a group. */
  private String template(String text, int size) {
    List<String> scope = new ArrayList<>(VARIABLES);
    Collections.shuffle(scope, random);
    String arguments = list(scope.subList(0, size));
    if (random.nextBoolean()) {
      return text.formatted(arguments);
    }
    String places =
        pick("%...", IntStream.range(0, size).mapToObj(i -> "%" + i).collect(joining(" ")));
    return "<block><group>"
        + text.formatted(places)
        + "<args>"
        + arguments
        + "</args></group></block>";
  }

  private String table(int size) {
    boolean supports = random.nextBoolean();
    Supplier<String> entry = () -> supports && random.nextInt(3) == 0 ? "*" : constant();
    return "<%1$s>%2$s</%1$s>"
        .formatted(
            supports ? "supports" : "conflicts",
            some(1 + random.nextInt(20), "", () -> "(" + some(size, ",", entry) + ")"));
  }

  private String condition(int depth) {
    Supplier<String> inner = () -> condition(depth - 1);
    return switch (random.nextInt(depth <= 0 ? 3 : 6)) {
      case 0 -> call(pick(COMPARISONS), 2, () -> term(depth - 1));
      case 1 -> call(pick("eq", "ne"), 3, () -> term(depth - 1));
      case 2 ->
          pick("in", "notin")
              + "("
              + term(depth - 1)
              + ",set("
              + list(values()).replace(' ', ',')
              + "))";
      case 3 -> call("not", 1, inner);
      case 4 -> call(pick("imp", "iff"), 2, inner);
      default -> call(pick("and", "or", "xor"), 2 + random.nextInt(2), inner);
    };
  }

  private String term(int depth) {
    Supplier<String> inner = () -> term(depth - 1);
    return switch (depth <= 0 ? 0 : random.nextInt(9)) {
      case 0 -> leaf();
      case 1 -> call(pick("neg", "abs", "sqr"), 1, inner);
      case 2 -> call(pick("sub", "dist"), 2, inner);
      case 3 -> call(pick("add", "mul", "min", "max"), 2 + random.nextInt(2), inner);
      case 4 -> pick("div", "mod") + "(" + inner.get() + ",add(1,mul(2," + leaf() + ")))";
      case 5 -> "pow(" + inner.get() + "," + random.nextInt(3) + ")";
      case 6 -> "if(" + condition(depth - 1) + "," + inner.get() + "," + inner.get() + ")";
      default -> condition(depth);
    };
  }

  private String leaf() {
    return random.nextInt(3) == 0 ? constant() : VARIABLES.get(random.nextInt(VARIABLES.size()));
  }

  private String constant() {
    return Integer.toString(random.nextInt(5) - 2);
  }

  private List<Integer> values() {
    return random.ints(4, -2, 3).distinct().sorted().boxed().toList();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String call(String operator, int count, Supplier<String> operand) {
    return operator + "(" + some(count, ",", operand) + ")";
  }

  private static String some(int count, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(joining(separator));
  }

  static String list(List<?> parts) {
    return parts.stream().map(String::valueOf).collect(joining(" "));
  }
}
