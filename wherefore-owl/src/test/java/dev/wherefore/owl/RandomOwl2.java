package dev.wherefore.owl;

import static dev.wherefore.owl.internal.read.LeanManager.DATA;

import dev.wherefore.owl.internal.syntax.Terms;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Seeded axioms of every kind in OWL 2, and rules, over so few names that they interact. */
final class RandomOwl2 {
  /** OBO's form of IRIs, so that every syntax can hold the names. */
  static final String NAMESPACE = "http://purl.obolibrary.org/obo/T_";

  private static final String[][] LITERALS = {
    {"1", "integer"},
    {"01", "int"},
    {"1.0", "decimal"},
    {"2", "integer"},
    {"1", "double"},
    {"1.0E0", "double"},
    {"true", "boolean"},
    {"1", "boolean"},
    {"a", "string"},
    {"a", "token"},
    {"2020-01-01T10:00:00", "dateTime"},
    {"2020-01-01T10:00:00.000", "dateTime"},
    {"2020-01-01T10:00:00Z", "dateTime"},
    {"2020-01-01T10:00:00+00:00", "dateTimeStamp"},
    {"0a", "hexBinary"},
    {"0A", "hexBinary"},
    {"urn:a", "anyURI"},
    {"a", "anyURI"}
  };

  private final Random random;

  /** How often a construct outside OWL EL is allowed. Many ontologies have none. */
  private final double beyondEl;

  private final int firstLiteral;

  RandomOwl2(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    beyondEl = new double[] {0, 0, 0.15, 0.6}[random.nextInt(4)];
    firstLiteral = random.nextInt(LITERALS.length);
  }

  List<OWLAxiom> axioms() {
    return Stream.generate(() -> isWild() ? dlAxiom() : elAxiom())
        .distinct()
        .limit(3 + random.nextInt(8))
        .toList();
  }

  OWLAxiom question() {
    return switch (random.nextInt(11)) {
      case 8, 9, 10 ->
          Stream.generate(() -> isWild() ? dlAxiom() : elAxiom())
              .filter(
                  axiom ->
                      !axiom.isOfType(
                          AxiomType.SWRL_RULE, AxiomType.HAS_KEY, AxiomType.DATATYPE_DEFINITION))
              .filter(axiom -> !axiom.toString().contains("_:"))
              .findFirst()
              .orElseThrow();
      case 0, 1 ->
          DATA.getOWLClassAssertionAxiom(expression(1), named("i", DATA::getOWLNamedIndividual));
      case 2 -> DATA.getOWLDisjointClassesAxiom(two(this::name));
      case 3 -> Hermit.empty(name());
      case 4 -> DATA.getOWLSubClassOfAxiom(name(), name());
      default -> DATA.getOWLSubClassOfAxiom(expression(1), expression(1));
    };
  }

  private boolean isWild() {
    return random.nextDouble() < beyondEl;
  }

  private OWLAxiom elAxiom() {
    return switch (random.nextInt(26)) {
      case 0, 1 -> DATA.getOWLEquivalentClassesAxiom(some(() -> expression(1)));
      case 2, 3 -> DATA.getOWLDisjointClassesAxiom(some(() -> expression(random.nextInt(2))));
      case 4 -> DATA.getOWLSubObjectPropertyOfAxiom(role(), role());
      case 5 -> DATA.getOWLSubPropertyChainOfAxiom(two(this::role), role());
      case 6 -> DATA.getOWLEquivalentObjectPropertiesAxiom(some(this::role));
      case 7 -> DATA.getOWLTransitiveObjectPropertyAxiom(role());
      case 8 -> DATA.getOWLReflexiveObjectPropertyAxiom(role());
      case 9 -> DATA.getOWLObjectPropertyDomainAxiom(role(), expression(1));
      case 10, 11 -> DATA.getOWLObjectPropertyRangeAxiom(role(), expression(1));
      case 12, 13 -> DATA.getOWLClassAssertionAxiom(expression(1), individual());
      case 14, 15 -> DATA.getOWLObjectPropertyAssertionAxiom(role(), individual(), individual());
      case 16 -> DATA.getOWLDataPropertyAssertionAxiom(attribute(), individual(), literal());
      case 17 -> DATA.getOWLSameIndividualAxiom(some(this::individual));
      case 18 -> DATA.getOWLDifferentIndividualsAxiom(some(this::individual));
      default ->
          DATA.getOWLSubClassOfAxiom(expression(random.nextInt(3)), expression(random.nextInt(3)));
    };
  }

