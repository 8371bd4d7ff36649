package dev.wherefore.owl.internal.read;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a question in Manchester syntax, or a table of them. OWL API's parser would need the whole
 * ontology in its own objects.
 */
public final class QuestionParser extends ExpressionParser {
  private static final Map<String, Op> TRAITS =
      Map.of(
          "functional",
          Op.FUNCTIONAL,
          "inversefunctional",
          Op.INVERSE_FUNCTIONAL,
          "reflexive",
          Op.REFLEXIVE,
          "irreflexive",
          Op.IRREFLEXIVE,
          "symmetric",
          Op.SYMMETRIC,
          "asymmetric",
          Op.ASYMMETRIC,
          "transitive",
          Op.TRANSITIVE);
  private static final Map<String, Op> LISTS =
      Map.of(
          "equivalentclasses",
          Op.EQUIVALENT,
          "disjointclasses",
          Op.DISJOINT,
          "sameindividual",
          Op.SAME,
          "differentindividuals",
          Op.DIFFERENT,
          "equivalentproperties",
          Op.EQUIVALENT_ROLES,
          "equivalentobjectproperties",
          Op.EQUIVALENT_ROLES,
          "equivalentdataproperties",
          Op.EQUIVALENT_ROLES,
          "disjointproperties",
          Op.DISJOINT_ROLES,
          "disjointobjectproperties",
          Op.DISJOINT_ROLES,
          "disjointdataproperties",
          Op.DISJOINT_ROLES);
  private static final Map<Op, Op> FOR_DATA =
      Map.of(
          Op.SUB_ROLE,
          Op.SUB_DATA,
          Op.EQUIVALENT_ROLES,
          Op.EQUIVALENT_DATA,
          Op.DISJOINT_ROLES,
          Op.DISJOINT_DATA,
          Op.FUNCTIONAL,
          Op.DATA_FUNCTIONAL);
  private static final Set<String> ON_PROPERTIES =
      Set.of(
          "subpropertyof",
          "subpropertychain",
          "o",
          "inverseof",
          "domain",
          "range",
          "characteristics");
  private static final Set<String> AFTER_A_SUBJECT =
      Set.of("subclassof", "equivalentto", "disjointwith", "and", "or", "that");

  private QuestionParser(String text, Ontology ontology) {
    super(text, ontology);
  }

  /** Returns the axiom. A text that is none is an {@link IllegalArgumentException}. */
  public static Node parse(String text, Ontology ontology) {
    QuestionParser parser = new QuestionParser(text, ontology);
    Node axiom = parser.axiom();
    parser.expect("");
    return axiom;
  }

  /** Reads a subclass and a superclass from each line. */
  public static List<Node> table(Path file, Ontology ontology, Consumer<String> warnings)
      throws IOException {
    Names names = new Names(ontology);
    // Only words that name no class make a header, so that a misspelt question is still an error.
    Predicate<TwoColumns.Row> isHeader =
        row ->
            Stream.of(row.first(), row.second())
                .allMatch(cell -> !cell.contains(":") && !names.knows(unquoted(cell)));
    return TwoColumns.read(
        file,
        "a subclass and a superclass",
        isHeader,
        row ->
            ontology.terms.of(
                Op.SUB_CLASS,
                names.find(unquoted(row.first()), 'C'),
                names.find(unquoted(row.second()), 'C')),
        warnings);
  }

  private Node axiom() {
    String first = keyword(0);
    if (LISTS.containsKey(first) && tokens.size() > 2 && !AFTER_A_SUBJECT.contains(keyword(1))) {
      at++;
      return list(requireNonNull(LISTS.get(first)));
    }
    if (TRAITS.containsKey(first) && (tokens.size() == 2 || keyword(1).equals("inverse"))) {
      at++;
      return trait(first, property());
    }
    String link = keyword(lengthOfProperty());
    if (link.equals("type") || link.equals("types")) {
      Node individual = name('I');
      at++;
      return terms.of(Op.TYPE, union(), individual);
    } else if (link.equals("sameas") || link.equals("differentfrom")) {
      Node individual = name('I');
      at++;
      return terms.of(link.equals("sameas") ? Op.SAME : Op.DIFFERENT, individual, name('I'));
    } else if (((ON_PROPERTIES.contains(link) || TRAITS.containsKey(link))
            && !(isA(0, 'I') && isA(1, 'R')))
        || (link.matches("equivalentto|disjointwith")
            && !isA(0, 'C')
            && (first.equals("inverse") || isA(0, 'R')))) {
      return propertyAxiom(property());
    } else if (link.matches("not|facts|inverse")
        ? (isA(0, 'I') || isNew(0))
        : ((isA(0, 'I') || tokens.size() == 3)
            && (isA(1, 'R') || isNew(1))
            && !AFTER_A_SUBJECT.contains(link))) {
      return assertion(name('I'));
    }
    return classAxiom(union());
  }

  private int lengthOfProperty() {
    return !keyword(0).equals("inverse") ? 1 : keyword(1).equals("(") ? 4 : 2;
  }

