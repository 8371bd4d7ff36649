package dev.wherefore.internal.read.opb;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Source;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the pseudo-Boolean competitions' OPB, with products of literals, and their WBO. */
final class OpbParser {
  private static final Pattern START =
      Pattern.compile(
          "(?:min|max|soft) *:.*|(?:\\[ *\\d+ *] *)?[-+]? *\\d+[ \t*]+~?(?:x\\d|\\p{L}.*[=;]).*");
  private static final Pattern HEADER = Pattern.compile("\\*\\s*#variable=\\s*(\\d{1,9})(?!\\d).*");
  private static final Pattern NUMBERED = Pattern.compile("x[1-9]\\d{0,8}");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G\\s*+([<>]?=|[-+]?\\s*+\\d++|(?:min|max|soft)\\s*+:|~?[\\p{L}_][\\p{L}\\w]*+|\\S)");

  private record Constraint(String text, @Nullable BigDecimal weight, int line, Expr meaning) {}

  private record Sum(List<Long> coefficients, List<Expr> products, List<String> names) {
    Expr total() {
      return Expr.sum(coefficients.stream().mapToLong(Long::longValue).toArray(), products);
    }
  }

  private final Lines lines;
  private final Expansion expansion = new Expansion();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<String> tokens = new ArrayList<>();
  private int position;
  private int startLine;
  private int highest;
  private @Nullable Sum objective;
  private int objectiveLine;
  private @Nullable BigDecimal top;
  private boolean maximises;
  private boolean hasWeights;

  private OpbParser(Lines lines) {
    this.lines = lines;
  }

  /** Tells whether a line is the header, or the start of a statement. */
  static boolean starts(String line) {
    return HEADER.matcher(line).matches() || START.matcher(line).matches();
  }

  /** With {@code optimises}, an objective's terms are the items and the constraints are hard. */
  static Formula read(Lines lines, boolean optimises) throws InputException {
    OpbParser parser = new OpbParser(lines);
    try {
      parser.statements();
      return parser.model(optimises).formula();
    } catch (TooLargeException large) {
      throw lines.error(String.valueOf(large.getMessage()));
    }
  }