  private OWLAxiom dlAxiom() {
    return switch (random.nextInt(21)) {
      case 0 ->
          DATA.getOWLDisjointUnionAxiom(named("C", DATA::getOWLClass), some(() -> expression(0)));
      case 1 -> DATA.getOWLDisjointObjectPropertiesAxiom(some(this::role));
      case 2 -> DATA.getOWLInverseObjectPropertiesAxiom(role(), role());
      case 3 -> DATA.getOWLFunctionalObjectPropertyAxiom(role());
      case 4 -> DATA.getOWLInverseFunctionalObjectPropertyAxiom(role());
      case 5 -> DATA.getOWLIrreflexiveObjectPropertyAxiom(role());
      case 6 -> DATA.getOWLSymmetricObjectPropertyAxiom(role());
      case 7 -> DATA.getOWLAsymmetricObjectPropertyAxiom(role());
      case 8 -> DATA.getOWLSubDataPropertyOfAxiom(attribute(), attribute());
      case 9 -> DATA.getOWLEquivalentDataPropertiesAxiom(attributes());
      case 10 -> DATA.getOWLDisjointDataPropertiesAxiom(attributes());
      case 11 -> DATA.getOWLDataPropertyDomainAxiom(attribute(), expression(1));
      case 12 -> DATA.getOWLDataPropertyRangeAxiom(attribute(), range(1));
      case 13 -> DATA.getOWLFunctionalDataPropertyAxiom(attribute());
      case 14 ->
          DATA.getOWLDatatypeDefinitionAxiom(DATA.getOWLDatatype(NAMESPACE + "small"), interval());
      case 15 ->
          DATA.getOWLHasKeyAxiom(name(), List.of(random.nextBoolean() ? role() : attribute()));
      case 16 ->
          DATA.getOWLNegativeObjectPropertyAssertionAxiom(role(), individual(), individual());
      case 17 ->
          DATA.getOWLNegativeDataPropertyAssertionAxiom(attribute(), individual(), literal());
      default -> rule();
    };
  }

  private OWLAxiom rule() {
    SWRLVariable x = DATA.getSWRLVariable("urn:v#x");
    SWRLVariable y = DATA.getSWRLVariable("urn:v#y");
    Supplier<SWRLAtom> atom =
        () ->
            switch (random.nextInt(8)) {
              case 0 -> DATA.getSWRLSameIndividualAtom(x, y);
              case 1 -> DATA.getSWRLDifferentIndividualsAtom(x, y);
              case 2 -> DATA.getSWRLObjectPropertyAtom(role(), y, x);
              case 3 ->
                  DATA.getSWRLDataPropertyAtom(
                      attribute(), x, DATA.getSWRLLiteralArgument(literal()));
              case 4 ->
                  DATA.getSWRLClassAtom(
                      name(),
                      DATA.getSWRLIndividualArgument(named("i", DATA::getOWLNamedIndividual)));
              default -> DATA.getSWRLClassAtom(expression(1), x);
            };
    List<SWRLAtom> body =
        random.nextBoolean()
            ? List.of(DATA.getSWRLObjectPropertyAtom(role(), x, y))
            : List.of(DATA.getSWRLClassAtom(name(), x), DATA.getSWRLClassAtom(name(), y));
    return DATA.getSWRLRule(body, List.of(atom.get()));
  }