  private Node classAxiom(Node left) {
    String word = keyword(0);
    if (!word.matches("subclassof|equivalentto|disjointwith|disjointunionof|haskey")) {
      throw unexpected("SubClassOf, EquivalentTo, DisjointWith or Type");
    }
    at++;
    if (word.equals("haskey")) {
      Map<Boolean, List<Node>> keys =
          Stream.of(separated(this::property))
              .collect(Collectors.partitioningBy(ExpressionParser::isData));
      return terms.of(Op.KEY, left, keyPart(keys.get(false)), keyPart(keys.get(true)));
    }
    Node[] operands =
        Stream.concat(
                Stream.of(left),
                Stream.of(
                    word.equals("subclassof") ? new Node[] {union()} : separated(this::union)))
            .toArray(Node[]::new);
    if (word.equals("disjointunionof") ? left.op != Op.NAME : operands.length > 2) {
      throw new IllegalArgumentException(
          "expected one class on each side; for more, start with EquivalentClasses: or DisjointClasses:");
    }
    Op op =
        switch (word) {
          case "subclassof" -> Op.SUB_CLASS;
          case "equivalentto" -> Op.EQUIVALENT;
          case "disjointwith" -> Op.DISJOINT;
          default -> Op.DISJOINT_UNION;
        };
    return terms.of(op, operands);
  }

  private Node keyPart(@Nullable List<Node> properties) {
    return terms.of(Op.KEY_LIST, requireNonNull(properties).toArray(new Node[0]));
  }

  private Node propertyAxiom(Node subject) {
    List<Node> links = new ArrayList<>(List.of(subject));
    while (keyword(0).equals("o")) {
      at++;
      links.add(property());
    }
    if (links.size() > 1) {
      expect("subpropertyof");
      return chain(links, property());
    }
    String word = keyword(0);
    boolean data = isData(subject);
    at++;
    return switch (word) {
      case "subpropertyof" -> ofProperties(Op.SUB_ROLE, subject, property());
      case "equivalentto" -> ofProperties(Op.EQUIVALENT_ROLES, subject, property());
      case "disjointwith" -> ofProperties(Op.DISJOINT_ROLES, subject, property());
      case "inverseof" -> ofProperties(Op.INVERSE_ROLES, subject, property());
      case "domain" -> terms.of(data ? Op.DATA_DOMAIN : Op.DOMAIN, subject, union());
      case "range" ->
          data
              ? terms.of(Op.DATA_RANGE, subject, datatype())
              : terms.of(Op.RANGE, subject, union());
      case "subpropertychain" -> {
        links.set(0, property());
        while (keyword(0).equals("o")) {
          at++;
          links.add(property());
        }
        yield chain(links, subject);
      }
      default -> {
        at -= word.equals("characteristics") ? 0 : 1;
        String trait = keyword(0);
        if (!TRAITS.containsKey(trait)) {
          throw unexpected("a characteristic, such as Transitive");
        }
        at++;
        yield trait(trait, subject);
      }
    };
  }

  private Node chain(List<Node> links, Node conclusion) {
    requireKind(false, links.toArray(new Node[0]));
    requireKind(false, conclusion);
    return terms.of(
        Op.SUB_ROLE,
        links.size() == 1 ? links.get(0) : terms.of(Op.CHAIN, links.toArray(new Node[0])),
        conclusion);
  }

  private Node trait(String word, Node property) {
    return ofProperties(requireNonNull(TRAITS.get(word)), property);
  }

  /** Takes the axiom for roles, and makes that for data properties if the first is one. */
  private Node ofProperties(Op forRoles, Node... properties) {
    Op op = isData(properties[0]) ? FOR_DATA.getOrDefault(forRoles, forRoles) : forRoles;
    requireKind(op.isOnData(), properties);
    return terms.of(op, properties);
  }

  private void requireKind(boolean data, Node... properties) {
    for (Node property : properties) {
      if (data ? !property.isUsedAs('D') : isData(property)) {
        throw new IllegalArgumentException(
            Manchester.of(property, ontology)
                + " is no "
                + (data ? "data" : "object")
                + " property");
      }
    }
  }

  private Node list(Op op) {
    char sort = op.sortOf(0);
    Node[] operands =
        separated(sort == 'R' ? this::property : sort == 'C' ? this::union : () -> name('I'));
    if (operands.length < 2) {
      throw unexpected("','");
    }
    return sort == 'R' ? ofProperties(op, operands) : terms.of(op, operands);
  }

  private Node assertion(Node subject) {
    at += keyword(0).equals("facts") ? 1 : 0;
    boolean denied = keyword(0).equals("not");
    at += denied ? 1 : 0;
    Node property = property();
    boolean data = isData(property);
    Node object = data ? literal() : name('I');
    return denied
        ? terms.of(data ? Op.NEGATIVE_DATA_FACT : Op.NEGATIVE_FACT, property, subject, object)
        : terms.of(data ? Op.DATA_FACT : Op.FACT, property, subject, object);
  }
}