  private void statements() throws InputException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      if (text.startsWith("*")) {
        Matcher header = HEADER.matcher(text);
        highest = header.matches() ? Math.max(highest, Integer.parseInt(header.group(1))) : highest;
        continue;
      }
      for (Matcher token = TOKEN.matcher(text); token.find(); ) {
        startLine = tokens.isEmpty() ? lines.number() : startLine;
        String word = token.group(1);
        tokens.add(word.length() > 2 ? word.replace(" ", "").replace("\t", "") : word);
        if (word.equals(";")) {
          statement();
          tokens.clear();
        }
      }
    }
    if (!tokens.isEmpty()) {
      throw lines.error(
          startLine, "the last constraint has no ';', so the file may have been cut off");
    }
  }

  private void statement() throws InputException {
    position = 0;
    if (accept("soft:")) {
      hasWeights = true;
      if (!peek().equals(";")) {
        top = top == null ? weight() : top.min(weight());
      }
    } else if (accept("min:") || accept("max:")) {
      if (objective != null) {
        throw lines.error(startLine, "this is a second objective");
      }
      maximises = tokens.get(0).equals("max:");
      objectiveLine = startLine;
      objective = sum();
    } else {
      constraint();
    }
    expect(";");
  }

  private void constraint() throws InputException {
    BigDecimal weight = null;
    if (accept("[")) {
      hasWeights = true;
      weight = weight();
      expect("]");
    }
    int from = position;
    Expr total = sum().total();
    Expr meaning;
    if (accept(">=")) {
      meaning = total.ge(integer());
    } else if (accept("<=")) {
      meaning = total.le(integer());
    } else if (accept("=")) {
      meaning = total.eq(integer());
    } else {
      throw expected("a coefficient, >=, <= or =");
    }
    constraints.add(
        new Constraint(
            String.join(" ", tokens.subList(from, position)), weight, startLine, meaning));
  }

  private Sum sum() throws InputException {
    List<Long> coefficients = new ArrayList<>();
    List<Expr> products = new ArrayList<>();
    List<String> names = new ArrayList<>();
    while (isNumber(peek())) {
      coefficients.add(integer());
      int from = position;
      List<Expr> literals = new ArrayList<>();
      accept("*");
      do {
        literals.add(literal());
      } while (accept("*") || isLiteral(peek()));
      products.add(literals.size() == 1 ? literals.get(0) : Expr.all(literals));
      names.add(objectiveLine == startLine ? String.join(" ", tokens.subList(from, position)) : "");
    }
    return new Sum(coefficients, products, names);
  }

  private Expr literal() throws InputException {
    if (!isLiteral(peek())) {
      throw expected("a variable such as x1 or ~x1");
    }
    String word = tokens.get(position++);
    boolean negated = word.startsWith("~");
    Variable variable =
        variables.computeIfAbsent(negated ? word.substring(1) : word, Variable::bool);
    return negated ? variable.not() : variable;
  }

  private static boolean isNumber(String word) {
    return "+-0123456789".indexOf(word.charAt(0)) >= 0
        && Character.isDigit(word.charAt(word.length() - 1));
  }

  private static boolean isLiteral(String word) {
    int first = word.length() > 1 && word.startsWith("~") ? 1 : 0;
    return (Character.isLetter(word.charAt(first)) || word.charAt(first) == '_')
        && !word.endsWith(":");
  }

  private long integer() throws InputException {
    if (!isNumber(peek()) || peek().length() > (Character.isDigit(peek().charAt(0)) ? 18 : 19)) {
      throw expected("an integer of at most 18 digits");
    }
    return Long.parseLong(tokens.get(position++));
  }

  private BigDecimal weight() throws InputException {
    if (peek().startsWith("-")) {
      throw expected("a cost that is not negative");
    }
    return BigDecimal.valueOf(integer());
  }

  private String peek() {
    return tokens.get(position);
  }

  private boolean accept(String word) {
    boolean found = peek().equals(word);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String word) throws InputException {
    if (!accept(word)) {
      throw expected("'" + word + "'");
    }
  }

  private InputException expected(String what) {
    return lines.error(startLine, "expected " + what + ", found " + Lines.quote(peek()));
  }

  private ConstraintModel model(boolean optimises) throws InputException {
    ConstraintModel.Builder model = ConstraintModel.builder();
    // So that the digits of an assignment are those of x1, x2 and so on.
    if (variables.keySet().stream().allMatch(name -> NUMBERED.matcher(name).matches())) {
      variables
          .keySet()
          .forEach(name -> highest = Math.max(highest, Integer.parseInt(name.substring(1))));
      expansion.add((double) highest * Expansion.PARTS_PER_VARIABLE);
      for (int number = 1; number <= highest; number++) {
        model.declare(variables.computeIfAbsent("x" + number, Variable::bool));
      }
    }
    variables.values().forEach(model::declare);
    boolean usesObjective = optimises && objective != null;
    for (Constraint constraint : constraints) {
      BigDecimal weight = constraint.weight();
      if (weight == null && (hasWeights || usesObjective)) {
        model.hard(constraint.meaning());
      } else {
        model.soft(
            constraint.text(),
            weight == null ? BigDecimal.ONE : weight,
            Source.of(lines.file(), constraint.line()),
            constraint.meaning());
      }
    }
    if (top != null) {
      keepBelow(top, model);
    }
    if (objective != null && optimises) {
      addObjective(objective, model);
    } else if (objective != null) {
      lines.warn(objectiveLine, "the objective is left out; only maxsat counts it");
    }
    if (constraints.isEmpty()) {
      lines.warn(0, "the file holds no constraints");
    }
    return model.build();
  }

  /** In WBO, only an assignment that costs less than the top is a solution. */
  private void keepBelow(BigDecimal limit, ConstraintModel.Builder model) {
    List<Expr> costs = new ArrayList<>();
    BigDecimal most = BigDecimal.ZERO;
    for (Constraint constraint : constraints) {
      BigDecimal weight = constraint.weight();
      if (weight != null && weight.compareTo(limit) >= 0) {
        model.hard(constraint.meaning());
      } else if (weight != null) {
        costs.add(constraint.meaning().not().times(weight.longValueExact()));
        most = most.add(weight);
      }
    }
    if (most.compareTo(limit) >= 0) {
      model.hard(Expr.sum(costs).le(limit.longValueExact() - 1));
    }
  }

  /** Each term is a wish, which costs the size of its coefficient if it is given up. */
  private void addObjective(Sum terms, ConstraintModel.Builder model) {
    BigDecimal ideal = BigDecimal.ZERO;
    for (int i = 0; i < terms.products().size(); i++) {
      BigDecimal coefficient = BigDecimal.valueOf(terms.coefficients().get(i));
      boolean wanted = coefficient.signum() > 0 == maximises;
      Expr product = terms.products().get(i);
      model.soft(
          (wanted ? "" : "not ") + terms.names().get(i),
          coefficient.abs(),
          Source.of(lines.file(), objectiveLine),
          wanted ? product : product.not());
      ideal = wanted ? ideal.add(coefficient) : ideal;
    }
    if (maximises || ideal.signum() != 0) {
      lines.warn(
          objectiveLine,
          "the objective's value is " + ideal + (maximises ? " minus" : " plus") + " the cost");
    }
  }
}
