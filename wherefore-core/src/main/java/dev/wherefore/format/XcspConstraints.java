package dev.wherefore.format;

import dev.wherefore.internal.encoding.Circuit;
import dev.wherefore.internal.encoding.Expression;
import dev.wherefore.internal.encoding.Quantity;
import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.logic.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xcsp.common.Condition.ConditionIntset;
import org.xcsp.common.Condition.ConditionIntvl;
import org.xcsp.common.Condition.ConditionRel;
import org.xcsp.common.Condition.ConditionSet;
import org.xcsp.common.Types.TypeChild;
import org.xcsp.common.Types.TypeConditionOperatorSet;
import org.xcsp.common.Types.TypeCtr;
import org.xcsp.common.Types.TypeExpr;
import org.xcsp.common.domains.Values.Occurrences;
import org.xcsp.common.predicates.XNode;
import org.xcsp.common.predicates.XNodeLeaf;
import org.xcsp.parser.entries.XConstraints.CChild;
import org.xcsp.parser.entries.XConstraints.XCtr;
import org.xcsp.parser.entries.XVariables.XVar;

/** The meaning of XCSP3 constraints. What has none here is an IllegalArgumentException. */
final class XcspConstraints {
  /** These have two operands in XCSP3, but more can mean only one thing. */
  private static final Set<TypeExpr> CHAINS =
      Set.of(TypeExpr.LT, TypeExpr.LE, TypeExpr.GE, TypeExpr.GT, TypeExpr.SUB);

  private final Circuit circuit;
  private final IdentityHashMap<XVar, Quantity> variables = new IdentityHashMap<>();

  /**
   * What the terms being read need to be defined: no division by zero. By the relational semantics
   * (Frisch and Stuckey, 2009), the nearest condition around an undefined term is false.
   */
  private List<Expression> defined = new ArrayList<>();

  XcspConstraints(Circuit circuit) {
    this.circuit = circuit;
  }

  void declare(XVar variable, Quantity values) {
    variables.put(variable, values);
  }

  static String describe(XCtr constraint) {
    Object first = constraint.childs[0].value;
    if (constraint.type == TypeCtr.intension) {
      return first.toString();
    }
    String scope = Arrays.deepToString((Object[]) first);
    return constraint.type + "(" + scope.substring(1, scope.length() - 1) + ")";
  }

  /** An extension constraint comes with its table. */
  Expression of(XCtr constraint, @Nullable XcspTable table) {
    CChild[] parts = constraint.childs;
    return whereDefined(
        () ->
            switch (constraint.type) {
              case intension -> truth((XNode<?>) parts[0].value);
              case extension ->
                  table(
                      quantities(parts[0].value),
                      Objects.requireNonNull(table),
                      parts[1].type == TypeChild.supports);
              case sum -> sum(parts);
              case allDifferent -> allDifferent(parts);
              default -> throw new IllegalArgumentException(constraint.type + " is not supported");
            });
  }

  private Expression whereDefined(Supplier<Expression> condition) {
    List<Expression> outer = defined;
    defined = new ArrayList<>();
    Expression holds = condition.get().and(Expression.and(defined));
    defined = outer;
    return holds;
  }

  /** A branch of an {@code if} needs to be defined only where it is taken. */
  private Quantity branch(Expression taken, XNode<?> node) {
    int before = defined.size();
    Quantity value = quantity(node);
    defined.subList(before, defined.size()).replaceAll(taken::implies);
    return Quantity.indicator(taken).combine((holds, own) -> holds * own, value, circuit);
  }

