package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Claims;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads KRSS, with the role inclusions that EL reasoners added to it and that OWL API lacks. */
final class KrssParser {
  static final String NAMESPACE = "urn:krss#";

  private static final Set<String> OTHER_CONCEPTS =
      Set.of("all", "at-least", "at-most", "exactly", "inv");

  /** A word, or else a list. */
  private record Term(int offset, String word, List<Term> items) {
    String head() {
      return items.isEmpty() ? "" : items.get(0).word.toLowerCase(Locale.ROOT);
    }
  }

  private final Document document;
  private final Ontology ontology;
  private final Terms terms;
  private int at;

  KrssParser(Document document, Ontology ontology) {
    this.document = document;
    this.ontology = ontology;
    terms = ontology.terms;
  }

  void read() throws InputException {
    for (at = document.skipBlank(0, ';');
        at < document.text().length();
        at = document.skipBlank(at, ';')) {
      statement(term(0));
    }
  }

  private Term term(int depth) throws InputException {
    String text = document.text();
    int start = at;
    if (depth > Limits.NESTING) {
      throw document.error(start, Limits.tooDeep("an expression"));
    }
    if (text.charAt(at) == '(') {
      List<Term> items = new ArrayList<>();
      for (at = document.skipBlank(at + 1, ';');
          !text.startsWith(")", at);
          at = document.skipBlank(at, ';')) {
        if (at == text.length()) {
          throw document.error(start, "the file ends before the ')' for " + document.found(start));
        }
        items.add(term(depth + 1));
      }
      at++;
      return new Term(start, "", items);
    }
    if (text.charAt(at) == '|' && text.indexOf('|', at + 1) > at + 1) {
      at = text.indexOf('|', at + 1) + 1;
      return new Term(start, text.substring(start + 1, at - 1), List.of());
    }
    while (at < text.length()
        && !Document.isBlank(text.charAt(at))
        && "();".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw document.error(start, "unexpected " + document.found(start));
    }
    return new Term(start, text.substring(start, at), List.of());
  }

  private void statement(Term term) throws InputException {
    List<Term> items = term.items();
    switch (term.head()) {
      case "define-primitive-concept", "defprimconcept", "implies" -> {
        if (items.size() == 2) {
          concept(items.get(1)).useAs('C');
        } else {
          add(build(Op.SUB_CLASS, term, 1));
        }
      }
      case "define-concept", "defconcept", "equivalent" -> add(build(Op.EQUIVALENT, term, 1));
      case "disjoint" -> {
        item(term, 2);
        add(build(Op.DISJOINT, term, 1));
      }
      case "role-inclusion", "implies-role" -> add(build(Op.SUB_ROLE, term, 1));
      case "transitive" -> add(build(Op.TRANSITIVE, term, 1));
      case "reflexive" -> add(build(Op.REFLEXIVE, term, 1));
      case "domain" -> add(build(Op.DOMAIN, term, 1));
      case "range" -> add(build(Op.RANGE, term, 1));
      case "instance" -> add(terms.of(Op.TYPE, concept(last(term, 2)), name(item(term, 1))));
      case "related" ->
          add(terms.of(Op.FACT, name(last(term, 3)), name(item(term, 1)), name(item(term, 2))));
      case "define-primitive-role", "defprimrole" -> defineRole(term);
      default -> throw unexpected("a KRSS statement", term);
    }
  }

  private void defineRole(Term term) throws InputException {
    Node role = name(item(term, 1));
    role.useAs('R');
    for (int i = 2; i < term.items().size(); i += 2) {
      String option = term.items().get(i).word().toLowerCase(Locale.ROOT);
      Term value = item(term, i + 1);
      if (value.word().equalsIgnoreCase("nil")) {
        continue;
      }
      if ((option.equals(":transitive") || option.equals(":reflexive"))
          && !value.word().matches("(?i)t|true")) {
        throw unexpected("t or nil", value);
      }
      switch (option) {
        case ":parent", ":parents" -> {
          boolean several = value.word().isEmpty() && !value.head().equals("inv");
          for (Term parent : several ? value.items() : List.of(value)) {
            add(terms.of(Op.SUB_ROLE, role, role(parent)));
          }
        }
        case ":transitive" -> add(terms.of(Op.TRANSITIVE, role));
        case ":reflexive" -> add(terms.of(Op.REFLEXIVE, role));
        case ":domain" -> add(terms.of(Op.DOMAIN, role, concept(value)));
        case ":range" -> add(terms.of(Op.RANGE, role, concept(value)));
        case ":right-identity" ->
            add(terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, role, name(value)), role));
        case ":left-identity" ->
            add(terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, name(value), role), role));
        case ":inverse", ":symmetric", ":feature" -> add(terms.unknown(option, role, name(value)));
        default -> throw unexpected("an option of a role", term.items().get(i));
      }
    }
  }

  private Node build(Op op, Term term, int from) throws InputException {
    Node[] args = new Node[term.items().size() - from];
    if (!op.takes(args.length)) {
      throw document.error(
          term.offset(), term.head() + " cannot have " + args.length + " arguments");
    }
    for (int i = 0; i < args.length; i++) {
      Term arg = term.items().get(from + i);
      if (op == Op.SUB_ROLE && i == 0 && arg.head().equals("compose")) {
        args[i] = build(Op.CHAIN, arg, 1);
      } else {
        args[i] =
            switch (op.sortOf(i)) {
              case 'C' -> concept(arg);
              case 'R' -> role(arg);
              default -> name(arg);
            };
      }
    }
    return terms.of(op, args);
  }

  private Node concept(Term term) throws InputException {
    if (!term.word().isEmpty()) {
      return switch (term.word()) {
        case "top", "TOP", "*top*", "*TOP*" -> terms.thing;
        case "bottom", "BOTTOM", "*bottom*", "*BOTTOM*" -> terms.nothing;
        default -> name(term);
      };
    }
    if (OTHER_CONCEPTS.contains(term.head())) {
      Node[] args = new Node[term.items().size() - 1];
      for (int i = 0; i < args.length; i++) {
        args[i] = concept(term.items().get(i + 1));
      }
      return terms.unknown(term.head(), args);
    }
    return switch (term.head()) {
      case "and" -> build(Op.AND, term, 1);
      case "or" -> build(Op.OR, term, 1);
      case "not" -> build(Op.NOT, term, 1);
      case "some" -> build(Op.SOME, term, 1);
      default -> throw unexpected("a concept", term);
    };
  }

  private Node role(Term term) throws InputException {
    if (!term.head().equals("inv")) {
      return name(term);
    }
    if (term.items().size() != 2) {
      throw document.error(term.offset(), "inv takes one role");
    }
    return Claims.inverse(role(term.items().get(1)), terms);
  }

  private Node name(Term term) throws InputException {
    if (term.word().isEmpty()) {
      throw unexpected("a name", term);
    }
    return terms.name(term.word().contains("://") ? term.word() : NAMESPACE + term.word());
  }

  private Term item(Term term, int index) throws InputException {
    if (index >= term.items().size()) {
      throw document.error(term.offset(), term.head() + " lacks an argument");
    }
    return term.items().get(index);
  }

  private Term last(Term term, int index) throws InputException {
    if (term.items().size() > index + 1) {
      throw unexpected("')'", term.items().get(index + 1));
    }
    return item(term, index);
  }

  private void add(Node axiom) {
    ontology.add(axiom, document.name());
  }

  private InputException unexpected(String expected, Term term) {
    return document.error(
        term.offset(), "expected " + expected + ", found " + document.found(term.offset()));
  }
}
