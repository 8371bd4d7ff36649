package dev.wherefore.models.internal.feature;

import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads FeatureIDE's constraints, and spells each as UVL would. */
final class XmlRules {
  /** From the loosest to the tightest. */
  private static final List<String> OPERATORS =
      List.of("eq", "imp", "disj", "conj", "not", "atmost1", "var");

  private record Term(Expression meaning, String text, int binding) {}

  private final XmlElements xml;
  private final FeatureModel model;

  XmlRules(XmlElements xml, FeatureModel model) {
    this.xml = xml;
    this.model = model;
  }

  void readAll() throws InputException {
    for (String rule = xml.nextChild(); rule != null; rule = xml.nextChild()) {
      if (!rule.equals("rule")) {
        throw xml.unsupported();
      }
      Place place = xml.place();
      Term term = operands("rule", 1, 0).get(0);
      model.require(term.text(), term.meaning(), place);
    }
  }

  private Term term(int depth) throws InputException {
    String operator = xml.name();
    int binding = OPERATORS.indexOf(operator);
    if (binding < 0) {
      throw xml.unsupported();
    }
    if (depth >= Limits.NESTING) {
      throw xml.place().error(Limits.tooDeep("an expression"));
    }
    if (operator.equals("var")) {
      return variable(binding);
    }
    int arity =
        operator.equals("not") ? 1 : operator.equals("eq") || operator.equals("imp") ? 2 : 0;
    List<Term> terms = operands(operator, arity, depth + 1);
    List<Expression> parts = terms.stream().map(Term::meaning).toList();
    Expression first = parts.get(0);
    return switch (operator) {
      case "eq" -> new Term(first.iff(parts.get(1)), joined(terms, " <=> ", binding), binding);
      case "imp" -> new Term(first.implies(parts.get(1)), joined(terms, " => ", binding), binding);
      case "disj" -> new Term(Expression.or(parts), joined(terms, " | ", binding), binding);
      case "conj" -> new Term(Expression.and(parts), joined(terms, " & ", binding), binding);
      case "not" -> new Term(first.opposite(), "!" + joined(terms, "", binding), binding);
      default ->
          new Term(
              Expression.atMost(1, parts), "atmost1(" + joined(terms, ", ", -1) + ")", binding);
    };
  }

  private Term variable(int binding) throws InputException {
    Place place = xml.place();
    String name = xml.text();
    Expression selected = model.selected(name);
    if (selected == null) {
      throw place.error("there is no feature " + Lines.quote(name));
    }
    boolean plain = Character.isLetter(name.charAt(0)) && name.chars().allMatch(UvlLines::isInName);
    return new Term(selected, plain ? name : '"' + name + '"', binding);
  }

  /**
   * FeatureIDE writes a long disjunction as a deep chain of pairs, which is read as one list.
   *
   * @param arity 0 for any number above it
   */
  private List<Term> operands(String operator, int arity, int depth) throws InputException {
    Place place = xml.place();
    boolean associative = operator.equals("disj") || operator.equals("conj");
    List<Term> terms = new ArrayList<>();
    for (int open = 1; open > 0; ) {
      String child = xml.nextChildButNotes();
      if (child == null) {
        open--;
      } else if (associative && child.equals(operator)) {
        open++;
      } else {
        terms.add(term(depth));
      }
    }
    if (arity == 0 ? terms.isEmpty() : terms.size() != arity) {
      String needed = arity == 0 ? "an operand" : arity == 1 ? "one operand" : "two operands";
      throw place.error("<" + operator + "> needs " + needed + ", but has " + terms.size());
    }
    return terms;
  }

  private static String joined(List<Term> terms, String sign, int binding) {
    return terms.stream()
        .map(term -> term.binding() > binding ? term.text() : "(" + term.text() + ")")
        .collect(Collectors.joining(sign));
  }
}
