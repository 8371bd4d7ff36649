package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.why.Lexer.Token;
import dev.wherefore.internal.read.why.Tree.Kind;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.internal.read.why.WhyModel.Claim;
import dev.wherefore.internal.read.why.WhyModel.Role;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Source;
import dev.wherefore.model.Expr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one statement that claims something. A {@code forall} around it gives an instance a turn.
 */
final class Claims {
  private final Lexer lexer;
  private final Evaluator evaluator;
  private final Scope scope;
  private final Role role;
  private final @Nullable String label;
  private final @Nullable Label template;
  private final @Nullable Tree weight;
  private final @Nullable BigDecimal probability;

  /** Reads up to the colon. */
  Claims(Role role, Lexer lexer, Grammar grammar, Evaluator evaluator) throws InputException {
    this.role = role;
    this.lexer = lexer;
    this.evaluator = evaluator;
    scope = evaluator.scope;
    label =
        role != Role.PRICE && lexer.peek().type() == Lexer.Type.LABEL ? lexer.take().text() : null;
    template = label == null || label.indexOf('{') < 0 ? null : new Label(label, scope);
    boolean weighted =
        role == Role.PRICE
            || ((role == Role.CONSTRAINT || role == Role.HYPOTHESIS) && lexer.accept("weight"));
    weight = weighted ? grammar.range() : null;
    // Without a label, the word may be a variable's name.
    boolean probable =
        role == Role.HYPOTHESIS
            && !weighted
            && (label != null || lexer.seesNumberAfterNext())
            && lexer.accept("probability");
    probability = probable ? probability(lexer) : null;
    if (label != null || weighted || probable || lexer.sees(":")) {
      lexer.expect(":");
    }
  }

  private static BigDecimal probability(Lexer lexer) throws InputException {
    Token number = lexer.expect(Lexer.Type.NUMBER, "a probability such as 0.01 or 1e-4");
    try {
      BigDecimal value = Decimals.parsed(number.text());
      BigDecimal unused = Decimals.weightOf(value);
      return value;
    } catch (IllegalArgumentException wrong) {
      throw lexer.error(number, String.valueOf(wrong.getMessage()));
    }
  }

  /**
   * A list gives a claim for each member, unless a label makes them one.
   *
   * @param fills whether braces in the label have a meaning even outside a loop
   */
  List<Claim> of(Token start, List<Tree> members, String file, boolean fills, boolean whole)
      throws InputException {
    List<Claim> claims = new ArrayList<>();
    for (Tree member : members) {
      Token first = label == null ? lexer.token(member.from()) : start;
      Token last = label == null ? lexer.token(member.to() - 1) : lexer.last();
      Source source =
          new Source(
              file,
              first.line(),
              first.column() + 1,
              last.line(),
              last.column() + last.length(),
              List.of());
      List<Claim> own = new ArrayList<>();
      instances(member, Expr.TRUE, List.of(), source, own);
      claims.addAll(
          label == null && whole
              ? merged(own, lexer.spell(member.from(), member.to(), name -> name))
              : own);
    }
    if (label != null && (whole || members.size() > 1 || !isLoop(members.get(0)))) {
      return merged(claims, fills && template != null ? template.filled(new HashSet<>()) : label);
    }
    return claims;
  }

  /** One claim costs as much as its most costly part. */
  private List<Claim> merged(List<Claim> parts, String name) {
    if (parts.isEmpty()) {
      return parts;
    }
    BigDecimal cost = BigDecimal.ZERO;
    List<Expr> meanings = new ArrayList<>();
    for (Claim part : parts) {
      cost = part.weight().max(cost);
      meanings.add(part.meaning());
    }
    Expr all = Expr.all(meanings);
    return List.of(
        new Claim(
            role, name, cost, probability, parts.get(0).source().withIndices(List.of()), all));
  }

  private static boolean isLoop(Tree tree) {
    return tree.kind() == Kind.CALL
        && tree.start().text().equals("forall")
        && tree.part(0).kind() == Kind.LOOP;
  }

  /** The open conditions are those of the loops around it that depend on variables. */
  private void instances(Tree tree, Expr guard, List<Tree> open, Source source, List<Claim> claims)
      throws InputException {
    if (isLoop(tree)) {
      Tree loop = tree.part(0);
      evaluator.repeat(
          loop,
          own -> {
            List<Tree> conditions =
                own.lowerBound() == 1
                    ? open
                    : Stream.concat(open.stream(), Stream.of(loop.condition())).toList();
            instances(loop.lastPart(), guard.and(own), conditions, source, claims);
          });
      return;
    }
    Expr meaning = guard.implies(evaluator.truth(tree));
    if (scope.indices.isEmpty()) {
      String text = label == null ? lexer.spell(tree.from(), tree.to(), name -> name) : label;
      claims.add(new Claim(role, text, weight(), probability, source, meaning));
      return;
    }
    List<String> indices = new ArrayList<>();
    scope.indices.forEach((index, value) -> indices.add(index + "=" + scope.word(value)));
    scope.expansion.add(Expansion.PARTS_PER_VARIABLE);
    claims.add(
        new Claim(
            role, name(tree, open), weight(), probability, source.withIndices(indices), meaning));
  }

  /** The indices that the text does not show follow it. */
  private String name(Tree body, List<Tree> open) {
    Set<String> mentioned = new HashSet<>();
    UnaryOperator<String> values =
        name -> {
          Term value = scope.indices.get(name);
          mentioned.add(name);
          return value == null ? name : scope.word(value);
        };
    StringBuilder text = new StringBuilder();
    if (label != null) {
      text.append(template == null ? label : template.filled(mentioned));
    } else {
      text.append(lexer.spell(body.from(), body.to(), values));
      open.forEach(
          condition ->
              text.append(" where ").append(lexer.spell(condition.from(), condition.to(), values)));
    }
    StringJoiner others = new StringJoiner(", ", " (", ")").setEmptyValue("");
    scope.indices.forEach(
        (index, value) -> {
          if (!mentioned.contains(index)) {
            others.add(index + " = " + scope.word(value));
          }
        });
    scope.expansion.add(text.length() / 100.0);
    return text.append(others).toString();
  }

  private BigDecimal weight() throws InputException {
    if (weight == null) {
      return BigDecimal.ONE;
    }
    boolean negated = weight.kind() == Kind.MINUS && weight.signs().size() == 1;
    Tree size = negated ? weight.part(0) : weight;
    try {
      BigDecimal amount =
          size.kind() == Kind.NUMBER
              ? Decimals.checked(Decimals.parsed(size.start().text()))
              : BigDecimal.valueOf(evaluator.integer(size));
      amount = negated ? amount.negate() : amount;
      if (amount.signum() < 0 && role != Role.PRICE) {
        throw evaluator.error(weight, "expected a number that is not negative");
      }
      return amount;
    } catch (IllegalArgumentException wrong) {
      throw evaluator.error(weight, String.valueOf(wrong.getMessage()));
    }
  }
}