  private Expression table(List<Quantity> scope, XcspTable content, boolean supports) {
    if (!content.ranges().isEmpty()) {
      if (scope.size() != 1) {
        throw new IllegalArgumentException(
            "a table for " + scope.size() + " variables needs tuples in brackets");
      }
      Expression listed = scope.get(0).satisfies(content::inRanges);
      return supports ? listed : listed.opposite();
    }
    List<long[]> table = content.tuples();
    boolean starred = false;
    for (long[] row : table) {
      if (row.length != scope.size()) {
        throw new IllegalArgumentException(
            "a tuple has " + row.length + " values for " + scope.size() + " variables");
      }
      starred |= Arrays.stream(row).anyMatch(value -> value == XcspTable.ANY);
    }
    if (supports && scope.size() == 2 && !starred) {
      // By the partners of each value, which needs no helper variable.
      Map<Long, Set<Long>> partners =
          table.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row[0], Collectors.mapping(row -> row[1], Collectors.toSet())));
      return scope
          .get(0)
          .compare((a, b) -> partners.getOrDefault(a, Set.of()).contains(b), scope.get(1), circuit);
    }
    circuit.spend((long) table.size() * scope.size());
    List<Expression> matches = new ArrayList<>();
    for (long[] row : table) {
      matches.add(
          Expression.and(
              IntStream.range(0, row.length)
                  .filter(k -> row[k] != XcspTable.ANY)
                  .mapToObj(k -> scope.get(k).is(row[k]))
                  .toList()));
    }
    return supports ? Expression.or(matches) : Expression.or(matches).opposite();
  }

  private Expression allDifferent(CChild[] parts) {
    Set<Long> exceptions = new HashSet<>();
    if (parts.length > 1) {
      if (parts[1].type != TypeChild.except) {
        throw new IllegalArgumentException("allDifferent on several lists is not supported");
      }
      for (Quantity exception : quantities(parts[1].value)) {
        if (exception.values().size() != 1) {
          throw new IllegalArgumentException("<except> takes integers only");
        }
        exceptions.addAll(exception.values());
      }
    }
    if (parts[0].type != TypeChild.matrix) {
      return Quantity.allDifferent(quantities(parts[0].value), exceptions);
    }
    List<List<Quantity>> rows = Stream.of((Object[]) parts[0].value).map(this::quantities).toList();
    if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
      throw new IllegalArgumentException("the rows of the matrix differ in length");
    }
    Stream<List<Quantity>> columns =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList());
    return Expression.and(
        Stream.concat(rows.stream(), columns)
            .map(line -> Quantity.allDifferent(line, exceptions))
            .toList());
  }

  private Expression sum(CChild[] parts) {
    List<Quantity> terms = quantities(parts[0].value);
    if (parts[1].type == TypeChild.coeffs) {
      List<Quantity> factors = quantities(parts[1].value);
      if (factors.size() != terms.size()) {
        throw new IllegalArgumentException(
            "a sum has " + factors.size() + " coefficients for " + terms.size() + " terms");
      }
      for (int i = 0; i < terms.size(); i++) {
        terms.set(i, terms.get(i).combine(Math::multiplyExact, factors.get(i), circuit));
      }
    }
    Quantity total = fold(terms, Math::addExact);
    Object condition = parts[parts.length - 1].value;
    if (condition instanceof ConditionRel relation) {
      return total.compare(
          relation(relation.operatorTypeExpr()), quantity(relation.rightTerm()), circuit);
    }
    Expression within =
        total.satisfies(
            value ->
                condition instanceof ConditionIntvl range
                    ? range.min <= value && value <= range.max
                    : IntArrays.any(((ConditionIntset) condition).t, member -> member == value));
    return ((ConditionSet) condition).operator == TypeConditionOperatorSet.IN
        ? within
        : within.opposite();
  }

  private static Quantity.Relation relation(TypeExpr type) {
    return switch (type) {
      case LT -> (a, b) -> a < b;
      case LE -> (a, b) -> a <= b;
      case GE -> (a, b) -> a >= b;
      case GT -> (a, b) -> a > b;
      case NE -> (a, b) -> a != b;
      case EQ -> (a, b) -> a == b;
      default -> throw new IllegalArgumentException(type.lcname + " is no comparison");
    };
  }

  private static void checkOperands(XNode<?> node) {
    int count = node.sons == null ? 0 : node.sons.length;
    boolean fixed = node.type.arityMin == node.type.arityMax;
    if (fixed
        && (count < node.type.arityMin
            || (count > node.type.arityMax && !CHAINS.contains(node.type)))) {
      throw new IllegalArgumentException(node.type.lcname + " cannot take " + count + " operands");
    }
  }

  private Expression truth(XNode<?> node) {
    checkOperands(node);
    return whereDefined(() -> condition(node));
  }

  private Expression condition(XNode<?> node) {
    XNode<?>[] sons = node.sons;
    return switch (node.type) {
      case NOT -> truth(sons[0]).opposite();
      case AND -> Expression.and(truths(sons));
      case OR -> Expression.or(truths(sons));
      case IMP -> truth(sons[0]).implies(truth(sons[1]));
      case XOR -> truths(sons).stream().reduce(Expression.FALSE, (a, b) -> a.iff(b.opposite()));
      case IFF -> {
        List<Expression> all = truths(sons);
        yield Expression.and(all.stream().skip(1).map(all.get(0)::iff).toList());
      }
      case LT, LE, GE, GT, NE, EQ -> {
        List<Quantity> all = quantities(sons);
        List<Expression> pairs = new ArrayList<>();
        for (int i = 1; i < all.size(); i++) {
          for (int j = node.type == TypeExpr.NE ? 0 : i - 1; j < i; j++) {
            pairs.add(all.get(j).compare(relation(node.type), all.get(i), circuit));
          }
        }
        yield Expression.and(pairs);
      }
      case IN, NOTIN -> {
        Quantity left = quantity(sons[0]);
        if (sons[1].type != TypeExpr.SET) {
          throw new IllegalArgumentException(node.type.lcname + " needs a set(...)");
        }
        List<Quantity> set = sons[1].sons == null ? List.of() : quantities(sons[1].sons);
        Expression within =
            Expression.or(
                set.stream()
                    .map(member -> left.compare(relation(TypeExpr.EQ), member, circuit))
                    .toList());
        yield node.type == TypeExpr.IN ? within : within.opposite();
      }
      default -> quantity(node).is(0).opposite();
    };
  }

  private List<Expression> truths(XNode<?>[] nodes) {
    return Stream.of(nodes).map(this::truth).toList();
  }

  private List<Quantity> quantities(Object array) {
    return Stream.of((Object[]) array)
        .flatMap(this::repeated)
        .map(this::quantity)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** In a list, {@code 1x3} stands for three ones. */
  private Stream<Object> repeated(Object term) {
    if (term instanceof Occurrences run) {
      circuit.spend(run.nOccurrences);
      return Stream.generate(() -> run.value).limit(run.nOccurrences);
    }
    return Stream.of(term);
  }

  private Quantity quantity(Object term) {
    if (term instanceof XVar variable) {
      return Objects.requireNonNull(variables.get(variable));
    }
    if (term instanceof Long number) {
      return Quantity.constant(number);
    }
    if (term instanceof XNodeLeaf<?> leaf) {
      return quantity(leaf.value);
    }
    if (!(term instanceof XNode<?> node)) {
      throw new IllegalArgumentException(
          Lines.quote(term.toString()) + " is no declared variable and no integer");
    }
    checkOperands(node);
    return switch (node.type) {
      case NOT, AND, OR, IMP, XOR, IFF, LT, LE, GE, GT, NE, EQ, IN, NOTIN ->
          Quantity.indicator(truth(node));
      case IF -> {
        Expression test = truth(node.sons[0]);
        yield branch(test, node.sons[1])
            .combine(Long::sum, branch(test.opposite(), node.sons[2]), circuit);
      }
      default -> arithmetic(node.type, quantities(node.sons));
    };
  }

  private Quantity arithmetic(TypeExpr type, List<Quantity> terms) {
    if (type == TypeExpr.DIV || type == TypeExpr.MOD) {
      defined.add(terms.get(1).is(0).opposite());
    }
    if (type == TypeExpr.NEG || type == TypeExpr.ABS || type == TypeExpr.SQR) {
      terms.add(Quantity.constant(0));
    }
    return fold(
        terms,
        switch (type) {
          case NEG -> (a, unused) -> -a;
          case ABS -> (a, unused) -> Math.abs(a);
          case SQR -> (a, unused) -> Math.multiplyExact(a, a);
          case ADD -> Math::addExact;
          case SUB -> Math::subtractExact;
          case MUL -> Math::multiplyExact;
          case DIV -> (a, b) -> b == 0 ? 0 : a / b;
          case MOD -> (a, b) -> b == 0 ? 0 : a % b;
          case POW -> XcspConstraints::power;
          case DIST -> (a, b) -> Math.abs(Math.subtractExact(a, b));
          case MIN -> Math::min;
          case MAX -> Math::max;
          default ->
              throw new IllegalArgumentException(
                  "the operator " + type.lcname + " is not supported");
        });
  }

  private static long power(long base, long exponent) {
    if (exponent < 0 || exponent > Long.SIZE) {
      throw new IllegalArgumentException("an exponent must be between 0 and 64");
    }
    return BigInteger.valueOf(base).pow((int) exponent).longValueExact();
  }

  private Quantity fold(List<Quantity> terms, LongBinaryOperator operator) {
    return terms.stream()
        .reduce((a, b) -> a.combine(operator, b, circuit))
        .orElse(Quantity.constant(0));
  }
}