  private OWLClassExpression expression(int depth) {
    if (depth == 0) {
      return name();
    }
    Supplier<OWLClassExpression> part = () -> expression(depth - 1);
    int count = random.nextInt(3);
    if (isWild()) {
      return switch (random.nextInt(10)) {
        case 0, 1 -> DATA.getOWLObjectAllValuesFrom(role(), part.get());
        case 2 -> DATA.getOWLObjectMinCardinality(count, role(), part.get());
        case 3 -> DATA.getOWLObjectMaxCardinality(count, role(), part.get());
        case 4 -> DATA.getOWLObjectExactCardinality(count, role(), part.get());
        case 5 -> DATA.getOWLDataSomeValuesFrom(attribute(), range(1));
        case 6 -> DATA.getOWLDataAllValuesFrom(attribute(), range(1));
        case 7 -> DATA.getOWLDataMinCardinality(count, attribute(), range(0));
        case 8 -> DATA.getOWLDataMaxCardinality(count, attribute(), range(0));
        default -> DATA.getOWLDataExactCardinality(count, attribute(), range(0));
      };
    }
    return switch (random.nextInt(30)) {
      case 0 -> DATA.getOWLObjectUnionOf(some(part));
      case 1 -> DATA.getOWLObjectComplementOf(part.get());
      case 2 -> DATA.getOWLObjectOneOf(some(this::individual).subList(count / 2, 2));
      case 3 -> DATA.getOWLObjectHasSelf(role());
      case 4, 5 -> DATA.getOWLObjectHasValue(role(), individual());
      case 6, 7, 8 -> DATA.getOWLDataHasValue(attribute(), literal());
      case 9, 10, 11, 12 -> DATA.getOWLObjectIntersectionOf(some(part));
      case 13, 14, 15, 16, 17, 18, 19, 20, 21 ->
          DATA.getOWLObjectSomeValuesFrom(role(), part.get());
      default -> name();
    };
  }

  private OWLDataRange range(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 8)) {
      case 0 -> DATA.getTopDatatype();
      case 1 -> DATA.getIntegerOWLDatatype();
      case 2 -> DATA.getBooleanOWLDatatype();
      case 3 -> interval();
      case 4 -> DATA.getOWLDataOneOf(two(this::literal));
      case 5 -> DATA.getOWLDataComplementOf(range(0));
      case 6 -> DATA.getOWLDataUnionOf(some(() -> range(0)));
      default -> DATA.getOWLDataIntersectionOf(some(() -> range(0)));
    };
  }

  private OWLDataRange interval() {
    return DATA.getOWLDatatypeMinMaxInclusiveRestriction(random.nextInt(3), 2);
  }

  private OWLLiteral literal() {
    String[] literal = LITERALS[(firstLiteral + random.nextInt(3)) % LITERALS.length];
    return DATA.getOWLLiteral(literal[0], DATA.getOWLDatatype(Terms.XSD + literal[1]));
  }

  private OWLClass name() {
    int choice = random.nextInt(40);
    return choice < 2
        ? DATA.getOWLThing()
        : choice == 2 ? DATA.getOWLNothing() : DATA.getOWLClass(NAMESPACE + "C" + choice % 5);
  }

  private OWLObjectPropertyExpression role() {
    int choice = random.nextInt(100);
    if (choice < 2) {
      return choice == 0 ? DATA.getOWLTopObjectProperty() : DATA.getOWLBottomObjectProperty();
    }
    OWLObjectProperty role = named("r", DATA::getOWLObjectProperty);
    return choice < 30 && isWild() ? role.getInverseProperty() : role;
  }

  private OWLDataProperty attribute() {
    return random.nextInt(100) == 0
        ? DATA.getOWLBottomDataProperty()
        : DATA.getOWLDataProperty(NAMESPACE + "d" + random.nextInt(4) / 3);
  }

  private List<OWLDataProperty> attributes() {
    return Stream.generate(this::attribute).distinct().limit(2).toList();
  }

  private OWLIndividual individual() {
    return random.nextInt(10) == 0 && isWild()
        ? DATA.getOWLAnonymousIndividual()
        : named("i", DATA::getOWLNamedIndividual);
  }

  private <T> T named(String kind, Function<String, T> entity) {
    return entity.apply(NAMESPACE + kind + random.nextInt(3));
  }

  private <T> List<T> two(Supplier<T> next) {
    return List.of(next.get(), next.get());
  }

  /** Returns two operands, or now and then three, that differ. */
  private <T> List<T> some(Supplier<T> next) {
    return Stream.generate(next).distinct().limit(random.nextInt(6) == 0 ? 3 : 2).toList();
  }
}
